"""A sheet of colour that passes through."""

from ws28anim.effects._field import Lit, is_strip
from ws28anim.formula import clamp, noise, t, x, y, z
from ws28anim.formula.effect import Look, each_frame

if False:
    from ws28anim._support.types import Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors


class Sweep(Lit):
    """A bright sheet that sweeps through from a new side each time, and leaves a new colour::

        Sweep().on(Matrix(16, 16))
        Sweep("christmas", period=4)

    It takes a ``period`` to cross. It is at its best on ``Points`` in 3D, such as a tree.
    """

    _planar = _spatial = _wrap = True

    def __init__(
        self,
        color: "LiveColors" = "party",
        *,
        seed: int | None = None,
        period: "Live" = 2.5,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed, period, speed)

    def _formula(self, canvas: "Canvas") -> Look:
        turn = t % 256
        number = each_frame(int, turn)
        axes = [x] if is_strip(canvas) else [x, y] if canvas.height > 1 else [x, y, z]
        tilts = [noise(number, seed=self._seed + at) - 0.501 for at in range(len(axes))]
        total = sum([abs(tilt) for tilt in tilts])
        place = sum([(axis - 0.5) * (tilt / total) for axis, tilt in zip(axes, tilts)])
        # From 0 ahead of the sheet to 1 behind it. Both ends of a sweep are out of sight.
        passed = clamp((1.3 * (turn - number) - 0.5 - place) / 0.3)
        glow = 0.3 + 2.8 * passed * (1 - passed)
        return Look((number + passed) * 0.21875, light=glow, linear=True)
