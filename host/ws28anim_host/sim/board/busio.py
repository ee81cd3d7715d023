"""Simulated ``busio``. LED data on an SPI bus is decoded from the bits on its MOSI pin."""

from types import ModuleType
from typing import Any

import numpy as np

from ws28anim_host.hardware.boards import Waveform
from ws28anim_host.sim import pulses
from ws28anim_host.sim.board.system import silent_serial
from ws28anim_host.sim.events import SECOND
from ws28anim_host.sim.machine import Device, I2cPart, Machine, Pin, module
from ws28anim_host.sim.wiring import Line, Wiring, calling_pixel_object

_SPIDEV_BYTES = 4096
_BASIS = "decoded from the simulated SPI data, assuming that the bus gives the clock asked for"


class _InertPart:
    def write(self, data: bytes) -> None:
        """Nothing listens."""

    def read(self, count: int) -> bytes:
        return bytes(count)


def busio_module(machine: Machine, wiring: Wiring) -> ModuleType:
    class Bus(Device):
        _locked = False

        def try_lock(self) -> bool:
            machine.clock.poll()
            was_free, self._locked = not self._locked, True
            return was_free

        def unlock(self) -> None:
            self._locked = False

    class I2C(Bus):
        def __init__(self, scl: Pin, sda: Pin, **_: Any) -> None:
            super().__init__(machine, scl, sda)

        def scan(self) -> list[int]:
            return sorted(machine.i2c_parts)

        def writeto(self, address: int, buffer: Any, *, start: int = 0, end: Any = None) -> None:
            self._part(address).write(bytes(buffer)[start:end])

        def readfrom_into(
            self, address: int, buffer: Any, *, start: int = 0, end: Any = None
        ) -> None:
            window = memoryview(buffer).cast("B")[start:end]
            window[:] = self._part(address).read(len(window))

        def writeto_then_readfrom(
            self, address: int, out_buffer: Any, in_buffer: Any, **span: Any
        ) -> None:
            self.writeto(
                address, out_buffer, start=span.get("out_start", 0), end=span.get("out_end")
            )
            self.readfrom_into(
                address, in_buffer, start=span.get("in_start", 0), end=span.get("in_end")
            )

        def _part(self, address: int) -> I2cPart:
            machine.clock.poll()
            if address not in machine.i2c_parts:
                machine.note_inert(f"The I2C part at address {address:#04x}")
            return machine.i2c_parts.get(address, _InertPart())

    class SPI(Bus):
        def __init__(self, clock: Pin, MOSI: Pin | None = None, MISO: Pin | None = None) -> None:
            super().__init__(machine, *filter(None, (clock, MOSI, MISO)))
            self.frequency = 250_000
            self._line = Line(MOSI.name, "SPI", MOSI) if MOSI else None

        def configure(self, *, baudrate: int = 100_000, **_: int) -> None:
            self._check_lock()
            self.frequency = baudrate

        def write(self, buffer: Any, *, start: int = 0, end: int | None = None) -> None:
            self._check_lock()
            data = bytes(memoryview(buffer))[start:end]
            began = machine.clock.now
            machine.clock.advance(len(data) * 8 * SECOND // self.frequency)
            if self._line and _carries_pixels(wiring):
                _decode(self._line, data, SECOND / self.frequency, began)

        def readinto(self, buffer: Any, *, start: int = 0, end: Any = None, **_: int) -> None:
            self._check_lock()
            machine.note_inert("The part on the SPI bus")
            window = memoryview(buffer).cast("B")[start:end]
            window[:] = bytes(len(window))
            machine.clock.advance(len(window) * 8 * SECOND // self.frequency)

        def write_readinto(self, out_buffer: Any, in_buffer: Any, **span: Any) -> None:
            self.readinto(in_buffer, start=span.get("in_start", 0), end=span.get("in_end"))

        def _check_lock(self) -> None:
            self._check()
            if not self._locked:
                raise RuntimeError("Function requires lock")

    def _decode(line: Line, data: bytes, slot_ns: float, began: int) -> None:
        levels = np.unpackbits(np.frombuffer(b"\0" + data + b"\0", np.uint8))
        edges = np.flatnonzero(levels[1:] != levels[:-1]) - 7
        if len(edges) < 16:
            return
        lengths = np.diff(edges)
        highs, lows = lengths[::2], lengths[1::2]
        known = line.waveform.times_ns if line.waveform else {}
        slots = int(highs[0] + lows[0])
        idle = len(data) * 8 - slots * len(highs)
        if len(known) < 4:
            line.waveform = Waveform(
                times_ns=known | pulses.times_of(highs, lows, slot_ns),
                latch_us=(idle * slot_ns / 1000,) * 2,
                basis=_BASIS,
                max_bytes=(_SPIDEV_BYTES - idle // 8) // slots if machine.board.is_linux else 0,
            )
        start = began + round(edges[0] * slot_ns)
        end = start + round(slots * len(highs) * slot_ns)
        wiring.deliver(line, np.packbits(pulses.bits_of(highs, lows)).tobytes(), start, end)

    return module("busio", SPI=SPI, I2C=I2C, UART=silent_serial(machine))


def _carries_pixels(wiring: Wiring) -> bool:
    """Other traffic, such as a display's or a DotStar's, is not in this protocol."""
    if wiring.strip is not None and type(wiring.strip.output).__name__ == "SpiOutput":
        return True
    return any(kind.__name__ == "NeoPixel_SPI" for kind in type(calling_pixel_object()).__mro__)
