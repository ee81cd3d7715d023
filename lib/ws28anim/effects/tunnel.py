"""A flight down a tube."""

from ws28anim.formula import FormulaEffect, Look, angle, clamp, radius, t, wave

if False:
    from ws28anim._support.types import Live
    from ws28anim.formula import Surface
    from ws28anim.palette import LiveColors


class Tunnel(FormulaEffect):
    """A flight down a ribbed tube, whose rings grow and speed up as they come near::

        Tunnel().on(Matrix(16, 16))
        Tunnel("ice", period=0.8).on(Matrix(16, 16))

    One ring passes in each ``period``.
    """

    coloring = "flat"
    wrap = True

    def __init__(
        self,
        color: "LiveColors" = "neon",
        *,
        period: "Live" = 1.5,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period=period, speed=speed)

    def formula(self, surface: "Surface") -> Look:
        # Far things look small, so the depth grows fastest near the middle.
        depth = 1.8 * (1 - radius) ** 2 - 0.9 * radius
        rings = wave(depth + t)
        ribs = 1 if surface.is_strip else 0.15 + 0.85 * wave(6 * angle + t / 2)
        fog = clamp(0.03 + 3.5 * radius**2)
        return Look((depth + t) / 5, light=rings**2 * ribs * fog, linear=True)
