"""A sheet of colour that passes through."""

from ws28anim.formula import FormulaEffect, Look, clamp, floor, noise, t, x, y, z

if False:
    from ws28anim._support.types import Live
    from ws28anim.formula import Surface
    from ws28anim.palette import LiveColors


class Sweep(FormulaEffect):
    """A bright sheet that sweeps through from a new side each time, and leaves a new colour::

        Sweep().on(Matrix(16, 16))
        Sweep("christmas", period=4)

    It takes a ``period`` to cross. It is at its best on ``Points`` in 3D, such as a tree.
    """

    coloring = "flat"
    wrap = True

    def __init__(
        self,
        color: "LiveColors" = "party",
        *,
        seed: int | None = None,
        period: "Live" = 2.5,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed=seed, period=period, speed=speed)

    def formula(self, surface: "Surface") -> Look:
        turn = t % 256
        number = floor(turn)
        axes = [x] if surface.is_strip else [x, y] if surface.height > 1 else [x, y, z]
        tilts = [noise(number, seed=self.seed + at) - 0.501 for at in range(len(axes))]
        total = sum([abs(tilt) for tilt in tilts])
        place = sum([(axis - 0.5) * (tilt / total) for axis, tilt in zip(axes, tilts)])
        # From 0 ahead of the sheet to 1 behind it. Both ends of a sweep are out of sight.
        passed = clamp((1.3 * (turn - number) - 0.5 - place) / 0.3)
        glow = 0.3 + 2.8 * passed * (1 - passed)
        return Look((number + passed) * 0.21875, light=glow, linear=True)
