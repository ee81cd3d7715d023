"""Small things that move. Whatever falls off the canvas is dropped.

An index counts pixels, row after row. A place counts 256ths of a pixel, so that a dot can glide.
"""

from ws28anim.frame.runs import PART, span

if False:
    from ws28anim._support.types import Pixels
    from ws28anim.frame.canvas import Canvas

PIXEL = 256
FULL = 31  # The last of a streak's shades, which start from black


def cover(canvas: "Canvas", at: int, part: int, pixel: bytes) -> None:
    """Move the pixel at an index ``part`` 256ths of the way to another."""
    if part and 0 <= at < canvas.count:
        data = canvas.data
        at *= len(pixel)
        for byte in pixel:
            data[at] += (byte - data[at]) * part + 128 >> 8
            at += 1


def dot(canvas: "Canvas", x: int, y: int, pixel: bytes) -> None:
    """A pixel at a place across and a place down. It covers a part of up to four."""
    width, data, size = canvas.width, canvas.data, len(pixel)
    left, top, right, below = x >> 8, y >> 8, x & 255, y & 255
    # ``cover`` is written out, as a board takes longer to call it than to run it.
    for row, height in ((top, PIXEL - below), (top + 1, below)):
        if height and 0 <= row < canvas.height:
            second = right * height >> 8
            for column, part in ((left, height - second), (left + 1, second)):
                if part and 0 <= column < width:
                    at = (row * width + column) * size
                    for byte in pixel:
                        data[at] += (byte - data[at]) * part + 128 >> 8
                        at += 1


def bead(canvas: "Canvas", place: int, count: int, pixel: bytes) -> None:
    """A dot ``count`` pixels long, from a place along a strip."""
    at, part = place >> 8, place & 255
    if count > 1:
        span(canvas, at + 1, count - 1, pixel)
    cover(canvas, at, 256 - part, pixel)
    cover(canvas, at + count, part, pixel)


def streak(
    canvas: "Canvas",
    tail: int,
    head: int,
    shades: "Pixels",
    dim: int = 0,
    bright: int = FULL,
) -> None:
    """The pixels between two places, in shades from ``dim`` at the tail to ``bright``."""
    first, last = (min(tail, head) + 255) >> 8, max(tail, head) >> 8
    if tail != head and first <= last:
        slope = ((bright - dim) << 20) // abs(head - tail) or 1  # 4096ths of a shade in a pixel
        away = (first << 8) - tail if head > tail else tail - (last << 8)
        start = (dim << 12) + (away * slope >> 8)
        if head < tail:
            start, slope = start + (last - first) * slope, -slope
        for at in range(first, last + 1, PART):
            end = start + min(PART, last + 1 - at) * slope
            pixels = [shades[level >> 12] for level in range(start, end, slope)]
            canvas.stamp(b"".join(pixels), at)
            pixels.clear()  # Leaves less garbage
            start = end
