"""One colour that follows the level."""

from ws28anim.sound._effect import Listening, picker

if False:
    from ws28anim._support.types import Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source
    from ws28anim.sound._sound import Sound


class Glow(Listening):
    """Every pixel glows as brightly as the sound is loud::

        Glow(sound, "cyan")

    A palette runs from quiet to loud.
    """

    def __init__(self, sound: "Sound", color: "LiveColors" = "ice") -> None:
        super().__init__(sound, color)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        pick = picker(canvas, source)

        def paint(turns: int) -> None:
            level = self._sound.level()
            canvas.tile(pick(level, level))

        return paint
