"""Starts a show's process and yields what happens in it."""

import contextlib
import os
import pickle
import subprocess
import sys
import time
from collections import deque
from collections.abc import Callable, Iterator
from pathlib import Path

from ws28anim_host.sim.events import SECOND, Change, Crash, Ended, Event, Prompt, Settings, Tick

_MOST_LAG = 0.25  # seconds; after a pause or a slow patch the show carries on and does not race
MOST_CHANGES = 256  # that wait while a show is paused; the oldest go first


class Session:
    """One run of a show. Use it in ``with``, and loop over it for the events.

    In real time the show waits while the loop's body runs, so to pause is not to loop.
    """

    def __init__(self, settings: Settings, read_line: Callable[[], str | None] | None = None):
        self._settings = settings
        self._read_line = read_line
        self._changes: deque[Change] = deque(maxlen=MOST_CHANGES)
        self._process = subprocess.Popen(
            # -P keeps the current folder, and so its code.py, off the import path.
            [sys.executable, "-P", "-m", "ws28anim_host.sim"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=_environment(),
            start_new_session=True,  # Ctrl-C is the command's to handle
        )
        self._send(settings)

    def __enter__(self) -> "Session":
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
        with contextlib.suppress(OSError):
            self._process.__exit__(None, None, None)

    def stop(self) -> None:
        """End the show at once. Any thread may call this."""
        self._process.kill()

    def change(self, change: Change) -> None:
        """Touch an input of a show that runs in real time. Any thread may call this."""
        self._changes.append(change)

    def __iter__(self) -> Iterator[Event]:
        assert self._process.stdout
        origin, now = None, 0
        while True:
            try:
                event: Event = pickle.load(self._process.stdout)
            except (EOFError, pickle.UnpicklingError):
                message = f"the show's process died (exit code {self._process.wait()})"
                event = Ended(now, Crash(message, self._settings.path.name))
            if isinstance(event, Tick):
                now = event.time
                if self._settings.real_time:
                    origin = _wait_for(now / SECOND, origin)
            yield event
            if isinstance(event, Ended):
                return
            if isinstance(event, Prompt):
                self._send(self._read_line() if self._read_line else None)
            elif isinstance(event, Tick) and self._settings.real_time:
                self._send([self._changes.popleft() for _ in range(len(self._changes))])

    def _send(self, message: object) -> None:
        assert self._process.stdin
        with contextlib.suppress(OSError):  # the next read reports a dead process
            pickle.dump(message, self._process.stdin)
            self._process.stdin.flush()


def _wait_for(seconds: float, origin: float | None) -> float:
    """Sleep until ``seconds`` after ``origin``, and return the origin to use next."""
    now = time.monotonic()
    if origin is None or now - (origin + seconds) > _MOST_LAG:
        return now - seconds
    time.sleep(max(0, origin + seconds - now))
    return origin


def _environment() -> dict[str, str]:
    """Give the show this process's import path, less any folder whose code.py would be run."""
    folders = [str(Path(entry).absolute()) for entry in sys.path]
    standard = Path(os.__file__).parent
    safe = [each for each in folders if Path(each) == standard or not _has_show(Path(each))]
    like_a_board = {"PYTHONHASHSEED": "0", "PYTHONUTF8": "1"}
    like_a_board["OPENBLAS_NUM_THREADS"] = "1"  # or NumPy starts a busy thread for every core
    return {**os.environ, "PYTHONPATH": os.pathsep.join(safe), **like_a_board}


def _has_show(folder: Path) -> bool:
    return os.path.exists(folder / "code.py")
