"""Arms that turn."""

from ws28anim.formula import FormulaEffect, Look, angle, radius, t, wave

if False:
    from ws28anim._support.types import Live
    from ws28anim.formula import Surface
    from ws28anim.palette import LiveColors


class Spiral(FormulaEffect):
    """Curved arms that turn about the middle, as colours flow out along them::

        Spiral().on(Matrix(16, 16))
        Spiral("fire", arms=3).on(Matrix(16, 16))

    One of the ``arms`` passes in each ``period``. On a strip, waves run out from the middle.
    """

    coloring = "flat"
    wrap = True

    def __init__(
        self,
        color: "LiveColors" = "party",
        *,
        arms: "Live" = 2,
        period: "Live" = 2,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period=period, speed=speed)
        self.arms = self.option("arms", arms, 1, 8, whole=True)

    def formula(self, surface: "Surface") -> Look:
        arms = self.live("arms")
        arm = arms * (radius if surface.is_strip else angle)
        return Look(0.6 * radius - t / 6, light=wave(arm + 1.75 * radius - t))
