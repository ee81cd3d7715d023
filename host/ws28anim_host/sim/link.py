"""The show's end of the pipe to the command."""

import os
import pickle
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NoReturn

from ws28anim_host.sim.events import Ended, Event, Note


class Link:
    """Takes over standard input and output, so that nothing else can write into the pipe."""

    def __init__(self) -> None:
        self._answers = os.fdopen(os.dup(0), "rb")
        self._events = os.fdopen(os.dup(1), "wb")
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        self._lock = threading.RLock()
        self._noted: set[str] = set()
        self._is_muted = False
        self._ended: Ended | None = None
        self.last_words: list[Callable[[], None]] = []
        """Each is called as a run ends, unless the show crashed."""
        self.is_waiting = False
        """Whether the command is holding the show up, as it does while someone types."""

    def send(self, event: Event, *, flush: bool = False) -> None:
        if self._is_muted and not isinstance(event, Ended):
            return
        with self._lock:
            self.is_waiting = True
            try:
                self._events.write(pickle.dumps(event))
                if flush:
                    self._events.flush()
            except OSError:
                os._exit(1)  # the command has gone
            self.is_waiting = False

    def receive(self) -> Any:
        self.is_waiting = True
        try:
            return pickle.load(self._answers)
        except (EOFError, OSError):
            os._exit(1)
        finally:
            self.is_waiting = False

    def ask(self, event: Event) -> Any:
        with self._lock:
            self.send(event, flush=True)
            return self.receive()

    def note(self, text: str) -> None:
        if text not in self._noted:
            self._noted.add(text)
            self.send(Note(text))

    @contextmanager
    def muted(self) -> Iterator[None]:
        """For running the show's code outside the show."""
        self._is_muted = True
        try:
            yield
        finally:
            self._is_muted = False

    def end(self, ended: Ended) -> NoReturn:
        """Stop dead, as if the board were unplugged: no ``except`` in the show can prevent it."""
        self._ended = self._ended or ended  # Its last words may run out of time too
        while self.last_words and not ended.crash:
            self.last_words.pop()()
        self.send(self._ended, flush=True)
        sys.stderr.flush()
        os._exit(0)
