"""A progress bar."""

from ws28anim._support.checks import live, read
from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.effects._painters import gradient
from ws28anim.frame.ops import gain

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Progress(Periodic):
    """A bar that fills as ``value`` goes from 0 to 1::

        bar = Progress("green", value=0)
        bar.value = 0.4
        Progress(["red", "green"], value=lambda: battery.level)

    A palette runs along the whole strip. With no ``value`` it fills once a ``period``.
    ``background`` is the fraction of the light left in the part that is not filled.
    """

    def __init__(
        self,
        color: "LiveColors" = "green",
        *,
        value: "Live | None" = None,
        background: "Live" = 0.01,
        period: "Live" = 5,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.value = value if value is None else live("value", value, 0, 1)
        self.background = live("background", background, 0, 1)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        count, channels, full = canvas.count, canvas.channels, gradient(canvas, source)

        def paint(turns: int) -> None:
            if self.value is None:
                place = turns % TURN * count // 256
            else:
                place = int(read(self.value, 0, 1) * count * 256 + 0.5)
            gain.scale(canvas, full, int(read(self.background, 0, 1) * 256))
            lit, part = divmod(place, 256)  # Whole pixels, and 256ths of the next
            end = lit * channels
            canvas.stamp(full.data[:end], 0)
            edge = canvas.ink.dim(bytes(full.data[end : end + channels]), part * 256)
            if sum(edge) > sum(canvas.data[end : end + channels]):  # Never darker than the rest
                canvas.stamp(edge, lit)

        return paint
