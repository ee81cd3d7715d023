"""Runs a show with nothing drawn live, and saves pictures."""

import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TextIO

from rich.console import Console
from rich.progress import Progress

from ws28anim_host.sim.events import Event, Printed, Settings, Tick
from ws28anim_host.sim.session import Session
from ws28anim_host.view.recording import Recording


def progress_bar() -> Progress:
    """A bar on standard error, which shows only in a terminal."""
    return Progress(
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=sys.stdout.isatty(),
        disable=not sys.stderr.isatty(),
    )


def record(
    settings: Settings,
    recording: Recording,
    *,
    console: Callable[[], TextIO],
    read_line: Callable[[], str | None] | None = None,
    before: Callable[[Event], None] | None = None,
) -> None:
    """Run the show to its end. What it prints goes to the stream that ``console`` returns."""
    mid_line = False
    with Session(settings, read_line) as session, progress_bar() as progress:
        task = progress.add_task("Simulating", total=settings.limit)
        for event in session:
            if before:
                before(event)
            recording.take(event)
            if isinstance(event, Tick):
                progress.update(task, completed=event.time)
            elif isinstance(event, Printed) and event.text:
                console().write(event.text)
                mid_line = not event.text.endswith("\n")
        if mid_line:
            console().write("\n")


def save(path: Path, content: bytes) -> None:
    """Replace a file only once the whole of the new one is written."""
    partial = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        partial.unlink(missing_ok=True)
