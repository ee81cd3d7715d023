"""Light that swells with the sound."""

from ws28anim.formula import FormulaEffect, Look, clamp, radius
from ws28anim.sound import checked_sound

if False:
    from ws28anim.formula import Surface
    from ws28anim.palette import LiveColors
    from ws28anim.sound import Sound


class Bloom(FormulaEffect):
    """Light that swells from the middle, as far as the sound is loud::

        Bloom(sound, "ice").on(Matrix(16, 16))

    A palette runs from the middle outwards.
    """

    coloring = "flat"

    def __init__(self, sound: "Sound", color: "LiveColors" = "sunset") -> None:
        self.sound = checked_sound(sound)
        super().__init__(color)

    def formula(self, surface: "Surface") -> Look:
        return Look(radius, light=clamp(4 * (self.sound.level - 0.8 * radius)))
