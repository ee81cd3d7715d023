"""A bright head with a fading tail."""

from ws28anim._support.checks import MAX_PIXELS
from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN, portion
from ws28anim.frame.colors import pixel_table

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_SHORT, _STEPS = 24, 4  # A short comet is drawn at several offsets within a pixel, or it would jerk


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
        self.tail = self._option("tail", tail, 1, MAX_PIXELS, optional=True)
        self.wrap = wrap
        self.bounce = bounce

    def _prepare(self, canvas: "Canvas", source: "Source", tail: int | None) -> "Paint":
        ink, count, channels = canvas.ink, canvas.count, canvas.channels
        length = min(tail or count // 4 + 1, count)
        steps, size = _STEPS if length < _SHORT else 1, (length + 1) * channels
        table, bias = pixel_table(source, ink), ink.bias << 8
        sprites = canvas.store.take(max(count + 1, _SHORT * _STEPS) * channels)[: steps * size]
        facing = [0] * steps  # Each step's sprite is drawn when first needed, and when it turns

        def draw_sprite(sprite: memoryview, step: int, way: int) -> None:
            # Ink.dim is written out, as a colour that keeps changing brings this on every frame.
            gamma, last, pixel = ink.gamma, len(table) // channels - 1, table
            coarse = (length >= 0x3FFF) + (length >= 0x7FFE)  # Keeps the sums under 2^30
            whole, stride, at = length * steps >> coarse, way * steps, 0
            behind = step + (length - 1) * steps if way > 0 else step - steps
            for _ in range(length + 1):
                level = 65536 - (behind >> coarse << 16) // whole
                if last:
                    start = (min(level, 65536) * last >> 16) * channels
                    pixel = table[start : start + channels]
                # Ahead of the head is the pixel that it is entering.
                light = int((step / steps if behind < 0 else level / 65536) ** gamma * 65536)
                for byte in pixel:
                    sprite[at] = (byte * light + bias) >> 16
                    at += 1
                behind -= stride

        def paint(turns: int) -> None:
            wrap = self.wrap and not self.bounce
            way = -1 if self.bounce and turns // TURN % 2 else 1
            places = (count if wrap else count + length - 1) * steps
            place = portion(turns % TURN, TURN, places) % places
            start, step = place // steps - length + 1, place % steps
            sprite = sprites[step * size : (step + 1) * size]
            if facing[step] != way:
                facing[step] = way
                draw_sprite(sprite, step, way)
            canvas.clear()
            if wrap and not 0 <= start < count - length:
                canvas.stamp(sprite, start + count if start < 0 else start - count)
            canvas.stamp(sprite, start if way > 0 else count - 1 - start - length)

        return paint
