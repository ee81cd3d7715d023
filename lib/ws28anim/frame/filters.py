"""Changing the whole of a picture that is already drawn."""

from ws28anim.frame.ops import gain, np

if np:
    from ws28anim.frame.ops.arrays import arrays_of

if False:
    from ws28anim.frame.canvas import Canvas

FADE_STEPS = 53  # As many as take a byte of 255 to 0


def fade(canvas: "Canvas", steps: int) -> None:
    """Take a sixteenth of the light away at each step.

    One larger step would round differently, and so make a trail depend on the frame rate.
    """
    if steps >= FADE_STEPS:
        canvas.clear()
        return
    for _ in range(steps):
        gain.scale(canvas, canvas, 240, 0)


def scroll(canvas: "Canvas", right: int, down: int) -> None:
    """Move the picture, and leave black behind it."""
    if abs(right) >= canvas.width or abs(down) >= canvas.height:
        canvas.clear()
        return
    data, stride = canvas.data, canvas.width * canvas.channels
    if down:
        _slide(data, down * stride, canvas.zeros)
    if right:
        for start in range(0, len(data), stride):
            _slide(data[start : start + stride], right * canvas.channels, canvas.zeros)


def _slide(data: memoryview, by: int, zeros: memoryview) -> None:
    if by > 0:
        data[by:][:] = data[:-by]
        data[:by][:] = zeros[:by]
    else:
        data[:by][:] = data[-by:]
        data[by:][:] = zeros[:-by]


def blur(canvas: "Canvas", part: int) -> None:
    """Give ``part`` 256ths (128 at most) of each pixel to each neighbour: across, then down."""
    spread, stride = _spread_arrays if np else _spread_bytes, canvas.width * canvas.channels
    if canvas.width > 1:
        spread(canvas, stride, canvas.channels, part)
    if canvas.height > 1:
        spread(canvas, len(canvas.data), stride, part)


def _spread_bytes(canvas: "Canvas", length: int, gap: int, part: int) -> None:
    """Within each ``length`` bytes, neighbours are ``gap`` apart."""
    data = canvas.data
    for start in range(0, len(data), length):
        stop = start + length
        for first in range(start, start + gap):
            before = 0
            for at in range(first, stop, gap):
                byte, after = data[at], data[at + gap] if at + gap < stop else 0
                data[at] = byte + ((before + after - 2 * byte) * part + 128 >> 8)
                before = byte


def _spread_arrays(canvas: "Canvas", length: int, gap: int, part: int) -> None:
    """The same sum. It may wrap on the way, but ends within a byte."""
    arrays, end = arrays_of(canvas), length - gap
    arrays.front[:] = arrays.back[:] = arrays.zeros
    rows, change = canvas.array, arrays.wide
    if length == len(canvas.data):  # One run, which needs fewer views
        but_first, but_last, before, after = change[gap:], change[:end], rows[:end], rows[gap:]
    else:
        # ulab's reshape changes the array that it is called on, so each gets a view of its own.
        rows, change = rows[:].reshape((-1, length)), change[:].reshape((-1, length))
        but_first, but_last = change[:, gap:], change[:, :end]
        before, after = rows[:, :end], rows[:, gap:]
    but_first += before
    but_last += after
    arrays.wide -= canvas.array
    arrays.wide -= canvas.array
    arrays.number[0] = part
    arrays.wide *= arrays.operand
    arrays.number[0] = 128
    arrays.wide += arrays.operand
    canvas.array += arrays.high
