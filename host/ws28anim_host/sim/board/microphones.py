"""Simulated ``audiobusio.PDMIn``, ``analogbufio`` and ``sounddevice``, which hear the room."""

from collections.abc import Callable
from types import ModuleType
from typing import Any

import numpy as np

from ws28anim_host.sim.board.analog import Converter
from ws28anim_host.sim.board.speakers import audio_output
from ws28anim_host.sim.events import SECOND
from ws28anim_host.sim.machine import Device, Machine, Pin, module


def microphone_modules(machine: Machine, converter: Converter) -> list[ModuleType]:
    clock, room, board, port = machine.clock, machine.room, machine.board, machine.board.port

    def record(buffer: Any, count: int, rate: int, bits: int) -> int:
        """Fill a buffer with unsigned samples, and take as long as that does."""
        heard = room.hear(clock.now * rate // SECOND, count, rate)
        np.asarray(memoryview(buffer))[:count] = heard + 32768 >> 16 - bits
        clock.advance(count * SECOND // rate)
        return count

    class Background:
        """Hands over samples as time passes, with the number of the first."""

        def __init__(self, rate: int, take: Callable[[int, Any], None]) -> None:
            self._rate, self._take, self._next = rate, take, clock.now * rate // SECOND
            clock.watchers.append(self)

        def __call__(self) -> None:
            end = clock.now * self._rate // SECOND
            first, self._next = max(self._next, end - self._rate), end
            if first < end:
                self._take(first, room.hear(first, end - first, self._rate))

        def stop(self) -> None:
            if self in clock.watchers:
                clock.watchers.remove(self)

    class PDMIn(Device):
        def __init__(self, clock_pin: Pin, data_pin: Pin, *, sample_rate: int = 16000, **more: int):
            self._rate, self._bits = sample_rate, more.get("bit_depth", 8)
            if port == "espressif" and not board.is_built_on("ESP32-S3"):
                raise NotImplementedError(
                    f"PDMIn: the {board.name} has none. Use an AnalogMicrophone, or an ESP32-S3."
                )
            if port == "nordic" and (self._rate, self._bits) != (16000, 16):
                raise ValueError("only sample_rate=16000 and bit_depth=16 are supported")
            super().__init__(machine, clock_pin, data_pin)
            self.sample_rate = sample_rate * (2 if port == "raspberrypi" else 1)

        def record(self, destination: Any, destination_length: int) -> int:
            if memoryview(destination).itemsize * 8 != self._bits:
                kind = "H" if self._bits == 16 else "B"
                raise ValueError(
                    f"destination buffer must be an array of type '{kind}' "
                    f"for bit_depth = {self._bits}"
                )
            count = record(destination, destination_length, self._rate, self._bits)
            if port != "espressif":
                return count
            np.asarray(memoryview(destination))[:count] ^= 1 << self._bits - 1  # Signed
            return count * self._bits // 8  # and counted in bytes

    class BufferedIn(Device):
        """An RP2040 or RP2350 can loop in the background. An ESP32 ignores ``loop``."""

        def __init__(self, pin: Pin, *, sample_rate: int) -> None:
            if isinstance(pin, Pin):
                converter.check_pin(pin, to_record=True)
            super().__init__(machine, pin)
            converter.check_users()
            self._rate = sample_rate
            self._loop: Background | None = None

        def readinto(self, buffer: Any, *, loop: bool = False) -> int:
            ring = np.asarray(memoryview(buffer))
            if self._loop:
                self._loop.stop()
            if not loop or port == "espressif":
                converter.check_reading(self._held[0])
                return record(buffer, len(ring), self._rate, 8 * ring.itemsize)

            def write(first: int, heard: Any) -> None:
                places = (first + np.arange(len(heard))) % len(ring)
                ring[places] = heard + 32768 >> (4 if ring.itemsize == 2 else 8)

            self._loop = Background(self._rate, write)
            return 0

        def deinit(self) -> None:
            if self._loop:
                self._loop.stop()
            super().deinit()

    class RawInputStream:
        """As much of it as ``SoundCard`` uses, so that no real device is opened."""

        samplerate = 48000

        def __init__(self, *, callback: Callable[[bytes], None], **_: Any) -> None:
            self._callback = callback

        def start(self) -> None:
            self.close = Background(
                self.samplerate, lambda _, heard: self._callback(heard.astype(np.int16).tobytes())
            ).stop

    return [
        module("audiobusio", PDMIn=PDMIn, I2SOut=audio_output(machine)),
        module("analogbufio", BufferedIn=BufferedIn),
        module("sounddevice", RawInputStream=RawInputStream, PortAudioError=OSError),
    ]
