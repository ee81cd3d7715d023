"""A thunderstorm."""

from ws28anim.animation.chance import scramble
from ws28anim.animation.periodic import Periodic
from ws28anim.effects._levels import from_middle
from ws28anim.effects._motion import ONE, between, fixed, share, times
from ws28anim.effects._painters import painter
from ws28anim.effects._tapes import drift
from ws28anim.frame.tables import glowing_table

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

# Times, in periods. The last stroke must be dark before the period ends.
_EARLIEST, _LATEST = fixed(0.03), fixed(0.28)  # For the first stroke
_SHORTEST_GAP, _LONGEST_GAP = fixed(0.102), fixed(0.133)
_FLICKER, _AFTERGLOW = fixed(0.086), fixed(0.31)  # How long a stroke lasts, and the last one

# Brightness. The sky, half of the clouds and a bolt must add up to under 1.
_SKY, _CLOUDS, _BOLT = fixed(0.047), 0.2, fixed(0.85)
_MIDDLE_STROKE = fixed(0.66)  # Next to the first and the last
_STRAY = fixed(0.06)  # How far along the strip a stroke may be from its storm


class Lightning(Periodic):
    """Dark clouds, lit from within by two or three strokes once in each ``period``::

        Lightning()
        Lightning("violet", period=10)

    A palette runs from cloud to bolt. It flashes: much of the strip, with strokes a
    tenth of a period apart or more.
    """

    def __init__(
        self,
        color: "LiveColors" = ("#14143c", "#3c3ca0", "#a0a0ff", "#ffffff"),
        *,
        seed: int | None = None,
        period: "Live" = 4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self._use_seed(seed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        seed, count = self._seed, canvas.count
        clouds = drift(canvas, seed, blobs=12, size=min(count // 12 + 2, 16)).sliding(-0.8, _CLOUDS)
        bolt = from_middle(canvas.store.take(count * 5 // 4 + 2), 1.65, 0)  # Flat in the middle
        lit, shade = canvas.blank(channels=1), painter(canvas, glowing_table(canvas, source))

        def paint(turns: int) -> None:
            storm = scramble(seed, turns // ONE)  # A random number for this period
            stroke, flash = _flash(turns % ONE, storm)
            place = scramble(storm, 0) + between(-_STRAY, _STRAY, scramble(storm, stroke + 1))
            lit.clear()
            lit.stamp(bolt, times(count, place) - len(bolt) // 2)
            shade(_SKY, clouds(turns, 0, ONE - flash // 2) + [(lit.data, times(_BOLT, flash))])

        return paint


def _flash(time: int, storm: int) -> tuple[int, int]:
    """Which of a storm's strokes it is, and how bright."""
    time -= between(_EARLIEST, _LATEST, storm)
    if time < 0:
        return 0, 0
    gap, last = between(_SHORTEST_GAP, _LONGEST_GAP, scramble(storm, -1)), 1 + storm % 2
    stroke = min(time // gap, last)
    left = max(ONE - share(time - stroke * gap, _AFTERGLOW if stroke == last else _FLICKER), 0)
    return stroke, times(_MIDDLE_STROKE if 0 < stroke < last else ONE, times(left, left))
