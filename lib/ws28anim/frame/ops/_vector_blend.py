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
    if not arrays.high_planes:
        planes = []  # Not a comprehension, for which a board would allocate on every call
        for at in range(base.channels):
            planes.append(arrays.high[at :: base.channels])
        arrays.high_planes = planes
    is_black = arrays.high_planes[0]
    for is_zero in arrays.high_planes[1:]:
        is_black *= is_zero
    below = _planes_of(base)
    below *= is_black
    base.array += above


def _planes_of(canvas: "Canvas") -> "Array":
    if canvas.planes is None:
        canvas.planes = as_planes(bytes_of(canvas), canvas.channels)
    return canvas.planes


def peak(levels: "Canvas", canvas: "Canvas") -> None:
    arrays, planes = arrays_of(levels), _planes_of(canvas)
    levels.clear()
    for channel in range(canvas.channels):
        levels.array += _excess(arrays, planes[channel], levels.array)
