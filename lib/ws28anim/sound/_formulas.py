"""The effects that are formulas."""

from ws28anim.formula import clamp, radius, t, wave, x, y
from ws28anim.formula.effect import FormulaEffect, Look
from ws28anim.sound._sound import checked_sound

if False:
    from ws28anim._support.types import Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors
    from ws28anim.sound._sound import Sound


class Bloom(FormulaEffect):
    """Light that swells from the middle, as far as the sound is loud::

        Bloom(sound, "ice").on(Matrix(16, 16))

    A palette runs from the middle outwards.
    """

    _planar = _spatial = True

    def __init__(self, sound: "Sound", color: "LiveColors" = "sunset") -> None:
        self._sound = checked_sound(sound)
        super().__init__(color, 1, 1)

    def _formula(self, canvas: "Canvas") -> Look:
        place = 1 if isinstance(self._source(), tuple) else radius
        return Look(place, light=clamp(4 * (self._sound.level - 0.8 * radius)))


class Surge(FormulaEffect):
    """Waves of colour that hurry with the bass, and are as bright as the sound is loud::

        Surge(sound, "ocean")

    At full bass, the colours go once round the palette in a ``period``.
    """

    _planar = _wrap = True

    def __init__(
        self, sound: "Sound", color: "LiveColors" = "aurora", *, period: "Live" = 6
    ) -> None:
        self._sound = checked_sound(sound)
        super().__init__(color, period, 1)

    def _formula(self, canvas: "Canvas") -> Look:
        sound = self._sound
        flow = t * (lambda: 0.1 + 0.9 * sound.bass())
        crests = 0.4 + 0.6 * wave(3 * x + y - flow)
        return Look(x + y / 2 - flow, light=crests * (lambda: sound.level() ** 0.4))
