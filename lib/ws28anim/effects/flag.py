"""Stripes in the wind."""

from ws28anim.formula import FormulaEffect, Look, t, wave, x, y

if False:
    from ws28anim._support.types import Live
    from ws28anim.formula import Surface
    from ws28anim.palette import LiveColors


class Flag(FormulaEffect):
    """A flag that ripples in the wind, with a stripe for each colour::

        Flag(["black", "red", "gold"]).on(Matrix(16, 16))
        Flag(["green", "white", "orange"], vertical=True).on(Matrix(32, 8))

    The stripes go from the top down, or from the left if they are ``vertical``. On a strip they
    follow each other. One fold passes in each ``period``.
    """

    coloring = "stripes"
    made_for = "matrix"

    def __init__(
        self,
        color: "LiveColors" = ("red", "white", "blue"),
        *,
        vertical: bool = False,
        period: "Live" = 1.8,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period=period, speed=speed)
        self._vertical = vertical

    def formula(self, surface: "Surface") -> Look:
        fold = 1.3 * x + 0.35 * y - t
        flutter = wave(2.3 * x - 0.5 * y - 1.37 * t) - 0.5
        lift = (wave(fold) - 0.5 + 0.4 * flutter) * (0.3 + 0.7 * x)  # The pole holds the left still
        across = x + 0.5 / surface.width + 0.06 * lift
        down = y + 0.5 / surface.height + 0.15 * lift
        # A fold is brightest where it slopes towards the light.
        light = 0.2 + 0.68 * wave(fold + 0.25) + 0.24 * (flutter + 0.5)
        return Look(across if self._vertical or surface.is_strip else down, light, linear=True)
