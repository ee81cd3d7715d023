"""Simulated ``board``, ``microcontroller``, ``digitalio`` and the other modules that use pins."""

import enum
import re
import sys
from collections import deque
from collections.abc import Sequence
from pathlib import Path
from types import ModuleType, SimpleNamespace
from typing import Any, NoReturn

from ws28anim_host.sim.board.nvm import Nvm
from ws28anim_host.sim.board.system import ticks_at
from ws28anim_host.sim.events import Change, Ended
from ws28anim_host.sim.machine import Device, Machine, Pin, module
from ws28anim_host.text.errors import suggestion

Direction = enum.Enum("Direction", "INPUT OUTPUT")
Pull = enum.Enum("Pull", "UP DOWN")
DriveMode = enum.Enum("DriveMode", "PUSH_PULL OPEN_DRAIN")

_MOST_KEY_EVENTS = 64


def board_module(machine: Machine, busio: ModuleType) -> ModuleType:
    pins = machine.pins

    def missing(name: str) -> Pin:
        # Libraries probe for pins to tell boards apart, so only the show may make one up.
        asker = Path(sys._getframe(1).f_code.co_filename)
        is_show = asker == machine.settings.path or asker.parent == machine.settings.path.parent
        if not machine.settings.board and is_show and name.isupper():
            vars(made)[name] = machine.make_up_pin(name)
            return pins[name]
        problem = f"the {machine.board.name} has no board.{name}.{suggestion(name, pins)}"
        if re.fullmatch(r"(D|GP|IO)\d+", name):
            problem += (
                f" For a strip, data_pin() from ws28anim.pins gives board.{machine.board.data_pin}."
            )
        raise AttributeError(problem)

    def bus(kind: Any, *names: str) -> Any:
        shared = None

        def open_once() -> Any:
            nonlocal shared
            if shared not in machine.devices:
                shared = kind(*(pins[name] for name in names))
            return shared

        return open_once if all(name in pins for name in names) else None

    i2c = bus(busio.I2C, "SCL", "SDA")
    buses = {
        "SPI": bus(busio.SPI, "SCK", "MOSI", "MISO"),
        "UART": bus(busio.UART, "TX", "RX"),
        "I2C": i2c,
        # A QT Py's socket is a second bus, and a Pico has only this one.
        "STEMMA_I2C": bus(busio.I2C, "SCL1", "SDA1") or i2c or bus(busio.I2C, "GP5", "GP4"),
    }
    present = {name: each for name, each in buses.items() if each}
    made = module("board", board_id=machine.board.id, __getattr__=missing, **present, **pins)
    return made


def microcontroller_module(machine: Machine) -> ModuleType:
    def reset() -> NoReturn:
        machine.link.note("The show reset the board, which ends a simulation.")
        machine.link.end(Ended(machine.clock.now))

    hertz = int(machine.board.cpu_mhz * 1e6)
    by_processor_name = {pin.processor_name: pin for pin in machine.pins.values()}
    return module(
        "microcontroller",
        Pin=Pin,
        pin=module("microcontroller.pin", **by_processor_name),
        cpu=SimpleNamespace(frequency=hertz, temperature=25.0, voltage=3.3, uid=bytes(8)),
        nvm=None if "nvm" in machine.board.lacks else Nvm(machine.board),
        delay_us=lambda delay: machine.clock.advance(int(delay * 1000)),
        reset=reset,
    )


def digitalio_module(machine: Machine) -> ModuleType:
    class DigitalInOut(Device):
        def __init__(self, pin: Pin) -> None:
            super().__init__(machine, pin)
            self._pin = pin
            self.direction = Direction.INPUT
            self.pull: Pull | None = None
            self.drive_mode = DriveMode.PUSH_PULL

        def switch_to_output(
            self, value: bool = False, drive_mode: DriveMode = DriveMode.PUSH_PULL
        ) -> None:
            self.direction, self.drive_mode = Direction.OUTPUT, drive_mode
            self._pin.driven_high = bool(value)

        def switch_to_input(self, pull: Pull | None = None) -> None:
            self.direction, self.pull = Direction.INPUT, pull

        @property
        def value(self) -> bool:
            self._check()
            machine.clock.poll()
            if self.direction is Direction.OUTPUT:
                return self._pin.driven_high
            if sys._getframe(1).f_globals.get("__name__") == "adafruit_lis3dh":
                return True  # Its interrupt pin is no button. High makes the library ask the chip.
            is_pressed = machine.inputs.read("press", self._pin.name, self, self._pin)
            return (self.pull is Pull.UP) != bool(is_pressed)

        @value.setter
        def value(self, value: bool) -> None:
            self._check()
            machine.clock.poll()
            if self.direction is not Direction.OUTPUT:
                raise AttributeError("Cannot set value when direction is input.")
            self._pin.driven_high = bool(value)

    return module(
        "digitalio", DigitalInOut=DigitalInOut, Direction=Direction, Pull=Pull, DriveMode=DriveMode
    )


