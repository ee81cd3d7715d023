"""``_plain_blend`` on ulab or NumPy. Unsigned arithmetic wraps, and several of these rely on it."""

from ws28anim.frame.ops.arrays import arrays_of, bytes_of, narrow, widen

if False:
    from ws28anim._support.types import Array, Canvas
    from ws28anim.frame.ops.arrays import Arrays


def add(base: "Canvas", top: "Canvas") -> None:
    arrays = widen(base)
    arrays.wide += bytes_of(top)
    # Where the sum carried, taking off its low byte and 1 leaves 255.
    below, carry = arrays.bytes, arrays.high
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
    narrow(base, _excess(arrays, arrays.bytes, bytes_of(top)))


def lighten(base: "Canvas", top: "Canvas") -> None:
    arrays = arrays_of(base)
    arrays.bytes += _excess(arrays, bytes_of(top), arrays.bytes)


def multiply(base: "Canvas", top: "Canvas") -> None:
    factors = bytes_of(top)
    arrays = widen(base)
    if top.channels == base.channels:
        arrays.wide *= factors
    else:
        for plane in arrays.planes(arrays.wide):
            plane *= factors
    arrays.number[0] = 255
    arrays.wide += arrays.operand
    narrow(base, arrays.high)


def over(base: "Canvas", top: "Canvas") -> None:
    arrays, above = arrays_of(base), bytes_of(top)
    _take_from_256(arrays, above)
    is_zero = arrays.planes(arrays.high)
    is_black = is_zero[0]
    for at in range(1, len(is_zero)):
        is_black *= is_zero[at]
    for plane in arrays.planes(arrays.bytes):
        plane *= is_black
    arrays.bytes += above


def peak(levels: "Canvas", canvas: "Canvas") -> None:
    arrays, source = arrays_of(levels), arrays_of(canvas)
    levels.clear()
    for plane in source.planes(source.bytes):
        arrays.bytes += _excess(arrays, plane, arrays.bytes)
