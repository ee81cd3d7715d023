"""Checks on arguments, and errors that name the value and the fix."""

if False:
    from ws28anim._support.types import Any, Callable, Function, Iterable, Live, Numeric

MAX_PIXELS = 50_000
MAX_SECONDS = 500_000  # Its ms, plus the longest step between frames, stay under 2^30.

_last_good: "Any" = None  # Loaded with the first function, as most small shows have none


def number(name: str, value: "Numeric", low: float, high: float) -> "Numeric":
    """Check a number."""
    if type(value) is bool or not isinstance(value, (int, float)) or not low <= value <= high:
        raise bad_number(name, value, low, high, False)
    return value


def whole(name: str, value: object, low: int, high: int) -> int:
    """Check a whole number, which may be written as a float."""
    if (
        type(value) is bool
        or not isinstance(value, (int, float))
        or not low <= value <= high
        or value % 1
    ):
        raise bad_number(name, value, low, high, True)
    return int(value)


def live(name: str, value: "Live", low: float, high: float) -> "Live":
    """Check a number that may also be a function, such as a knob."""
    return value if callable(value) else number(name, value, low, high)


def read(value: "Live", low: float, high: float, default: float | None = None) -> float:
    """A live number as it is now. It is clamped, as a noisy sensor must not stop a show."""
    if callable(value):
        value = reading(value, default)
    return high if value > high else value if value > low else low


def reading(function: "Callable[[], Any]", default: object = None) -> "Any":
    """What a user's function gives, or its last good value after a bad moment or a None.

    Before its first good value it gives ``default``, or without one raises ``NoReading``.
    """
    global _last_good
    if not _last_good:
        from ._readings import last_good

        _last_good = last_good
    return _last_good(function, default)


def checked_function(name: str, value: "Function") -> "Function":
    """Check something that will be called."""
    if not callable(value):
        raise TypeError(f"{name} is {shown(value)}: give a function, without calling it")
    return value


def shown(value: object) -> str:
    """``repr``, even of a value whose own is broken, as FancyLED's colours' are."""
    try:
        return repr(value)
    except Exception:
        return "an object of " + str(type(value))


def bad_value(name: str, value: object, fix: str) -> Exception:
    """The error for any argument."""
    return ValueError(f"{name} is {shown(value)}: {fix}")


def bad_number(name: str, value: "Any", low: float, high: float, whole: bool) -> Exception:
    """The error for a number that is out of range, or no number at all."""
    fix = f"use a {'whole number' if whole else 'number'} from {low} to {high}"
    if isinstance(value, (int, float)) and value == value and type(value) is not bool:
        closest = min(max(value, low), high)
        fix += f" (the nearest is {int(closest + 0.5) if whole else closest})"
    return bad_value(name, value, fix)


def bad_choice(name: str, value: object, choices: "Iterable[str]", more: str = "") -> Exception:
    """The error for a name that is not among the choices. It offers the nearest."""
    from ._spelling import suggestion

    offer = suggestion(value if isinstance(value, str) else shown(value), list(choices))
    return ValueError(f"unknown {name} {shown(value)}: {offer}" + (" " + more if more else ""))


def too_large() -> Exception:
    """The error for running out of memory at set-up."""
    return MemoryError(
        "this show is too large for the board: use fewer pixels, fewer effects or layers,"
        " or put it on the board with ws28anim deploy"
    )
