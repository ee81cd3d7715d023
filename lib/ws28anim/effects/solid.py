"""One colour, or a still gradient."""

from ws28anim.animation.periodic import Periodic
from ws28anim.frame.colors import pixel_table

if False:
    from ws28anim._support.types import DrawAt
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Solid(Periodic):
    """Every pixel one colour, or a palette spread once along the strip::

    Solid("navy")
    Solid("sunset")
    """

    def __init__(self, color: "LiveColors" = "white") -> None:
        super().__init__(color, 1, 1)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        ink, count, channels = canvas.ink, canvas.count, canvas.channels
        picture = canvas.blank()
        if isinstance(source, tuple):
            picture.tile(ink.convert(source))
        else:
            table, data = pixel_table(source, ink), picture.data
            for at in range(count):
                # Hard steps get equal lengths; a gradient reaches both of its ends.
                level = (at * 256 + 128) // count if source.hard else at * 255 // (count - 1 or 1)
                start = level * channels
                data[at * channels : (at + 1) * channels][:] = table[start : start + channels]

        def paint(turns: int) -> None:
            canvas.data[:] = picture.data

        return paint
