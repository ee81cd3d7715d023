"""Comparing and choosing. A condition's words are 0 or all ones, so its grain is 1."""

from ws28anim.formula._algebra import (
    Sum,
    add,
    as_sum,
    clamp,
    clamped_field,
    divide,
    limits,
    scale,
    subtract,
    weighted,
)
from ws28anim.formula._numbers import TIE, call, grows, is_wide, plus, times
from ws28anim.formula._per_pixel import (
    STEEPEST,
    add_up,
    add_up_steep,
    limits_of,
    magnitude,
    wrapped,
)
from ws28anim.formula._plan import EXACT, Node, PerPixel
from ws28anim.formula._rows import FULL, WORD, Row

if False:
    from ws28anim._support.types import Any
    from ws28anim.formula._algebra import Value
    from ws28anim.formula._numbers import Number
    from ws28anim.formula._program import Inputs, Program, Step

_STRAY = 32 / WORD  # How far a row may be from its true value
_MAGNIFIED = 0.012  # The same for one that _steep has made
_MOST_STRAY = 0.4  # Whole numbers are never taken for each other
_ROOM = 0x7F00  # Words with a sign that a difference may fill
_COARSEST = 32  # The fewest words from one whole number to the next that keep them apart


def under(a: "Value", b: "Value", or_equal: bool) -> "Value":
    """``a < b`` or ``a <= b``. Values that only rounding keeps apart count as equal."""
    excess = subtract(a, b)
    if not isinstance(excess, Sum):
        return call(_is_under, excess, TIE if or_equal else -TIE)
    flags = 0
    if any(is_wide(weight) for weight, _ in excess.terms):
        from ._steep import magnified

        excess, flags = Sum(excess.offset, magnified(excess.offset, excess.terms)), EXACT
    side = -1 if or_equal else 1
    stray = stray_of(excess, side)
    return _condition(PerPixel(_negative, side, stray, *excess.inputs(), flags=flags))


def stray_of(value: Sum, side: int) -> "Number":
    """How far rounding may have lowered a sum, or with a side of -1 raised it."""
    total = 0
    for weight, field in value.terms:
        errs_safely = field.start is wrapped and not isinstance(weight, Node) and weight * side > 0
        if not (errs_safely or _grain(field)):
            is_magnified = field.start is magnitude and field.flags & EXACT
            total = plus(total, times(call(abs, weight), _MAGNIFIED if is_magnified else _STRAY))
    return call(min, total, _MOST_STRAY)


def choose(condition: "Value", a: "Value", b: "Value") -> "Value":
    """``a`` where the condition is over a half, and ``b`` elsewhere."""
    if not _is_condition(condition):
        condition = under(0.5, condition, False)
    if not isinstance(condition, Sum):
        return add(scale(a, condition), scale(b, subtract(1, condition)))
    holds = condition.terms[0][1]
    if _is_condition(a) and _is_condition(b):
        if a == 1 and b == 0:
            return condition
        return _condition(PerPixel(_chosen, holds, _part(a), _part(b)))
    a, b = as_sum(a), as_sum(b)
    apart = 0
    if not (a.terms or b.terms) or grows(a.offset) or grows(b.offset):  # These need no row's range
        apart = add(scale(condition, subtract(a.offset, b.offset)), b.offset)
        a, b = Sum(0, a.terms), Sum(0, b.terms)
    if not (a.terms or b.terms):
        return apart
    (a_low, a_high), (b_low, b_high) = limits(a), limits(b)
    low = call(min, a_low, b_low)
    span = subtract(call(max, a_high, b_high), low)
    parts = [
        _part(divide(subtract(each if each.terms else each.offset, low), span)) for each in (a, b)
    ]
    return add(weighted(PerPixel(_chosen, holds, *parts), span, low), apart)


def _grain(field: "Node | None") -> "Number":
    return field.grain if isinstance(field, PerPixel) else None


def _is_condition(value: "Value") -> bool:
    return bool(_grain(value.only_field()) == 1 if isinstance(value, Sum) else value in (0, 1))


def _condition(field: PerPixel) -> Sum:
    field.grain = 1
    return weighted(field)


def _part(value: "Value") -> "Number":
    """A value from 0 to 1, as a row or a number."""
    return clamped_field(value) if isinstance(value, Sum) else clamp(value)


def _is_under(number: float, limit: float) -> float:
    return 1.0 if number < limit else 0.0


def _negative(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """Where a sum is under 0, once ties are moved to one side."""
    row = program.bench(flags).take(fine=False)
    spare = row.bench.spare

    def step(side: int, stray: float, offset: float, *terms: "Any") -> "Row":
        offset += side * stray
        low, high = limits_of(offset, terms)
        span, rounding = high - low, side * (len(terms) + 2)
        if low > TIE or high < -TIE or span < TIE:
            _fill(row, _is_under(low, -side * TIE))
            return row
        if flags & EXACT and _ROOM < span * _COARSEST < STEEPEST:
            add_up_steep(row, offset * _COARSEST + rounding, terms, _COARSEST, span * _COARSEST)
        else:
            add_up(row, offset * _ROOM / span + rounding, terms, _ROOM / span, True)
        spare.load(row.signed())  # A negative byte widens to a word whose high byte is -1
        row.load(spare.signed())
        return row

    return step


def _chosen(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    row = program.bench(flags).take()
    change = row.bench.spare

    def step(holds: Row, a: "Row | float", b: "Row | float") -> Row:
        _fill(row, b)
        _fill(change, a)
        change.words -= row.words
        change.words *= holds.words  # All ones is -1
        row.words -= change.words
        return row

    return step


def _fill(row: Row, value: "Row | float") -> None:
    if isinstance(value, Row):
        row.data[:] = value.data
    else:
        row.clear()
        if value:
            row.add(int(value * FULL))
