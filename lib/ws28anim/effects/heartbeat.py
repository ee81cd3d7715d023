"""Lub-dub."""

from ws28anim.animation.periodic import Periodic
from ws28anim.effects._levels import from_middle, graph
from ws28anim.effects._motion import ONE, fixed
from ws28anim.effects._painters import painter, picked
from ws28anim.frame.tables import shaded_table

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

# When in the period, and how far up the palette: a strong beat, a weaker one, and rest.
_PULSE = ((0, 0.157), (0.055, 0.875), (0.227, 0.275), (0.28, 0.705), (0.71, 0.157))
_SPREAD = 0.25  # Periods that a beat takes to reach the ends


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

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        shade = painter(canvas, picked(shaded_table(canvas, source), graph(*_PULSE)))
        distance, delay = from_middle(canvas.store.take(canvas.count), 0, 1), fixed(_SPREAD)

        def paint(turns: int) -> None:
            shade(turns % ONE, [(distance, -delay)])

        return paint
