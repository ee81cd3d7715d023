"""Many positions in little memory: a tuple for each would take a board three times as much."""

from array import array
from math import sqrt

if False:
    from ws28anim._support.types import Iterable, Iterator, Point, Sequence


class Cloud:
    """Points moved to start from 0, and scaled so that neighbours are about 1 apart.

    A loop over it gives each pixel's point, or None. A gap of ``noise`` or less is no gap.
    """

    def __init__(self, points: "Iterable[Sequence[float] | None]", noise: float = 0) -> None:
        self._is_lit = bytearray()
        xs, ys, zs = [], [], []
        for point in points:
            self._is_lit.append(1 if point else 0)
            if point:
                xs.append(point[0])
                ys.append(point[1])
                zs.append(point[2] if len(point) > 2 else 0)
        pitch = _pitch((xs, ys, zs), noise)
        self.axes = [_scaled(values, pitch) for values in (xs, ys, zs)]  # Of the lit pixels

    def lit(self) -> "Iterator[Point]":
        return zip(self.axes[0], self.axes[1], self.axes[2])

    def __len__(self) -> int:
        return len(self._is_lit)

    def __iter__(self) -> "Iterator[Point | None]":
        points = self.lit()
        for is_lit in self._is_lit:
            yield next(points) if is_lit else None


def _scaled(values: list[float], pitch: float) -> "Sequence[float]":
    low = min(values)
    return array("f", [(value - low) / pitch for value in values])


def _pitch(axes: "Sequence[list[float]]", noise: float) -> float:
    """About how far apart neighbours are."""
    count, spans, gaps = len(axes[0]), [], []
    for axis in axes:  # One at a time, as a board may have no room for all the gaps
        values = sorted(axis)
        spans.append(values[-1] - values[0])
        for over in {0, noise}:
            steps = (values[at] - values[at - 1] for at in range(1, count))
            gaps.append(min((step for step in steps if step > over), default=0))
    gaps = [gap for gap in gaps if gap]
    if not gaps:
        return 1
    _, second, longest = sorted(spans)
    pitch = min([gap for gap in gaps if gap > noise] or gaps)
    if (longest / pitch + 1) * (second / pitch + 1) <= 2 * count:
        return pitch  # They sit on a grid, and keep their cells
    # As if they were spread evenly over the two longest sides, or along one.
    return max(sqrt(longest * second / count) / 2, longest / (count - 1))
