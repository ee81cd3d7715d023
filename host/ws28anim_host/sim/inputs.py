"""The state of everything that a person can touch, as flags, keys and the page change it."""

import heapq
import itertools
import sys
from collections.abc import Callable
from dataclasses import replace

from ws28anim_host.sim.clock import Clock
from ws28anim_host.sim.events import SHORTEST_HOLD, Change, Control, Settings
from ws28anim_host.sim.link import Link

_AT_REST = {"knob": 0.5, "fast-forward": 1}
_Key = tuple[str, str]


class Inputs:
    """Each input is known by its kind and its name, as in ``Change``."""

    def __init__(
        self, link: Link, clock: Clock, settings: Settings, pin_name: Callable[[str], str]
    ) -> None:
        self.watchers: list[Callable[[Change], None]] = []
        """Each is told of every change, in order of time."""
        self._link, self._clock = link, clock
        self._latest: dict[_Key, Change] = {}
        self._controls: dict[_Key, Control] = {}
        self._pending: list[tuple[int, int, Change]] = []
        self._busy_until: dict[_Key, int] = {}
        self._order = itertools.count()
        for change in settings.script():
            name = pin_name(change.name) if change.is_on_a_pin else change.name
            link.send(Control(change.kind, name, label=change.name, is_read=False))
            self._schedule(replace(change, name=name))
        clock.on_tick.append(self._take)

    def read(self, kind: str, name: str = "", *owners: object, rest: float | None = None) -> float:
        """Return an input's value, and so give it a control. A variable for an owner labels it."""
        self.settle()
        key = kind, name
        rest = _AT_REST.get(kind, 0) if rest is None else rest
        value = self._latest[key].value if key in self._latest else rest
        if key not in self._controls:
            self._publish(Control(kind, name, value, variable_for(owners)))
        return value

    def since(self, kind: str, name: str = "") -> int:
        """When an input last changed."""
        return self._latest[kind, name].time if (kind, name) in self._latest else 0

    def settle(self) -> None:
        """Make the changes that are due."""
        while self._pending and self._pending[0][0] <= self._clock.now:
            change = heapq.heappop(self._pending)[-1]
            key = change.kind, change.name
            before = self._latest[key].value if key in self._latest else 0
            if change.kind in SHORTEST_HOLD and change.value == before:
                continue
            if change.kind == "turn":
                change = replace(change, value=before + change.value)
            self._latest[key] = change
            if key in self._controls:
                self._publish(replace(self._controls[key], value=change.value))
            for watcher in self.watchers:
                watcher(change)

    def _take(self, changes: list[Change]) -> None:
        """Make changes that a person made just now. Even the quickest click lasts a while."""
        now = self._clock.now
        for change in changes:
            key = change.kind, change.name
            moment = max(now, self._busy_until.get(key, 0))
            if change.kind in SHORTEST_HOLD and change.value:
                shortest = SHORTEST_HOLD[change.kind]
                # Two clicks in quick succession both count, but a held key builds no queue.
                self._busy_until[key] = min(moment, now + shortest) + shortest
            self._schedule(replace(change, time=moment))
        self.settle()

    def _schedule(self, change: Change) -> None:
        heapq.heappush(self._pending, (change.time, next(self._order), change))

    def _publish(self, control: Control) -> None:
        self._controls[control.kind, control.name] = control
        self._link.send(control)


def variable_for(owners: tuple[object, ...]) -> str:
    variables = list(vars(sys.modules["__main__"]).items())
    return next((name for owner in owners for name, value in variables if value is owner), "")
