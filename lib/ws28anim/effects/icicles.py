"""Ice that drips."""

from ws28anim.formula import FormulaEffect, clamp, noise, pixel, t, x, y

if False:
    from ws28anim._support.types import Live
    from ws28anim.formula import Surface
    from ws28anim.formula.effect import Formula
    from ws28anim.palette import LiveColors


class Icicles(FormulaEffect):
    """Icicles that hang from the top of a matrix. A drop runs down each, and falls::

        Icicles().on(Matrix(16, 16))
        Icicles("white", period=8)

    Each drips once a ``period``. A strip is a row of icicles, with 16 pixels for each one and its
    fall. A palette runs from the faintest glow to a drop.
    """

    coloring = "glowing"
    made_for = "matrix"

    def __init__(
        self,
        color: "LiveColors" = "ice",
        *,
        seed: int | None = None,
        period: "Live" = 4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed=seed, period=period, speed=speed)

    def formula(self, surface: "Surface") -> "Formula":
        if surface.is_strip:
            rows = min(surface.width, 16)
            along = (pixel + 0.25) / rows
            down, icicle = along % 1, along - along % 1
        else:
            rows, down, icicle = surface.height, y, x * surface.width
        length, start = [noise(icicle, seed=self.seed + at) for at in (0, 1)]
        ice = clamp(0.3 + 0.6 * length - 1.5 * down, 0, 0.6)
        age = (start + t) % 1
        fallen = 1.45 * age**3  # It gathers slowly, and ends its turn out of sight
        drop = clamp(1 - abs(down - fallen) * min(rows / 1.5, 11)) * clamp(4 * age)
        return ice + drop * 0.8
