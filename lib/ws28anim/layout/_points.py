"""Layouts given as coordinates."""

from math import sqrt

from ws28anim._support.checks import MAX_PIXELS, bad_value, number, whole
from ws28anim.layout._projection import raster
from ws28anim.layout.base import Layout

if False:
    from ws28anim._support.types import Point, Projection, Sequence

_ROUNDING = 0.05  # What turning may leave between the pixels of one row, where rows are 1 apart


class Points(Layout):
    """Each pixel's ``(x, y)`` or ``(x, y, z)`` in wiring order, or None for one to leave dark::

        Rainbow().on(Points([(0, 0), (10, 0), (5, 8)]), along="columns")

    Any unit will do. x runs right and y runs down. Points in one plane are seen face-on.
    """

    def __init__(self, points: "Sequence[Sequence[float] | None]") -> None:
        if not isinstance(points, (list, tuple)):
            raise bad_value("points", points, "give a list of (x, y) or (x, y, z)")
        super().__init__(whole("the number of points", len(points), 1, MAX_PIXELS))
        self._points = [None if point is None else _checked(point) for point in points]
        if not any(self._points):
            raise ValueError("these points light no pixel: give at least one (x, y)")

    def positions(self) -> "list[Point | None]":
        return _scaled(self._points, 0)

    def _face_on(self) -> "list[Point | None]":
        points = self.positions()
        if not any(point and point[2] for point in points):
            return points
        from ._plane import turned

        flat = turned(points)
        return _scaled(flat, _ROUNDING) if flat else points

    def _cells(self, planar: bool) -> "Projection":
        if planar:
            return raster(self._face_on())
        return self.count, 1, [at if point else -1 for at, point in enumerate(self._points)]


def _scaled(points: "list[Point | None]", noise: float) -> "list[Point | None]":
    """The points from 0, with neighbours about 1 apart."""
    lit = [point for point in points if point]
    x, y, z = (min(point[axis] for point in lit) for axis in range(3))
    pitch = _pitch(lit, noise)
    return [
        point and ((point[0] - x) / pitch, (point[1] - y) / pitch, (point[2] - z) / pitch)
        for point in points
    ]


def _pitch(points: "list[Point]", noise: float) -> float:
    """About how far apart neighbours are. A gap of ``noise`` or less is no gap."""
    spans, gaps = [], []
    for axis in range(3):  # One at a time, as a board may have no room for all the gaps
        values = sorted(point[axis] for point in points)
        spans.append(values[-1] - values[0])
        for over in (0, noise):
            steps = (values[at] - values[at - 1] for at in range(1, len(values)))
            gaps.append(min((step for step in steps if step > over), default=0))
    gaps = [gap for gap in gaps if gap]
    if not gaps:
        return 1
    _, second, longest = sorted(spans)
    pitch = min([gap for gap in gaps if gap > noise] or gaps)
    if (longest / pitch + 1) * (second / pitch + 1) <= 2 * len(points):
        return pitch  # They sit on a grid, and keep their cells
    # As if they were spread evenly over the two longest sides, or along one.
    return max(sqrt(longest * second / len(points)) / 2, longest / (len(points) - 1))


def _checked(point: "Sequence[float]") -> "Point":
    if not isinstance(point, (list, tuple)) or len(point) not in (2, 3):
        raise bad_value("a point", point, "give (x, y) or (x, y, z)")
    for value in point:  # Garbage between the points that are kept would break up a board's heap
        number("a coordinate", value, -1e9, 1e9)
    return point[0], point[1], point[2] if len(point) == 3 else 0
