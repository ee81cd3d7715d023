"""An eye that sweeps."""

from ws28anim._support.checks import MAX_PIXELS
from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN, counter
from ws28anim.effects._motion import along, fixed, zigzag
from ws28anim.effects._shades import fades
from ws28anim.effects._trail import trail
from ws28anim.frame.dots import FULL, PIXEL, bead

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_GLOW = fixed(0.1875)  # Periods that the glow takes to fade


class Scanner(Periodic):
    """An eye that sweeps to the far end and back once a ``period``, leaving a glow::

        Scanner()
        Scanner("cyan", size=3)

    The eye is ``size`` pixels, a twentieth of the strip unless given. Each sweep out and back
    takes the next of a palette's colours.
    """

    def __init__(
        self,
        color: "LiveColors" = "red",
        *,
        size: "Live | None" = None,
        period: "Live" = 2.5,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.size = self._option("size", size, 1, MAX_PIXELS, whole=True, optional=True)

    def _prepare(self, canvas: "Canvas", source: "Source", size: int | None) -> "DrawAt":
        eye = min(size or canvas.count // 20 + 1, canvas.count)
        room, half_eye = canvas.count - eye, (eye - 1) * PIXEL // 2
        colors = [fade.for_many() for fade in fades(canvas, source)]
        which = counter(len(colors))

        def middle(time: int) -> int:
            return along(zigzag(time), room) + half_eye

        def paint(turns: int) -> None:
            shades, now = colors[which(turns)], turns % TURN
            canvas.clear()
            trail(canvas, middle, now, _GLOW, shades)
            bead(canvas, middle(now) - half_eye, eye, shades[FULL])

        return paint
