"""Glints on moving colour."""

from ws28anim._support.checks import live, read
from ws28anim.animation.lives import lives
from ws28anim.animation.periodic import Periodic
from ws28anim.effects._motion import ONE, fixed, times
from ws28anim.effects._painters import scroller
from ws28anim.effects._shades import MOMENT, fades, fading, sparker
from ws28anim.frame.ops import gain

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_LIVES = 16  # Of each glint in a period. Up to 16, as a whole number
_MOST_GLINTS = 40
_FADE = fading(lambda age: 1 - age / 2)  # A glint's brightness, as its age goes from 0 to 1


class Glitter(Periodic):
    """White glints over a palette that scrolls once a ``period``::

        Glitter()
        Glitter("ocean", density=0.02)

    ``density`` is the fraction of pixels that glint at once, up to 40 of them, and ``background``
    is the fraction of the palette's light. It flashes: single pixels, briefly.
    """

    def __init__(
        self,
        color: "LiveColors" = "rainbow",
        *,
        density: "Live" = 0.05,
        background: "Live" = 0.4,
        seed: int | None = None,
        period: "Live" = 6,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self._use_seed(seed)
        self.density = self._option("density", density, 0, 1)
        self.background = live("background", background, 0, 1)

    def _prepare(self, canvas: "Canvas", source: "Source", density: float) -> "DrawAt":
        count, scroll, spark = canvas.count, scroller(canvas, source), sparker(canvas)
        white = fades(canvas, (255, 255, 255))[0].for_many()
        odds = fixed(min(count * density, 1))  # A short strip has less than one at a time

        def born(place: int, chance: int) -> int | None:
            return times(count, place) if chance < odds else None

        glints = lives(self._seed, min(int(count * density + 0.999), _MOST_GLINTS), born)

        def paint(turns: int) -> None:
            scroll(turns)
            gain.scale(canvas, canvas, int(read(self.background, 0, 1) * 256))
            for age, index in glints(turns % (1024 * ONE) * _LIVES):
                if index is not None:
                    spark(index, white[_FADE[age // MOMENT]])

        return paint
