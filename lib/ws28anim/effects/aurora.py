"""Northern lights."""

from ws28anim.animation.periodic import Periodic
from ws28anim.effects._levels import level, summer
from ws28anim.effects._motion import spin, wander
from ws28anim.effects._painters import scroller
from ws28anim.effects._tapes import drift
from ws28anim.frame.ops import blend

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_DARK = 0.25  # The sky is black where the noise is lower than this
_SWAY = 0.5  # How far the curtains blow back, in their own widths
_COLOR_SPEED = 0.23  # Trips through the palette in each period


class Aurora(Periodic):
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
        super().__init__(color, period, speed)
        self._use_seed(seed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        seed, size = self._seed, min(max(canvas.count // 5, 3), 20)  # Pixels in a curtain
        curtains = drift(canvas, seed, blobs=8, size=size).sliding(-0.97, weight=0.525)
        folds = drift(canvas, seed + 1, blobs=10, size=size * 3 // 5 + 1).sliding(1.6, weight=0.38)
        rays = drift(canvas, seed + 2, blobs=14, size=3).sliding(-3.66, weight=0.095)
        wind, hue = wander(seed, 0, -_SWAY, rate=1), spin(_COLOR_SPEED)
        scroll = scroller(canvas, source)
        sky, dark = canvas.blank(channels=1), canvas.blank(channels=1)
        dark.tile(bytes((level(_DARK),)))
        total = summer(sky)

        def paint(turns: int) -> None:
            sway = wind(turns)
            total(0, curtains(turns, sway) + folds(turns, sway) + rays(turns, 7 * sway))
            # Only the peaks show: cut off the low ground, double what is left, and square it.
            blend.subtract(sky, dark)
            blend.add(sky, sky)
            blend.multiply(sky, sky)
            scroll(hue(turns))
            blend.multiply(canvas, sky)

        return paint
