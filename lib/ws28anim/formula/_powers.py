"""Powers that take more than multiplying, and so dividing by a formula of place."""

import ws28anim.formula._per_pixel as per_pixel
from ws28anim.formula._algebra import (
    Sum,
    absolute,
    clamped_field,
    divide,
    exact,
    limits,
    scale,
    weighted,
)
from ws28anim.formula._numbers import TINY, call, inverse, raised, times
from ws28anim.formula._plan import Node, PerPixel, moves
from ws28anim.formula._program import TABLE_SIZE
from ws28anim.formula._rows import FULL, Levels

if False:
    from ws28anim._support.types import Callable
    from ws28anim.formula._algebra import Value
    from ws28anim.formula._numbers import Number
    from ws28anim.formula._program import Inputs, Program, Step
    from ws28anim.formula._rows import Row

_LEVELS = 255
_WIDEST = 4096  # How many times its smallest answer a division's largest may be, if it has one


def curved_power(base: Sum, exponent: "Number") -> "Value":
    low, high = limits(base)
    is_root = not isinstance(exponent, Node) and exponent % 1
    if is_root or (not isinstance(low, Node) and low >= 0):
        return _of_positive(base, exponent)
    sign = call(raised, -1, exponent)  # What a negative base makes of the power
    if not isinstance(high, Node) and high <= 0:
        return scale(_of_positive(scale(base, -1), exponent), sign)
    size = _of_positive(absolute(base), exponent)
    if sign == 1:
        return size
    from ._conditions import choose, under

    return choose(under(base, 0, False), scale(size, sign), size)


def _of_positive(base: Sum, exponent: "Number") -> Sum:
    low, high = limits(base)
    high = call(max, high, TINY)
    least = call(_least, times(low, call(inverse, high)), exponent)
    field, curve = clamped_field(divide(base, high)), call(_curve, exponent, least)
    peak = call(raised, times(high, least), exponent)
    is_steep = isinstance(least, Node) or least < 0.25
    if not moves(field):
        field = PerPixel(per_pixel.exact_curve, curve, field)
    elif is_steep and (isinstance(exponent, Node) or exponent < 0):
        field = PerPixel(_fine_curve, field, call(_tables_of, curve))
    else:
        return weighted(PerPixel(per_pixel.curve, field, call(per_pixel.table_of, curve)), peak)
    return weighted(field, exact(peak) if is_steep else peak)


def _least(low: float, exponent: float) -> float:
    """The fraction of the highest base at which the power is largest, or is stopped."""
    if exponent >= 0:
        return 1.0
    if low > 0 and raised(low, exponent) <= _WIDEST:
        return min(low, 1.0)
    return max(raised(_LEVELS, 1 / exponent), 1 / _LEVELS)


def _curve(exponent: float, peak: float) -> "Callable[[float], float]":
    if exponent >= 0:
        return lambda base: base**exponent
    return lambda base: (base / peak) ** exponent if base > peak else 1


def _tables_of(function: "Callable[[float], float]") -> tuple[bytes, bytes]:
    """The high and the low bytes of a function's word for each level."""
    words = [int(function((level + 0.5) / TABLE_SIZE) * FULL) for level in range(TABLE_SIZE)]
    return bytes([word >> 8 for word in words]), bytes([word & 255 for word in words])


def _fine_curve(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """Two tables' entries for a row, as a division's small answers are lost in one."""
    bench = program.bench(flags)
    row, levels = bench.take(), Levels(bench, bench.spare.data[: bench.count])

    def step(source: "Row", tables: tuple[bytes, bytes]) -> "Row":
        row.clear()
        for table in tables:
            levels.read(source, table)
            row.times(256)
            row.words += levels.lane
        return row

    return step
