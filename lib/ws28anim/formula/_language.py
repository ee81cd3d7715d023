"""What users write formulas with."""

import ws28anim.formula._algebra as algebra
from ws28anim._support import ON_BOARD
from ws28anim._support.checks import bad_value, number, shown, too_large, whole
from ws28anim.formula._numbers import LARGEST, Clock, live
from ws28anim.formula._places import INDEX_OVER_SPAN, SPAN, place
from ws28anim.formula._plan import PerPixel

if False:
    from ws28anim._support.types import Any, Callable
    from ws28anim.formula._algebra import Value


_MOST_COORDINATES = 4
_TRIANGLE = bytes(range(0, 256, 2)) + bytes(range(255, 0, -2))


class Formula:
    """A value for every pixel at every moment. Arithmetic on formulas gives formulas."""

    def __init__(self, value: "Value") -> None:
        self._value = value

    def __add__(self, other: "Operand") -> "Formula":
        return _formula(algebra.add, self._value, value_of(other))

    def __sub__(self, other: "Operand") -> "Formula":
        return _formula(algebra.subtract, self._value, value_of(other))

    def __rsub__(self, other: "Operand") -> "Formula":
        return _formula(algebra.subtract, value_of(other), self._value)

    def __mul__(self, other: "Operand") -> "Formula":
        return _formula(algebra.multiply, self._value, value_of(other))

    def __truediv__(self, other: "Operand") -> "Formula":
        return _formula(_quotient, self._value, _divisor(other))

    def __rtruediv__(self, other: "Operand") -> "Formula":
        return _formula(_quotient, value_of(other), self._value)

    def __mod__(self, other: "Operand") -> "Formula":
        size = _divisor(other)
        return _formula(algebra.multiply, algebra.fraction(_quotient(self._value, size)), size)

    def __floordiv__(self, other: "Operand") -> "Formula":
        return floor(self / other)

    def __rfloordiv__(self, other: "Operand") -> "Formula":
        return floor(other / self)

    def __pow__(self, other: "Operand") -> "Formula":
        return _formula(_power, self._value, _exponent(other))

    def __rpow__(self, other: "Operand") -> "Formula":
        return _formula(_power, value_of(other), _exponent(self))

    def __neg__(self) -> "Formula":
        return self * -1

    def __abs__(self) -> "Formula":
        return _formula(algebra.absolute, self._value)

    def __lt__(self, other: "Operand") -> "Formula":
        return _under(self, other, False)

    def __le__(self, other: "Operand") -> "Formula":
        return _under(self, other, True)

    def __gt__(self, other: "Operand") -> "Formula":
        return _under(other, self, False)

    def __ge__(self, other: "Operand") -> "Formula":
        return _under(other, self, True)

    def __eq__(self, other: "Operand") -> "Formula":  # type: ignore[override]
        return (self <= other) & (self >= other)

    def __ne__(self, other: "Operand") -> "Formula":  # type: ignore[override]
        return (self < other) | (self > other)

    def __and__(self, other: "Operand") -> "Formula":
        return where(self, where(other, 1, 0), 0)

    def __or__(self, other: "Operand") -> "Formula":
        return where(self, 1, where(other, 1, 0))

    def __invert__(self) -> "Formula":
        return where(self, 0, 1)

    __radd__, __rmul__, __rand__, __ror__ = __add__, __mul__, __and__, __or__

    def __bool__(self) -> bool:
        raise TypeError(
            "a formula has a value for every pixel, so if, and, or, not, min() and max() cannot"
            + " choose for it. For 'a if x > 0.5 else b' write where(x > 0.5, a, b). Join"
            + " conditions with &, | and ~, each in brackets: (x > 0.2) & (x < 0.8). Use"
            + " minimum(a, b) and maximum(a, b)"
        )

    def __int__(self, other: object = None) -> "Any":
        raise TypeError(
            "a formula has a value for every pixel, so math's functions and int() cannot take it."
            + " For math.sin(2 * math.pi * v) write 2 * wave(v) - 1, and for math.sqrt(v) write"
            + " v ** 0.5. Import floor, hypot and direction (for atan2) from ws28anim.formula"
        )

    __round__ = __int__
    if not ON_BOARD:  # A board asks for a float even in 0.5 * x, so there it must go unanswered
        __float__ = __int__


if False:
    Operand = Formula | float | Callable[[], float]


def _formula(operation: "Callable[..., Value]", *values: "Value") -> Formula:
    try:
        return Formula(operation(*values))
    except MemoryError:
        raise too_large()


def value_of(operand: object, name: str = "part of a formula") -> "Value":
    """Check a formula, a number or a function, and give it as ``_algebra`` wants it."""
    if isinstance(operand, Formula):
        return operand._value
    if operand in (wave, triangle, square, noise, floor):
        raise TypeError(f"{name} is a function of a formula: write wave(x), say, with its brackets")
    if callable(operand):
        return live(operand)
    if not isinstance(operand, (int, float)):
        fix = "use a number, a function that gives one, or a formula such as wave(x - t)"
        raise TypeError(f"{name} is {shown(operand)}: {fix}")
    return number(name, operand, -LARGEST, LARGEST)


