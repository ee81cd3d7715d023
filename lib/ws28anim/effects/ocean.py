"""Rolling waves."""

from ws28anim.animation.periodic import Periodic
from ws28anim.effects._levels import graph
from ws28anim.effects._motion import swing
from ws28anim.effects._painters import painter, picked
from ws28anim.effects._tapes import drift
from ws28anim.frame.tables import shaded_table

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_TROUGH, _CREST = 0.167, 0.775  # The heights of water at which the palette starts and ends
_SURGE = 0.375  # How far the water runs ahead and falls back, in halves of a swell


class Ocean(Periodic):
    """Swells that roll both ways and whiten where they meet::

        Ocean()
        Ocean("sunset", size=40)

    A palette runs from trough to crest. The main swell is ``size`` pixels long, and one
    passes in each ``period``.
    """

    def __init__(
        self,
        color: "LiveColors" = "ocean",
        *,
        size: "Live" = 28,
        seed: int | None = None,
        period: "Live" = 5,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self._use_seed(seed)
        self.size = self._option("size", size, 4, 100, whole=True)

    def _prepare(self, canvas: "Canvas", source: "Source", size: int) -> "DrawAt":
        seed, half, third, seventh = self._seed, size // 2, max(size // 3, 2), max(size // 7, 2)
        # The weights add up to 1, so the water's height is from 0 to 1.
        swell = drift(canvas, seed, blobs=6, size=half, most=50).sliding(2, weight=0.455)
        backwash = drift(canvas, seed + 1, blobs=8, size=third, most=33).sliding(-1.16, weight=0.34)
        chop = drift(canvas, seed + 2, blobs=14, size=seventh, most=14).sliding(4.54, weight=0.205)
        surging = swing(0, _SURGE, rate=0.586)
        colors = picked(shaded_table(canvas, source), graph((_TROUGH, 0), (_CREST, 1)))
        shade = painter(canvas, colors)

        def paint(turns: int) -> None:
            surge = surging(turns)
            shade(0, swell(turns, surge) + backwash(turns, surge * 2 // 3) + chop(turns, surge * 5))

        return paint
