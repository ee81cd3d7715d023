"""One changing colour."""

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.frame.tables import shaded_table

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class ColorCycle(Periodic):
    """The whole strip glides through a palette once a ``period``::

        ColorCycle("sunset", period=60)
        ColorCycle("retro")

    A palette of hard steps jumps from colour to colour. One colour swells and sinks.
    """

    def __init__(
        self, color: "LiveColors" = "rainbow", *, period: "Live" = 10, speed: "Live" = 1
    ) -> None:
        super().__init__(color, period, speed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        pixels, size = shaded_table(canvas, source, True).data, canvas.channels

        def paint(turns: int) -> None:
            start = turns % TURN // 256 * size
            canvas.tile(pixels[start : start + size])

        return paint
