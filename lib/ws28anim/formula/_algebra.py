"""Arithmetic on formulas. A value is a number (see ``_numbers``) or a ``Sum`` of fields.

Adding and scaling only change a sum's weights, so they cost the pixels nothing. Anything else
squeezes a sum into a field from 0 to 1, and gives the result a weight that stretches it back.
"""

from math import pi, sin

import ws28anim.formula._per_pixel as per_pixel
from ws28anim.formula._numbers import (
    TINY,
    call,
    cycle,
    ends,
    grows,
    inverse,
    is_wide,
    plus,
    raised,
    times,
)
from ws28anim.formula._plan import EXACT, PLAIN, Node, PerPixel, moves

if False:
    from ws28anim._support.types import Any, Callable
    from ws28anim.formula._numbers import Number

    Value = Any  # A Number or a Sum
    Terms = list[tuple[Number, Node]]

_SMALL_POWERS = (2, 3, 4)  # Quicker by multiplying than by a table


class Sum:
    """``offset`` plus each term's weight times its field."""

    def __init__(self, offset: "Number", terms: "Terms") -> None:
        self.offset, self.terms = offset, terms
        self.squeezed: tuple[Number, Number, Node] | None = None

    def inputs(self) -> "list[Any]":
        """The inputs of a sum in ``_per_pixel``."""
        flat = [self.offset]
        for term in self.terms:
            flat += term
        return flat

    def only_field(self) -> "Node | None":
        """The field that this is, if it is no more than that."""
        if self.offset == 0 and len(self.terms) == 1 and self.terms[0][0] == 1:
            return self.terms[0][1] if isinstance(self.terms[0][1], PerPixel) else None
        return None

    def is_still(self) -> bool:
        """Whether time changes only the offset, if anything."""
        for weight, field in self.terms:
            if moves(weight) or moves(field):
                return False
        return True


def weighted(field: Node, weight: "Number" = 1, offset: "Number" = 0) -> Sum:
    return Sum(offset, [(weight, field)])


def as_sum(value: "Value") -> Sum:
    return value if isinstance(value, Sum) else Sum(value, [])


def limits(value: "Value") -> "tuple[Number, Number]":
    """The least and the most that a value could be."""
    if not isinstance(value, Sum):
        return value, value
    low = high = value.offset
    for weight, _ in value.terms:
        under, over = ends(weight)
        low, high = plus(low, under), plus(high, over)
    return low, high


def add(a: "Value", b: "Value") -> "Value":
    if not (isinstance(a, Sum) or isinstance(b, Sum)):
        return plus(a, b)
    a, b = as_sum(a), as_sum(b)
    terms = a.terms[:]
    for weight, field in b.terms:
        for at, (known_weight, known_field) in enumerate(terms):
            if known_field is field:
                terms[at] = plus(known_weight, weight), field
                break
        else:
            terms.append((weight, field))
    return Sum(plus(a.offset, b.offset), terms)


def scale(value: "Value", factor: "Number") -> "Value":
    if not isinstance(value, Sum):
        return times(value, factor)
    if factor == 1:
        return value
    terms = []
    for weight, field in value.terms:
        terms.append((times(weight, factor), field))
    return Sum(times(value.offset, factor), terms)


def subtract(a: "Value", b: "Value") -> "Value":
    return add(a, scale(b, -1))


def clamped_field(value: "Value") -> Node:
    value = as_sum(value)
    only: Node | None = value.only_field()
    if only:
        return only
    for weight, field in value.terms:
        if is_wide(weight) and isinstance(field, PerPixel) and field.start is not per_pixel.curve:
            from ._steep import magnified

            value = Sum(value.offset, magnified(value.offset, value.terms))
            return PerPixel(per_pixel.clamped, *value.inputs(), flags=EXACT)
    return PerPixel(per_pixel.clamped, *value.inputs())


def wrapped_field(value: "Value") -> Node:
    value = as_sum(value)
    still: Terms = []
    moving: Terms = []
    flags = 0
    for weight, field in value.terms:
        if grows(weight):
            weight = _lapped(weight, field)
        if field.start is per_pixel.wrapped and moves(field):  # As in v % 6 % 3
            flags = EXACT
        (moving if moves(weight) or moves(field) else still).append((weight, field))
    offset = cycle(value.offset) if grows(value.offset) else value.offset
    if still and (moving or moves(offset)):  # Add up once what does not move
        ready = Sum(0, still)
        still = [(1, ready.only_field() or PerPixel(per_pixel.wrapped, *ready.inputs()))]
    return PerPixel(per_pixel.wrapped, *Sum(offset, still + moving).inputs(), flags=flags)


def _lapped(weight: "Number", field: Node) -> "Number":
    """A weight that grows for ever, less as much as makes whole turns for every pixel."""
    if not (isinstance(field, PerPixel) and field.grain):
        raise ValueError(
            "t grows for ever, so a place times t, as in wave(x * t), would soon lose its shape."
            + " Make the time go round, as in x * (t % 60), or use whole numbers: pixel * t / 60"
        )
    return times(cycle(times(weight, call(inverse, field.grain))), field.grain)


def squeeze(value: Sum) -> "tuple[Number, Number, Node]":
    """``(low, span, field)``, such that the value is low + span x field."""
    if not value.squeezed:
        low, high = limits(Sum(0, value.terms))
        span = plus(high, times(low, -1))
        weight, field = value.terms[0]
        if len(value.terms) == 1 and isinstance(field, PerPixel):
            value.squeezed = value.offset, weight, field
        else:
            field = clamped_field(scale(Sum(times(low, -1), value.terms), call(inverse, span)))
            value.squeezed = plus(value.offset, low), span, field
    return value.squeezed


