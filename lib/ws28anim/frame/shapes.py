"""Shapes, on whole pixels. Whatever falls off the canvas is dropped."""

from struct import pack_into

from ws28anim.frame.runs import span

if False:
    from ws28anim.frame.canvas import Canvas


def box(canvas: "Canvas", x: int, y: int, width: int, height: int, pixel: bytes) -> None:
    """A filled rectangle."""
    left = max(x, 0)
    count = min(x + width, canvas.width) - left
    for row in range(max(y, 0), min(y + height, canvas.height)):
        span(canvas, row * canvas.width + left, count, pixel)


def border(canvas: "Canvas", x: int, y: int, width: int, height: int, pixel: bytes) -> None:
    """The edge of a rectangle."""
    if width > 0 and height > 0:
        box(canvas, x, y, width, 1, pixel)
        box(canvas, x, y + height - 1, width, 1, pixel)
        box(canvas, x, y + 1, 1, height - 2, pixel)
        box(canvas, x + width - 1, y + 1, 1, height - 2, pixel)


def line(canvas: "Canvas", x0: int, y0: int, x1: int, y1: int, pixel: bytes) -> None:
    """The pixels of Bresenham's line, with both ends. Only the part in view takes time."""
    if y0 == y1:
        box(canvas, min(x0, x1), y0, abs(x1 - x0) + 1, 1, pixel)
        return
    across, down = (x0, x1, canvas.width, 1), (y0, y1, canvas.height, canvas.width)
    longer, shorter = (across, down) if abs(x1 - x0) > abs(y1 - y0) else (down, across)
    (start, end, limit, stride), (side, other_side, side_limit, side_stride) = longer, shorter
    length, rise, sign = abs(end - start), abs(other_side - side), 1 if other_side > side else -1
    data, size, layout = canvas.data, len(pixel), str(len(pixel)) + "s"
    for along in range(max(min(start, end), 0), min(max(start, end) + 1, limit)):
        aside = side + sign * ((abs(along - start) * rise + (length - 1) // 2) // length)
        if 0 <= aside < side_limit:
            pack_into(layout, data, (along * stride + aside * side_stride) * size, pixel)


def circle(canvas: "Canvas", x: int, y: int, radius: int, pixel: bytes, fill: bool) -> None:
    """The pixels within half a pixel more than ``radius``, or those at the edge of them."""
    for row in range(max(y - radius, 0), min(y + radius + 1, canvas.height)):
        outer = _reach(radius, abs(row - y))
        inner = 0 if fill else min(_reach(radius, abs(row - y) + 1) + 1, outer)
        if inner:
            box(canvas, x - outer, row, outer - inner + 1, 1, pixel)
            box(canvas, x + inner, row, outer - inner + 1, 1, pixel)
        else:
            box(canvas, x - outer, row, 2 * outer + 1, 1, pixel)


def _reach(radius: int, row: int) -> int:
    """How far a disc's row goes from its middle, or -1 for a row past its end."""
    return int((radius * radius + radius - row * row + 0.5) ** 0.5) if row <= radius else -1
