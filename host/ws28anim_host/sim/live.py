"""What only a live preview needs of the board: a light's own controls, and a lasting ``nvm``."""

import functools
from dataclasses import replace
from types import ModuleType
from typing import Any

from ws28anim_host.sim.board.nvm import Nvm
from ws28anim_host.sim.events import Change, OwnControl, Stored
from ws28anim_host.sim.machine import Machine


def keep_nvm(machine: Machine, nvm: Nvm) -> None:
    """Start with what the last run stored, and report what this one does."""
    nvm.data[:] = machine.settings.nvm or nvm.data
    write = nvm._write

    def write_and_report(start: int, values: bytes) -> None:
        write(start, values)
        machine.link.send(Stored(bytes(nvm.data)), flush=True)

    nvm._write = write_and_report  # type: ignore[method-assign]


class OwnControls:
    """Reports each ``Slider``, ``Switch``, ``Choice`` and ``Words``, and lets the page set it."""

    def __init__(self, machine: Machine) -> None:
        self._link = machine.link
        self._controls: dict[str, Any] = {}
        self._reported: dict[str, OwnControl] = {}
        machine.inputs.watchers.append(self._set)
        machine.clock.on_tick.append(lambda changes: self._report())

    def watch(self, module: ModuleType) -> None:
        """Call this with the library's module of controls, each time that it is loaded."""
        self._controls.clear()
        build = module.Control.__init__

        @functools.wraps(build)
        def build_and_note(control: Any, *arguments: Any) -> None:
            build(control, *arguments)
            namesakes = sum(each.name == control.name for each in self._controls.values())
            name = f"{control.name} ({namesakes + 1})" if namesakes else control.name
            self._controls[name] = control

        module.Control.__init__ = build_and_note

    def _set(self, change: Change) -> None:
        control = self._controls.get(change.name)
        if control and control._kind == change.kind:
            try:
                control.value = change.value if change.text is None else change.text
            except (TypeError, ValueError) as error:
                self._link.note(str(error))

    def _report(self) -> None:
        for name, control in self._controls.items():
            before = self._reported.get(name)
            if not before or before.value != control.value:
                first = before or _described(name, control)
                self._reported[name] = replace(first, value=control.value)
                self._link.send(self._reported[name])


def _described(name: str, control: Any) -> OwnControl:
    facts = ("low", "high", "step", "options", "limit")
    known = {fact: getattr(control, fact) for fact in facts if hasattr(control, fact)}
    return OwnControl(control._kind, name, control.value, **known)
