"""A notification."""

from ws28anim.animation import Animation
from ws28anim.animation.timing import milliseconds
from ws28anim.color.parsing import parse_color

if False:
    from ws28anim._support.types import Color, Draw
    from ws28anim.frame.canvas import Canvas
    from ws28anim.home._dimmer import Dimmer

_BLINK_MS = 1000


class Flash(Animation):
    """An alert that blinks, and holds a light's dimmer open on each frame that it shows."""

    _finite = True

    def __init__(self, dimmer: "Dimmer", color: "Color", seconds: float) -> None:
        self._dimmer, self._color = dimmer, parse_color(color)
        self._ms = milliseconds("seconds", seconds)

    def _start(self, canvas: "Canvas") -> "Draw":
        pixel, age_ms = canvas.ink.convert(self._color), 0

        def draw(elapsed_ms: int) -> int | None:
            nonlocal age_ms
            age_ms += elapsed_ms
            if age_ms >= self._ms:
                return age_ms - self._ms
            self._dimmer.flashing = age_ms % _BLINK_MS < _BLINK_MS // 2
            if self._dimmer.flashing:
                canvas.tile(pixel)
            else:
                canvas.clear()
            return None

        return draw
