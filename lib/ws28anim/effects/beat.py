"""Stripes that dance."""

from ws28anim._support.checks import live, read
from ws28anim.animation.periodic import Periodic
from ws28anim.effects._motion import ONE, between, fixed, spin, times
from ws28anim.effects._painters import dimmer, scroller
from ws28anim.effects._tapes import stripes

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_STEP = 0.5  # Stripes that pass in each beat
_RESTING, _FLARING = 0.43, 0.84  # The stripes' light between beats, and on them
_FLASH = 0.155  # Light that a beat adds everywhere. With _FLARING it must stay under 1
_COLOR_SPEED = 0.047  # Trips through the palette in each beat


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

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        size = min(max(canvas.count // 10, 3), 12)  # Pixels from bright to dark
        bands = stripes(canvas, size, darkest=0.12).sliding(_STEP)
        scroll, dim, hue = scroller(canvas, source), dimmer(canvas), spin(_COLOR_SPEED)
        step, flash, resting, flaring = map(fixed, (_STEP, _FLASH, _RESTING, _FLARING))

        def paint(turns: int) -> None:
            left = ONE - turns % ONE  # Of this beat
            flare = times(left, times(left, left))  # From 1, dying away quickly
            kick = times(step, left - flare)  # So that most of a step comes at once
            scroll(hue(turns))
            dim(times(flash, flare), bands(turns, kick, between(resting, flaring, flare)))

        return paint
