"""A palette that stretches and ripples."""

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.effects._fields import dimmer, painter
from ws28anim.effects._motion import between, phase, swing
from ws28anim.effects._shades import light, table
from ws28anim.effects._tapes import tape, through
from ws28anim.frame.ops import arrange

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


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

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        count = canvas.count
        # The hue changes so slowly along a long strip that a few pixels can share one.
        run, size = count // 100 + 1, min(max(count // 8, 3), 16)
        hues = canvas.blank(-(-count // run))
        shade, places = painter(hues, table(canvas, source, True)), bytes(range(hues.count))
        runs = [(at, run, 0, 1, -((at - count) // run)) for at in range(run)]
        stretch = arrange.mover(canvas, hues, runs)
        near = tape(canvas, light(canvas, through((255, 60), size)))
        far = tape(canvas, light(canvas, through((255, 60), size * 8 // 5)))
        dim = dimmer(canvas)

        def paint(turns: int) -> None:
            # How many of the palette's 256 entries lie along the strip, about its middle.
            spread = between(90, 474, swing(phase(turns, 113) + TURN * 3 // 16))
            shade(-(turns % TURN) - spread * 128, [(places, spread * 256 // hues.count)])
            stretch()
            sway, mix = swing(phase(turns, 167)), swing(phase(turns, 89)) // 256
            terms = near.at(phase(turns, -1100) + sway, weight=256 - mix)
            terms += far.at(phase(turns, -600) - sway, weight=mix)
            dim(0, terms)

        return paint