class KeyEvent:
    """A ``keypad.Event``."""

    def __init__(self, key_number: int = 0, pressed: bool = True, timestamp: int | None = None):
        self.key_number, self.pressed, self.timestamp = key_number, pressed, timestamp

    @property
    def released(self) -> bool:
        return not self.pressed

    def __eq__(self, other: object) -> bool:
        return isinstance(other, KeyEvent) and hash(self) == hash(other)

    def __hash__(self) -> int:
        return self.key_number * 2 + self.pressed


def keypad_module(machine: Machine) -> ModuleType:
    class EventQueue:
        overflowed = False

        def __init__(self, pins: Sequence[Pin]) -> None:
            self._names = [pin.name for pin in pins]
            # One that is down already counts as a press, as on a board.
            down = [pin for pin in pins if machine.inputs.read("press", pin.name, pin)]
            changes = (Change("press", pin.name, 1, machine.clock.now) for pin in down)
            self._changes = deque(changes, _MOST_KEY_EVENTS)
            machine.inputs.watchers.append(self._notice)

        def _notice(self, change: Change) -> None:
            if change.kind == "press" and change.name in self._names:
                self._changes.append(change)

        def __len__(self) -> int:
            machine.clock.poll()
            machine.inputs.settle()
            return len(self._changes)

        def get(self) -> KeyEvent | None:
            event = KeyEvent()
            return event if self.get_into(event) else None

        def get_into(self, event: KeyEvent) -> bool:
            if not self:
                return False
            change = self._changes.popleft()
            event.key_number, event.pressed = self._names.index(change.name), bool(change.value)
            event.timestamp = ticks_at(change.time)
            return True

        def clear(self) -> None:
            while self.get():
                pass

    class Keys(Device):
        def __init__(self, pins: Sequence[Pin], *, value_when_pressed: bool, **_: Any) -> None:
            super().__init__(machine, *pins)
            self.key_count = len(pins)
            self.events = EventQueue(list(pins))

        def reset(self) -> None:
            self.events.clear()

    return module("keypad", Keys=Keys, Event=KeyEvent, EventQueue=EventQueue)


def sensor_modules(machine: Machine) -> list[ModuleType]:
    """Touch pads and encoders follow their controls."""

    def read(kind: str, device: Device, pin: Pin) -> float:
        machine.clock.poll()
        return machine.inputs.read(kind, pin.name, device, pin)

    class TouchIn(Device):
        threshold = 1000

        def __init__(self, pin: Pin, pull: Pull | None = None) -> None:
            super().__init__(machine, pin)

        @property
        def value(self) -> bool:
            return bool(read("press", self, self._held[0]))

        @property
        def raw_value(self) -> int:
            return self.threshold * 2 if self.value else self.threshold // 2

    class IncrementalEncoder(Device):
        def __init__(self, pin_a: Pin, pin_b: Pin, divisor: int = 4) -> None:
            super().__init__(machine, pin_a, pin_b)
            if machine.board.port == "raspberrypi" and abs(pin_a.id - pin_b.id) != 1:
                raise RuntimeError("Pins must be sequential GPIO pins, such as A0 and A1")
            self._zero, self.divisor = 0, divisor

        @property
        def position(self) -> int:
            return int(read("turn", self, self._held[0])) - self._zero

        @position.setter
        def position(self, value: int) -> None:
            self._zero += self.position - value

    class PWMOut(Device):
        def __init__(self, pin: Pin, *, duty_cycle: int = 0, frequency: int = 500, **_: Any):
            super().__init__(machine, pin)
            self.duty_cycle, self.frequency = duty_cycle, frequency

    return [
        module("touchio", TouchIn=TouchIn),
        module("rotaryio", IncrementalEncoder=IncrementalEncoder),
        module("pwmio", PWMOut=PWMOut),
    ]
