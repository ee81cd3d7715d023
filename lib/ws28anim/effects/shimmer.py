"""Sequins that breathe."""

from ws28anim.effects._base import Seeded
from ws28anim.effects._fields import painter
from ws28anim.effects._motion import between, swing
from ws28anim.effects._shades import glowing
from ws28anim.effects._speckle import flicker

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Shimmer(Seeded):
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
        super().__init__(color, seed, period, speed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        glimmer, shade = flicker(canvas, self._seed), painter(canvas, glowing(canvas, source))

        def paint(turns: int) -> None:
            breath = between(70, 256, swing(turns))
            terms = glimmer(turns, 19, weight=breath * 9 // 16)
            terms += glimmer(turns, 12, weight=breath * 6 // 16)
            shade(breath * 16, terms)

        return paint
