"""Simulated ``rp2pio`` and ``bitops``, as far as ``PioOutput`` needs them.

The program is run once, for its timing. Frames are then read from the buffers that it is fed.
"""

import math
from collections.abc import Sequence
from types import ModuleType
from typing import Any

import numpy as np

from ws28anim.outputs._lanes import lane_lengths
from ws28anim_host.hardware.boards import Waveform
from ws28anim_host.sim import pulses
from ws28anim_host.sim.board.pio_program import Program
from ws28anim_host.sim.events import SECOND
from ws28anim_host.sim.machine import Device, Machine, Pin, module
from ws28anim_host.sim.wiring import Line, Wiring

_LONGEST_POLL = SECOND // 1000


def rp2pio_module(machine: Machine, wiring: Wiring) -> ModuleType:
    clock, cpu_hz = machine.clock, machine.board.cpu_mhz * 1e6

    class StateMachine(Device):
        def __init__(
            self,
            program: Sequence[int],
            frequency: int,
            *,
            first_out_pin: Pin | None = None,
            out_pin_count: int = 1,
            init: Sequence[int] = (),
            wrap_target: int = 0,
            wrap: int = -1,
            out_shift_right: bool = True,
            in_shift_right: bool = True,
            pull_threshold: int = 32,
            wait_for_txstall: bool = True,
            **others: Any,
        ) -> None:
            if others or first_out_pin is None:
                raise NotImplementedError("rp2pio is simulated only as PioOutput uses it")
            super().__init__(machine, first_out_pin)
            lanes = [machine.pin_after(first_out_pin, lane) for lane in range(1, out_pin_count)]
            self._other_lanes = Device(machine, *lanes)
            # The divider has steps of 1/256, and is rounded up.
            self.frequency = cpu_hz * 256 / math.ceil(cpu_hz * 256 / frequency)
            last = wrap % len(program)
            self._program = Program(
                program, init, wrap_target, last, out_shift_right, in_shift_right, pull_threshold
            )
            self._line = Line(first_out_pin.name, "PioOutput", first_out_pin, lanes=out_pin_count)
            self._sent_at = self._latched_at = 0

        def deinit(self) -> None:
            super().deinit()
            self._other_lanes.deinit()

        def background_write(self, once: Any) -> None:
            self._check()
            line, entries = self._line, bytes(memoryview(once))
            if wiring.strip is None:
                raise NotImplementedError("rp2pio is simulated only as PioOutput uses it")
            line.waveform = line.waveform or self._measure(len(entries))
            start = max(clock.now, self._latched_at)
            self._sent_at = start + line.waveform.wire_ns(
                len(entries) // (8 if line.lanes > 1 else 1)
            )
            self._latched_at = self._sent_at + round(line.waveform.latch_us[0] * 1000)
            data = _join_lanes(entries, wiring.strip) if line.lanes > 1 else entries
            wiring.deliver(line, data, start, self._sent_at)

        def write(self, buffer: Any) -> None:
            self.background_write(buffer)
            clock.advance_to(self._sent_at)

        @property
        def writing(self) -> bool:
            return not self._has_reached(self._sent_at)

        @property
        def txstall(self) -> bool:
            return self._has_reached(self._latched_at)

        def clear_txstall(self) -> None:
            clock.poll()

        def _has_reached(self, moment: int) -> bool:
            clock.advance_to(min(moment, clock.poll() + _LONGEST_POLL))
            return clock.now >= moment

        def _measure(self, size: int) -> Waveform:
            """Send one frame of zeros and ones, and the start of the next."""
            lengths = np.diff(self._program.edges((b"\x00\xff" * size)[: size + 1]))
            highs, lows, tick_ns = lengths[::2], lengths[1::2], SECOND / self.frequency
            return Waveform(
                times_ns=pulses.times_of(highs, lows, tick_ns),
                latch_us=(float(lows.max()) * tick_ns / 1000,) * 2,
                basis=f"from running its PIO program in simulation, at {cpu_hz / 1e6:g} MHz",
            )

    return module("rp2pio", StateMachine=StateMachine)


def _join_lanes(entries: bytes, strip: Any) -> bytes:
    """Each entry holds one bit for each lane. Return the lanes' bytes end to end."""
    width, bits = len(strip.order), np.frombuffer(entries, np.uint8)
    lengths = lane_lengths(strip.output._lanes, len(strip._buffer) // width)
    lanes = (np.packbits(bits >> lane & 1)[: count * width] for lane, count in enumerate(lengths))
    return b"".join(lane.tobytes() for lane in lanes)


def bitops_module() -> ModuleType:
    def bit_transpose(input: Any, output: Any, width: int = 8) -> Any:
        lanes = np.unpackbits(np.frombuffer(input, np.uint8).reshape(width, -1), axis=1)
        np.frombuffer(output, np.uint8)[:] = np.packbits(lanes, axis=0, bitorder="little")[0]
        return output

    return module("bitops", bit_transpose=bit_transpose)
