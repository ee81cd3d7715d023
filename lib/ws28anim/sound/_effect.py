"""The base of the effects that draw a sound."""

from ws28anim.animation.periodic import Periodic
from ws28anim.frame.colors import pixel_table
from ws28anim.sound._sound import checked_sound

if False:
    from ws28anim._support.types import Callable, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source
    from ws28anim.sound._sound import Sound


class Listening(Periodic):
    _planar = True

    def __init__(self, sound: "Sound", color: "LiveColors", period: "Live" = 1) -> None:
        self._sound = checked_sound(sound)
        super().__init__(color, period, 1)


def picker(canvas: "Canvas", source: "Source") -> "Callable[[float, float], bytes]":
    """Returns ``pick(place, light)``: a pixel from the palette, dimmed. Both run from 0 to 1."""
    table, size, gamma = pixel_table(source, canvas.ink), canvas.channels, canvas.ink.gamma
    last = len(table) // size - 1

    def pick(place: float, light: float) -> bytes:
        start, gain = int(place * last) * size, int(light**gamma * 256)
        return bytes([part * gain >> 8 for part in table[start : start + size]])

    return pick