def _power(base: "Value", exponent: "Value") -> "Value":
    result = algebra.power(base, exponent)
    if result is not None:
        return result
    from ._powers import curved_power

    return curved_power(base, exponent)


def _quotient(a: "Value", b: "Value") -> "Value":
    if isinstance(b, algebra.Sum):
        return algebra.multiply(a, _power(b, -1))
    return algebra.divide(a, b)


def _divisor(operand: "Operand") -> "Value":
    value = value_of(operand)
    if value == 0:
        raise ZeroDivisionError("this formula divides by 0")
    return value


def _exponent(operand: "Operand") -> "Value":
    value = value_of(operand)
    if isinstance(value, algebra.Sum):
        raise bad_value("an exponent", "a formula of place", "use a number, a function or t")
    return value


x, y, z, angle, around, radius = (
    Formula(algebra.weighted(PerPixel(place, name)))
    for name in ("x", "y", "z", "angle", "around", "radius")
)
pixel = Formula(algebra.weighted(INDEX_OVER_SPAN, SPAN))
t = Formula(Clock(1))


def wave(value: "Operand") -> Formula:
    """A sine wave from 0 to 1 that repeats each time ``value`` grows by 1. It starts at 0.5."""
    return _formula(algebra.wave, value_of(value))


def triangle(value: "Operand") -> Formula:
    """Straight up from 0 to 1 and down again, each time ``value`` grows by 1."""
    return _formula(algebra.periodic, value_of(value), _triangle, _TRIANGLE)


def square(value: "Operand", duty: "Operand" = 0.5) -> Formula:
    """1 and then 0, each time ``value`` grows by 1. ``duty`` is the fraction that is 1."""
    return Formula(algebra.fraction(value_of(value))) < duty


def noise(*coordinates: "Operand", seed: int | None = None) -> Formula:
    """Smooth random hills from 0 to 1, about 1 apart along each coordinate::

        noise(8 * x, t)  # Eight blobs that change about once a second
        noise(pixel)  # A random number for each pixel

    The same ``seed`` gives the same hills every time.
    """
    from ws28anim.animation.chance import checked_seed

    from ._noise import noise_of

    whole("the number of coordinates of noise()", len(coordinates), 1, _MOST_COORDINATES)
    values = [value_of(each) for each in coordinates if each is not pixel]
    return Formula(noise_of(values, checked_seed(seed), len(values) < len(coordinates)))


def mix(a: "Operand", b: "Operand", amount: "Operand") -> Formula:
    """``a`` where ``amount`` is 0, ``b`` where it is 1, and a blend in between."""
    part = Formula(value_of(amount))
    return (1 - part) * a + part * b


def clamp(value: "Operand", low: "Operand" = 0, high: "Operand" = 1) -> Formula:
    """``value``, but never under ``low`` or over ``high``."""
    if isinstance(low, (int, float)) and isinstance(high, (int, float)) and low < high:
        part = algebra.divide(algebra.subtract(value_of(value), low), high - low)
        return Formula(algebra.clamp(part)) * (high - low) + low
    return minimum(maximum(value, low), high)


def smoothstep(start: "Operand", end: "Operand", value: "Operand") -> Formula:
    """Rises gently from 0 to 1 as ``value`` goes from ``start`` to ``end``."""
    origin = Formula(value_of(start))
    return _formula(algebra.eased, value_of((value - origin) / (end - origin)))


def minimum(a: "Operand", b: "Operand") -> Formula:
    """The smaller of two values."""
    return _formula(algebra.smaller, value_of(a), value_of(b))


def maximum(a: "Operand", b: "Operand") -> Formula:
    """The larger of two values."""
    return _formula(algebra.larger, value_of(a), value_of(b))


def where(condition: "Operand", a: "Operand", b: "Operand") -> Formula:
    """``a`` where the condition holds, and ``b`` where it does not::

    where((x > 0.5) & (y < wave(t)), 1, 0.2)
    """
    from ._conditions import choose

    return _formula(choose, value_of(condition, "the condition"), value_of(a), value_of(b))


def floor(value: "Operand") -> Formula:
    """The whole number at or below ``value``."""
    from ._floor import floor_of

    return _formula(floor_of, value_of(value))


def hypot(a: "Operand", b: "Operand") -> Formula:
    """The length of a line that goes ``a`` one way and ``b`` at right angles to that."""
    from ._polar import length_of

    return _formula(length_of, value_of(a), value_of(b))


def direction(across: "Operand", down: "Operand") -> Formula:
    """Which way such a line points, in turns clockwise from the top, as ``angle`` does."""
    from ._polar import direction_of

    return _formula(direction_of, value_of(across), value_of(down))


def _under(a: "Operand", b: "Operand", or_equal: bool) -> Formula:
    from ._conditions import under

    return _formula(under, value_of(a), value_of(b), or_equal)


def _triangle(turn: float) -> float:
    return 1 - abs(2 * turn - 1)
