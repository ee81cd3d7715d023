"""Marquee lights."""

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN, counter
from ws28anim.frame.runs import span

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Chase(Periodic):
    """Bars of ``size`` pixels, ``gap`` apart, that step along like a theatre's marquee::

        Chase("red")
        Chase("retro", size=1, gap=2)

    Bars take a palette's colours in turn. Each pixel flashes once a ``period``.
    """

    def __init__(
        self,
        color: "LiveColors" = "amber",
        *,
        size: "Live" = 2,
        gap: "Live" = 3,
        period: "Live" = 0.6,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.size = self._option("size", size, 1, 1000, whole=True)
        self.gap = self._option("gap", gap, 0, 1000, whole=True)

    def _prepare(self, canvas: "Canvas", source: "Source", size: int, gap: int) -> "DrawAt":
        picture, pixels, pitch = canvas.blank(), canvas.ink.pixels(source), size + gap
        length = min(pitch * len(pixels), canvas.count)  # After which the pattern repeats
        passed, drawn = counter(len(pixels)), None

        def paint(turns: int) -> None:
            nonlocal drawn
            bars, step = passed(turns), turns % TURN * pitch // TURN
            if (bars, step) != drawn:
                drawn = bars, step
                picture.clear()
                for bar, start in enumerate(range(step - pitch, length, pitch)):
                    span(picture, start, size, pixels[(bar - 1 - bars) % len(pixels)])
                picture.tile(picture.data[: length * canvas.channels])
            canvas.data[:] = picture.data

        return paint
