"""Stripes that dance."""

from ws28anim._support.checks import live, read
from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.effects._fields import dimmer, scroller
from ws28anim.effects._motion import phase
from ws28anim.effects._shades import light
from ws28anim.effects._tapes import tape, through

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Beat(Periodic):
    """Stripes of a palette that kick forward and flare on every beat::

        Beat(bpm=128)
        Beat("neon", bpm=lambda: tempo)

    It flashes: the whole strip, once a beat.
    """

    def __init__(
        self, color: "LiveColors" = "party", *, bpm: "Live" = 100, speed: "Live" = 1
    ) -> None:
        super().__init__(color, lambda: 60 / read(self.bpm, 1, 1000), speed)
        self.bpm = live("bpm", bpm, 1, 1000)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        size = min(max(canvas.count // 10, 3), 12)
        stripes = tape(canvas, light(canvas, through((255, 30), size)))
        scroll, dim = scroller(canvas, source), dimmer(canvas)

        def paint(turns: int) -> None:
            left = 255 - turns % TURN // 256  # Of this beat
            kick = left * left * left // 512  # From half a turn, dying away quickly
            # Half a stripe a beat, most of it at once.
            place = (turns // TURN % 2 + 1) * (TURN // 2) - kick
            flare = kick // 128
            scroll(phase(turns, 12))
            dim(flare * 40, stripes.at(-place, weight=110 + flare * 105 // 256))

        return paint
