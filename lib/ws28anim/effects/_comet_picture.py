"""The fixed-point arithmetic of a comet's fading tail."""

from ws28anim.animation.timing import TURN, portion

if False:
    from ws28anim._support.types import Buffer
    from ws28anim.color.ink import Ink


def draw_comet(
    picture: memoryview, ink: "Ink", colors: "Buffer", step: int, steps: int, way: int, fade: float
) -> None:
    """Fade one pixel, or a table of them, from the head to the end of the tail.

    The head is ``step`` of so many ``steps`` into the last pixel, or the first if ``way`` is -1.
    Brightness is the nearness to the head, to the power of ``fade``.
    ``Ink.dim`` is written out, as a colour that keeps changing brings this on every frame.
    """
    channels, gamma, bias = len(ink.order), ink.gamma * fade, ink.bias << 8
    length, last, pixel = len(picture) // channels - 1, len(colors) // channels - 1, colors
    whole, at = length * steps, 0
    behind = step + (length - 1) * steps if way > 0 else step - steps  # In steps from the head
    for _ in range(length + 1):
        nearness = TURN - portion(behind, whole, TURN)
        if last:
            start = min(nearness, TURN) * last // TURN * channels
            pixel = colors[start : start + channels]
        brightness = step / steps if behind < 0 else nearness / TURN
        light = int(brightness**gamma * TURN)
        for byte in pixel:
            picture[at] = (byte * light + bias) >> 16
            at += 1
        behind -= way * steps
