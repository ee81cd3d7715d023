"""Fairy lights."""

from ws28anim.effects._base import Recolored
from ws28anim.effects._fields import dimmer, scatterer
from ws28anim.effects._levels import ramp
from ws28anim.effects._shades import light
from ws28anim.effects._speckle import clocks, speckle

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors


class Twinkle(Recolored):
    """Fairy lights: each pixel swells and fades at a pace of its own::

        Twinkle()
        Twinkle("christmas", density=0.8)

    ``density`` is the fraction that is lit, and each twinkles about once a ``period``.
    """

    def __init__(
        self,
        color: "LiveColors" = "warmwhite",
        *,
        density: "Live" = 0.6,
        seed: int | None = None,
        period: "Live" = 4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed, period, speed)
        self.density = self._option("density", density, 0, 1.0)

    def _prepare(self, canvas: "Canvas", _: None, density: float) -> "Paint":
        count, lit = canvas.count, int(density * 256)
        chances = speckle(canvas, self._seed, count * 3)
        starts, rates, picks = chances[:count], chances[count:-count], chances[-count:]
        picture = canvas.blank()
        rise = lit // 3
        swell = ramp(rise, 0, 255) + ramp(lit - rise, 255, 0)
        dim = dimmer(canvas, light(canvas, swell) + bytes(256 - lit))

        def paint(turns: int) -> None:
            canvas.data[:] = picture.data
            dim(*clocks(turns, starts, rates))

        return self._following(scatterer(picture, picks), paint)
