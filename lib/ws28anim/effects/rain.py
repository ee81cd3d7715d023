"""Falling streaks."""

from ws28anim.effects._base import Seeded
from ws28anim.effects._fields import dimmer, painter, picked, scatterer
from ws28anim.effects._levels import by_rows, draw_ramp, ramp
from ws28anim.effects._motion import lives
from ws28anim.effects._shades import fades, glowing, light
from ws28anim.effects._speckle import clocks, speckle
from ws28anim.frame.dots import FULL, PIXEL, bead, streak

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Rain(Seeded):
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
        super().__init__(color, seed, period, speed)
        self.tail = self._option("tail", tail, 0, 1.0)

    def _prepare(self, canvas: "Canvas", source: "Source", tail: float) -> "Paint":
        return (self._on_grid if canvas.height > 1 else self._on_strip)(canvas, source, tail)

    def _on_grid(self, canvas: "Canvas", source: "Source", tail: float) -> "Paint":
        """Each column is a clock, and pixels lower down read it later. A fall is half a turn."""
        width, height = canvas.width, canvas.height
        chances = speckle(canvas, self._seed, width * 2)
        starts, rates = chances[:width], chances[width:]
        lag = (by_rows(canvas, draw_ramp(canvas.store.take(height), 0, 255)).data, -128)
        front = 128 // height + 1
        levels = ramp(front, 0, 255) + ramp(int(tail * 128) + 1, 255, 0)
        levels += bytes(256 - len(levels))
        colors = canvas.blank(width)
        if isinstance(source, tuple):
            shade = painter(canvas, picked(glowing(canvas, source), levels))
        else:
            scatterer(colors, starts)(source)
            shade = dimmer(canvas, light(canvas, levels))

        def paint(turns: int) -> None:
            if not isinstance(source, tuple):
                canvas.tile(colors.data)
            base, terms = clocks(turns, starts, rates)
            shade(base, terms + [lag])

        return paint

    def _on_strip(self, canvas: "Canvas", source: "Source", tail: float) -> "Paint":
        count, drops = canvas.count, lives(self._seed, 4)
        colors = [fade.for_many() for fade in fades(canvas, source)]
        length = int(tail * min(count, 150) * PIXEL / 2) + PIXEL
        journey = count + length // PIXEL + 1

        def paint(turns: int) -> None:
            canvas.clear()
            for age, pace, chance, _ in drops(turns // 2):
                # The slowest has just left when its life of two periods ends.
                fallen = age // 4 * (256 + pace // 128) // 4096  # In 1024ths of the journey
                head, shades = fallen * journey // 4, colors[chance % len(colors)]
                if head - length < count * PIXEL:
                    streak(canvas, head - length, head, shades)
                    bead(canvas, head, 1, shades[FULL])

        return paint
