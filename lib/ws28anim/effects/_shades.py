"""Tables of a colour or palette at many levels, made in bulk as a board is slow at each."""

from struct import unpack

from ws28anim.effects._levels import look_up
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.ops import blend

if False:
    from ws28anim._support.types import Buffer, Channels, Iterable, Pixels
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import Source

_SHADES = 32
_curves: dict[float, bytes] = {}


def _curve(canvas: "Canvas") -> bytes:
    """The light that looks as bright as each of 256 levels."""
    gamma = canvas.ink.gamma
    if gamma not in _curves:
        knots = [int((at / 32) ** gamma * 2040) + 4 for at in range(33)]
        light = bytearray(256)
        for level in range(1, 256):
            low, high = knots[level // 8], knots[level // 8 + 1]
            light[level] = (low * 8 + (high - low) * (level % 8 + 1)) >> 6
        _curves[gamma] = bytes(light)
    return _curves[gamma]


def light(canvas: "Canvas", levels: "Iterable[int]") -> bytes:
    """For each level, 0 to 255, the light that looks that bright."""
    lights = bytearray(levels)
    look_up(_curve(canvas), lights)
    return bytes(lights)


def mask(pixels: "Canvas", lights: bytes) -> "Canvas":
    """What to multiply by to scale the first pixels, each by its own byte of light."""
    return pixels.view(memoryview(lights + b"\xff" * (pixels.count - len(lights))), 1)


def shade(pixels: "Canvas", lights: bytes) -> None:
    """Scale by a ``mask`` that is needed only once."""
    blend.multiply(pixels, mask(pixels, lights))


def table(canvas: "Canvas", source: "Source", cyclic: bool = False) -> "Canvas":
    """256 pixels of a palette. One colour runs from dim to pale, or if cyclic to full and back."""
    pixels, pixel = canvas.blank(256), pixel_table(source, canvas.ink, cyclic)
    pixels.tile(pixel)
    if isinstance(source, tuple) and cyclic:
        rising = light(canvas, (65 + at * 3 // 2 for at in range(128)))
        shade(pixels, bytes(reversed(rising)) + rising)
    elif isinstance(source, tuple):
        shade(pixels, _curve(canvas)[32:])
        pale(pixels, source, pixel)
    return pixels


def pale(table: "Canvas", color: "Channels", pixel: "Buffer") -> None:
    """Make the last eighth of a table run from a colour's pixel towards white, in eight steps."""
    white, data, channels = max(color) * 3, table.data, table.channels
    mixed = (color[0] * 2 + white) / 5, (color[1] * 2 + white) / 5, (color[2] * 2 + white) / 5
    paler = table.ink.convert(mixed + color[3:])
    size = len(data) // 64
    for channel in range(channels):  # Byte by byte, which makes no garbage for a colour on a knob
        at, low, rise = 56 * size + channel, pixel[channel], paler[channel] - pixel[channel]
        for part in (1, 4, 9, 16, 25, 36, 49, 64):  # 64ths of the way, slowly at first
            level, end = low + (rise * part >> 6), at + size
            while at < end:
                data[at] = level
                at += channels


def glowing(canvas: "Canvas", source: "Source") -> "Canvas":
    """A table that starts from black, whatever the palette."""
    pixels = table(canvas, source)
    shade(pixels, light(canvas, [at * 255 // 63 for at in range(64)]))
    return pixels


class Shades:
    """A fade of 32 pixels from black to full. ``shades[level]`` is one of them."""

    def __init__(self, pixels: "Canvas") -> None:
        self._data, self._size = bytes(pixels.data), pixels.channels

    def __getitem__(self, level: int) -> bytes:
        start = level * self._size
        return self._data[start : start + self._size]

    def for_many(self) -> "Pixels":
        """The same, made quick to draw many pixels from. That takes ten times the memory."""
        return unpack(f"{self._size}s" * _SHADES, self._data)


def fades(canvas: "Canvas", source: "Source", most: int = 6) -> list[Shades]:
    """The shades of up to ``most`` of a palette's colours."""
    colors = [source] if isinstance(source, tuple) else source.colors
    colors = [color for color in colors if max(color) > 40] or colors  # Dark sparks are lost
    lights = light(canvas, [at * 63 // 31 * 255 // 63 for at in range(_SHADES)])
    run = canvas.blank(_SHADES)
    dim, total, found = mask(run, lights), min(len(colors), most), []
    for at in range(total):
        run.tile(canvas.ink.convert(colors[at * len(colors) // total]))
        blend.multiply(run, dim)
        found.append(Shades(run))
    return found
