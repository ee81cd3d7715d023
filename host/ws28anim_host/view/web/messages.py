"""A run of one or more boards, in the form that page.js draws."""

import base64
import time
from collections import deque
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from ws28anim_host.show.findings import Finding, worst_first
from ws28anim_host.sim.events import (
    SECOND,
    Control,
    Ended,
    Event,
    OwnControl,
    Printed,
    Serving,
    Settings,
)
from ws28anim_host.view.controls import board_time, heading, reading
from ws28anim_host.view.light import visible
from ws28anim_host.view.recording import Recording
from ws28anim_host.view.shape import Shape, shape_of, wrap_width
from ws28anim_host.view.stage import supply_name, title
from ws28anim_host.view.summary import Judge, board_lines

SHARED_KINDS = ("time", "fast-forward")
"""The inputs that all the boards have in common."""

_CONSOLE_CHARACTERS = 8000

Message = dict[str, Any]


class BoardView:
    """One run of one board."""

    def __init__(self, name: str, settings: Settings, judge: Judge) -> None:
        self.name, self.settings, self._judge = name, settings, judge
        self.recording = Recording(settings)
        self.has_ended = False
        self.console: deque[str] = deque(maxlen=_CONSOLE_CHARACTERS)
        self.own_controls: dict[str, OwnControl] = {}
        self.findings: list[Finding] = []
        self.estimates: list[str] = []
        self.scene: list[Message] = []
        self.phone_page = ""
        self._shapes: list[Shape] = []
        self._version = self._judged_at = 0

    @property
    def has_begun(self) -> bool:
        """Until then it is too soon to say that it sends nothing, or lacks an input."""
        return self.has_ended or self.recording.time >= SECOND

    def take(self, event: Event) -> None:
        self.recording.take(event)
        self.has_ended = isinstance(event, Ended)
        if isinstance(event, Printed):
            self.console.extend(event.text)
        elif isinstance(event, OwnControl):
            self.own_controls[event.name] = event
        elif isinstance(event, Serving):
            self.phone_page = event.address
        if self.has_ended or self.recording.time - self._judged_at >= SECOND:
            self._judged_at = self.recording.time
            self.findings = self._judge(self.settings, self.recording)
            self.estimates = board_lines(self.recording)

    def colors(self) -> Iterator[str]:
        """Bring ``scene`` up to date, and give the colours for each of its strips."""
        stage = self.recording.stage
        if stage.version != self._version:
            self._version = stage.version
            self._shapes = [
                shape_of(lit.chain, len(lit), wrap_width(len(lit)), 2, keep_depth=True)
                for lit in stage
            ]
            self.scene = [
                {
                    "title": title(lit.chain),
                    "count": len(lit),
                    # The page wraps a plain strip itself, to suit its width.
                    "points": shape.points.round(3).tolist() if any(lit.chain.positions) else None,
                    "size": shape.size,
                }
                for lit, shape in zip(stage, self._shapes, strict=True)
            ]
        for lit, shape in zip(stage, self._shapes, strict=True):
            yield base64.b64encode(visible(lit.colors()[shape.ics]).tobytes()).decode()


class Messages:
    def __init__(self) -> None:
        self.controls: dict[tuple[str, str, str], Control | OwnControl] = {}
        """Those on the page, by board, kind and name."""
        self._rows: dict[tuple[str, str, str], Message] = {}
        self._views: list[BoardView] = []
        self._run = 0

    def start(self, views: list[BoardView]) -> None:
        self._views, self._run = views, time.time_ns() // 1000

    def now(self) -> Message:
        views = self._views
        colors = [each for view in views for each in view.colors()]
        return {
            "controls": self._controls(),
            "status": self._status(),
            "console": "\n".join(
                self._label(view, "\n") + "".join(view.console) for view in views if view.console
            ),
            "scene": [
                strip | {"title": self._label(view) + strip["title"]}
                for view in views
                for strip in view.scene
            ],
            "frame": {
                "seconds": max(view.recording.time for view in views) / SECOND,
                "colors": colors,
                "supplies": [each for view in views for each in self._supplies(view)],
            },
        }

    def _label(self, view: BoardView, then: str = " · ") -> str:
        return view.name + then if len(self._views) > 1 else ""

    def _once_each(self, texts: dict[BoardView, list[Any]]) -> Iterator[tuple[str, Any]]:
        """What is true of every board is said once, with no label."""
        for view, own in texts.items():
            for text in own:
                if not all(text in other for other in texts.values()):
                    yield self._label(view), text
                elif view is self._views[0]:
                    yield "", text

    def _status(self) -> Message:
        views = self._views
        crashes = {view: [view.recording.crash] for view in views}
        findings = [
            Finding(each.level, each.kind, label + each.message)
            for label, each in self._once_each({view: view.findings for view in views})
        ]
        estimates = self._once_each({view: view.estimates for view in views})
        return {
            "file": ", ".join(dict.fromkeys(view.settings.path.name for view in views)),
            "run": self._run,
            "ended": all(view.has_ended for view in views),
            "crashes": [
                asdict(crash) | {"file": label + crash.file}
                for label, crash in self._once_each(crashes)
                if crash
            ],
            "findings": [asdict(each) for each in worst_first(findings)],
            "estimates": [label + line for label, line in estimates],
            "links": [
                {"text": f"{self._label(view)}Open the phone page", "address": view.phone_page}
                for view in views
                if view.phone_page
            ],
        }

    def _controls(self) -> list[Message]:
        """The last run's stay while the next one starts, as someone may be typing in one."""
        is_starting = not all(view.has_begun for view in self._views)
        controls, rows = (dict(self.controls), self._rows) if is_starting else ({}, {})
        for view in self._views:
            recording = view.recording
            for control in [*view.own_controls.values(), *recording.controls.values()]:
                assert isinstance(control, Control | OwnControl)
                is_shared = control.kind in SHARED_KINDS
                key = "" if is_shared else view.name, control.kind, control.name
                row = asdict(control) | {"board": key[0], "heading": control.name}
                if isinstance(control, Control):
                    row |= {"heading": heading(control), "reading": reading(control, recording)}
                if control.kind == "time":
                    row["value"] = int(board_time(recording))
                elif not is_shared:
                    row["heading"] = self._label(view) + row["heading"]
                controls[key], rows[key] = control, row
        self.controls, self._rows = controls, rows
        return list(rows.values())

    def _supplies(self, view: BoardView) -> Iterator[Message]:
        for group in view.recording.stage.supplies():
            yield {
                "name": self._label(view) + supply_name(group),
                "milliamps": sum(lit.milliamps for lit in group),
                "watts": sum(lit.milliamps * lit.chain.volts for lit in group) / 1000,
                "budget": group[0].chain.budget_ma,
                "limit": min(lit.limit for lit in group),
            }
