"""The length and the direction of a line, from how far it goes across and down."""

from math import atan2, pi, sqrt

import ws28anim.formula._per_pixel as per_pixel
from ws28anim.formula._algebra import Sum, add, as_sum, divide, limits, weighted
from ws28anim.formula._numbers import TINY, call, times
from ws28anim.formula._plan import EXACT, PerPixel, moves
from ws28anim.formula._rows import WORD

if False:
    from ws28anim.formula._algebra import Value
    from ws28anim.formula._numbers import Number
    from ws28anim.formula._program import Inputs, Program, Step
    from ws28anim.formula._rows import Row

# A circle is within 0.5% of a shape with 24 sides. These three, from level to the diagonal, each
# face along a line that is _FACING long.
_SIDES = ((89, 12), (83, 34), (71, 55))
_FACING = 89.4
_DIAGONAL = sqrt(2)
_LEVEL = 8 / WORD  # Rounding must not tip a line that points straight up from 0 to nearly 1


def length_of(a: "Value", b: "Value") -> "Value":
    if not (isinstance(a, Sum) or isinstance(b, Sum)):
        return call(_length, a, b)
    reach = _reach(a, b)
    sizes = [
        PerPixel(per_pixel.magnitude, *as_sum(divide(each, reach)).inputs()) for each in (a, b)
    ]
    if moves(sizes[0]) or moves(sizes[1]):
        return weighted(PerPixel(_rough_length, *sizes), times(reach, 128 / _FACING))
    field = PerPixel(per_pixel.exact_curve, lambda a, b: _length(a, b) / _DIAGONAL, *sizes)
    return weighted(field, times(reach, _DIAGONAL))


def direction_of(across: "Value", down: "Value") -> "Value":
    if not (isinstance(across, Sum) or isinstance(down, Sum)):
        return call(_direction, across, down)
    span = times(_reach(across, down), 2)
    rows = [
        PerPixel(per_pixel.clamped, *as_sum(add(divide(each, span), 0.5)).inputs(), flags=EXACT)
        for each in (across, down)
    ]
    return weighted(PerPixel(per_pixel.exact_curve, _direction_from_middle, *rows))


def _reach(a: "Value", b: "Value") -> "Number":
    return call(_farthest, *(limits(a) + limits(b)))


def _farthest(a_low: float, a_high: float, b_low: float, b_high: float) -> float:
    return max(-a_low, a_high, -b_low, b_high, TINY)


def _length(a: float, b: float) -> float:
    return sqrt(a * a + b * b)


def _direction(across: float, down: float) -> float:
    return atan2(across, 0 - down) / (2 * pi) % 1


def _direction_from_middle(across: float, down: float) -> float:
    across, down = across - 0.5, down - 0.5
    return _direction(across if abs(across) > _LEVEL else 0, down if abs(down) > _LEVEL else 0)


def _rough_length(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """How far a point is towards whichever of the sides it is nearest to."""
    bench = program.bench(flags)
    row, gain = bench.take(), bench.other
    longer, shorter = bench.scratch(2)

    def step(a: "Row", b: "Row") -> "Row":
        longer.load(a.high)
        shorter.load(b.high)
        gain.data[:] = longer.data
        gain.words -= shorter.words
        gain.flip()
        longer.words += gain.words
        shorter.words -= gain.words
        row.clear()
        for along, across in _SIDES:
            gain.data[:] = row.data
            gain.add_scaled(longer.words, -along)
            gain.add_scaled(shorter.words, -across)
            gain.flip()
            row.words += gain.words
        row.times(2)
        return row

    return step
