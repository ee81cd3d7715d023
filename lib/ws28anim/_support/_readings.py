"""The last good value of each function that stands for a setting."""

from ws28anim._support.errors import NoReading, forgive
from ws28anim._support.notice import notice

if False:
    from ws28anim._support.types import Any, Callable

_UNUSED_AFTER = 128  # Readings of other functions

# By id: a function, its last good value, and the count of readings when it was last called.
_held: "dict[int, list[Any]]" = {}
_readings = 0


def last_good(function: "Callable[[], Any]", default: object) -> "Any":
    """See ``checks.reading``."""
    global _readings
    held = _held.get(id(function)) or _hold(function)
    held[2] = _readings = (_readings + 1) & 0xFFFFFF
    try:
        value: Any = function()
        if value is None:
            notice("error", f"{_called(function)} gave None. The show plays on.")
        else:
            held[1] = value
    except Exception as error:
        forgive(error, _called(function))
    value = default if held[1] is None else held[1]
    if value is None:
        raise NoReading
    return value


def _hold(function: object) -> "list[Any]":
    """Make a place for a new function, and let go of those that have fallen out of use."""
    for key in list(_held):
        if (_readings - _held[key][2]) & 0xFFFFFF > _UNUSED_AFTER:
            del _held[key]
    held = _held[id(function)] = [function, None, 0]
    return held


def _called(function: object) -> str:
    return "the function " + getattr(function, "__name__", "for a setting")
