"""Scraps of colour."""

from ws28anim.animation.lives import lives
from ws28anim.animation.periodic import Periodic
from ws28anim.effects._motion import ONE, between, times
from ws28anim.effects._shades import MOMENT, fades, fading, sparker

if False:
    from ws28anim._support.types import DrawAt, Live, Pixels
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_PIXELS_EACH = 3  # There is a scrap for every so many pixels
_MOST_SCRAPS = 28
_SLIDE = 3  # The farthest that a scrap slides, in its own lengths
_FADE = fading(lambda age: 1 - age**2)  # Its brightness, as its age goes from 0 to 1


class Confetti(Periodic):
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
        super().__init__(color, period, speed)
        self._use_seed(seed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        size = canvas.count // 100 + 1  # Pixels in a scrap
        room, farthest = canvas.count - size + 1, round(_SLIDE * size)
        colors = [fade.for_many() for fade in fades(canvas, source, 5)]
        spark = sparker(canvas, size)

        def born(place: int, chance: int) -> "tuple[int, int, Pixels]":
            slide = between(-farthest, farthest + 1, chance)
            return times(room, place), slide, colors[chance % len(colors)]

        scraps = lives(self._seed, min(canvas.count // _PIXELS_EACH + 1, _MOST_SCRAPS), born)

        def paint(turns: int) -> None:
            canvas.clear()
            for age, (start, slide, shades) in scraps(turns):
                slid = (slide * age + ONE // 2) // ONE  # To the nearest pixel
                spark((start + slid) % room, shades[_FADE[age // MOMENT]])

        return paint