def _from_zero(value: Sum) -> "tuple[Number, Number, Node]":
    """``squeeze``, but from 0 if that loses little, which saves a product two terms."""
    low, high = limits(value)
    if not (isinstance(low, Node) or isinstance(high, Node)) and 0 <= low < high / 2:
        return 0, high, clamped_field(scale(value, 1 / high))
    return squeeze(value)


def _is_centered(value: Sum) -> bool:
    """Whether it is known to reach as far under 0 as over it."""
    low, high = limits(value)
    return not (isinstance(low, Node) or isinstance(high, Node)) and abs(low + high) < TINY


def multiply(a: "Value", b: "Value") -> "Value":
    if not isinstance(b, Sum):
        return scale(a, b)
    if not isinstance(a, Sum):
        return scale(b, a)
    if a is b:
        a = b = absolute(a)
    elif _is_centered(a) and _is_centered(b) and not (a.is_still() and b.is_still()):
        (_, a_span, a_field), (_, b_span, b_field) = squeeze(a), squeeze(b)
        span = a_span * b_span / 2  # One term, where the way below makes three
        return weighted(PerPixel(per_pixel.centered_product, a_field, b_field), span, -span / 2)
    a_low, a_span, a_field = _from_zero(a)
    b_low, b_span, b_field = (a_low, a_span, a_field) if a is b else _from_zero(b)
    result = weighted(
        PerPixel(per_pixel.product, a_field, b_field), times(a_span, b_span), times(a_low, b_low)
    )
    if b_low != 0:
        result = add(result, weighted(a_field, times(a_span, b_low)))
    if a_low != 0:
        result = add(result, weighted(b_field, times(b_span, a_low)))
    return result


def divide(value: "Value", divisor: "Number") -> "Value":
    return scale(value, call(inverse, divisor))


def power(base: "Value", exponent: "Number") -> "Value | None":
    """None if it takes more than multiplying: see ``_powers``."""
    if not isinstance(base, Sum):
        return call(raised, base, exponent)
    if exponent in _SMALL_POWERS:
        square = multiply(base, base)
        return square if exponent == 2 else multiply(square, base if exponent == 3 else square)
    if exponent == 1 or exponent == 0:
        return base if exponent else 1
    return None


def absolute(value: "Value") -> "Value":
    if not isinstance(value, Sum):
        return call(abs, value)
    low, high = limits(value)
    if not isinstance(low, Node) and low >= 0:
        return value
    if grows(value.offset):  # Keep what is far from 0 out of the row, whose range would grow
        far = plus(call(max, low, 0), call(min, high, 0))
        near = Sum(call(_difference, value.offset, far), value.terms)
        return add(absolute(near), call(abs, far))
    reach = call(max, high, times(low, -1), TINY)
    if any(is_wide(weight) for weight, _ in value.terms):
        reach = exact(reach)
    return weighted(PerPixel(per_pixel.magnitude, *divide(value, reach).inputs()), reach)


def exact(number: "Number") -> Node:
    """The same number, which has the steps that use it keep all 16 bits."""
    return Node(float, number, flags=PLAIN | EXACT)


def _difference(a: float, b: float) -> float:
    return a - b


def larger(a: "Value", b: "Value") -> "Value":
    if not isinstance(a, Sum):
        a, b = b, a
    if not isinstance(a, Sum):
        return call(max, a, b)
    excess = subtract(a, b)
    reach = call(max, limits(excess)[1], TINY)
    result = add(b, weighted(clamped_field(divide(excess, reach)), reach))
    if not isinstance(b, Sum):
        return result
    # The sum's weights suggest wider limits than it has, which would cost precision later.
    (a_low, a_high), (b_low, b_high) = limits(a), limits(b)
    low = call(max, a_low, b_low)
    span = subtract(call(max, a_high, b_high), low)
    return weighted(clamped_field(divide(subtract(result, low), span)), span, low)


def smaller(a: "Value", b: "Value") -> "Value":
    return scale(larger(scale(a, -1), scale(b, -1)), -1)


def clamp(value: "Value") -> "Value":
    """Stop a value at 0 and at 1."""
    return weighted(clamped_field(value)) if isinstance(value, Sum) else call(_clamp, value)


def fraction(value: "Value") -> "Value":
    return weighted(wrapped_field(value)) if isinstance(value, Sum) else cycle(value)


def curve(value: Sum, table: bytes) -> Sum:
    """A table's entry for a value from 0 to 1."""
    return weighted(PerPixel(per_pixel.curve, clamped_field(value), table))


def periodic(value: "Value", shape: "Callable[[float], float]", table: bytes) -> "Value":
    """A function of a value's fraction, which is given with its table."""
    return curve(fraction(value), table) if isinstance(value, Sum) else cycle(value, shape)


def wave(value: "Value") -> "Value":
    if isinstance(value, Sum) and value.is_still() and moves(value.offset):
        waves = Node(per_pixel.sines_and_cosines, wrapped_field(Sum(0, value.terms)))
        return weighted(Node(per_pixel.sliding_wave, waves, cycle(value.offset), flags=PLAIN))
    return periodic(value, _wave, per_pixel.SINE)


def eased(value: "Value") -> "Value":
    return curve(value, _EASE) if isinstance(value, Sum) else call(ease, clamp(value))


def ease(part: float) -> float:
    """From 0 to 1 with a gentle start and end."""
    return part * part * (3 - 2 * part)


def _clamp(number: float) -> float:
    return 1.0 if number > 1 else number if number > 0 else 0.0


def _wave(turn: float) -> float:
    return 0.5 + 0.5 * sin(2 * pi * turn)


_EASE = per_pixel.table_of(ease)
