"""The colours of sparks and dots, from black to full."""

from struct import pack_into, unpack

from ws28anim.animation.timing import TURN
from ws28anim.frame.ops import blend
from ws28anim.frame.picking import bright_colors
from ws28anim.frame.tables import light, mask

if False:
    from ws28anim._support.types import Callable, Pixels
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import Source

_SHADES = 32
_MOMENTS = 64
MOMENT = TURN // _MOMENTS


class Shades:
    """A fade of 32 pixels from black to full. ``shades[level]`` is one of them."""

    def __init__(self, pixels: "Canvas") -> None:
        self._pixels, self._size = bytes(pixels.data), pixels.channels

    def __getitem__(self, level: int) -> bytes:
        start = level * self._size
        return self._pixels[start : start + self._size]

    def for_many(self) -> "Pixels":
        """The same, made quick to draw many pixels from. That takes ten times the memory."""
        return unpack(f"{self._size}s" * _SHADES, self._pixels)


def fades(canvas: "Canvas", source: "Source", most: int = 6) -> list[Shades]:
    """The shades of up to ``most`` of a palette's colours."""
    colors = bright_colors(source)
    lights = light(canvas, [at * 63 // 31 * 255 // 63 for at in range(_SHADES)])
    run = canvas.blank(_SHADES)
    dimming, total, found = mask(run, lights), min(len(colors), most), []
    for at in range(total):
        run.tile(canvas.ink.convert(colors[at * len(colors) // total]))
        blend.multiply(run, dimming)
        found.append(Shades(run))
    return found


def fading(brightness: "Callable[[float], float]") -> bytes:
    """Which shade to show in each ``MOMENT`` of a life, by a function of its age from 0 to 1."""
    levels = [min(max(brightness(at / _MOMENTS), 0), 1) for at in range(_MOMENTS)]
    return bytes([int(level * (_SHADES - 1) + 0.5) for level in levels])


def sparker(canvas: "Canvas", size: int = 1) -> "Callable[[int, bytes], None]":
    """Returns the quickest way to set ``size`` pixels from an index. They must be on the canvas."""
    data, channels, layout = canvas.data, canvas.channels, f"{size * canvas.channels}s"
    return lambda index, pixel: pack_into(layout, data, index * channels, pixel * size)
