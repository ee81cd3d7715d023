"""Flakes that drift down."""

from math import pi, sin

from ws28anim.animation.palette_effect import PaletteEffect

if False:
    from ws28anim._support.types import Live
    from ws28anim.frame import Frame
    from ws28anim.palette import LiveColors


class Snow(PaletteEffect):
    """Flakes that sway as they fall down a matrix, or drift along a strip::

        Snow().on(Matrix(16, 16))
        Snow("autumn", flakes=8).on(Matrix(16, 16))

    The farthest are dim and take a ``period`` to fall. Each has one of a palette's colours.
    The number of ``flakes`` suits the number of pixels unless you give it.
    """

    blends = False

    def __init__(
        self,
        color: "LiveColors" = "#c8e1ff",
        *,
        flakes: "Live | None" = None,
        seed: int | None = None,
        period: "Live" = 7,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed=seed, period=period, speed=speed)
        self.flakes = None if flakes is None else self.option("flakes", flakes, 1, 64)

    def draw(self, frame: "Frame", time: float) -> None:
        total = min(len(frame) // 8 + 2, 14) if self.flakes is None else self.read("flakes")
        for age, place, nearness, hue in self.particles(total):
            fallen = age * (1 + 0.7 * nearness)  # Near flakes look faster and brighter
            x, sway = place * (frame.width - 1), sin(2 * pi * (2.5 * age + 7 * place))
            if frame.height == 1:
                x, y = x + (fallen - 0.5) * min(frame.width / 2, 30) + sway, 0.0
            else:
                x, y = x + 0.8 * sway, fallen * (frame.height + 1) - 1
            light = min(0.7 + 0.5 * nearness, 10 * age, 10 * (1 - age))
            frame.dot(x, y, self.shade(hue, light))
