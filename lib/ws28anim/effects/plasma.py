"""Summed waves."""

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.effects._fields import painter
from ws28anim.effects._levels import bowl, by_rows, summer
from ws28anim.effects._motion import between, phase, swing
from ws28anim.effects._shades import table
from ws28anim.effects._tapes import still_wave, wave

if False:
    from ws28anim._support.types import Live, Paint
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

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        width, height = canvas.width, canvas.height
        size = min(max(width, height, 8), 60 if height == 1 else 32)
        rising, falling = wave(canvas, size * 3 // 2, slant=1), wave(canvas, size, slant=-1)
        standing = still_wave(canvas, size * 5 // (4 if height > 1 else 9), slant=2)
        # A bowl that deepens and flattens draws the bands into rings.
        dish = canvas.blank(channels=1)
        across, down = bowl(canvas, width), by_rows(canvas, bowl(canvas, height)).data
        summer(dish)(0, [(across, 128), (down, 128)])
        shade = painter(canvas, table(canvas, source, True))

        def paint(turns: int) -> None:
            terms = rising.at(phase(turns, 211), weight=130)
            terms += falling.at(phase(turns, -307), weight=110)
            terms.append((standing, between(-64, 64, swing(phase(turns, 283)))))
            terms.append((dish.data, between(-200, 312, swing(phase(turns, 131)))))
            shade(turns % TURN, terms)

        return paint
