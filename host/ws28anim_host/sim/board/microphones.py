"""Simulated ``audiobusio.PDMIn``, ``analogbufio`` and ``sounddevice``, which hear the room."""

from collections.abc import Callable
from types import ModuleType
from typing import Any

import numpy as np

from ws28anim_host.sim.board.speakers import audio_output
from ws28anim_host.sim.events import SECOND
from ws28anim_host.sim.machine import Device, Machine, Pin, module


def microphone_modules(machine: Machine) -> list[ModuleType]:
    clock, room = machine.clock, machine.room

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
            super().__init__(machine, clock_pin, data_pin)
            self.sample_rate, self._bits = sample_rate, more.get("bit_depth", 8)

        def record(self, destination: Any, destination_length: int) -> int:
            if memoryview(destination).itemsize * 8 != self._bits:
                kind = "H" if self._bits == 16 else "B"
                raise ValueError(
                    f"destination buffer must be an array of type '{kind}' "
                    f"for bit_depth = {self._bits}"
                )
            return record(destination, destination_length, self.sample_rate, self._bits)

    class BufferedIn(Device):
        """As on an RP2040."""

        def __init__(self, pin: Pin, *, sample_rate: int) -> None:
            super().__init__(machine, pin)
            machine.use_adc(pin, "microphone")
            self._rate = sample_rate
            self._loop: Background | None = None

        def readinto(self, buffer: Any, *, loop: bool = False) -> int:
            ring = np.asarray(memoryview(buffer))
            if self._loop:
                self._loop.stop()
            if not loop:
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
