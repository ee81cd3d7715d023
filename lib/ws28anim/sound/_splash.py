"""Spots of colour on the beat."""

from ws28anim.animation.chance import checked_seed, scramble
from ws28anim.frame.shapes import box
from ws28anim.sound._effect import Listening, picker

if False:
    from ws28anim._support.types import Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source
    from ws28anim.sound._sound import Sound

_SPOTS = 6


class Splash(Listening):
    """Each beat throws spots of a palette's colours in new places, and they fade::

        Splash(sound, "autumn")

    The same ``seed`` gives the same places.
    """

    def __init__(
        self, sound: "Sound", color: "LiveColors" = "party", *, seed: int | None = None
    ) -> None:
        super().__init__(sound, color)
        self._seed = checked_seed(seed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        pick, width, height = picker(canvas, source), canvas.width, canvas.height
        # Together they cover under a quarter of the pixels.
        spots = min(_SPOTS, canvas.count // 4) or 1
        area = canvas.count // (4 * spots) or 1
        down = min(int(area**0.5), height)
        across = min(area // down, width)

        def paint(turns: int) -> None:
            light, key = self._sound.beat(), scramble(self._seed, self._sound.beat_count)
            canvas.clear()
            for at in range(0, 3 * spots, 3):
                x = scramble(key, at) % (width - across + 1)
                y = scramble(key, at + 1) % (height - down + 1)
                box(canvas, x, y, across, down, pick(scramble(key, at + 2) / 0xFFFF, light))

        return paint
