"""Patterns between mirrors."""

from ws28anim.formula import FormulaEffect, Look, angle, radius, t, triangle, wave

if False:
    from ws28anim._support.types import Live
    from ws28anim.formula import Surface
    from ws28anim.palette import LiveColors


class Kaleidoscope(FormulaEffect):
    """Jewels of colour that open and fold between mirrors::

        Kaleidoscope().on(Matrix(16, 16))
        Kaleidoscope("ice", petals=6).on(Matrix(32, 32))

    The pattern repeats ``petals`` times round the middle, and is new after about a ``period``.
    """

    coloring = "flat"
    wrap = True

    def __init__(
        self,
        color: "LiveColors" = "party",
        *,
        petals: "Live" = 4,
        period: "Live" = 6,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period=period, speed=speed)
        self.petals = self.option("petals", petals, 2, 12, whole=True)

    def formula(self, surface: "Surface") -> Look:
        petals = self.live("petals")
        # Every slice between two mirrors has the same places, and so the same picture.
        across = radius * triangle(petals * angle)
        first = wave(1.1 * radius - 0.7 * across - t)
        second = wave(0.4 * radius + 0.9 * across + 0.62 * t)
        return Look(0.3 * first + 0.4 * radius + t / 4, light=1.8 * abs(first - second))
