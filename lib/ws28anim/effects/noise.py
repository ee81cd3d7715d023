"""Drifting clouds of colour."""

from ws28anim.animation.periodic import Periodic
from ws28anim.effects._motion import fixed, spin, swing
from ws28anim.effects._painters import painter
from ws28anim.effects._tapes import clouds, drift
from ws28anim.frame.tables import shaded_table

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_COLOR_SPEED = 0.09  # Trips through the palette that every blob makes in each period


class Noise(Periodic):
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
        super().__init__(color, period, speed)
        self._use_seed(seed)
        self.size = self._option("size", size, 2, 50, whole=True, optional=True)

    def _prepare(self, canvas: "Canvas", source: "Source", size: int | None) -> "DrawAt":
        seed, is_grid = self._seed, canvas.height > 1
        size, most = (min(size or 6, 16), 16) if is_grid else (size or 14, 50)
        most = most if callable(self.size) else size  # Only a knob needs room for every size
        noise = clouds(canvas, seed, blobs=8, down=size, across=size, most=most)
        large = noise.sliding(-0.9, weight=0.82)
        if is_grid:  # Its noise is slow to make, so the same passes in both directions
            fine = noise.sliding(1.16, weight=0.47)
        else:
            noise = drift(canvas, seed + 1, blobs=10, size=max(size * 2 // 3, 2), most=33)
            fine = noise.sliding(1.45, weight=0.47)
        stray, apart, hue = swing(0, -1, rate=0.277), fixed(3.5), spin(_COLOR_SPEED)
        shade = painter(canvas, shaded_table(canvas, source, True))

        def paint(turns: int) -> None:
            nudge = stray(turns)
            shade(hue(turns), large(turns, nudge) + fine(turns, nudge - apart))

        return paint
