"""One colour or white along a whole strip, which fades to the next."""

from ws28anim.animation import Animation
from ws28anim.animation.timing import portion
from ws28anim.color.blackbody import linear_white

if False:
    from ws28anim._support.types import Channels, Draw
    from ws28anim.color.ink import Ink
    from ws28anim.frame.canvas import Canvas

FAINTEST_WHITE = 6  # In 256ths, the least at which red, green and blue all show in a warm white


class Plain(Animation):
    """A slider may change it on every frame, which would keep a transition from ever moving."""

    def __init__(self) -> None:
        self._goal: tuple[Channels | int, int] = ((0, 0, 0), 0)

    def go_to(self, color_or_kelvin: "Channels | int", fade_ms: int) -> None:
        self._goal = (color_or_kelvin, fade_ms)

    def _start(self, canvas: "Canvas") -> "Draw":
        goal = self._goal
        old = new = _pixel(goal[0], canvas.ink)
        faded_ms = goal[1]

        def mixed() -> bytes:
            if faded_ms >= goal[1]:
                return new
            part = portion(faded_ms, goal[1], 256)
            return bytes([a + (((b - a) * part + 128) >> 8) for a, b in zip(old, new)])

        def draw(elapsed_ms: int) -> None:
            nonlocal goal, old, new, faded_ms
            if goal is not self._goal:
                old, goal, faded_ms = mixed(), self._goal, 0
                new = _pixel(goal[0], canvas.ink)
            faded_ms = min(faded_ms + elapsed_ms, goal[1])
            canvas.tile(mixed())

        return draw


def faintest(color_or_kelvin: "Channels | int", ink: "Ink") -> int:
    """The least gain, in 256ths, at which no part of a colour rounds to nothing."""
    weakest = min([byte or 255 for byte in _pixel(color_or_kelvin, ink)])
    return min(-(-128 // weakest), FAINTEST_WHITE)


def _pixel(value: "Channels | int", ink: "Ink") -> bytes:
    if isinstance(value, int):
        # Not rounded to a colour first, so that the diode's own temperature lights it alone.
        value = tuple([255 * part ** (1 / ink.gamma) for part in linear_white("kelvin", value)])
    return ink.convert(value)
