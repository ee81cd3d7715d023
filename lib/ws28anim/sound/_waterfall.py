"""The sound's history, flowing away."""

from ws28anim.animation.following import since
from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.filters import scroll
from ws28anim.frame.picking import pixel_at
from ws28anim.frame.shapes import box
from ws28anim.sound._sound import checked_sound

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source
    from ws28anim.sound._sound import Sound


class Waterfall(Periodic):
    """The bands flow down a matrix, or the level flows along a strip, in a ``period``::

        Waterfall(sound, "ocean", period=4)

    A palette runs from quiet to loud. On a matrix it needs ulab or NumPy.
    """

    _planar = True

    def __init__(self, sound: "Sound", color: "LiveColors" = "fire", *, period: "Live" = 2) -> None:
        self._sound = checked_sound(sound)
        super().__init__(color, period, 1)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        table, sound, history = pixel_table(source, canvas.ink), self._sound, canvas.blank()
        pixels = [bytes(pixel_at(table, at / 31, canvas.channels)) for at in range(32)]
        shades = [canvas.ink.dim(pixels[at], int((at / 31) ** 0.5 * TURN)) for at in range(32)]
        width, is_grid = canvas.width, canvas.height > 1
        length, count = canvas.height if is_grid else width, min(width, 16)
        if is_grid:
            sound.bands()  # So that a board without them says so at set-up
        before: int | None = None
        owed = 0.0

        def paint(turns: int) -> None:
            nonlocal before, owed
            passed = 0 if before is None else min(since(before, turns), TURN)
            before, owed = turns, owed + passed * length / TURN
            steps, owed = int(owed), owed % 1
            if is_grid:
                scroll(history, 0, steps)
                bands = sound.bands()
                for at in range(count):
                    band = max(bands[at * 16 // count : (at + 1) * 16 // count])
                    left, right = at * width // count, (at + 1) * width // count
                    box(history, left, 0, right - left, steps or 1, shades[int(band * 31)])
            else:
                scroll(history, steps, 0)
                box(history, 0, 0, steps or 1, 1, shades[int(sound.level() * 31)])
            canvas.data[:] = history.data

        return paint
