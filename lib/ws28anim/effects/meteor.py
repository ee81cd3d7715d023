"""A shooting star."""

from ws28anim._support.checks import MAX_PIXELS
from ws28anim.animation.chance import scramble
from ws28anim.animation.periodic import Periodic
from ws28anim.effects._levels import LEVELS, ramp
from ws28anim.effects._motion import ONE, along
from ws28anim.effects._speckle import grains
from ws28anim.frame.ops import arrange, blend
from ws28anim.frame.tables import glowing_table

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_RAGGEDNESS = 2  # How many times the embers are cooled, as a whole number. 0 is a smooth tail


class Meteor(Periodic):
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
        super().__init__(color, period, speed)
        self._use_seed(seed)
        self.tail = self._option("tail", tail, 2, MAX_PIXELS, whole=True, optional=True)

    def _prepare(self, canvas: "Canvas", source: "Source", tail: int | None) -> "DrawAt":
        seed, count = self._seed, canvas.count
        longest = count * 2 + 2
        length = min(tail or count + 2, longest)
        # From the end of the tail to the head.
        warmth = ramp(canvas.store.take(longest)[:length], 0, 1)
        age = ramp(canvas.store.take(longest)[:length], 1, 0)
        grain, heat, loss = grains(canvas, seed), canvas.blank(channels=1), canvas.blank(channels=1)
        gather = arrange.gatherer(canvas, glowing_table(canvas, source).data)

        def paint(turns: int) -> None:
            head, entered = divmod(along(turns % ONE, count + length), LEVELS)
            # Each pixel cools at a rate of its own, which changes with each meteor.
            loss.clear()
            loss.stamp(age, head - length)
            heat.data[:] = grain(scramble(seed, turns // ONE))
            blend.multiply(loss, heat)
            heat.clear()
            heat.stamp(warmth, head - length)
            heat.stamp(bytes((entered,)), head)
            for _ in range(_RAGGEDNESS):
                blend.subtract(heat, loss)
            gather(heat.data)

        return paint
