"""Turns an exception in the show into one line that points at the user's own code."""

import traceback
from collections.abc import Collection
from pathlib import Path

from ws28anim_host.show.mistakes.crashes import with_fix
from ws28anim_host.sim.events import Crash
from ws28anim_host.sim.imports import UnreadableError


def describe(error: BaseException, show: Path, own_files: Collection[str]) -> Crash:
    if isinstance(error, UnreadableError):
        return Crash(str(error))
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if frame.filename in own_files]
    file, line, source, text = str(show), 0, "", str(error)
    if isinstance(error, SyntaxError) and error.filename in own_files:
        file, line = str(error.filename), error.lineno or 0
        source, text = error.text or "", error.msg
    elif own:
        file, line, source = own[-1].filename, own[-1].lineno or 0, own[-1].line or ""
    running = [frame for frame, _ in traceback.walk_tb(error.__traceback__)]
    running = [frame for frame in running if frame.f_code.co_filename in own_files]
    variables = {**running[-1].f_globals, **running[-1].f_locals} if running else {}
    text = with_fix(error, text, own[-1] if own else None, variables)
    simulator = str(Path(__file__).parent)
    shown = [frame for frame in frames if not frame.filename.startswith(simulator)]
    return Crash(
        message=f"{type(error).__name__}: {text}".removesuffix(": "),
        file=Path(file).relative_to(show.parent).as_posix(),
        line=line,
        source=source.strip(),
        traceback="".join(traceback.format_list(shown) + traceback.format_exception_only(error)),
    )
