"""Sequins that breathe."""

from ws28anim.animation.periodic import Periodic
from ws28anim.effects._motion import fixed, swing, times
from ws28anim.effects._painters import painter
from ws28anim.effects._speckle import flicker
from ws28anim.frame.tables import glowing_table

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_DULLEST = 0.275  # How bright it is between breaths
_QUICK, _SLOW = 19, 12  # Glimmers in each period, of two kinds at once
_SHARES = (0.0625, 0.56, 0.37)  # Of steady light, quick glimmers and slow ones. Under 1 in all


class Shimmer(Periodic):
    """A field of glimmering pixels that breathes once a ``period``, like sequins::

        Shimmer("gold")
        Shimmer("ice", period=8)

    A palette runs from the dullest pixels to the brightest.
    """

    def __init__(
        self,
        color: "LiveColors" = "gold",
        *,
        seed: int | None = None,
        period: "Live" = 5,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self._use_seed(seed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        glimmer, shade = flicker(canvas, self._seed), painter(canvas, glowing_table(canvas, source))
        breathing, (steady, quick, slow) = swing(_DULLEST, 1), map(fixed, _SHARES)

        def paint(turns: int) -> None:
            breath = breathing(turns)
            terms = glimmer(turns, _QUICK, times(quick, breath))
            terms += glimmer(turns, _SLOW, times(slow, breath))
            shade(times(steady, breath), terms)

        return paint
