"""On and off."""

from ws28anim._support.checks import live, read
from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN, counter

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Blink(Periodic):
    """The whole strip on and off once a ``period``. ``duty`` is the fraction of it spent on::

        Blink("red", period=0.5)
        Blink(["red", "blue"], duty=1)

    Each blink takes the next of a palette's colours. It flashes: the whole strip, once a period.
    """

    def __init__(
        self,
        color: "LiveColors" = "red",
        *,
        duty: "Live" = 0.5,
        period: "Live" = 1,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.duty = live("duty", duty, 0, 1)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        pixels = canvas.ink.pixels(source)
        which = counter(len(pixels))

        def paint(turns: int) -> None:
            if turns % TURN < read(self.duty, 0, 1) * TURN:
                canvas.tile(pixels[which(turns)])
            else:
                canvas.clear()

        return paint
