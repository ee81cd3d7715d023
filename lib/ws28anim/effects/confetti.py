"""Scraps of colour."""

from struct import pack_into

from ws28anim.animation.timing import TURN
from ws28anim.effects._base import Seeded
from ws28anim.effects._motion import lives
from ws28anim.effects._shades import fades

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Confetti(Seeded):
    """Scraps of colour that land at random, slide a little and fade over a ``period``::

        Confetti()
        Confetti("pastel", period=4)

    It flashes: small patches, each once a period.
    """

    def __init__(
        self,
        color: "LiveColors" = "party",
        *,
        seed: int | None = None,
        period: "Live" = 2,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed, period, speed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        scraps, size = lives(self._seed, min(canvas.count // 3 + 1, 28)), canvas.count // 100 + 1
        colors = [fade.for_many() for fade in fades(canvas, source, 5)]
        data, channels = canvas.data, canvas.channels
        room, total, layout = canvas.count - size + 1, len(colors), f"{size * channels}s"

        def paint(turns: int) -> None:
            canvas.clear()
            for age, place, chance, _ in scraps(turns):
                pace = chance // 8192 - 4  # From -4 to 3
                slid = (pace * (age * size // 512) + 96) // 192  # Up to three times its size
                faded = age * (age // 256) // 524_288  # Slowly at first, and up to 31
                start = (place * room // TURN + slid) % room * channels
                pack_into(layout, data, start, colors[chance % total][31 - faded] * size)

        return paint
