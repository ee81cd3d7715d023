"""Dots that weave."""

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.effects._motion import along, phase, swing
from ws28anim.effects._shades import fades
from ws28anim.frame.dots import FULL, bead, streak

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_TAIL = TURN * 5 // 128
_QUICKER = 48  # 256ths of a swing that each dot gains on the one before, in a period


class Juggle(Periodic):
    """Dots that swing at different paces, and weave in and out of step::

        Juggle()
        Juggle("neon", dots=3)

    The slowest swings once a ``period``. Dots take a palette's colours in turn.
    """

    def __init__(
        self,
        color: "LiveColors" = "rainbow",
        *,
        dots: "Live" = 5,
        period: "Live" = 8,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.dots = self._option("dots", dots, 1, 16)

    def _prepare(self, canvas: "Canvas", source: "Source", dots: int) -> "Paint":
        colors = [fade.for_many() for fade in fades(canvas, source, min(dots, 6))]
        size = canvas.count // 150 + 1
        room = canvas.count - size

        def paint(turns: int) -> None:
            canvas.clear()
            heads = []
            for dot in range(min(dots, canvas.count)):
                now, shades = phase(turns, 256 + _QUICKER * dot), colors[dot % len(colors)]
                tail, head = along(swing(now - _TAIL), room), along(swing(now), room)
                streak(canvas, tail, head, shades, dim=6)
                heads.append((head, shades[FULL]))
            for head, pixel in heads:  # Last, so that no tail hides one
                bead(canvas, head, size, pixel)

        return paint
