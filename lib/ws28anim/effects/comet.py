"""A bright head with a fading tail."""

from ws28anim._support.checks import MAX_PIXELS
from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN, portion
from ws28anim.effects._comet_picture import draw_comet
from ws28anim.frame.colors import pixel_table

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_TAIL = 0.25  # The share of the strip that it covers, unless it is given a tail
_FADE = 1  # 2 makes the tail die away sooner, and 0.5 keeps it bright for longer
# A short comet is drawn at several steps within a pixel, or it would jerk.
_SHORT, _STEPS = 24, 4


class Comet(Periodic):
    """A comet that crosses the strip once a ``period``::

        Comet("orange", tail=12)
        Comet("rainbow", bounce=True)

    ``tail`` is its length in pixels, a quarter of the strip unless given; a palette runs along
    it. It comes round again at once, as on a ring. With ``wrap=False`` it leaves the strip
    first, and with ``bounce=True`` it leaves and comes back the other way.
    """

    def __init__(
        self,
        color: "LiveColors" = "orange",
        *,
        tail: "Live | None" = None,
        wrap: bool = True,
        bounce: bool = False,
        period: "Live" = 3,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.tail = self._option("tail", tail, 1, MAX_PIXELS, whole=True, optional=True)
        self.wrap = wrap
        self.bounce = bounce

    def _prepare(self, canvas: "Canvas", source: "Source", tail: int | None) -> "DrawAt":
        count, channels, colors = canvas.count, canvas.channels, pixel_table(source, canvas.ink)
        length = min(tail or int(count * _TAIL) + 1, count)
        # A picture of the comet for each step. It has a pixel more, which the head is entering.
        steps, size = _STEPS if length < _SHORT else 1, (length + 1) * channels
        pictures = canvas.store.take(max(count + 1, _SHORT * _STEPS) * channels)
        facing = [0] * steps  # Each is drawn when it is first needed, and when the comet turns

        def paint(turns: int) -> None:
            wrap = self.wrap and not self.bounce
            way = -1 if self.bounce and turns // TURN % 2 else 1
            journey = (count if wrap else count + length - 1) * steps
            head, step = divmod(portion(turns % TURN, TURN, journey) % journey, steps)
            picture, start = pictures[step * size : (step + 1) * size], head - length + 1
            if facing[step] != way:
                facing[step] = way
                draw_comet(picture, canvas.ink, colors, step, steps, way, _FADE)
            canvas.clear()
            if wrap and not 0 <= start < count - length:  # The part that is past an end
                canvas.stamp(picture, start + count if start < 0 else start - count)
            canvas.stamp(picture, start if way > 0 else count - 1 - start - length)

        return paint
