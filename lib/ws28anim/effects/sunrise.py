"""A slow dawn."""

from ws28anim.animation.timing import TURN
from ws28anim.effects._base import Remembering
from ws28anim.effects._fields import painter
from ws28anim.effects._levels import bowl
from ws28anim.effects._shades import glowing, light, shade

if False:
    from ws28anim._support.types import Callable, Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Sunrise(Remembering):
    """A dawn that spreads from the middle over one ``period``, and then stays::

        Sunrise(period=20 * 60)
        Sunrise(setting=True)

    A palette runs from first light to full day. With ``setting=True`` it runs back to black.
    """

    def __init__(
        self,
        color: "LiveColors" = ("#500014", "#c81e00", "#ff6e0a", "#ffb450", "#ffe6be"),
        *,
        setting: bool = False,
        period: "Live" = 30,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.setting = setting

    def _recall(self, canvas: "Canvas") -> "Callable[[int, int], int]":
        risen = 0

        def step(turns: int, elapsed_ms: int) -> int:
            nonlocal risen
            risen += min(turns, TURN - risen)
            return risen

        return step

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        if isinstance(source, tuple):
            pixels = canvas.blank(256)
            pixels.tile(canvas.ink.convert(source))
            shade(pixels, light(canvas, bytes(range(256))))
        else:
            pixels = glowing(canvas, source)
        edges, color = bowl(canvas, canvas.count), painter(canvas, pixels)

        def paint(turns: int) -> None:
            day = TURN - self._now if self.setting else self._now
            # The middle leads by most at half time, and not at all at either end.
            lead = day // 16 * ((TURN - day) // 16) // 33000
            color(day * 255 // 256 + lead * 127 + 128, [(edges, -lead)])

        return paint
