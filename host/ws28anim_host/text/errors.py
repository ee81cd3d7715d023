"""The one exception that the command reports as a line of text, and its exit codes."""

import difflib
from collections.abc import Iterable

FAULT = 1
"""The show crashed, a check failed, or the job could not be done."""

BAD_INPUT = 2
"""An argument or a file is wrong, and nothing was done."""

INTERRUPTED = 130


class CommandError(Exception):
    """Ends the command with one line that names the cause and the fix."""

    def __init__(self, message: str, exit_code: int = BAD_INPUT) -> None:
        super().__init__(message)
        self.exit_code = exit_code


def closest(wrong: str, choices: Iterable[str]) -> str:
    """Return the choice that is most like ``wrong``, or nothing if none is close."""
    by_lower_case = {choice.lower(): choice for choice in choices}
    close = difflib.get_close_matches(wrong.lower(), by_lower_case, n=1)
    return by_lower_case[close[0]] if close else ""


def suggestion(wrong: str, choices: Iterable[str]) -> str:
    """Return " Did you mean X?" if one of the choices is close, else nothing."""
    meant = closest(wrong, choices)
    return f" Did you mean {meant}?" if meant else ""
