"""Dots that weave."""

from ws28anim.animation.periodic import Periodic
from ws28anim.effects._motion import along, fixed, pendulum, spin
from ws28anim.effects._shades import fades
from ws28anim.frame.dots import FULL, bead, streak

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_TAIL = fixed(0.039)  # The share of a swing that a tail covers
_QUICKER = 0.1875  # The share of a swing that each dot gains on the one before, in a period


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
        self.dots = self._option("dots", dots, 1, 16, whole=True)

    def _prepare(self, canvas: "Canvas", source: "Source", dots: int) -> "DrawAt":
        colors = [fade.for_many() for fade in fades(canvas, source, min(dots, 6))]
        size = canvas.count // 150 + 1
        room = canvas.count - size
        swings = [spin(1 + _QUICKER * dot) for dot in range(min(dots, canvas.count))]

        def paint(turns: int) -> None:
            canvas.clear()
            heads = []
            for dot in range(len(swings)):
                now, shades = swings[dot](turns), colors[dot % len(colors)]
                tail, head = along(pendulum(now - _TAIL), room), along(pendulum(now), room)
                streak(canvas, tail, head, shades, dim=6)
                heads.append((head, shades[FULL]))
            for head, pixel in heads:  # Last, so that no tail hides one
                bead(canvas, head, size, pixel)

        return paint
