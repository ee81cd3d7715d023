"""Summed waves."""

from ws28anim.animation.periodic import Periodic
from ws28anim.effects._levels import bowl, by_rows, summer
from ws28anim.effects._motion import ONE, swing
from ws28anim.effects._painters import painter
from ws28anim.effects._tapes import still_waves, waves
from ws28anim.frame.tables import shaded_table

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Plasma(Periodic):
    """Bands of colour that flow round each other where several waves cross::

        Plasma().on(Matrix(16, 16))
        Plasma("ice", period=20)

    The colours go once round the palette in a ``period``.
    """

    _planar = True

    def __init__(
        self, color: "LiveColors" = "party", *, period: "Live" = 8, speed: "Live" = 1
    ) -> None:
        super().__init__(color, period, speed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        width, height = canvas.width, canvas.height
        size = min(max(width, height, 8), 60 if height == 1 else 32)  # Pixels in a wave
        # A weight is how much of the palette a wave covers, from its trough to its crest.
        rising = waves(canvas, size * 3 // 2, slant=1).sliding(-0.825, weight=0.51)
        falling = waves(canvas, size, slant=-1).sliding(1.2, weight=0.43)
        standing = still_waves(canvas, size * 5 // (4 if height > 1 else 9), slant=2)
        standing_weight = swing(-0.25, 0.25, rate=1.105)
        # A dish that deepens and flattens draws the bands into rings.
        dish, depth = canvas.blank(channels=1), swing(-0.78, 1.22, rate=0.51)
        across, down = bowl(canvas, width), by_rows(canvas, bowl(canvas, height)).data
        summer(dish)(0, [(across, ONE // 2), (down, ONE // 2)])
        shade = painter(canvas, shaded_table(canvas, source, True))

        def paint(turns: int) -> None:
            still = [(standing, standing_weight(turns)), (dish.data, depth(turns))]
            shade(turns % ONE, rising(turns) + falling(turns) + still)

        return paint
