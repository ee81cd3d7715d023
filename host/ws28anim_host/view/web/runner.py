"""Plays shows side by side for the page: pauses them, and starts them again when one is saved."""

import threading
import time
from collections import deque
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from dataclasses import replace
from datetime import datetime, timedelta

from ws28anim_host.sim.events import Change, Event, Imported, Opened, Settings, Stored, Tick
from ws28anim_host.sim.session import MOST_CHANGES, Session
from ws28anim_host.view.controls import board_time
from ws28anim_host.view.summary import Judge
from ws28anim_host.view.web.bulletin import Bulletin
from ws28anim_host.view.web.messages import SHARED_KINDS, BoardView, Messages
from ws28anim_host.view.web.saves import Saves

_PUBLISH_SECONDS = 1 / 70
_WATCH_SECONDS = 0.2
_STAY_PUT = ("knob", "tilt", "press", "shake", "fast-forward")  # When a board restarts


class Runner:
    """``boards`` has each show by the name that the page gives it. They keep one time."""

    def __init__(self, boards: Mapping[str, Settings], judge: Judge) -> None:
        self.bulletin = Bulletin()
        self._boards, self._judge = dict(boards), judge
        self._messages = Messages()
        self._saves = Saves([settings.path for settings in boards.values()])
        self._playing = threading.Event()
        self._restart = threading.Event()
        self._sessions: dict[str, Session] = {}
        self._changes: deque[tuple[str, Change]] = deque(maxlen=MOST_CHANGES)
        self._left_at: dict[tuple[str, str, str], Change] = {}
        self._typed_times: deque[float] = deque(maxlen=1)
        self._is_clock_touched = False
        self.resume()

    def pause(self) -> None:
        self._playing.clear()
        self.bulletin.post(paused=True)

    def resume(self) -> None:
        self._playing.set()
        self.bulletin.post(paused=False)

    def restart(self) -> None:
        self._restart.set()
        for session in self._sessions.values():
            session.stop()
        self.resume()

    def change(self, board: str, change: Change) -> bool:
        """Touch an input, and say whether the show has one that takes this change."""
        control = self._messages.controls.get((board, change.kind, change.name))
        if not (control and control.takes(change)):
            return False
        self._is_clock_touched |= change.kind in SHARED_KINDS
        if change.kind == "time":  # A running show would guard against a clock that jumps
            self._typed_times.append(change.value)
            self.restart()
            return True
        if change.kind in _STAY_PUT:
            self._left_at[board, change.kind, change.name] = change
        self._changes.append((board, change))
        return True

    def run_for_ever(self) -> None:
        threading.Thread(target=self._watch_files, daemon=True).start()
        date = None
        while True:
            self._restart.clear()
            date = self._typed_times.pop() if self._typed_times else date
            views = self._views(date)
            self._play(views)
            while not self._restart.wait(_WATCH_SECONDS):  # Windows cannot interrupt a bare wait
                pass
            clocks = [view.recording for view in views if ("time", "") in view.recording.controls]
            if clocks and self._is_clock_touched:
                date = board_time(clocks[0])

    def _watch_files(self) -> None:
        while True:
            time.sleep(_WATCH_SECONDS)
            if self._saves.has_changed():
                self.restart()

    def _views(self, date: float | None) -> list[BoardView]:
        start = next(iter(self._boards.values())).date
        if date is not None:
            start = datetime(1970, 1, 1) + timedelta(seconds=date)
        elif len(self._boards) > 1:
            start = start or datetime.now()
        return [
            BoardView(name, replace(settings, date=start), self._judge)
            for name, settings in self._boards.items()
        ]

    def _play(self, views: list[BoardView]) -> None:
        """Each board runs to its next tick in turn, so none gets ahead."""
        self._messages.start(views)
        self._changes.clear()
        self._changes += ((key[0], change) for key, change in list(self._left_at.items()))
        with ExitStack() as stack:
            self._sessions = {v.name: stack.enter_context(Session(v.settings)) for v in views}
            running = {view: iter(self._sessions[view.name]) for view in views}
            published = 0.0
            while not self._restart.is_set():
                if not running or time.monotonic() - published >= _PUBLISH_SECONDS:
                    self.bulletin.post(**self._messages.now())
                    published = time.monotonic()
                if not running:
                    return
                if self._playing.wait(_WATCH_SECONDS):
                    self._hand_out_changes()
                    running = {v: events for v, events in running.items() if self._tick(v, events)}

    def _hand_out_changes(self) -> None:
        while self._changes:
            board, change = self._changes.popleft()
            for name, session in self._sessions.items():
                if name == board or change.kind in SHARED_KINDS:
                    session.change(change)

    def _tick(self, view: BoardView, events: Iterator[Event]) -> bool:
        """Take a board's events up to its next tick, and say whether it plays on."""
        for event in events:
            if isinstance(event, Stored):
                self._boards[view.name] = replace(self._boards[view.name], nvm=event.nvm)
            elif isinstance(event, Opened | Imported):
                self._saves.watch(event.path)
            if self._restart.is_set():
                break
            view.take(event)
            if isinstance(event, Tick):
                return True
        return False
