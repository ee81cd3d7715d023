"""A beam that finds things."""

from ws28anim.formula import FormulaEffect, angle, clamp, maximum, noise, pixel, t

if False:
    from ws28anim._support.types import Live
    from ws28anim.formula import Surface
    from ws28anim.formula.effect import Formula
    from ws28anim.palette import LiveColors


class Radar(FormulaEffect):
    """A beam that goes round once a ``period``, and lights up blips that fade behind it::

        Radar().on(Matrix(16, 16))
        Radar("orange", period=6)

    A palette runs from the faintest glow to the beam.
    """

    coloring = "glowing"

    def __init__(
        self,
        color: "LiveColors" = "#00ff3c",
        *,
        seed: int | None = None,
        period: "Live" = 4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed=seed, period=period, speed=speed)

    def formula(self, surface: "Surface") -> "Formula":
        fresh = (angle - t) % 1  # Nearly 1 just behind the beam, and 0 just ahead of it
        edge = clamp(25 * (1 - fresh))
        blips = clamp(40 * (noise(pixel, seed=self.seed) - 0.95))
        return edge * maximum(0.95 * fresh**3, blips * (0.15 + fresh))
