"""Glints on moving colour."""

from struct import pack_into

from ws28anim._support.checks import live, read
from ws28anim.animation.timing import TURN
from ws28anim.effects._base import Seeded
from ws28anim.effects._fields import scroller
from ws28anim.effects._motion import lives
from ws28anim.effects._shades import fades
from ws28anim.frame.ops import gain

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_LIVES = 16  # Of each glint in a period


class Glitter(Seeded):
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
        super().__init__(color, seed, period, speed)
        self.density = self._option("density", density, 0, 1.0)
        self.background = live("background", background, 0, 1)

    def _prepare(self, canvas: "Canvas", source: "Source", density: float) -> "Paint":
        count, data, size = canvas.count, canvas.data, canvas.channels
        white = fades(canvas, (255, 255, 255))[0].for_many()
        scroll, layout = scroller(canvas, source), f"{size}s"
        glints = lives(self._seed, min(int(count * density + 0.999), 40))
        odds = int(min(count * density, 1) * TURN)  # A short strip has less than one at a time

        def paint(turns: int) -> None:
            scroll(turns)
            gain.scale(canvas, canvas, int(read(self.background, 0, 1) * 256))
            for age, place, chance, _ in glints(turns % (1024 * TURN) * _LIVES):
                if chance < odds:
                    pack_into(layout, data, place * count // TURN * size, white[31 - age // 4096])

        return paint
