"""From positions in space to places in a frame."""

from array import array
from math import atan2, cos, pi, radians, sin, sqrt

from ws28anim._support.checks import bad_choice, number

if False:
    from ws28anim._support.types import Any, Point, Projection
    from ws28anim.layout.base import Positions

_AXES = {"rows": (1, 0, 0), "columns": (0, 1, 0), "depth": (0, 0, 1)}
_WAYS = ("rows", "columns", "depth", "radius", "around", "cells")
# Keeps a pixel that is half-way between two places from falling on either by a rounding error.
_NEAREST = 0.499


def _limits(points: "Positions", axis: int) -> tuple[float, float]:
    values = [point[axis] for point in points if point]
    return min(values), max(values)


def _line(distances: "list[Any]") -> "Projection":
    first = min(distance for distance in distances if distance is not None)
    origins = array("l", [-1] * len(distances))
    for pixel, distance in enumerate(distances):
        if distance is not None:
            origins[pixel] = int(distance - first + _NEAREST)
    return max(origins) + 1, 1, origins


def spread(points: "Positions", along: "Any") -> "Projection":
    """Lay a line across the points, one place for each unit of distance."""
    if isinstance(along, str) and along not in _WAYS:
        raise bad_choice("along", along, _WAYS, "A direction in degrees works too.")
    if along not in ("radius", "around"):
        if isinstance(along, str):
            dx, dy, dz = map(float, _AXES[along])
        else:
            angle = radians(number("along", along, -360, 360))
            dx, dy, dz = cos(angle), sin(angle), 0
        return _line([point and point[0] * dx + point[1] * dy + point[2] * dz for point in points])
    x, y, z = (sum(_limits(points, axis)) / 2 for axis in range(3))

    def distance(point: "Point") -> float:
        return sqrt((point[0] - x) ** 2 + (point[1] - y) ** 2 + (point[2] - z) ** 2)

    radii: list[Any] = [point and distance(point) for point in points]
    if along == "radius":
        return _line(radii)
    length = min(int(2 * pi * max(radius or 0 for radius in radii) + 0.5), len(points)) or 1
    origins = array("l", [-1] * len(points))
    for pixel, point in enumerate(points):
        if point:
            turn = atan2(point[0] - x, -(point[1] - y)) / (2 * pi) + 1
            origins[pixel] = int(turn * length + _NEAREST) % length
    return length, 1, origins


def raster(points: "Positions") -> "Projection":
    """Put the points, seen from the front, in a grid of about twice as many cells or fewer."""
    (left, right), (top, bottom) = _limits(points, 0), _limits(points, 1)
    scale = min(sqrt(2 * len(points) / ((right - left + 1) * (bottom - top + 1))), 1)
    width = int((right - left) * scale + _NEAREST) + 1
    origins = array("l", [-1] * len(points))
    for pixel, point in enumerate(points):
        if point:
            row = int((point[1] - top) * scale + _NEAREST)
            origins[pixel] = row * width + int((point[0] - left) * scale + _NEAREST)
    return width, max(origins) // width + 1, origins
