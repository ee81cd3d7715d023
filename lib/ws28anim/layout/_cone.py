"""A string wound up a tree."""

from math import cos, pi, sin, sqrt

from ws28anim._support.checks import MAX_PIXELS, number, whole
from ws28anim.layout._cloud import Cloud
from ws28anim.layout._points import Scattered

if False:
    from ws28anim._support.types import Iterator, Point

_RADIUS = 0.3  # Of the foot, where the height is 1


class Cone(Scattered):
    """A string of ``count`` bulbs that winds ``turns`` times round a tree, from foot to tip::

        Helix().on(Cone(200, 9))

    It starts at the front. ``clockwise`` is the way that it goes, seen from above. An effect that
    is a line runs up the tree.
    """

    _default_along = -90

    def __init__(self, count: int, turns: float, *, clockwise: bool = True) -> None:
        count, turns = whole("count", count, 1, MAX_PIXELS), number("turns", turns, 0.1, 1000)
        super().__init__(Cloud(_wound(count, turns if clockwise else -turns)))
        self._facing = self._cloud


def _wound(count: int, turns: float) -> "Iterator[Point]":
    for bulb in range(count):
        # The turns are evenly spaced, so the string that is left goes with the depth squared.
        down = sqrt(1 - bulb / count)
        angle = 2 * pi * turns * (1 - down)
        yield -_RADIUS * down * sin(angle), down, -_RADIUS * down * cos(angle)
