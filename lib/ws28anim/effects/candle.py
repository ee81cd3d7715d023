"""Candlelight."""

from ws28anim._support.checks import live, read
from ws28anim.effects._base import Seeded
from ws28anim.effects._fields import painter
from ws28anim.effects._motion import between, wander
from ws28anim.effects._shades import table
from ws28anim.effects._speckle import flicker

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Candle(Seeded):
    """A flame that burns steadily, and gutters now and then in a draught::

        Candle()
        Candle(separate=0)

    With ``separate`` at 0 the strip is one candle, and at 1 each pixel is its own. A palette runs
    from guttering to bright. A draught comes about once a ``period``.
    """

    def __init__(
        self,
        color: "LiveColors" = ("#280800", "#782c04", "#c86414", "#ffa032"),
        *,
        separate: "Live" = 0.6,
        seed: int | None = None,
        period: "Live" = 4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed, period, speed)
        self.separate = live("separate", separate, 0, 1)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        seed = self._seed
        flames, shade = flicker(canvas, seed), painter(canvas, table(canvas, source))
        top = 224 if isinstance(source, tuple) else 255  # One colour should not turn pale

        def paint(turns: int) -> None:
            draught = wander(seed, turns, 2) // 256
            depth = between(110, 220, draught * draught)  # How far below the top it may gutter
            own = int(read(self.separate, 0, 1) * depth)  # The rest is shared by all the pixels
            together = (wander(seed + 1, turns, 23) + wander(seed + 2, turns, 9)) // 512
            terms = flames(turns, 21, weight=-own // 2) + flames(turns, 8, weight=-own // 2)
            shade(top * 256 - together * (depth - own), terms)

        return paint
