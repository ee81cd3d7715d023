"""Sunlight under water."""

from ws28anim.formula import FormulaEffect, clamp, noise, t, x, y

if False:
    from ws28anim._support.types import Live
    from ws28anim.formula import Surface
    from ws28anim.formula.effect import Formula
    from ws28anim.palette import LiveColors


class Pool(FormulaEffect):
    """The net of sunlight that wavers on the floor of a swimming pool::

        Pool().on(Matrix(16, 16))
        Pool("fire", period=6)

    A palette runs from the shade to the brightest lines. The net is new after about a ``period``.
    """

    coloring = "shaded"
    made_for = "matrix"

    def __init__(
        self,
        color: "LiveColors" = ("#00286e", "#0078be", "#14c8dc", "#dcffff"),
        *,
        seed: int | None = None,
        period: "Live" = 3,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed=seed, period=period, speed=speed)

    def formula(self, surface: "Surface") -> "Formula":
        place = [x * (surface.width / 6)]
        if not surface.is_strip:
            place.append(y * (surface.height / 6))
        first = noise(t, *place, seed=self.seed)
        second = noise(0.77 * t + 0.5, *[each + 0.5 for each in place], seed=self.seed + 1)
        # Light gathers along the lines where the two surfaces cross.
        return clamp(1 - 2.2 * abs(first - second)) ** 3
