"""Candlelight."""

from ws28anim._support.checks import live, read
from ws28anim.animation.periodic import Periodic
from ws28anim.effects._levels import TOP
from ws28anim.effects._motion import between, fixed, times, wander
from ws28anim.effects._painters import painter
from ws28anim.effects._speckle import flicker
from ws28anim.frame.tables import shaded_table

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_STILL_AIR, _DRAUGHT = 0.43, 0.86  # How far down the palette a flame may gutter
_QUICK, _SLOW = 21, 8  # Flickers in each period, of two kinds at once
_NOT_PALE = 0.875  # The top of one colour's table, before it turns pale


class Candle(Periodic):
    """A flame that burns steadily, and gutters now and then in a draught::

        Candle()
        Candle(separate=0)

    With ``separate`` at 0 the strip is one candle, and at 1 each pixel is its own. A palette runs
    from guttering to bright. A draught comes about once a ``period``.
    """

    def __init__(
        self,
        color: "LiveColors" = ("#280800", "#782c04", "#c86414", "#ffa032"),
        *,
        separate: "Live" = 0.6,
        seed: int | None = None,
        period: "Live" = 4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self._use_seed(seed)
        self.separate = live("separate", separate, 0, 1)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        seed = self._seed
        flames, shade = flicker(canvas, seed), painter(canvas, shaded_table(canvas, source))
        air, least, most = wander(seed, 0, 1, rate=2), fixed(_STILL_AIR), fixed(_DRAUGHT)
        quick, slow = wander(seed + 1, 0, 0.5, _QUICK + 2), wander(seed + 2, 0, 0.5, _SLOW + 1)
        top = fixed(_NOT_PALE) if isinstance(source, tuple) else TOP

        def paint(turns: int) -> None:
            draught = air(turns)
            depth = between(least, most, times(draught, draught))
            # Part of the guttering is each pixel's own, and they all share the rest.
            own = times(depth, fixed(read(self.separate, 0, 1)))
            shared = times(depth - own, quick(turns) + slow(turns))
            shade(top - shared, flames(turns, _QUICK, -own // 2) + flames(turns, _SLOW, -own // 2))

        return paint
