"""Drifting clouds of colour."""

from ws28anim.animation.timing import TURN
from ws28anim.effects._base import Seeded
from ws28anim.effects._fields import painter
from ws28anim.effects._motion import phase, swing
from ws28anim.effects._shades import table
from ws28anim.effects._tapes import clouds, drift

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Noise(Seeded):
    """Blobs of colour that swell, merge and drift, like a lava lamp::

        Noise("forest")
        Noise("party", size=6).on(Matrix(16, 16))

    Blobs are about ``size`` pixels across, and each lasts about a ``period``.
    """

    _planar = True

    def __init__(
        self,
        color: "LiveColors" = "lava",
        *,
        size: "Live | None" = None,
        seed: int | None = None,
        period: "Live" = 4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed, period, speed)
        self.size = self._option("size", size, 2, 50, optional=True)

    def _prepare(self, canvas: "Canvas", source: "Source", size: int | None) -> "Paint":
        seed, grid = self._seed, canvas.height > 1
        size, most = (min(size or 6, 16), 16) if grid else (size or 14, 50)
        most = most if callable(self.size) else size  # Only a knob needs room for every size
        large = clouds(canvas, seed, knots=8, down=size, across=size, most=most)
        # A grid's noise is slow to make, so it passes in both directions.
        fine = large if grid else drift(canvas, seed + 1, 10, max(size * 2 // 3, 2), 33)
        shade = painter(canvas, table(canvas, source, True))

        def paint(turns: int) -> None:
            stray = swing(phase(turns, 71)) // 8
            terms = large.at(phase(turns, 29) + stray, weight=210)
            terms += fine.at(phase(turns, -37) + stray + TURN * 7 // 16, weight=120)
            shade(phase(turns, 23), terms)  # The base moves every blob through the palette

        return paint
