"""Blobs that merge."""

from ws28anim.effects._field import Glow, away, is_strip, wideness
from ws28anim.formula import clamp, t, wave, x, y
from ws28anim.formula.effect import Formula

if False:
    from ws28anim._support.types import Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors


class Metaballs(Glow):
    """Glowing blobs that drift about, and melt together where they meet::

        Metaballs().on(Matrix(16, 16))
        Metaballs("lime", period=20)

    A palette runs from a blob's rim to its core. Each crosses and returns in about a ``period``.
    """

    _planar = _spatial = True

    def __init__(
        self,
        color: "LiveColors" = "sunset",
        *,
        period: "Live" = 9,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, 0, period, speed)

    def _formula(self, canvas: "Canvas") -> Formula:
        glow = []
        for start, across, down in ((0, 1, 0.73), (0.33, -0.81, 1.19), (0.7, 0.59, -0.93)):
            distance = wideness(canvas) * away(x, 0.1 + 0.74 * wave(start + across * t))
            if not is_strip(canvas):
                distance += away(y, 0.1 + 0.74 * wave(start + down * t))
            glow.append(clamp(1 - 2.2 * distance) ** 2)
        return 0.75 * (glow[0] + glow[1] + glow[2])
