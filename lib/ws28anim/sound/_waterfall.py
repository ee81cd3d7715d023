"""The sound's history, flowing away."""

from ws28anim.frame.filters import scroll
from ws28anim.frame.shapes import box
from ws28anim.sound._effect import Listening, picker

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source
    from ws28anim.sound._sound import Sound


class Waterfall(Listening):
    """The bands flow down a matrix, or the level flows along a strip, in a ``period``::

        Waterfall(sound, "ocean", period=4)

    A palette runs from quiet to loud. On a matrix it needs ulab or NumPy.
    """

    def __init__(self, sound: "Sound", color: "LiveColors" = "fire", *, period: "Live" = 2) -> None:
        super().__init__(sound, color, period)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        pick, sound, history = picker(canvas, source), self._sound, canvas.blank()
        shades = [pick(at / 31, (at / 31) ** 0.5) for at in range(32)]
        width, is_grid = canvas.width, canvas.height > 1
        length, count = canvas.height if is_grid else width, min(width, 16)
        if is_grid:
            sound.bands()  # So that a board without them says so at set-up
        before: int | None = None
        owed = 0.0

        def paint(turns: int) -> None:
            nonlocal before, owed
            passed = 0 if before is None else min(turns - before & 0x3FFFFFFF, 0x10000)
            before, owed = turns, owed + passed * length / 0x10000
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
