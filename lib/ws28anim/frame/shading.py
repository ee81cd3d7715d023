"""Drawing from a table of 256 pixels. Whatever falls off the canvas is dropped."""

from ws28anim._support import ON_BOARD
from ws28anim.frame.ops import arrange
from ws28anim.frame.shapes import box

if False:
    from ws28anim._support.types import Any
    from ws28anim.frame.canvas import Canvas

_PART = 100 if ON_BOARD else 10_000  # Levels to work out at a time, so that they fit a small block


def levels(canvas: "Canvas", values: "Any", start: int, table: bytearray) -> None:
    """Set pixels from index ``start``, each to the entry for its value, 0 to 255."""
    first, stop = max(-start, 0), min(len(values), canvas.count - start)
    data = values if isinstance(values, (bytes, bytearray)) else getattr(values, "_bytes", None)
    if data is None:
        for at in range(first, stop, _PART):
            levels(canvas, _as_bytes(values[at : min(at + _PART, stop)]), start + at, table)
    elif first < stop:
        if stop - first < canvas.count:
            canvas = canvas.window(start + first, stop - first)
        arrange.gatherer(canvas, table)(memoryview(data)[first:stop])


def _as_bytes(values: "Any") -> bytes:
    if type(values) is list and type(sum(values)) is int and 0 <= min(values) <= max(values) < 256:
        return bytes(values)  # Several times as fast
    return bytes([255 if value > 255 else int(value) if value > 0 else 0 for value in values])


def gradient(
    canvas: "Canvas", x: int, y: int, width: int, height: int, table: bytearray, vertical: bool
) -> None:
    """Fill a rectangle with the table from end to end: left to right, or top to bottom."""
    size, rows = canvas.channels, range(max(y, 0), min(y + height, canvas.height))
    left, right = max(x, 0), min(x + width, canvas.width)
    if not rows or left >= right:
        return
    if vertical:
        for row, level in zip(rows, _ramp(rows[0] - y, rows[-1] + 1 - y, height)):
            box(canvas, x, row, width, 1, bytes(table[level * size : (level + 1) * size]))
        return
    top = rows[0] * canvas.width
    for at in range(left, right, _PART):
        levels(canvas, _ramp(at - x, min(at + _PART, right) - x, width), top + at, table)
    drawn = canvas.data[(top + left) * size : (top + right) * size]
    for row in rows[1:]:
        canvas.stamp(drawn, row * canvas.width + left)


def _ramp(start: int, stop: int, length: int) -> bytes:
    """Part of ``length`` levels that rise evenly from 0 to 255."""
    steps = length - 1 or 1
    first = start * 255 + steps // 2
    return bytes([at // steps for at in range(first, first + (stop - start) * 255, 255)])
