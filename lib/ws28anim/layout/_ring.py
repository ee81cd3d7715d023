"""Circles of pixels."""

from math import cos, pi, sin

from ws28anim._support.checks import MAX_PIXELS, whole
from ws28anim.layout.base import Layout

if False:
    from ws28anim._support.types import Point, Projection, Sequence


class Ring(Layout):
    """A ring of pixels, or with a list of counts, rings one inside another in wiring order::

        Comet().on(Ring(24, offset=6))
        Rainbow().on(Ring([24, 16, 8, 1]), along="radius")

    ``offset`` is the number of the pixel at the top, where effects start; on several rings it is
    counted on the first. ``clockwise`` is the way the wire runs. Effects run clockwise.
    """

    _default_along = "cells"

    def __init__(
        self, count: "int | Sequence[int]", *, offset: int = 0, clockwise: bool = True
    ) -> None:
        counts = count if isinstance(count, (list, tuple)) else (count,)
        self._counts = [whole("a ring's count", each, 1, MAX_PIXELS) for each in counts]
        super().__init__(whole("the pixels in all rings", sum(self._counts), 1, MAX_PIXELS))
        self._offset = whole("offset", offset, -MAX_PIXELS, MAX_PIXELS)
        self._direction = 1 if clockwise else -1

    def positions(self) -> "list[Point | None]":
        points: list[Point | None] = []
        for count in self._counts:
            radius = count / (2 * pi) if count > 1 else 0
            for at in range(count):
                angle = 2 * pi * (at / count - self._offset / self._counts[0]) * self._direction
                points.append((radius * sin(angle), -radius * cos(angle), 0))
        return points

    def _project(self, along: str | float | None, planar: bool) -> "Projection":
        # A ring knows its middle and its angles exactly, so these two need no geometry.
        counts = self._counts
        if along is None and len(counts) > 1 and not planar:
            along = "around"
        if along == "radius":
            sizes = sorted(set(counts))
            return len(sizes), 1, [sizes.index(count) for count in counts for _ in range(count)]
        if along != "around":
            return super()._project(along, planar)
        length = max(counts)
        start = self._offset / counts[0]
        turns = [(at / count - start) * self._direction for count in counts for at in range(count)]
        return length, 1, [int(turn % 1 * length + 0.499) % length for turn in turns]

    def _cells(self, planar: bool) -> "Projection":
        count = self.count
        if len(self._counts) == 1:
            return count, 1, [(at - self._offset) * self._direction % count for at in range(count)]
        if planar:
            from ._projection import raster

            return raster(self.positions())
        return count, 1, range(count)
