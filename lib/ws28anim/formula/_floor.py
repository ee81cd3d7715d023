"""Whole numbers, which stay exact: ``floor(8 * x + t) % 3`` is 0, 1 or 2 after any time."""

from ws28anim.formula._algebra import Sum, limits, subtract, weighted
from ws28anim.formula._conditions import stray_of
from ws28anim.formula._numbers import TIE, Clock, Count, Cycle, Size, call, cycle, plus, times
from ws28anim.formula._per_pixel import add_up
from ws28anim.formula._plan import EXACT, PLAIN, Node, PerPixel
from ws28anim.formula._rows import WORD
from ws28anim.formula._steep import as_rows

if False:
    from ws28anim._support.types import Any
    from ws28anim.formula._algebra import Value
    from ws28anim.formula._numbers import Number
    from ws28anim.formula._program import Inputs, Program, Step
    from ws28anim.formula._rows import Row

_ROUNDING = 16  # Words that adding up may lose
_FEW_DIGITS = 2e-6  # What a board's arithmetic may lose of a number near 1
_LONGEST_LAP = 1024


def floor_of(value: "Value") -> "Value":
    if not isinstance(value, Sum):
        return _split(value)[0]
    whole, part = _split(value.offset)
    terms = as_rows(value.terms)
    low, high = limits(Sum(0, terms))
    first = call(_floor, low)
    most = subtract(high, first)
    if not isinstance(most, Node) and most > WORD:  # A row cannot tell such numbers apart
        return value
    size = Size(_size, most, flags=PLAIN | EXACT)
    rest = Sum(subtract(part, first), terms)
    field = PerPixel(_whole_numbers, size, stray_of(rest, 1), *rest.inputs())
    field.grain = size
    return weighted(field, size, plus(whole, first))


def _split(number: "Number") -> "tuple[Number, Number]":
    """A number's whole part and its fraction."""
    if type(number) is Clock:
        return _Count([(1, number)], 0), cycle(number)
    whole = call(_floor, number)
    return whole, subtract(number, whole)


class _Count(Count):
    """``rest`` plus each term's factor times the whole part of its clock."""

    def __init__(self, terms: "list[tuple[float, Clock]]", rest: "Number") -> None:
        self.terms, self.rest = terms, rest
        super().__init__(float, self._total(False), flags=PLAIN)

    def added(self, other: "Number") -> "Number":
        if isinstance(other, _Count):
            return _Count(self.terms + other.terms, plus(self.rest, other.rest))
        return _Count(self.terms, plus(self.rest, other))

    def multiplied(self, by: float) -> "Number":
        return _Count([(factor * by, clock) for factor, clock in self.terms], times(self.rest, by))

    def cycled(self) -> "Number":
        return call(_fraction, self._total(True))

    def _total(self, lapped: bool) -> "Number":
        """With ``lapped``, each clock starts again when it has added a whole number."""
        total = self.rest
        for factor, clock in self.terms:
            time = Cycle(clock.rate, clock.rest, float, _lap(factor)) if lapped else clock
            total = plus(total, times(call(_less, time, cycle(clock)), factor))
        return total


def _lap(factor: float) -> int:
    """How many times a factor makes a whole number. If none does, one step in many is uneven."""
    for whole in range(1, 100):
        lap = whole / abs(factor)
        if abs(lap - round(lap)) < lap * _FEW_DIGITS < 1:
            return round(lap)
    return _LONGEST_LAP


def _less(number: float, fraction: float) -> float:
    return (number - fraction + 0.5) // 1


def _fraction(number: float) -> float:
    part = number % 1
    return part if _FEW_DIGITS < part < 1 - _FEW_DIGITS else 0.0


def _floor(number: float) -> float:
    return (number + TIE) // 1


def _size(most: float) -> float:
    size = 2.0
    while size <= most + 1 and size < WORD:
        size *= 2
    return size


def _whole_numbers(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """A sum less its fraction, over ``size``. Each byte is what the bytes below it leave."""
    row = program.bench(flags).take()
    known = row.bench.other

    def step(size: float, stray: float, offset: float, *terms: "Any") -> "Row":
        offset += stray / 2 + _ROUNDING / WORD
        add_up(known, offset % 1 * WORD, terms, WORD, True)
        add_up(row, offset * 256 + 128, terms, 256, True)
        row.words -= known.high
        known.load(row.high)
        if size > 256:
            add_up(row, offset + 128, terms, 1, True)
            row.words -= known.words
            known.add_scaled(row.high, 256)
        row.data[:] = known.data
        row.times(WORD // int(size))
        return row

    return step
