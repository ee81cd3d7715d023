"""Bands that wind upwards."""

from ws28anim.formula import FormulaEffect, Look, clamp, t, wave, x, y, z

if False:
    from ws28anim._support.types import Live
    from ws28anim.formula import Surface
    from ws28anim.palette import LiveColors


class Helix(FormulaEffect):
    """Bands of colour that wind round an upright pole or tree, and turn once a ``period``::

        Helix().on(Matrix(16, 16))
        Helix(["red", "white"], turns=3)

    They go round ``turns`` times on the way up. A palette runs from one band to the other.
    A matrix shows two strands that twist along its longer side.
    """

    coloring = "flat"

    def __init__(
        self,
        color: "LiveColors" = ("#ff0078", "#5000ff", "#00dcff"),
        *,
        turns: "Live" = 1,
        period: "Live" = 4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period=period, speed=speed)
        self.turns = self.option("turns", turns, 0, 10)

    def formula(self, surface: "Surface") -> Look:
        lying = surface.width > surface.height > 1
        twist = (x if lying else surface.up) * self.live("turns") - t
        side = 2 * wave(twist) - 1
        if surface.is_strip:
            return Look(0.5 + 0.6 * side, light=0.15 + 0.85 * side**2)
        if surface.height == 1:  # Points or a ring: which side of a twisted sheet is each pixel on?
            lean = (x - 0.5) * side + (z - 0.5) * (2 * wave(twist + 0.25) - 1)
            return Look(0.5 + 3 * lean, light=6 * abs(lean))
        # The strands mirror each other, so only the one on a pixel's own side can light it.
        across = (2 * y + 1 / surface.height if lying else 2 * x + 1 / surface.width) - 1
        near = 1 - 3.6 * abs(abs(across) - 0.72 * abs(side))
        half = clamp(3 * across, -1, 1)  # Which one the pixel is in, with a soft edge
        return Look(0.5 + 3.9 * half * side, light=near, linear=True)
