"""Where each pixel of a canvas really is, as formulas want to know it."""

from math import atan2, pi, sqrt

from ws28anim.layout.base import Grid

if False:
    from ws28anim._support.types import Callable, Iterable, Iterator, Point, Sequence
    from ws28anim.layout.base import Layout

    Points = Callable[[], Iterable[Point | None]]

_FULL = 0xFFFF
_AXES = ("x", "y", "z")


class Places:
    """The places of the cells that a layout's pixels show, when it is projected in one way."""

    def __init__(self, layout: "Layout", along: str | float | None, planar: bool) -> None:
        self.is_grid = isinstance(layout, Grid)
        self._layout, self._way = layout, (along, planar)
        self._words: dict[str, bytearray] = {}

    def words(self, name: str) -> bytearray:
        """See ``measure``. The result is kept, as it takes a board longer than a frame."""
        if name not in self._words:
            width, height, origins = self._layout._project(*self._way)
            words = bytearray(2 * width * height)
            if self.is_grid:
                measure(words, name, lambda: grid_points(width, height))
            else:
                points = self._layout._face_on()
                measure(words, name, lambda: points, origins)
            self._words[name] = words
        return self._words[name]


def grid_points(width: int, height: int) -> "Iterator[Point]":
    """The positions of a grid's cells."""
    for row in range(height):
        for column in range(width):
            yield column, row, 0


def measure(
    words: "bytearray | memoryview", name: str, points: "Points", cells: "Sequence[int]" = ()
) -> None:
    """Set a 16-bit word for each point to its x, y, z, angle, around or radius, as a part of 65536.

    The words are in the order of the points, unless ``cells`` says where each goes.
    """
    lows, highs = [0.0] * 3, [0.0] * 3
    for axis in (_AXES.index(name),) if name in _AXES else range(3):
        lows[axis] = min(point[axis] for point in points() if point)
        highs[axis] = max(point[axis] for point in points() if point)
    x, y, z = ((low + high) / 2 for low, high in zip(lows, highs))

    def distance(point: "Point") -> float:
        return sqrt((point[0] - x) ** 2 + (point[1] - y) ** 2 + (point[2] - z) ** 2)

    farthest = max(distance(point) for point in points() if point) if name == "radius" else 0
    for at, point in enumerate(points()):
        if not point:
            continue
        if name == "radius":
            part = distance(point) / farthest if farthest else 0
        elif name in ("angle", "around"):
            ahead = point[2] - z if name == "around" and highs[2] > lows[2] else y - point[1]
            part = (atan2(point[0] - x, ahead) / (2 * pi) + 0.5 / _FULL) % 1
        else:  # Like index / count: neighbours are about 1 apart, so the last is 1 short of the end
            part = (point[axis] - lows[axis]) / (highs[axis] - lows[axis] + 1)
        word, at = min(int(part * (_FULL + 1)), _FULL), cells[at] if cells else at
        words[2 * at], words[2 * at + 1] = word & 255, word >> 8
