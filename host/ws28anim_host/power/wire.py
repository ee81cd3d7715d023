"""Copper wire and the fuses that protect it. docs/measurements.md gives each limit's source."""

import math
from dataclasses import dataclass

MOST_LOAD = 0.8
"""The fraction of its rating that a supply or a fuse may carry for hours."""

_COPPER_OHM_MM2_PER_M = 0.01724  # at 20 C
_TOLERANCE = 1.1  # stranded wire has a little more resistance than solid
_SMALL_FUSES = (0.25, 0.5)
_FUSES = (1, 2, 3, 4, 5, 7.5, 10, 15, 20, 25, 30)


@dataclass(frozen=True)
class Wire:
    awg: int
    mm2: float
    """The next metric size up."""
    most_amps: float
    """The largest fuse that protects it."""

    @property
    def ohms_per_m(self) -> float:
        diameter_mm: float = 0.127 * 92 ** ((36 - self.awg) / 39)  # the definition of AWG
        return _COPPER_OHM_MM2_PER_M / (math.pi * diameter_mm**2 / 4)

    def __str__(self) -> str:
        return f"{self.awg} AWG ({self.mm2:g} mm2)"


WIRES = (
    Wire(22, 0.34, 3),
    Wire(20, 0.75, 5),
    Wire(18, 1, 7),
    Wire(16, 1.5, 10),
    Wire(14, 2.5, 15),
    Wire(12, 4, 20),
    Wire(10, 6, 30),
)

THIN_WIRES = (
    Wire(30, 0.08, 0.25),
    Wire(28, 0.14, 0.5),
    Wire(26, 0.14, 1),
    Wire(24, 0.25, 2),
)
"""Found in strings of bulbs, and never advised for a feed."""


def wire_like(ohms_per_m: float) -> Wire:
    """Return the thickest wire that a pair with this resistance, there and back, is as good as."""
    wires = THIN_WIRES + WIRES
    as_good = [wire for wire in wires if ohms_per_m <= 2 * wire.ohms_per_m * _TOLERANCE]
    return as_good[-1] if as_good else wires[0]


def wires_for(amps: float) -> list[Wire]:
    """Return the wires that may carry this much, thinnest first."""
    return [wire for wire in WIRES if wire.most_amps >= amps]


def largest_fuse(most_amps: float) -> float:
    return max(fuse for fuse in _SMALL_FUSES + _FUSES if fuse <= most_amps)


def fuse_for(amps: float, largest: float) -> float:
    """Return the smallest usual fuse that carries this for hours, but never above ``largest``."""
    enough = [fuse for fuse in _FUSES if amps <= fuse * MOST_LOAD + 1e-9]
    return min([*enough, largest])


def supply_for(amps: float) -> float:
    """Return the rating to look for, rounded up to a half or, from 10 A, a whole amp."""
    least = round(amps / MOST_LOAD, 9)
    return math.ceil(least * 2) / 2 if least < 10 else math.ceil(least)
