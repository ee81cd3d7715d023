"""Northern lights."""

from ws28anim.effects._base import Seeded
from ws28anim.effects._fields import scroller
from ws28anim.effects._levels import summer
from ws28anim.effects._motion import phase, wander
from ws28anim.effects._tapes import drift
from ws28anim.frame.ops import blend

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Aurora(Seeded):
    """Curtains of light that gather, drift and dissolve in a dark sky::

        Aurora()
        Aurora("ice", period=20)

    A curtain lasts about a ``period``.
    """

    def __init__(
        self,
        color: "LiveColors" = "aurora",
        *,
        seed: int | None = None,
        period: "Live" = 6,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed, period, speed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        seed, size = self._seed, min(max(canvas.count // 5, 3), 20)
        curtains = drift(canvas, seed, knots=8, size=size)
        folds = drift(canvas, seed + 1, knots=10, size=size * 3 // 5 + 1)
        rays = drift(canvas, seed + 2, knots=14, size=3)
        scroll = scroller(canvas, source)
        sky, dark = canvas.blank(channels=1), canvas.blank(channels=1)
        dark.tile(bytes((64,)))
        total = summer(sky)

        def paint(turns: int) -> None:
            sway = wander(seed, turns, 1) // 16
            terms = curtains.at(phase(turns, 31) + sway, weight=134)
            terms += folds.at(phase(turns, -41) + sway, weight=98)
            terms += rays.at(phase(turns, 67) + sway * 4, weight=24)
            scroll(phase(turns, 59))
            total(0, terms)
            # Only the peaks show: cut off the low ground, double what is left, and square it.
            blend.subtract(sky, dark)
            blend.add(sky, sky)
            blend.multiply(sky, sky)
            blend.multiply(canvas, sky)

        return paint
