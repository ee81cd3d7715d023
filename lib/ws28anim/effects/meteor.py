"""A shooting star."""

from ws28anim._support.checks import MAX_PIXELS
from ws28anim.animation.chance import scramble
from ws28anim.animation.timing import TURN
from ws28anim.effects._base import Seeded
from ws28anim.effects._levels import draw_ramp
from ws28anim.effects._shades import glowing
from ws28anim.effects._speckle import speckle
from ws28anim.frame.ops import arrange, blend

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Meteor(Seeded):
    """A shooting star whose tail breaks up into embers. One crosses in each ``period``::

        Meteor()
        Meteor("fire", tail=30)

    ``tail`` is its length in pixels, as long as the strip unless given. A palette runs from
    the last embers to the head.
    """

    def __init__(
        self,
        color: "LiveColors" = "ice",
        *,
        tail: "Live | None" = None,
        seed: int | None = None,
        period: "Live" = 3,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed, period, speed)
        self.tail = self._option("tail", tail, 2, MAX_PIXELS, optional=True)

    def _prepare(self, canvas: "Canvas", source: "Source", tail: int | None) -> "Paint":
        seed, count = self._seed, canvas.count
        longest = count * 2 + 2
        length = min(tail or count + 2, longest)
        rising = draw_ramp(canvas.store.take(longest)[:length], 0, 255)
        falling = draw_ramp(canvas.store.take(longest)[:length], 255, 0)
        grain = speckle(canvas, seed, count + 255)
        heat, loss = canvas.blank(channels=1), canvas.blank(channels=1)
        gather = arrange.gatherer(canvas, glowing(canvas, source).data)

        def paint(turns: int) -> None:
            head, entered = divmod(turns % TURN * (count + length) // 256, 256)
            # Each pixel cools at a rate of its own, which changes with each meteor.
            loss.clear()
            loss.stamp(falling, head - length)
            heat.tile(grain[scramble(seed, turns // TURN) // 256 :])
            blend.multiply(loss, heat)
            heat.clear()
            heat.stamp(rising, head - length)
            heat.stamp(bytes((entered,)), head)
            blend.subtract(heat, loss)
            blend.subtract(heat, loss)
            gather(heat.data)

        return paint
