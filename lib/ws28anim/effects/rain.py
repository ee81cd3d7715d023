"""Falling streaks."""

from ws28anim.animation.lives import lives
from ws28anim.animation.periodic import Periodic
from ws28anim.effects._levels import by_rows, graph, ramp
from ws28anim.effects._motion import ONE, along, between, fixed, times
from ws28anim.effects._painters import dimmer, painter, picked, scatterer
from ws28anim.effects._shades import fades
from ws28anim.effects._speckle import clocks, speckle
from ws28anim.frame.dots import FULL, PIXEL, bead, streak
from ws28anim.frame.tables import glowing_table, light

if False:
    from ws28anim._support.types import DrawAt, Live, Pixels
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_LONGEST = 1  # A streak's length with tail=1, as a share of the fall. More makes all longer

# On a matrix
_FALL = 0.5  # The share of the time from one drop to the next that a drop takes to fall
_FEWEST, _MOST = 0.625, 1.375  # Drops in each period, in the slowest column and the fastest

# On a strip
_DROPS = 4  # At a time
_SLOWEST_PERIODS = 2  # For a drop to cross, as a whole number
_FASTEST = 3  # Times as fast as the slowest
_LONGEST_FALL = 75  # In pixels. A streak is measured against half of the strip, or this


class Rain(Periodic):
    """Streaks that fall down a matrix, or run along a strip, each at its own pace::

        Rain().on(Matrix(16, 16))
        Rain("green", tail=0.8).on(Matrix(16, 16))

    ``tail`` is a streak's length as a fraction of the fall. Each column has about one a ``period``.
    Streaks take a palette's colours at random.
    """

    _planar = True

    def __init__(
        self,
        color: "LiveColors" = "#2882ff",
        *,
        tail: "Live" = 0.5,
        seed: int | None = None,
        period: "Live" = 2.5,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self._use_seed(seed)
        self.tail = self._option("tail", tail, 0, 1)

    def _prepare(self, canvas: "Canvas", source: "Source", tail: float) -> "DrawAt":
        on_canvas = self._on_grid if canvas.height > 1 else self._on_strip
        return on_canvas(canvas, source, tail * _LONGEST)

    def _on_grid(self, canvas: "Canvas", source: "Source", length: float) -> "DrawAt":
        """Each column is a clock that goes round once for each drop. Lower pixels read it later."""
        width, height = canvas.width, canvas.height
        chances = speckle(canvas, self._seed, width * 2)
        starts, rates = chances[:width], chances[width:]
        clock = clocks(starts, rates, _FEWEST, _MOST)
        lag = (by_rows(canvas, ramp(canvas.store.take(height), 0, 1)).data, -fixed(_FALL))
        # A pixel's light by its clock: up as the head comes in, and down along the streak.
        head = _FALL / height
        glow = graph((0, 0), (head, 1), (head + _FALL * length, 0))
        colors = canvas.blank(width)
        if isinstance(source, tuple):
            shade = painter(canvas, picked(glowing_table(canvas, source), glow))
        else:
            scatterer(colors, starts)(source)
            shade = dimmer(canvas, light(canvas, glow))

        def paint(turns: int) -> None:
            if not isinstance(source, tuple):
                canvas.tile(colors.data)
            base, terms = clock(turns)
            shade(base, terms + [lag])

        return paint

    def _on_strip(self, canvas: "Canvas", source: "Source", length: float) -> "DrawAt":
        colors, fastest = [fade.for_many() for fade in fades(canvas, source)], fixed(_FASTEST)
        behind = int((length * min(canvas.count / 2, _LONGEST_FALL) + 1) * PIXEL)
        journey = canvas.count + behind // PIXEL + 1  # Until the whole streak has left

        def born(pace: int, chance: int) -> "tuple[int, Pixels]":
            return between(ONE, fastest, pace), colors[chance % len(colors)]

        drops = lives(self._seed, _DROPS, born)

        def paint(turns: int) -> None:
            canvas.clear()
            for age, (speed, shades) in drops(turns // _SLOWEST_PERIODS):
                fallen = times(age, speed)
                if fallen < ONE:
                    head = along(fallen, journey)
                    streak(canvas, head - behind, head, shades)
                    bead(canvas, head, 1, shades[FULL])

        return paint
