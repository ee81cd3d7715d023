"""Simulated ``neopixel_write``."""

from types import ModuleType, SimpleNamespace
from typing import Any

from ws28anim_host.sim.machine import Machine, Pin, module
from ws28anim_host.sim.wiring import Line, Wiring


def neopixel_write_module(machine: Machine, wiring: Wiring) -> ModuleType:
    clock, board, waveform = machine.clock, machine.board, machine.board.waveform
    lines: dict[Pin, Line] = {}
    latched_at = 0  # one deadline for every pin, as in CircuitPython

    def neopixel_write(digitalinout: Any, buf: Any) -> None:
        nonlocal latched_at
        pin = getattr(digitalinout, "_pin", None)
        if not isinstance(pin, Pin):
            kind = type(digitalinout).__name__
            raise TypeError(f"digitalinout must be of type DigitalInOut, not {kind}")
        digitalinout._check()
        data = bytes(memoryview(buf))
        clock.advance_to(latched_at)
        start = clock.now
        clock.advance(waveform.wire_ns(len(data)))
        latched_at = clock.now + round(sum(waveform.latch_us) * 1000 / 2)
        line = lines.setdefault(pin, Line(pin.name, "neopixel_write", pin, waveform))
        wiring.deliver(line, data, start, clock.now)

    made = module("neopixel_write", neopixel_write=neopixel_write)
    if board.id.startswith("RASPBERRY_PI"):
        # Blinka's module has this, and the library reads it to apply that Pi's limits.
        is_pi_5 = board.id.startswith("RASPBERRY_PI_5")
        model = SimpleNamespace(any_raspberry_pi=True, any_raspberry_pi_5_board=is_pi_5)
        vars(made)["detector"] = SimpleNamespace(board=model)
    return made
