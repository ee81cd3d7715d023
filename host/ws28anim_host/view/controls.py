"""A show's inputs, in words."""

from datetime import datetime, timedelta

from ws28anim_host.sim.events import RANGES, SECOND, Control
from ws28anim_host.view.recording import Recording

# For each kind: what it is, and a flag that works it. {} is its name.
_WORDS = {
    "press": ("a button or sensor on {}", "--press {}@1"),
    "knob": ("a knob on {}", "--knob {}=1@1"),
    "turn": ("an encoder on {}", "--turn {}=1@1"),
    "tilt": ("an accelerometer", "--tilt {}=90@1"),
    "shake": ("an accelerometer", "--shake 1"),
    "audio": ("a microphone", "--audio song.wav"),
    "time": ("the time of day", "--time 18:30"),
    "fast-forward": ("the time of day", "--fast-forward 60"),
}


def _what(control: Control) -> str:
    return _WORDS[control.kind][0].format(control.name)


def inputs_read(recording: Recording) -> str:
    return ", ".join(dict.fromkeys(map(_what, recording.controls.values())))


def waiting_for(recording: Recording) -> str:
    """Explain a show that sent nothing, if it read any input."""
    for first in recording.controls.values():
        flag = _WORDS[first.kind][1].format(first.name)
        return f"It may be waiting for an input: it read {inputs_read(recording)}. Try {flag}."
    return ""


def unread_notes(recording: Recording) -> list[str]:
    instead = f"It read {inputs_read(recording) or 'no inputs'}."
    return [
        f"{f'--{each.kind} {each.label}'.strip()} did nothing, as the show did not read "
        f"{_what(each)}. {instead}"
        for each in recording.unread.values()
    ]


def board_time(recording: Recording) -> float:
    """What the board's clock says, in seconds since 1970, for a show that has read it."""
    rate = recording.controls.get(("fast-forward", ""))
    passed = (rate.value if rate else 1) * recording.time / SECOND
    return min(recording.controls["time", ""].value + passed, RANGES["time"][1])


def reading(control: Control, recording: Recording) -> str:
    """Return a control's value as the terminal and the page show it."""
    if control.kind == "time":
        moment = datetime(1970, 1, 1) + timedelta(seconds=board_time(recording))
        return f"{moment:%a %Y-%m-%d %H:%M:%S}"
    if control.kind in ("press", "shake"):
        return "on" if control.value else "off"
    forms = {"knob": "{:.0%}", "turn": "{:.0f}", "tilt": "{:.0f}°", "fast-forward": "{:g}x"}
    return forms[control.kind].format(control.value)


def heading(control: Control) -> str:
    """The show's own name for it comes first, as that is what its author thinks of."""
    kinds = {"press": "Button", "knob": "Knob", "turn": "Encoder", "time": "Date and time"}
    what = control.label or kinds.get(control.kind, control.kind.capitalize())
    return f"{what} {control.name}".strip()
