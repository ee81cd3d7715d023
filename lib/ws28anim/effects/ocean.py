"""Rolling waves."""

from ws28anim.effects._base import Seeded
from ws28anim.effects._fields import painter, picked
from ws28anim.effects._levels import ramp
from ws28anim.effects._motion import phase, swing
from ws28anim.effects._shades import table
from ws28anim.effects._tapes import drift

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Ocean(Seeded):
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
        super().__init__(color, seed, period, speed)
        self.size = self._option("size", size, 4, 100)

    def _prepare(self, canvas: "Canvas", source: "Source", size: int) -> "Paint":
        seed = self._seed
        swell = drift(canvas, seed, knots=6, size=size // 2, most=50)
        backwash = drift(canvas, seed + 1, knots=8, size=max(size // 3, 2), most=33)
        chop = drift(canvas, seed + 2, knots=14, size=max(size // 7, 2), most=14)
        # Sums are seldom near 0 or 255, so the palette is squeezed into the levels between.
        shade = painter(canvas, picked(table(canvas, source), ramp(256, -70, 350)))

        def paint(turns: int) -> None:
            # The water surges and slackens, and does not slide at one speed.
            surge = swing(phase(turns, 150))
            terms = swell.at(phase(turns, -85) - surge // 16, weight=116)
            terms += backwash.at(phase(turns, 37) - surge // 32, weight=88)
            terms += chop.at(phase(turns, -83) - surge // 8, weight=52)
            shade(0, terms)

        return paint
