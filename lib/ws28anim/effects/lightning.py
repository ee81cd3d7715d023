"""A thunderstorm."""

from ws28anim.animation.chance import scramble
from ws28anim.animation.timing import TURN
from ws28anim.effects._base import Seeded
from ws28anim.effects._fields import painter
from ws28anim.effects._levels import from_middle
from ws28anim.effects._motion import phase
from ws28anim.effects._shades import glowing
from ws28anim.effects._tapes import drift

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_SHORTEST_GAP = TURN * 13 // 128


class Lightning(Seeded):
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
        super().__init__(color, seed, period, speed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        seed, count = self._seed, canvas.count
        sky = drift(canvas, seed, knots=12, size=min(count // 12 + 2, 16))
        bolt = from_middle(canvas.store.take(count * 5 // 4 + 2), 420, 0)
        lit, shade = canvas.blank(channels=1), painter(canvas, glowing(canvas, source))

        def paint(turns: int) -> None:
            chance = scramble(seed, turns // TURN)
            stroke, flash = _flash(turns % TURN, chance)
            # Each stroke is within a sixteenth of the strip of the storm's place.
            place = scramble(chance, 0) + scramble(chance, stroke + 1) // 8 - TURN // 16
            lit.clear()
            lit.stamp(bolt, place // 4 * count // (TURN // 4) - len(bolt) // 2)
            terms = sky.at(phase(turns, 17), weight=52 - flash // 8)
            shade(12 * 256, terms + [(lit.data, flash * 222 // 256)])

        return paint


def _flash(time: int, chance: int) -> tuple[int, int]:
    """Which stroke of a storm it is, and how bright, up to 256.

    The first is early in the period, and the last dies away slowly, but before the end.
    """
    since = time - TURN // 32 - chance // 4
    if since < 0:
        return 0, 0
    gap, last = _SHORTEST_GAP + chance % 2048, 1 + chance // 2048 % 2
    stroke = min(since // gap, last)
    left = max(256 - (since - stroke * gap) // (80 if stroke == last else 22), 0)
    strength = 170 if 0 < stroke < last else 256
    return stroke, left * left // 256 * strength // 256
