"""Arms that turn."""

from ws28anim._support.checks import live
from ws28anim.effects._field import Lit, is_strip
from ws28anim.formula import angle, radius, t, wave
from ws28anim.formula.effect import Look, each_frame

if False:
    from ws28anim._support.types import Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors


class Spiral(Lit):
    """Curved arms that turn about the middle, as colours flow out along them::

        Spiral().on(Matrix(16, 16))
        Spiral("fire", arms=3).on(Matrix(16, 16))

    One of the ``arms`` passes in each ``period``. On a strip, waves run out from the middle.
    """

    _planar = _spatial = _wrap = True

    def __init__(
        self,
        color: "LiveColors" = "party",
        *,
        arms: "Live" = 2,
        period: "Live" = 2,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, 0, period, speed)
        self.arms = live("arms", arms, 1, 8)

    def _formula(self, canvas: "Canvas") -> Look:
        arms = each_frame(round, self._live("arms", 1, 8))
        around = arms * (radius if is_strip(canvas) else angle)
        return Look(0.6 * radius - t / 6, light=wave(around + 1.75 * radius - t))
