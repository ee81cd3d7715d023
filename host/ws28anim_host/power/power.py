"""A strip's current, its voltage drop, and where to feed it."""

import math
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate, pairwise

from ws28anim_host.power.wire import MOST_LOAD, Wire, fuse_for, largest_fuse, wires_for

MOST_DROP = 0.10
"""Of the supply's voltage, from its terminals to the furthest LED."""

MOST_STRIP_DROP = 0.07
"""The part of that which the strip's own copper may take."""

USUAL_STRIP_AMPS = 3
"""What the usual plug is rated for. That a strip's copper carries as much is an assumption."""

LEAD_METRES = 1
"""From the supply to the start of the strip."""

_THICKEST_FEED_AWG = 12


@dataclass(frozen=True)
class Load:
    """A strip, as its supply sees it. Currents are for one IC."""

    count: int
    volts: float
    lit_ma: float
    idle_ma: float
    metres: float
    ohms_per_m: float
    """Of both rails together: there and back."""
    budget_ma: float | None = None
    strip_amps: float = USUAL_STRIP_AMPS
    """What the weakest of its copper, leads and plugs can carry."""

    @property
    def largest_fuse(self) -> float:
        """Even for a feed that runs both ways: a short circuit sends all of its current one way."""
        return largest_fuse(self.strip_amps)

    @property
    def worst_ma(self) -> float:
        return self.count * (self.lit_ma + self.idle_ma)

    @property
    def planned_ma(self) -> float:
        return self.most_amps(self.count) * 1000

    def most_amps(self, ics: int) -> float:
        """Return the most that so many ICs can draw. A show may spend its whole budget on them."""
        return (ics * self.idle_ma + self._lit(ics) * self.lit_ma) / 1000

    def most_drop(self, ics: int) -> float:
        """Return the volts lost along a run fed from one end, with its far end lit."""
        whole, part = divmod(self._lit(ics), 1)
        # The current of the k-th IC from the feed passes through k lengths of strip.
        lit_lengths = whole * (2 * ics - whole + 1) / 2 + part * (ics - whole)
        milliamp_lengths = self.idle_ma * ics * (ics + 1) / 2 + self.lit_ma * lit_lengths
        return milliamp_lengths / 1000 * self.ohms_per_m * self.metres / self.count

    def _lit(self, ics: int) -> float:
        if self.budget_ma is None:
            return ics
        return min(ics, (self.budget_ma - self.count * self.idle_ma) / self.lit_ma)


@dataclass(frozen=True)
class Feed:
    """A fused pair of wires from the supply, and the ICs that it powers, counted from 1."""

    after_ic: int
    at_metres: float
    first_ic: int
    last_ic: int
    amps: float
    fuse_amps: float
    wire: Wire
    wire_metres: float
    drop_volts: float
    too_far: bool
    """No handy wire keeps the drop within bounds, so it needs a nearer supply."""


def feeds(load: Load, feed_metres: float | None = None) -> list[Feed]:
    """One at the start if that will do; otherwise at both ends, and evenly between."""
    count, most_amps = load.count, load.largest_fuse * MOST_LOAD + 1e-9
    reach = _most_ics(count, load.most_drop, load.volts * MOST_STRIP_DROP)
    on_a_fuse = _most_ics(count, load.most_amps, most_amps)
    at_an_end, between = min(reach, on_a_fuse), min(2 * reach, on_a_fuse)
    if count <= at_an_end:
        return [_feed(load, 0, 0, count, feed_metres)]
    room = [at_an_end, *[between] * math.ceil((count - 2 * at_an_end) / between), at_an_end]
    total = sum(room)
    cuts = [0, *(-(-count * so_far // total) for so_far in accumulate(room))]
    places = [0, *((start + end) // 2 for start, end in pairwise(cuts[1:-1])), count]
    return [
        _feed(load, place, start, end, feed_metres)
        for place, (start, end) in zip(places, pairwise(cuts), strict=True)
        if start < end
    ]


def _most_ics(count: int, figure: Callable[[int], float], limit: float) -> int:
    """Return how many ICs keep a figure within its limit: at least one."""
    return max(1, bisect_right(range(1, count + 1), limit, key=figure))


def _feed(load: Load, place: int, start: int, end: int, wire_metres: float | None) -> Feed:
    at_metres = load.metres * place / load.count
    wire_metres = wire_metres or LEAD_METRES + at_metres
    amps = load.most_amps(end - start)
    in_strip = load.most_drop(max(place - start, end - place))

    def drop(wire: Wire) -> float:
        return in_strip + amps * 2 * wire_metres * wire.ohms_per_m

    fuse = fuse_for(amps, load.largest_fuse)
    safe = [wire for wire in wires_for(fuse) if wire.awg >= _THICKEST_FEED_AWG]
    thick_enough = [wire for wire in safe if drop(wire) <= load.volts * MOST_DROP]
    wire = thick_enough[0] if thick_enough else safe[-1]
    return Feed(
        after_ic=place,
        at_metres=at_metres,
        first_ic=start + 1,
        last_ic=end,
        amps=amps,
        fuse_amps=fuse,
        wire=wire,
        wire_metres=wire_metres,
        drop_volts=drop(wire),
        too_far=not thick_enough,
    )
