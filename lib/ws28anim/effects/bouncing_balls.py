"""Balls under gravity."""

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.effects._motion import along, fixed, spin
from ws28anim.effects._shades import fades
from ws28anim.frame.dots import FULL, bead

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_FIRST_FLIGHT, _LAST_FLIGHT = fixed(0.1875), fixed(0.0469)  # In periods
_STAGGER = fixed(0.1523)  # Between one ball's first throw and the next one's
_SLOWER = 0.043  # The share of a throw that each ball loses on the one before, in a period


class BouncingBalls(Periodic):
    """Balls that are thrown up from the first pixel and bounce until they come to rest::

        BouncingBalls()
        BouncingBalls("white", balls=1)

    The first is thrown again after a ``period``, and each of the others a little later.
    There are up to three ``balls`` unless given, and they take a palette's colours in turn.
    """

    def __init__(
        self,
        color: "LiveColors" = "retro",
        *,
        balls: "Live | None" = None,
        period: "Live" = 9,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.balls = self._option("balls", balls, 1, 16, whole=True, optional=True)

    def _prepare(self, canvas: "Canvas", source: "Source", balls: int | None) -> "DrawAt":
        total = balls or min(canvas.count // 20 + 1, 3)
        pixels = [fade[FULL] for fade in fades(canvas, source, min(total, 6))]
        size = canvas.count // 50 + 1
        throws = [spin(1 - _SLOWER * ball) for ball in range(total)]

        def paint(turns: int) -> None:
            canvas.clear()
            for ball in range(total):
                time = (throws[ball](turns) + _STAGGER * ball) % TURN
                place = along(_height(time), canvas.count - size)
                bead(canvas, place, size, pixels[ball % len(pixels)])

        return paint


def _height(time: int) -> int:
    """Each bounce keeps 13/16 of the speed, so the flights add up to under a period."""
    flight, peak = _FIRST_FLIGHT, TURN
    while time >= flight > _LAST_FLIGHT:
        time -= flight
        flight, peak = flight * 13 // 16, peak * 13 * 13 // 256
    flown = min(time * 4096 // flight, 4096)
    return flown * (4096 - flown) // 1024 * peak // 4096
