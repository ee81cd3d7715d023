"""Fairy lights."""

from ws28anim.animation.following import following
from ws28anim.animation.periodic import Periodic
from ws28anim.effects._levels import graph
from ws28anim.effects._painters import dimmer, scatterer
from ws28anim.effects._speckle import clocks, speckle
from ws28anim.frame.tables import light

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors

_SWELL = 0.33  # The share of a twinkle that is spent getting brighter
_SLOWEST, _FASTEST = 0.625, 1.375  # Twinkles in each period


class Twinkle(Periodic):
    """Fairy lights: each pixel swells and fades at a pace of its own::

        Twinkle()
        Twinkle("christmas", density=0.8)

    ``density`` is the fraction that is lit, and each twinkles about once a ``period``.
    """

    _follows_color = True

    def __init__(
        self,
        color: "LiveColors" = "warmwhite",
        *,
        density: "Live" = 0.6,
        seed: int | None = None,
        period: "Live" = 4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self._use_seed(seed)
        self.density = self._option("density", density, 0, 1)

    def _prepare(self, canvas: "Canvas", _: None, density: float) -> "DrawAt":
        count = canvas.count
        chances = speckle(canvas, self._seed, count * 3)
        starts, rates, picks = chances[:count], chances[count:-count], chances[-count:]
        # Each pixel has a clock of its own, and this is its light by the time on that.
        clock = clocks(starts, rates, _SLOWEST, _FASTEST)
        dim = dimmer(canvas, light(canvas, graph((0, 0), (_SWELL * density, 1), (density, 0))))
        picture = canvas.blank()
        scatter = scatterer(picture, picks)
        recolor = following(self, canvas, lambda _, source: scatter(source))

        def paint(turns: int) -> None:
            recolor()
            canvas.data[:] = picture.data
            dim(*clock(turns))

        return paint
