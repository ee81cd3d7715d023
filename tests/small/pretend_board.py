"""A board for a code.py to run on, under MicroPython or CPython, with no hardware or real time.

`play(source, frames)` prints what the show sends and prints, and how it ends.
"""

import sys


class Module:
    def __init__(self, name, **contents):
        for key, value in contents.items():
            setattr(self, key, value)
        sys.modules[name] = self


class Unplugged(BaseException):
    pass


class State:
    ms = 0x1FFFFF00  # About to wrap
    frames_left = sleeps = 0
    chance = 1


class DigitalInOut:
    def __init__(self, pin):
        self.pin = pin

    def switch_to_output(self, value=False):
        pass

    def switch_to_input(self, pull=None):
        pass

    @property
    def value(self):
        """A button that is tapped twice, then held, again and again."""
        ms = State.ms % 3000
        return not (300 < ms < 450 or 900 < ms < 1050 or 1600 < ms < 2500)

    def deinit(self):
        print("freed", self.pin)


def neopixel_write(line, data):
    print(line.pin, bytes(data).hex())
    State.ms += 47
    State.sleeps = 0
    State.frames_left -= 1
    if not State.frames_left:
        raise Unplugged


def sleep(seconds):
    State.ms += int(seconds * 1000)
    State.sleeps += 1
    if State.sleeps > 5000:  # Every frame is failing, as it does in too small a heap
        raise Unplugged


def getrandbits(bits):
    State.chance = (State.chance * 75 + 74) % 65537
    return State.chance % (1 << bits)


def install(ulab):
    if sys.implementation.name == "cpython":
        import types

        sys.implementation = types.SimpleNamespace(**vars(sys.implementation) | {"name": "board"})
        Module("gc", collect=lambda: None, mem_free=lambda: 1_000_000)
    if not ulab:
        Module("ulab")
    Module("board", A0="A0", A1="A1", D5="D5", D6="D6", D9="D9")
    Module("digitalio", DigitalInOut=DigitalInOut, Pull=Module("pull", UP=1, DOWN=2))
    Module("neopixel_write", neopixel_write=neopixel_write)
    Module("supervisor", ticks_ms=lambda: State.ms & 0x1FFFFFFF)
    Module("time", sleep=sleep, localtime=lambda: (2026, 12, 24, 18, 0, 0, 3, 358, -1))
    Module("random", getrandbits=getrandbits)


def play(source, frames, ulab=False):
    install(ulab)
    State.frames_left = frames
    try:
        exec(source, {"__name__": "__main__"})
        print("ended")
    except Unplugged:
        print("interrupted")
    except Exception as error:
        print("raised", type(error).__name__, error)
