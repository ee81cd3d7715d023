"""One colour that follows the level."""

from ws28anim.animation.palette_effect import PaletteEffect
from ws28anim.sound import checked_sound

if False:
    from ws28anim.frame import Frame
    from ws28anim.palette import LiveColors
    from ws28anim.sound import Sound


class Glow(PaletteEffect):
    """Every pixel glows as brightly as the sound is loud::

        Glow(sound, "cyan")

    A palette runs from quiet to loud.
    """

    def __init__(self, sound: "Sound", color: "LiveColors" = "ice") -> None:
        self.sound = checked_sound(sound)
        super().__init__(color)

    def draw(self, frame: "Frame", time: float) -> None:
        level = self.sound.level()
        frame.fill(self.shade(level, light=level))
