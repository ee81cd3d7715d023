"""Keys that work a show's inputs in the terminal. Each control has two, one above the other."""

import contextlib
import os
import select
import sys
from typing import Any

from ws28anim_host.sim.events import RANGES, Change, Control
from ws28anim_host.view.controls import board_time, heading, reading
from ws28anim_host.view.recording import Recording

if sys.platform == "win32":
    import msvcrt
else:
    import termios
    import tty

_PAIRS = "qa ws ed rf tg yh uj ik ol 12 34 56 78 90".split()
_STEPS = {"knob": 0.05, "tilt": 15, "time": 3600}
_MEANINGS = {
    "press": ("tap", "hold or let go"),
    "shake": ("once", "start or stop"),
    "time": ("an hour on", "back"),
    "fast-forward": ("faster", "slower"),
}


def legend(recording: Recording) -> list[str]:
    lines = []
    for keys, control in zip(_PAIRS, recording.controls.values(), strict=False):
        upper, lower = _MEANINGS.get(control.kind, ("up", "down"))
        state = f"{heading(control)}: {reading(control, recording)}".replace("°", " degrees")
        lines.append(f"{state:<39} [{keys[0]}] {upper}  [{keys[1]}] {lower}")
    return lines


def _changes(control: Control, is_upper: bool, recording: Recording) -> list[Change]:
    kind, sign = control.kind, 1 if is_upper else -1
    values: list[float]
    if kind in ("press", "shake"):  # A terminal does not say when a key comes up
        values = [1, 0] if is_upper else [1 - control.value]
    elif kind == "turn":
        values = [sign]
    elif kind == "fast-forward":
        values = [control.value * 60**sign]
    else:
        now = board_time(recording) if kind == "time" else control.value
        values = [now + sign * _STEPS[kind]]
    low, high = RANGES[kind]
    return [Change(kind, control.name, min(max(value, low), high)) for value in values]


class Keyboard:
    """Takes keys as they are typed, but only once a show has an input to work."""

    def __init__(self) -> None:
        self._usual_mode: Any = None

    def changes(self, recording: Recording) -> list[Change]:
        key = self._next_key().lower() if recording.controls else ""
        for keys, control in zip(_PAIRS, recording.controls.values(), strict=False):
            if key and key in keys:
                return _changes(control, key == keys[0], recording)
        return []

    def release(self) -> None:
        """Give the terminal back, for whole lines."""
        if sys.platform != "win32" and self._usual_mode:
            termios.tcsetattr(sys.stdin, termios.TCSANOW, self._usual_mode)
            self._usual_mode = None

    def _next_key(self) -> str:
        if not (sys.stdin and sys.stdin.isatty()):
            return ""
        if sys.platform == "win32":
            return msvcrt.getwch() if msvcrt.kbhit() else ""
        with contextlib.suppress(OSError):
            if os.tcgetpgrp(sys.stdin.fileno()) != os.getpgrp():
                return ""  # A job in the background is stopped if it touches the keyboard
        if not self._usual_mode:
            self._usual_mode = termios.tcgetattr(sys.stdin)
            tty.setcbreak(sys.stdin, termios.TCSANOW)
        typed = os.read(sys.stdin.fileno(), 64) if select.select([sys.stdin], [], [], 0)[0] else b""
        # An arrow key is an escape and then letters, which are not for us.
        return "" if b"\x1b" in typed else typed[-1:].decode("ascii", "ignore")
