"""Waves that the bass drives."""

from ws28anim.formula import FormulaEffect, Look, t, wave, x, y
from ws28anim.sound import checked_sound

if False:
    from ws28anim._support.types import Live
    from ws28anim.formula import Surface
    from ws28anim.palette import LiveColors
    from ws28anim.sound import Sound


class Surge(FormulaEffect):
    """Waves of colour that hurry with the bass, and are as bright as the sound is loud::

        Surge(sound, "ocean")

    At full bass, the colours go once round the palette in a ``period``.
    """

    made_for = "matrix"
    wrap = True

    def __init__(
        self, sound: "Sound", color: "LiveColors" = "aurora", *, period: "Live" = 6
    ) -> None:
        self.sound = checked_sound(sound)
        super().__init__(color, period=period)

    def formula(self, surface: "Surface") -> Look:
        sound = self.sound
        flow = t * (lambda: 0.1 + 0.9 * sound.bass())
        crests = 0.4 + 0.6 * wave(3 * x + y - flow)
        return Look(x + y / 2 - flow, light=crests * (lambda: sound.level() ** 0.4))
