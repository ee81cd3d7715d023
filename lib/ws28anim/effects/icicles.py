"""Ice that drips."""

from ws28anim.effects._field import Glow, is_strip
from ws28anim.formula import clamp, noise, pixel, t, x, y
from ws28anim.formula.effect import Formula

if False:
    from ws28anim._support.types import Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors


class Icicles(Glow):
    """Icicles that hang from the top of a matrix. A drop runs down each, and falls::

        Icicles().on(Matrix(16, 16))
        Icicles("white", period=8)

    Each drips once a ``period``. A strip is a row of icicles, with 16 pixels for each one and its
    fall. A palette runs from the faintest glow to a drop.
    """

    _planar = True

    def __init__(
        self,
        color: "LiveColors" = "ice",
        *,
        seed: int | None = None,
        period: "Live" = 4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed, period, speed)

    def _formula(self, canvas: "Canvas") -> Formula:
        if is_strip(canvas):
            rows = min(canvas.count, 16)
            along = (pixel + 0.25) / rows
            down, icicle = along % 1, along - along % 1
        else:
            rows, down, icicle = canvas.height, y, x * canvas.width
        length, start = [noise(icicle, seed=self._seed + at) for at in (0, 1)]
        ice = clamp(0.3 + 0.6 * length - 1.5 * down, 0, 0.6)
        age = (start + t) % 1
        fallen = 2.4 * age**3  # It gathers slowly, and is out of sight for the end of its turn
        drop = clamp(1 - abs(down - fallen) * min(rows / 1.5, 12)) * clamp(4 * age)
        return ice + drop * 0.8
