"""Breathing light."""

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Pulse(Periodic):
    """The whole strip breathes once a ``period``, between ``low`` and ``high`` (0 to 1)::

        Pulse("teal", period=6)

    Each breath takes the next of a palette's colours.
    """

    def __init__(
        self,
        color: "LiveColors" = "cyan",
        *,
        low: "Live" = 0.1,
        high: "Live" = 1,
        period: "Live" = 4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.low = self._option("low", low, 0, 1)
        self.high = self._option("high", high, 0, 1)

    def _prepare(self, canvas: "Canvas", source: "Source", low: float, high: float) -> "DrawAt":
        ink = canvas.ink
        pixels = ink.pixels(source)
        floor, swing = int(low * TURN), int((high - low) * 256)
        # Canvas.tile with its views cut once, as the colour is new on every frame.
        data, seeds = canvas.data, min(canvas.count, 10)
        first = data[: seeds * canvas.channels]
        doublings, done = [], len(first)
        while done < len(data):
            target = data[done : done * 2]
            doublings.append((target, data[: len(target)]))
            done *= 2

        def paint(turns: int) -> None:
            rise = (TURN // 2 - abs(turns % TURN - TURN // 2)) // 8  # Up to 4096 and back
            eased = rise * rise // 256 * (3 * 4096 - 2 * rise) // 4096  # Gently, up to a TURN
            level = max(floor + eased * swing // 256, 0)
            first[:] = ink.dim(pixels[turns // TURN % len(pixels)], level) * seeds
            for target, filled in doublings:
                target[:] = filled

        return paint
