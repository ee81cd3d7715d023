"""Lub-dub."""

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.effects._fields import painter, picked
from ws28anim.effects._levels import from_middle, ramp
from ws28anim.effects._shades import table

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Heartbeat(Periodic):
    """A double beat that spreads from the middle once a ``period``::

        Heartbeat()
        Heartbeat("hotpink", period=0.8)

    A palette runs from rest to the peak. It flashes: the whole strip, twice a period.
    """

    def __init__(
        self, color: "LiveColors" = "red", *, period: "Live" = 1.2, speed: "Live" = 1
    ) -> None:
        super().__init__(color, period, speed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        # The table is one period: a strong beat, a weaker one, and rest.
        beats = ramp(14, 40, 223) + ramp(44, 223, 70) + ramp(14, 70, 180) + ramp(110, 180, 40)
        pixels = picked(table(canvas, source), beats + bytes((40,)) * (256 - len(beats)))
        lag, shade = from_middle(canvas.store.take(canvas.count), 0, 255), painter(canvas, pixels)

        def paint(turns: int) -> None:
            shade(turns % TURN, [(lag, -64)])  # The ends are a quarter of a period behind

        return paint
