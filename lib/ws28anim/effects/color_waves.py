"""A palette that stretches and ripples."""

from ws28anim.animation.periodic import Periodic
from ws28anim.effects._levels import LEVELS
from ws28anim.effects._motion import ONE, swing
from ws28anim.effects._painters import dimmer, painter
from ws28anim.effects._tapes import stripes
from ws28anim.frame.ops import arrange
from ws28anim.frame.tables import shaded_table

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_STRETCHED, _SQUEEZED = 0.35, 1.85  # How many times the palette fits along the strip
_DARKEST = 0.235  # How bright it looks between two waves


class ColorWaves(Periodic):
    """A palette that stretches and shrinks under travelling waves of shade::

        ColorWaves()
        ColorWaves("autumn")

    Each pixel passes through the palette about once a ``period``.
    """

    def __init__(
        self, color: "LiveColors" = "rainbow", *, period: "Live" = 8, speed: "Live" = 1
    ) -> None:
        super().__init__(color, period, speed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        count = canvas.count
        # The hue changes so slowly along a long strip that a few pixels can share one.
        run = count // 100 + 1
        hues = canvas.blank((count + run - 1) // run)
        color, places = painter(hues, shaded_table(canvas, source, True)), bytes(range(hues.count))
        runs = [(at, run, 0, 1, len(range(at, count, run))) for at in range(run)]
        widen, dim = arrange.mover(canvas, hues, runs), dimmer(canvas)

        size = min(max(count // 8, 3), 16)  # Pixels from a wave's crest to its trough
        short = stripes(canvas, size, _DARKEST).sliding(4.3)
        long = stripes(canvas, size * 8 // 5, _DARKEST).sliding(2.34)
        spread = swing(_STRETCHED, _SQUEEZED, rate=0.44, lead=0.19)
        sway, long_share = swing(0, 1, rate=0.65), swing(0, 1, rate=0.35)

        def paint(turns: int) -> None:
            repeats = spread(turns)  # It stretches about the middle
            color(-(turns % ONE) - repeats // 2, [(places, repeats * LEVELS // hues.count)])
            widen()
            nudge, part = sway(turns), long_share(turns)
            dim(0, short(turns, -nudge, ONE - part) + long(turns, nudge, part))

        return paint
