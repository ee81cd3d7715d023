"""Turning points that lie in one plane to face the viewer."""

from math import sqrt

if False:
    from ws28anim._support.types import Iterator, Point
    from ws28anim.layout._cloud import Cloud

_THICKNESS = 0.25  # How far off the plane a pixel may be, where neighbours are about 1 apart
_PARALLEL = 0.99  # The cosine of 8 degrees


def _dot(a: "Point", b: "Point") -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _cross(a: "Point", b: "Point") -> "Point":
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _length(a: "Point") -> float:
    return sqrt(_dot(a, a))


def _unit(a: "Point") -> "Point":
    length = _length(a)
    return a[0] / length, a[1] / length, a[2] / length


def turned(points: "Cloud") -> "Iterator[Point | None] | None":
    """The points as x and y in their own plane, or None if they are solid or need no turning."""
    x, y, z = next(points.lit())

    def offset(point: "Point") -> "Point":
        return point[0] - x, point[1] - y, point[2] - z

    line = _unit(max(map(offset, points.lit()), key=_length))
    normal = max((_cross(line, offset(point)) for point in points.lit()), key=_length)
    if _length(normal) < _THICKNESS:  # A straight line, which is only lost when seen end-on
        if abs(line[2]) < _PARALLEL:
            return None
        return (point and (point[2], 0, 0) for point in points)
    normal = _unit(normal)
    solid = any(abs(_dot(normal, offset(point))) > _THICKNESS for point in points.lit())
    if solid or abs(normal[2]) > _PARALLEL:
        return None
    # x stays right and y stays down as nearly as they can, and z replaces one that is lost.
    down = _unit(_cross(normal, (1, 0, 0) if abs(normal[0]) < _PARALLEL else (0, 0, 1)))
    right = _cross(down, normal)
    sign = 1 if (down[1] if abs(normal[1]) < _PARALLEL else down[2]) > 0 else -1
    return (point and (_dot(point, right), sign * _dot(point, down), 0) for point in points)
