"""Flames."""

from ws28anim._support.checks import live, read
from ws28anim.effects._base import Recolored
from ws28anim.effects._levels import by_rows, draw_ramp, summer
from ws28anim.effects._motion import phase, wander
from ws28anim.effects._shades import light, mask, pale
from ws28anim.effects._tapes import clouds, drift
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.ops import arrange, blend

if False:
    from ws28anim._support.types import Callable, Live, Paint
    from ws28anim.effects._levels import Term
    from ws28anim.effects._tapes import Tape
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

    Gusts = Callable[[int], list[Term]]

_HOTTEST = 127


class Fire(Recolored):
    """Flames that rise from the first pixel, or from the foot of a matrix::

        Fire()
        Fire("ice", height=0.5).on(Matrix(16, 16))

    A palette runs from cold to hot. ``height`` is about how far the flames reach, from 0 to 1,
    and a flame climbs the whole way in about a ``period``.
    """

    _planar = True

    def __init__(
        self,
        color: "LiveColors" = "fire",
        *,
        height: "Live" = 1,
        seed: int | None = None,
        period: "Live" = 1.2,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed, period, speed)
        self.height = live("height", height, 0, 1)

    def _prepare(self, canvas: "Canvas", _: None) -> "Paint":
        seed = self._seed
        gusts, altitude = _on_grid(canvas, seed) if canvas.height > 1 else _on_strip(canvas, seed)
        fuel, heat = canvas.blank(channels=1), canvas.blank(channels=1)
        draft, colors = canvas.blank(channels=1), canvas.blank(_HOTTEST + 1)
        total, gather = summer(draft), arrange.gatherer(canvas, colors.data)

        def paint(turns: int) -> None:
            # The draft cools more the higher it is, so the foot is steady and the tips leap.
            total(44 * 256 + wander(seed, turns, 3) // 16, gusts(turns))
            blend.multiply(draft, altitude)
            level = int(read(self.height, 0, 1) * _HOTTEST)
            if fuel.data[0] != level:
                fuel.tile(bytes((level,)))
            heat.data[:] = fuel.data
            blend.subtract(heat, draft)
            gather(heat.data)

        if callable(self.color):
            return self._following(_recolorer(colors), paint)
        # A colour that seldom changes is not worth the memory of keeping a recolorer.
        return self._following(lambda source: _recolorer(colors)(source), paint)


def _on_strip(canvas: "Canvas", seed: int) -> "tuple[Gusts, Canvas]":
    """Noise that rises, and how high each pixel is."""
    size = min(max(canvas.count // 7, 2), 20)
    small, climb = size // 2 + 1, -256 * min(max(canvas.count, 8), size * 7)
    tongues, licks = drift(canvas, seed, 12, size), drift(canvas, seed + 1, 14, small)
    altitude = canvas.view(draw_ramp(canvas.store.take(canvas.count), 40, 240), 1)
    return _gusts(tongues, climb // (15 * size), licks, climb // (14 * small)), altitude


def _on_grid(canvas: "Canvas", seed: int) -> "tuple[Gusts, Canvas]":
    """A grid's noise is slow to make, so it passes twice, at different speeds."""
    size = min(max(canvas.height // 2, 2), 8)
    climb = 256 * min(max(canvas.height, 8), size * 7)
    noise = clouds(canvas, seed, knots=8, down=size, across=size // 3 + 1, most=size)
    altitude = by_rows(canvas, draw_ramp(canvas.store.take(canvas.height), 255, 24))
    return _gusts(noise, climb // (10 * size), noise, climb // (5 * size)), altitude


def _gusts(tongues: "Tape", slow: int, licks: "Tape", fast: int) -> "Gusts":
    fast |= 1  # Never 0
    return lambda turns: tongues.at(phase(turns, slow), 132) + licks.at(phase(turns, fast), 64)


def _recolorer(table: "Canvas") -> "Callable[[Source], None]":
    """Returns a function that sets 128 pixels to every second one of a ``glowing`` table."""
    foot = mask(table, light(table, [at * 255 // 63 for at in range(0, 64, 2)]))
    dim = None  # Only one colour needs it

    def recolor(source: "Source") -> None:
        nonlocal dim
        pixels = pixel_table(source, table.ink)
        if isinstance(source, tuple):
            dim = dim or mask(table, light(table, bytes(range(32, 256, 2))))
            table.tile(pixels)
            blend.multiply(table, dim)
            pale(table, source, pixels)
        else:
            arrange.gatherer(table, pixels)(bytes(range(0, 256, 2)))
        blend.multiply(table, foot)

    return recolor
