"""Stripes in the wind."""

from ws28anim.effects._field import Field, is_strip
from ws28anim.formula import t, wave, x, y
from ws28anim.formula.effect import Look

if False:
    from ws28anim._support.types import Buffer, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Flag(Field):
    """A flag that ripples in the wind, with a stripe for each colour::

        Flag(["black", "red", "gold"]).on(Matrix(16, 16))
        Flag(["green", "white", "orange"], vertical=True).on(Matrix(32, 8))

    The stripes go from the top down, or from the left if they are ``vertical``. On a strip they
    follow each other. One fold passes in each ``period``.
    """

    _planar = True

    def __init__(
        self,
        color: "LiveColors" = ("red", "white", "blue"),
        *,
        vertical: bool = False,
        period: "Live" = 1.8,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, 0, period, speed)
        self._vertical = vertical

    def _formula(self, canvas: "Canvas") -> Look:
        fold = 1.3 * x + 0.35 * y - t
        flutter = wave(2.3 * x - 0.5 * y - 1.37 * t) - 0.5
        lift = (wave(fold) - 0.5 + 0.4 * flutter) * (0.3 + 0.7 * x)  # The pole holds the left still
        across = x + 0.5 / canvas.width + 0.06 * lift
        down = y + 0.5 / canvas.height + 0.15 * lift
        # A fold is brightest where it slopes towards the light.
        light = 0.2 + 0.68 * wave(fold + 0.25) + 0.24 * (flutter + 0.5)
        return Look(across if self._vertical or is_strip(canvas) else down, light, linear=True)

    def _palette(self, canvas: "Canvas", source: "Source") -> "Buffer":
        """Stripes with soft edges, which can glide between pixels."""
        colors = canvas.ink.pixels(source)
        steps = [colors[min(max(at, 0), 63) * len(colors) // 64] for at in range(-1, 65)]
        pixels = steps[1:-1]
        for at in range(64):
            if steps[at] != steps[at + 2]:
                pixels[at] = bytes([sum(each) // 3 for each in zip(*steps[at : at + 3])])
        return b"".join([each * 4 for each in pixels])
