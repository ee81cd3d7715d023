"""Plays a show for the page: publishes its state, pauses it, and restarts it when it is saved."""

import base64
import os
import threading
import time
from collections import deque
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ws28anim_host.sim.events import SECOND, Change, Ended, Printed, Settings, Tick
from ws28anim_host.sim.session import Session
from ws28anim_host.view.controls import board_time, heading, reading, unread_notes
from ws28anim_host.view.light import visible
from ws28anim_host.view.recording import Recording
from ws28anim_host.view.shape import shape_of, wrap_width
from ws28anim_host.view.stage import supply_name, title
from ws28anim_host.view.summary import board_lines, notes

_PUBLISH_SECONDS = 1 / 70
_WATCH_SECONDS = 0.2
_CONSOLE_CHARACTERS = 8000
_WATCHED_SUFFIXES = (".py", ".toml", ".json", ".gpl", ".hex")


class Bulletin:
    """The newest message on each topic. A slow reader skips messages, so nothing queues."""

    def __init__(self) -> None:
        self._messages: dict[str, Any] = {}
        self._changed = threading.Condition()

    def post(self, **messages: Any) -> None:
        with self._changed:
            for topic, message in messages.items():
                if message != self._messages.get(topic):
                    self._messages[topic] = message
            self._changed.notify_all()

    def news(self, seen: dict[str, Any], timeout: float) -> dict[str, Any]:
        """Wait for messages that are not in ``seen``, add them to it, and return them."""

        def unseen() -> dict[str, Any]:
            return {key: new for key, new in self._messages.items() if new is not seen.get(key)}

        with self._changed:
            fresh = self._changed.wait_for(unseen, timeout)
        seen.update(fresh)
        return fresh


class Runner:
    def __init__(self, settings: Settings) -> None:
        self.bulletin = Bulletin()
        self._settings = settings
        self._playing = threading.Event()
        self._restart = threading.Event()
        self._session: Session | None = None
        self._runs = 0
        self._controls: set[tuple[str, str]] = set()
        self._left_at: dict[tuple[str, str], Change] = {}
        self._playing.set()

    def pause(self) -> None:
        self._playing.clear()
        self.bulletin.post(paused=True)

    def resume(self) -> None:
        self._playing.set()
        self.bulletin.post(paused=False)

    def restart(self) -> None:
        self._restart.set()
        if session := self._session:
            session.stop()
        self.resume()

    def change(self, change: Change) -> bool:
        """Touch an input, and say whether the show has one like it."""
        key = change.kind, change.name
        if key not in self._controls or not self._session:
            return False
        if change.kind in ("knob", "tilt"):  # These stay put when a board restarts
            self._left_at[key] = change
        self._session.change(change)
        return True

    def run_for_ever(self) -> None:
        files = _stamps(self._settings.path)
        threading.Thread(target=self._watch_files, args=(files,), daemon=True).start()
        while True:
            self._restart.clear()
            self._runs += 1
            self._run_once()
            while not self._restart.wait(_WATCH_SECONDS):  # Windows cannot interrupt a bare wait
                pass

    def _watch_files(self, before: object) -> None:
        while True:
            time.sleep(_WATCH_SECONDS)
            if (now := _stamps(self._settings.path)) != before:
                before = now
                self.restart()

    def _run_once(self) -> None:
        view = _PageView(self._settings, self._runs)
        self.bulletin.post(**view.messages())
        published = 0.0
        with Session(self._settings) as self._session:
            for change in list(self._left_at.values()):
                self._session.change(change)
            for event in self._session:
                if self._restart.is_set():
                    return
                view.take(event)
                is_due = time.monotonic() - published >= _PUBLISH_SECONDS
                if isinstance(event, Ended) or (isinstance(event, Tick) and is_due):
                    published = time.monotonic()
                    self._controls = set(view.recording.controls)
                    self.bulletin.post(**view.messages())
                while isinstance(event, Tick) and not self._playing.wait(_WATCH_SECONDS):
                    pass


class _PageView:
    """One run, in the form that page.js draws."""

    def __init__(self, settings: Settings, run: int) -> None:
        self.recording = Recording(settings)
        self._name = settings.path.name
        self._run = run
        self._ended = False
        self._console: deque[str] = deque(maxlen=_CONSOLE_CHARACTERS)
        self._version = -1

    def take(self, event: Any) -> None:
        self.recording.take(event)
        self._ended = isinstance(event, Ended)
        if isinstance(event, Printed):
            self._console.extend(event.text)

    def messages(self) -> dict[str, Any]:
        recording, stage = self.recording, self.recording.stage
        if stage.version != self._version:
            self._version = stage.version
            self._shapes = [shape_of(lit.chain, len(lit), wrap_width(len(lit)), 2) for lit in stage]
            self._scene = [
                {
                    "title": title(lit.chain),
                    "count": len(lit),
                    # The page wraps a plain strip itself, to suit its width.
                    "points": shape.points.round(3).tolist() if any(lit.chain.positions) else None,
                    "size": shape.size,
                }
                for lit, shape in zip(stage, self._shapes, strict=True)
            ]
        drawn = zip(stage, self._shapes, strict=True)
        colors = (visible(lit.colors()[shape.ics]) for lit, shape in drawn)
        supplies = [
            {
                "name": supply_name(group),
                "milliamps": sum(lit.milliamps for lit in group),
                "watts": sum(lit.milliamps * lit.chain.volts for lit in group) / 1000,
                "budget": group[0].chain.budget_ma,
                "limit": min(lit.limit for lit in group),
            }
            for group in stage.supplies()
        ]
        controls = [
            {
                "kind": control.kind,
                "name": control.name,
                "heading": heading(control),
                "value": int(board_time(recording)) if control.kind == "time" else control.value,
                "reading": reading(control, recording),
            }
            for control in recording.controls.values()
        ]
        has_begun = self._ended or recording.time > SECOND
        return {
            "controls": controls,
            "status": {
                "file": self._name,
                "run": self._run,
                "ended": self._ended,
                "crash": asdict(recording.crash) if recording.crash else None,
                "notes": notes(recording) + (unread_notes(recording) if has_begun else []),
                "board": board_lines(recording),
                "console": "".join(self._console),
            },
            "scene": self._scene,
            "frame": {
                "seconds": recording.time / SECOND,
                "colors": [base64.b64encode(each.tobytes()).decode() for each in colors],
                "supplies": supplies,
            },
        }


def _stamps(show: Path) -> dict[Path, tuple[int, int]]:
    """When the show, and the modules and data beside it, were last saved."""
    near = (*show.parent.glob("*"), *show.parent.glob("lib/*.py"))
    beside = [path for path in near if path.suffix.lower() in _WATCHED_SUFFIXES]
    stamps = {}
    for path in (show, *beside):
        try:
            status = os.stat(path)
        except OSError:  # an editor is replacing it
            continue
        stamps[path] = status.st_mtime_ns, status.st_size
    return stamps
