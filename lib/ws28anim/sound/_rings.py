"""Ripples on the beat."""

from ws28anim.frame.shapes import box, circle
from ws28anim.sound._effect import Listening, picker

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source
    from ws28anim.sound._sound import Sound

_MOST = 6


class Rings(Listening):
    """Each beat sends a ripple out from the middle, which fades away in a ``period``::

        Rings(sound, "ocean", period=2)

    The ripples take a palette's colours in turn.
    """

    def __init__(
        self, sound: "Sound", color: "LiveColors" = "neon", *, period: "Live" = 1.2
    ) -> None:
        super().__init__(sound, color, period)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        pick, width, height = picker(canvas, source), canvas.width, canvas.height
        size, reach = width // 20 + 1, max(width, height) * (0.6 if height > 1 else 0.5)
        rings: list[tuple[int, int]] = []  # When each began, and on which beat
        seen = self._sound.beat_count

        def paint(turns: int) -> None:
            nonlocal seen
            if self._sound.beat() and self._sound.beat_count != seen:
                seen = self._sound.beat_count
                rings.append((turns, seen))
            while rings and (len(rings) > _MOST or turns - rings[0][0] & 0x3FFFFFFF > 0xFFFF):
                rings.pop(0)
            canvas.clear()
            for began, beat in rings:
                age = (turns - began & 0xFFFF) / 0x10000
                far, pixel = int(age * reach), pick(beat % 5 / 4, (1 - age) ** 0.6)
                if height > 1:
                    circle(canvas, width // 2, height // 2, far, pixel, False)
                else:
                    box(canvas, width // 2 + far, 0, size, 1, pixel)
                    box(canvas, width // 2 - far - size, 0, size, 1, pixel)

        return paint
