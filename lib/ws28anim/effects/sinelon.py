"""A dot on a pendulum."""

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.effects._levels import LEVEL, ramp
from ws28anim.effects._motion import along, fixed, pendulum, spin
from ws28anim.effects._shades import Shades
from ws28anim.effects._trail import trail
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.dots import FULL, bead
from ws28anim.frame.ops import blend
from ws28anim.frame.runs import repeat
from ws28anim.frame.tables import light, mask

if False:
    from ws28anim._support.types import Callable, DrawAt, Live, Pixels
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_TRAIL = fixed(0.3438)  # Periods that the trail takes to fade
_DRIFT = 0.324  # Trips through the palette in each period


class Sinelon(Periodic):
    """A dot that swings like a pendulum once a ``period``, and paints a fading trail::

        Sinelon()
        Sinelon("ice", period=8)

    The trail's colours drift through the palette.
    """

    def __init__(
        self,
        color: "LiveColors" = "rainbow",
        *,
        period: "Live" = 4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        shades_from, hue = _drifting(canvas, source), spin(_DRIFT)

        def place(time: int) -> int:
            return along(pendulum(time), canvas.count - 1)

        def paint(turns: int) -> None:
            shades, now = shades_from(hue(turns) // LEVEL), turns % TURN
            canvas.clear()
            trail(canvas, place, now, _TRAIL, shades)
            bead(canvas, place(now), 1, shades[FULL])

        return paint


def _drifting(canvas: "Canvas", source: "Source") -> "Callable[[int], Pixels]":
    """Returns a function from one of a palette's 256 entries to shades of it and those after."""
    pixels, run = pixel_table(source, canvas.ink, cyclic=True), canvas.blank(FULL + 1)
    lights = mask(run, light(canvas, ramp(memoryview(bytearray(FULL + 1)), 0, 1)))
    made_from = -1
    shades: Pixels = ()

    def shades_from(entry: int) -> "Pixels":
        nonlocal made_from, shades
        if entry != made_from:
            repeat(run.data, pixels, entry * canvas.channels % len(pixels))
            blend.multiply(run, lights)
            made_from, shades = entry, Shades(run).for_many()
        return shades

    return shades_from
