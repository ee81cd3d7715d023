"""The parts of a formula that are one number for all pixels: constants, live numbers and time."""

from ws28anim._support.checks import read
from ws28anim.formula._plan import EXACT, LIVE, PLAIN, SOURCE, TIME, Node, moves

if False:
    from ws28anim._support.types import Any, Callable
    from ws28anim.formula._program import Inputs, Program, Step

    Number = Any  # A float, or a node that gives one

LARGEST = 1e6  # Live numbers and powers stop here, so that a wild one cannot stop a show
TINY = 1 / LARGEST
TIE = 1e-4  # Numbers this close count as equal, as a board's floats have few digits
_WIDE = 16  # A row's high bytes, times more than this, would show as steps


class Scaled(Node):
    """``factor * number + offset``, in which a chain of arithmetic with constants is one step."""

    def __init__(self, factor: float, number: "Number", offset: float) -> None:
        super().__init__(_scaled, factor, number, offset, flags=PLAIN)


class Clock(Node):
    """``rate * t + rest``. A new rate holds from the moment it changes, so it makes no jump."""

    def __init__(
        self, rate: "Number", rest: "Number" = 0, shape: "Step | None" = None, lap: int = 1
    ) -> None:
        super().__init__(_clock, shape, lap, rate, *_parts(rest), flags=TIME | SOURCE)
        self.rate, self.rest = rate, rest


class Cycle(Clock):
    """A function of ``clock % lap``, which is as precise after a year as at the start."""


class Size(Node):
    """A power of two that stretches a row to whole numbers, such as those of ``pixel``."""


class Count(Node):
    """The whole parts of clocks, scaled and added up. ``_floor`` makes them."""

    added: "Step"
    multiplied: "Step"
    cycled: "Step"


def grows(number: "Number") -> bool:
    """Whether it goes on for ever, and only ``cycle`` can keep it precise."""
    return type(number) is Clock or isinstance(number, Count)


def is_wide(weight: "Number") -> bool:
    """Whether a row with this weight is likely to need all its 16 bits."""
    if isinstance(weight, Node):
        return bool(weight.flags & EXACT or abs(_parts(weight)[0]) > _WIDE)
    return bool(abs(weight) > _WIDE)


def ends(weight: "Number") -> "tuple[Number, Number]":
    """The lower and the higher of a weight and 0."""
    factor, number, offset = _parts(weight)
    if type(number) is Size and not offset:
        return (0, weight) if factor > 0 else (weight, 0)
    return call(min, weight, 0), call(max, weight, 0)


def live(function: "Callable[[], float]") -> Node:
    """A function that is read once a frame."""
    return Node(_reading, function, flags=LIVE | SOURCE | PLAIN)


def call(function: "Step", *inputs: "Number") -> "Number":
    """A function of numbers. It is called at once if they are all constants."""
    for each in inputs:
        if isinstance(each, Node):
            return Node(function, *inputs, flags=PLAIN)
    return function(*inputs)


def plus(a: "Number", b: "Number") -> "Number":
    if type(b) is Clock or not isinstance(a, Node):
        a, b = b, a
    if type(a) is Clock:
        if type(b) is Clock:
            return Clock(plus(a.rate, b.rate), plus(a.rest, b.rest))
        return Clock(a.rate, plus(a.rest, b))
    if not isinstance(a, Node):
        return a + b
    if isinstance(a, Count) or isinstance(b, Count):
        return a.added(b) if isinstance(a, Count) else b.added(a)
    factor, number, offset = _parts(a)
    if not isinstance(b, Node):
        return Scaled(factor, number, offset + b) if b else a
    return call(_scaled, factor, number, plus(b, offset))


def times(a: "Number", b: "Number") -> "Number":
    if type(b) is Clock or not isinstance(a, Node):
        a, b = b, a
    if not isinstance(a, Node):
        return a * b
    if b == 1 or b == 0:
        return a if b else 0
    if type(a) is Clock and not moves(b):
        return Clock(times(a.rate, b), times(a.rest, b))
    if isinstance(b, Node):
        return call(_scaled, a, b, 0)
    if isinstance(a, Count):
        return a.multiplied(b)
    factor, number, offset = _parts(a)
    return Scaled(factor * b, number, offset * b)


def cycle(number: "Number", shape: "Step" = float) -> "Number":
    """``shape(number % 1)``."""
    if type(number) is Clock:
        return Cycle(number.rate, number.rest, shape)
    if isinstance(number, Count):
        return call(shape, number.cycled())
    return call(_cycle, shape, number)


def inverse(number: float) -> float:
    return 1 / number if abs(number) > TINY else LARGEST


def raised(base: float, exponent: float) -> float:
    """``base ** exponent``, with an answer for everything. A negative number's root is 0."""
    if base < 0 and exponent % 1:
        return 0.0
    try:
        return read(float(base) ** exponent, -LARGEST, LARGEST)
    except (ZeroDivisionError, OverflowError):
        return LARGEST


def _reading(function: "Callable[[], float]") -> float:
    return float(read(function, -LARGEST, LARGEST))


def _parts(number: "Number") -> "tuple[Any, ...]":
    return number.inputs if type(number) is Scaled else (1, number, 0)


def _scaled(factor: float, number: float, offset: float) -> float:
    return factor * number + offset


def _cycle(shape: "Callable[[float], float]", number: float) -> float:
    return shape(number % 1)


def _turned(rate: float, periods: int, lap: int) -> float:
    """``rate * periods % lap``. A board's floats have 22 bits, so it goes by digits."""
    total, size = 0.0, abs(rate)
    while periods:
        size %= lap
        total = (total + size * (periods & 15)) % lap
        size *= 16
        periods >>= 4
    return total if rate > 0 else -total


def _clock(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    known_rate, known_periods, base, shift = 0.0, -1, 0.0, 0.0

    def step(
        shape: "Step | None", lap: int, rate: float, factor: float, number: float, offset: float
    ) -> float:
        nonlocal known_rate, known_periods, base, shift
        periods = program.periods
        if periods != known_periods or rate != known_rate:
            base = _turned(rate, periods, lap) if shape else rate * periods
            if rate != known_rate and known_periods >= 0:
                before = _turned(known_rate, periods, lap) if shape else known_rate * periods
                shift += before - base + (known_rate - rate) * program.part
                shift = shift % lap if shape else shift
            known_rate, known_periods = rate, periods
        value = base + shift + rate * program.part + factor * number + offset
        return shape(value % lap) if shape else value

    return step
