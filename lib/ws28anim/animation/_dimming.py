"""Giving a fraction of the light."""

from ws28anim._support.checks import live, read
from ws28anim.animation.wrapper import Wrapper
from ws28anim.frame.ops import gain

if False:
    from ws28anim._support.types import Draw, Live
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas


class Dimmed(Wrapper):
    """What ``dimmed()`` returns. ``brightness`` may change as it plays."""

    def __init__(self, animation: "Animation", brightness: "Live") -> None:
        super().__init__(animation)
        self.brightness = live("brightness", brightness, 0, 1)

    def _start(self, canvas: "Canvas") -> "Draw":
        inner = self._animation._start(canvas)

        def draw(elapsed_ms: int) -> int | None:
            over = inner(elapsed_ms)
            level = int(read(self.brightness, 0, 1) * 256 + 0.5)
            gain.scale(canvas, canvas, level, canvas.ink.bias)
            return over

        return draw
