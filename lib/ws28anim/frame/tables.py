"""Tables of a colour or palette at many levels, made in bulk as a board is slow at each."""

from ws28anim._support import ON_BOARD
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.ops import blend

if False:
    from ws28anim._support.types import Buffer, Channels, Iterable
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import Source

_curves: dict[float, bytes] = {}


def look_up(table: bytes, levels: "bytearray | memoryview") -> None:
    """Replace each level with its byte in a table of 256."""
    if not ON_BOARD:
        levels[:] = bytes(levels).translate(table)
        return
    at = 0
    for level in levels:  # enumerate() would allocate for each
        levels[at] = table[level]
        at += 1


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


def dim_table(pixels: "Canvas", lights: bytes) -> None:
    """Scale by a ``mask`` that is needed only once."""
    blend.multiply(pixels, mask(pixels, lights))


def shaded_table(canvas: "Canvas", source: "Source", cyclic: bool = False) -> "Canvas":
    """256 pixels of a palette. One colour runs from dim to pale, or if cyclic to full and back."""
    pixels, pixel = canvas.blank(256), pixel_table(source, canvas.ink, cyclic)
    pixels.tile(pixel)
    if isinstance(source, tuple) and cyclic:
        rising = light(canvas, (65 + at * 3 // 2 for at in range(128)))
        dim_table(pixels, bytes(reversed(rising)) + rising)
    elif isinstance(source, tuple):
        dim_table(pixels, _curve(canvas)[32:])
        pale(pixels, source, pixel)
    return pixels


def pale(table: "Canvas", color: "Channels", pixel: "Buffer") -> None:
    """Make the last eighth of a table run from a colour's pixel towards white, in eight steps."""
    white, data, channels = max(color) * 3, table.data, table.channels
    rgb = (color[0] * 2 + white) / 5, (color[1] * 2 + white) / 5, (color[2] * 2 + white) / 5
    paler = table.ink.convert(rgb + color[3:])
    size = len(data) // 64
    for channel in range(channels):  # Byte by byte, which makes no garbage for a colour on a knob
        at, low, rise = 56 * size + channel, pixel[channel], paler[channel] - pixel[channel]
        for square in (1, 4, 9, 16, 25, 36, 49, 64):  # 64ths of the way, slowly at first
            level, end = low + (rise * square >> 6), at + size
            while at < end:
                data[at] = level
                at += channels


def glowing_table(canvas: "Canvas", source: "Source") -> "Canvas":
    """A table that starts from black, whatever the palette."""
    pixels = shaded_table(canvas, source)
    dim_table(pixels, light(canvas, [at * 255 // 63 for at in range(64)]))
    return pixels
