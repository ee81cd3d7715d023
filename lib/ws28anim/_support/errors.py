"""The two kinds of error in a running show: a mistake stops it, and a bad moment does not."""

from ws28anim._support.notice import notice, notice_low_memory

if False:
    from ws28anim._support.types import Any, Callable

PATIENCE_MS = 2000  # What has failed on every frame for this long "keeps failing"


class NoReading(RuntimeError):
    """A function has yet to give its first good value. The console has been told why."""


def is_mistake(error: Exception) -> bool:
    """Whether the program is wrong, and not just unlucky with a sensor, a file or its memory."""
    if isinstance(error, RuntimeError):
        too_deep = "pystack" in str(error) or "recursion depth" in str(error)
        return too_deep or isinstance(error, NotImplementedError)
    return not isinstance(error, (OSError, MemoryError))


def explained(error: Exception) -> Exception:
    """The error, or in place of the firmware's "pystack exhausted", one that says what to do."""
    if isinstance(error, RuntimeError) and "pystack" in str(error):
        return ValueError(
            "animations or calls are nested too deep for this board's stack: nest fewer,"
            " or put CIRCUITPY_PYSTACK_SIZE = 3072 in settings.toml"
        )
    return error


def forgive(error: Exception, culprit: str) -> None:
    """Raise a mistake again. Of a bad moment, tell the console once."""
    if is_mistake(error):
        raise explained(error)
    if isinstance(error, MemoryError):
        notice_low_memory()
    elif not isinstance(error, NoReading):
        topic = culprit + str(type(error))  # The error's wording may be different each time
        notice("error", f"{culprit} failed with {repr(error)}. The show plays on.", topic)


def attempt(culprit: str, function: "Callable[..., Any]", *arguments: object) -> "Any":
    """Call a user's function. After a bad moment the call is dropped, and gives None."""
    try:
        return function(*arguments)
    except Exception as error:
        forgive(error, culprit)
