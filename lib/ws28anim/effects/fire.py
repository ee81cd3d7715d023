"""Flames."""

from ws28anim._support.checks import live, read
from ws28anim.animation.periodic import Periodic, source_of
from ws28anim.effects._levels import by_rows, ramp, summer
from ws28anim.effects._motion import wander
from ws28anim.effects._tapes import clouds, drift
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.ops import arrange, blend
from ws28anim.frame.tables import light, mask, pale

if False:
    from ws28anim._support.types import Callable, DrawAt, Live
    from ws28anim.effects._tapes import Sliding
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

# A draft rises through the flames and cools them.
_GUSTINESS = 0.06  # The share of it, up to 1, that comes in gusts on the whole fire at once
_GUSTS = 3  # How many there are in each period, as a whole number
_STEADY, _TONGUES, _LICKS = 0.18, 0.55, 0.26  # How the rest is shared. They add up to under 1
_TONGUE_SPEED = 0.8  # Next to the pace at which the fire climbs

_HOTTEST = 127  # Heat has half the range of the draft, which can therefore put a flame out


class Fire(Periodic):
    """Flames that rise from the first pixel, or from the foot of a matrix::

        Fire()
        Fire("ice", height=0.5).on(Matrix(16, 16))

    A palette runs from cold to hot. ``height`` is about how far the flames reach, from 0 to 1,
    and a flame climbs the whole way in about a ``period``.
    """

    _planar = _follows_color = True

    def __init__(
        self,
        color: "LiveColors" = "fire",
        *,
        height: "Live" = 1,
        seed: int | None = None,
        period: "Live" = 1.2,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self._use_seed(seed)
        self.height = live("height", height, 0, 1)

    def _prepare(self, canvas: "Canvas", _: None) -> "DrawAt":
        seed, calm = self._seed, 1 - _GUSTINESS
        tongues, licks, altitude = (_on_grid if canvas.height > 1 else _on_strip)(canvas, seed)
        gusts = wander(seed, calm * _STEADY, calm * _STEADY + _GUSTINESS, rate=_GUSTS)
        fuel, heat = canvas.blank(channels=1), canvas.blank(channels=1)
        draft, colors = canvas.blank(channels=1), canvas.blank(_HOTTEST + 1)
        total, gather = summer(draft), arrange.gatherer(canvas, colors.data)
        # ``following`` would take more of a board's stack than a nested fire has left.
        recolor, source = _recolorer(colors), source_of(self)
        recolor(source)

        def paint(turns: int) -> None:
            nonlocal source
            before, source = source, source_of(self)
            if source != before:
                recolor(source)
            # The draft cools more the higher it is, so the foot is steady and the tips leap.
            total(gusts(turns), tongues(turns) + licks(turns))
            blend.multiply(draft, altitude)
            hottest = int(read(self.height, 0, 1) * _HOTTEST)
            if fuel.data[0] != hottest:
                fuel.tile(bytes((hottest,)))
            heat.data[:] = fuel.data
            blend.subtract(heat, draft)
            gather(heat.data)

        return paint


def _on_strip(canvas: "Canvas", seed: int) -> "tuple[Sliding, Sliding, Canvas]":
    """Tongues and licks that rise, and how much of the draft each pixel feels."""
    large = min(max(canvas.count // 7, 2), 20)  # Pixels in a tongue
    small, calm = large // 2 + 1, 1 - _GUSTINESS
    climb = min(max(canvas.count, 8), large * 7)  # Pixels in each period
    tongues, licks = drift(canvas, seed, 12, large), drift(canvas, seed + 1, 14, small)
    return (
        tongues.sliding(_TONGUE_SPEED * climb / large, weight=calm * _TONGUES),
        licks.sliding(climb / small, weight=calm * _LICKS),
        canvas.view(ramp(canvas.store.take(canvas.count), 0.157, 0.94), 1),
    )


def _on_grid(canvas: "Canvas", seed: int) -> "tuple[Sliding, Sliding, Canvas]":
    """The same. A grid's noise is slow to make, so it passes twice, at different speeds."""
    rows, calm = min(max(canvas.height // 2, 2), 8), 1 - _GUSTINESS
    speed = -_TONGUE_SPEED * min(max(canvas.height, 8), rows * 7) / rows
    noise = clouds(canvas, seed, blobs=8, down=rows, across=rows // 3 + 1, most=rows)
    return (
        noise.sliding(speed, weight=calm * _TONGUES),
        noise.sliding(2 * speed, weight=calm * _LICKS),
        by_rows(canvas, ramp(canvas.store.take(canvas.height), 1, 0.094)),
    )


def _recolorer(table: "Canvas") -> "Callable[[Source], None]":
    """Returns a function that sets 128 pixels to every second one of a ``glowing_table``."""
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
