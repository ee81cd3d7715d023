"""One colour after another."""

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN, counter
from ws28anim.frame.runs import span

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class ColorWipe(Periodic):
    """Each of a palette's colours in turn fills the strip over the last, in a ``period``::

        ColorWipe("green")
        ColorWipe(["red", "white", "blue"])

    One colour takes turns with black.
    """

    def __init__(
        self, color: "LiveColors" = "retro", *, period: "Live" = 2, speed: "Live" = 1
    ) -> None:
        super().__init__(color, period, speed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        count, pixels = canvas.count, canvas.ink.pixels(source)
        if len(pixels) == 1:
            pixels.append(bytes(canvas.channels))
        which = counter(len(pixels))

        def paint(turns: int) -> None:
            index = which(turns)
            new, old = pixels[index], pixels[index - 1]
            wiped, part = divmod(turns % TURN * count // 256, 256)  # And 256ths of the next pixel
            edge = bytes([low + (high - low) * part // 256 for low, high in zip(old, new)])
            canvas.tile(old)
            span(canvas, 0, wiped, new)
            canvas.stamp(edge, wiped)

        return paint
