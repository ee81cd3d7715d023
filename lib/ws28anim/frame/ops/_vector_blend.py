"""``_plain_blend`` on ulab or NumPy. Unsigned arithmetic wraps, and several of these rely on it."""

from ws28anim.frame.ops.arrays import arrays_of, as_planes, bytes_of, narrow, widen

if False:
    from ws28anim._support.types import Array
    from ws28anim.frame.canvas import Canvas
    from ws28anim.frame.ops.arrays import Arrays


def add(base: "Canvas", top: "Canvas") -> None:
    arrays = widen(base)
    arrays.wide += bytes_of(top)
    # Where the sum carried, taking off its low byte and 1 leaves 255.
    below, carry = base.array, arrays.high
    narrow(base, arrays.low)
    below *= carry
    below += carry
    arrays.wide -= below
    narrow(base, arrays.low)


def _take_from_256(arrays: "Arrays", values: "Array") -> None:
    """Set the work space to 256 - values. Its high byte is then 1 only where a value is 0."""
    arrays.front[:] = arrays.back[:] = arrays.zeros
    arrays.number[0] = 256
    arrays.wide += arrays.operand
    arrays.wide -= values


def _excess(arrays: "Arrays", first: "Array", second: "Array") -> "Array":
    """first - second, or 0 where that is negative."""
    _take_from_256(arrays, second)
    arrays.wide += first
    arrays.low *= arrays.high
    return arrays.low


def subtract(base: "Canvas", top: "Canvas") -> None:
    arrays = arrays_of(base)
    narrow(base, _excess(arrays, base.array, bytes_of(top)))


def lighten(base: "Canvas", top: "Canvas") -> None:
    arrays = arrays_of(base)
    base.array += _excess(arrays, bytes_of(top), base.array)


def multiply(base: "Canvas", top: "Canvas") -> None:
    factors = bytes_of(top)
    arrays = widen(base)
    if top.channels == base.channels:
        arrays.wide *= factors
    else:
        arrays.planes *= factors
    arrays.number[0] = 255
    arrays.wide += arrays.operand
    narrow(base, arrays.high)


def over(base: "Canvas", top: "Canvas") -> None:
    arrays, above = arrays_of(base), bytes_of(top)
    _take_from_256(arrays, above)
    is_black, others = arrays.high_planes or _cut_high_planes(arrays, base.channels)
    for is_zero in others:
        is_black *= is_zero
    below = _planes_of(base)
    below *= is_black
    base.array += above


def _cut_high_planes(arrays: "Arrays", channels: int) -> "tuple[Array, list[Array]]":
    planes = [arrays.high[at::channels] for at in range(channels)]
    arrays.high_planes = planes[0], planes[1:]
    return arrays.high_planes


def _planes_of(canvas: "Canvas") -> "Array":
    if canvas.planes is None:
        canvas.planes = as_planes(bytes_of(canvas), canvas.channels)
    return canvas.planes


def peak(levels: "Canvas", canvas: "Canvas") -> None:
    arrays, planes = arrays_of(levels), _planes_of(canvas)
    levels.clear()
    for channel in range(canvas.channels):
        levels.array += _excess(arrays, planes[channel], levels.array)
