"""A bar for each band."""

from ws28anim.animation.periodic import Periodic
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.picking import pixel_at
from ws28anim.frame.shapes import box
from ws28anim.sound._sound import checked_sound

if False:
    from ws28anim._support.types import DrawAt
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source
    from ws28anim.sound._sound import Sound


class Bars(Periodic):
    """A bar for each band, low notes first. They stand on a matrix, and lie along a strip::

        Bars(sound).on(Matrix(16, 16))

    A palette runs from the low notes to the high. It needs ulab or NumPy.
    """

    _planar = True

    def __init__(self, sound: "Sound", color: "LiveColors" = "rainbow") -> None:
        self._sound = checked_sound(sound)
        super().__init__(color, 1, 1)
        sound.bands()  # So that a board without them says so at set-up

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        table, width, height = pixel_table(source, canvas.ink), canvas.width, canvas.height
        count, size = min(width, 16), canvas.channels
        edges = [at * width // count for at in range(count + 1)]
        pixels = [bytes(pixel_at(table, at / count, size)) for at in range(count)]
        bars = [(edges[at], edges[at + 1] - edges[at], pixels[at]) for at in range(count)]
        full = canvas.blank(width)
        for left, across, pixel in bars:
            box(full, left, 0, across, 1, pixel)

        def paint(turns: int) -> None:
            bands = self._sound.bands()
            if count < 16:
                bands = [
                    max(bands[at * 16 // count : (at + 1) * 16 // count]) for at in range(count)
                ]
            canvas.clear()
            for (left, across, pixel), band in zip(bars, bands):
                if height > 1:
                    tall = int(band * height + 0.5)
                    box(canvas, left, height - tall, across, tall, pixel)
                else:
                    start, stop = left * size, (left + int(band * across + 0.5)) * size
                    canvas.data[start:stop][:] = full.data[start:stop]

        return paint
