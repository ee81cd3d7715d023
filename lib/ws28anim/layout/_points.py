"""Layouts given as coordinates."""

from ws28anim._support.checks import MAX_PIXELS, bad_value, number, whole
from ws28anim.layout._cloud import Cloud
from ws28anim.layout.base import Layout

if False:
    from ws28anim._support.types import Point, Projection, Sequence

_ROUNDING = 0.05  # What turning may leave between the pixels of one row, where rows are 1 apart


class Scattered(Layout):
    """A layout whose pixels may be anywhere."""

    def __init__(self, cloud: Cloud) -> None:
        super().__init__(len(cloud))
        self._cloud = cloud
        self._facing: Cloud | None = None if any(cloud.axes[2]) else cloud

    def positions(self) -> "list[Point | None]":
        return list(self._cloud)

    def _face_on(self) -> Cloud:
        if not self._facing:
            from ._plane import turned

            flat = turned(self._cloud)
            self._facing = Cloud(flat, _ROUNDING) if flat else self._cloud
        return self._facing

    def _cells(self, planar: bool) -> "Projection":
        if planar:
            from ._projection import raster

            return raster(self._face_on())
        if len(self._cloud.axes[0]) == self.count:
            return self.count, 1, range(self.count)
        return self.count, 1, [at if point else -1 for at, point in enumerate(self._cloud)]


class Points(Scattered):
    """Each pixel's ``(x, y)`` or ``(x, y, z)`` in wiring order, or None for one to leave dark::

        Rainbow().on(Points([(0, 0), (10, 0), (5, 8)]), along="columns")

    Any unit will do. x runs right and y runs down. Points in one plane are seen face-on.
    """

    def __init__(self, points: "Sequence[Sequence[float] | None]") -> None:
        if not isinstance(points, (list, tuple)):
            raise bad_value("points", points, "give a list of (x, y) or (x, y, z)")
        whole("the number of points", len(points), 1, MAX_PIXELS)
        for point in points:
            if point is not None:
                _check(point)
        if not any(points):
            raise ValueError("these points light no pixel: give at least one (x, y)")
        super().__init__(Cloud(points))


def _check(point: "Sequence[float]") -> None:
    if not isinstance(point, (list, tuple)) or len(point) not in (2, 3):
        raise bad_value("a point", point, "give (x, y) or (x, y, z)")
    for value in point:
        number("a coordinate", value, -1e9, 1e9)
