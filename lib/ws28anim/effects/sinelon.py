"""A dot on a pendulum."""

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.effects._levels import ramp
from ws28anim.effects._motion import along, phase, swing
from ws28anim.effects._shades import Shades, light, mask
from ws28anim.effects._trail import trail
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.dots import FULL, bead
from ws28anim.frame.ops import blend
from ws28anim.frame.runs import repeat

if False:
    from ws28anim._support.types import Callable, Live, Paint, Pixels
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_TRAIL = TURN * 11 // 32
_DRIFT = 83  # 256ths of the palette in each period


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

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        shades_from = _drifting(canvas, source)

        def place(time: int) -> int:
            return along(swing(time), canvas.count - 1)

        def paint(turns: int) -> None:
            shades, now = shades_from(phase(turns, _DRIFT) // 256), turns % TURN
            canvas.clear()
            trail(canvas, place, now, _TRAIL, shades)
            bead(canvas, place(now), 1, shades[FULL])

        return paint


def _drifting(canvas: "Canvas", source: "Source") -> "Callable[[int], Pixels]":
    """Returns a function from one of a palette's 256 entries to shades of it and those after."""
    pixels, run = pixel_table(source, canvas.ink, cyclic=True), canvas.blank(FULL + 1)
    lights = mask(run, light(canvas, ramp(FULL + 1, 0, 255)))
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
