"""Effects that keep state: ``start`` makes it, ``step`` moves it on, and ``draw`` shows it."""

from ws28anim._support import ON_BOARD
from ws28anim._support.checks import live, shown
from ws28anim.animation.timing import MAX_SPEED, pacer

if False:
    from ws28anim._support.types import Any, Callable
    from ws28anim.frame import Frame

_USUAL_RATE = 60
_CATCH_UP_MS = 250  # The most of a stall that is stepped through
_MOST_STEPS = 250  # In one frame, however fast time passes


def takes_state(effect: "Any") -> bool:
    """Whether its ``draw`` has a third argument. If not, its ``start`` and ``step`` are its own.

    A board cannot list a function's arguments, but it counts them when it refuses a call.
    """
    refusal = _refusal(effect.draw)
    like_one_that_does = _refusal(lambda self, frame, time, state: None, effect)
    if refusal == like_one_that_does or "missing 3 required" in refusal:  # A computer names them
        return True
    if not ON_BOARD:
        from ._mistakes import check_unused_methods

        check_unused_methods(effect)
    return False


def _refusal(function: "Any", *too_few: object) -> str:
    try:
        function(*too_few)
    except TypeError as error:
        return str(error).split("()")[-1]  # Without the function's name
    return ""


def started(effect: "Any", frame: "Frame") -> "Any":
    """The state of one place where the effect plays."""
    if not callable(getattr(effect, "start", None)):
        from ._mistakes import NO_START

        raise TypeError(NO_START)
    try:
        state = effect.start(frame)
    except (OSError, RuntimeError) as error:
        from ws28anim._support.errors import NoReading, forgive

        forgive(error, "an effect's start")
        raise NoReading
    if state is None or (hasattr(effect, "step") and isinstance(state, (int, float, str))):
        raise TypeError(
            f"start gave {shown(state)}: return something that step can change, such as a list"
        )
    return state


def stepper(effect: "Any", state: object) -> "Callable[[int, int], None]":
    """Returns a function of a frame's ms, before and after ``speed``, that takes the steps due."""
    step, pace, owed = getattr(effect, "step", None), pacer(), 0
    live("rate", getattr(effect, "rate", _USUAL_RATE), 0, MAX_SPEED)

    def advance(elapsed_ms: int, paced_ms: int) -> None:
        nonlocal owed  # In thousandths of a step
        if not step:
            return
        if elapsed_ms > _CATCH_UP_MS:
            paced_ms = int(paced_ms / elapsed_ms * _CATCH_UP_MS + 0.5)
        owed = owed % 1000 + pace(paced_ms, getattr(effect, "rate", _USUAL_RATE))
        for _ in range(min(owed // 1000, _MOST_STEPS)):
            step(state)

    return advance
