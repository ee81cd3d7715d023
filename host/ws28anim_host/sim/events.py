"""What passes between the command and the show's process. Times are simulated nanoseconds."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from ws28anim_host.hardware.boards import Board, Waveform
from ws28anim_host.hardware.profiles import Profile

SECOND = 1_000_000_000

Position = tuple[float, float, float]


@dataclass(frozen=True)
class Press:
    """A button on a pin, held from ``start`` to ``end``."""

    pin: str
    start: int
    end: int


RANGES = {
    "press": (0, 1),
    "knob": (0, 1),
    "turn": (-1000, 1000),
    "tilt": (-180, 180),
    "shake": (0, 1),
    "time": (0, 253_000_000_000),
    "fast-forward": (1, 3600),
}
"""The kinds of input, named as their flags are, and the values that a change may have."""

SHORTEST_HOLD = {"press": SECOND // 10, "shake": SECOND // 2}
"""The kinds that are either on or off, and how long a tap of each lasts."""


@dataclass(frozen=True)
class Change:
    """Someone touches an input. A turn is in clicks, a tilt in degrees, a time since 1970."""

    kind: str
    name: str
    """A pin, "x" or "y" for a tilt, or nothing."""
    value: float
    time: int = 0
    text: str | None = None
    """In place of the value, for a light's ``Choice`` or ``Words``."""

    @property
    def is_on_a_pin(self) -> bool:
        return self.kind in ("press", "knob", "turn")


@dataclass(frozen=True)
class Audio:
    """One channel of signed 16-bit samples, ``rate`` a second."""

    rate: int
    samples: bytes


@dataclass(frozen=True)
class Settings:
    path: Path
    limit: int | None
    """When to stop. Only a run in real time may go on for ever."""
    board: Board | None = None
    """None is a board with every module, and every pin that the show names."""
    chip: Profile | None = None
    order: str = ""
    real_time: bool = False
    network: bool = False
    date: datetime | None = None
    presses: tuple[Press, ...] = ()
    changes: tuple[Change, ...] = ()
    audio: Audio | None = None
    variables: tuple[tuple[str, str | int], ...] = ()
    """Names and values that take the place of those in settings.toml."""
    nvm: bytes = b""
    """What an earlier run stored."""

    def script(self) -> list[Change]:
        """Every change that is planned. Presses that overlap on one pin make one long press."""
        changes = list(self.changes)
        for press in self.presses:
            changes.append(Change("press", press.pin, 1, press.start))
            same_pin = (other for other in self.presses if other.pin == press.pin)
            if not any(other.start <= press.end < other.end for other in same_pin):
                changes.append(Change("press", press.pin, 0, press.end))
        return changes


@dataclass(frozen=True)
class Control:
    """An input that the show reads. Sent at the first reading, and at each change."""

    kind: str
    name: str
    value: float = 0
    label: str = ""
    """The show's own name for it."""
    is_read: bool = True
    """False for one that so far only a flag has named. Its label is what the flag called it."""

    def takes(self, change: Change) -> bool:
        low, high = RANGES[self.kind]
        is_whole = self.kind not in ("press", "shake", "turn") or change.value % 1 == 0
        return change.text is None and low <= change.value <= high and is_whole


@dataclass(frozen=True)
class OwnControl:
    """A light's "slider", "switch", "choice" or "words". Sent in real time, as it changes."""

    kind: str
    name: str
    value: float | str
    low: float = 0
    high: float = 1
    step: float | None = None
    options: tuple[str, ...] = ()
    limit: int = 0

    def takes(self, change: Change) -> bool:
        if change.text is None:
            return self.kind in ("slider", "switch") and self.low <= change.value <= self.high
        return len(change.text) <= self.limit if self.limit else change.text in self.options


@dataclass(frozen=True)
class Chain:
    """A string of ICs on one data line. Sent before its first frame, and when it changes."""

    name: str
    pin: str
    """Its pin's name in ``board``, or nothing if the output is not on a pin."""
    output: str
    waveform: Waveform | None
    profile: Profile
    """The chip that is wired, with the order and currents that it is taken to have."""
    count: int
    lanes: int = 1
    sent_order: str = ""
    """The order that the show believes in."""
    order_is_known: bool = False
    """Whether the user said which order the wired chip takes."""
    chip_assumed: bool = False
    is_strip: bool = False
    """Whether it is written by a ``Strip``, and not by some other library."""
    volts: float = 5
    inverted: bool = False
    white_kelvin: float = 6500
    skip: int = 0
    supply: int = 0
    """Chains with the same number share a supply."""
    budget_ma: float | None = None
    own_budget_ma: float | None = None
    """Its own limit, if it has one besides that of a shared supply."""
    positions: tuple[Position | None, ...] = ()


@dataclass(frozen=True)
class Frame:
    """Bytes that a chain received."""

    chain: str
    time: int
    data: bytes
    wire_ns: int = 0
    gap_ns: int | None = None
    """How long the line was low before it, unless it is the first."""
    limit: float = 1
    """The share of the light asked for that the limiter let through."""
    powered: bool = True


@dataclass(frozen=True)
class Work:
    """What the show did from one frame to the next. Only some frames are counted."""

    interval_ns: int
    blocked_ns: int
    """Of that, the sending and sleeping that drawing would not overlap or shorten."""
    counts: dict[str, Counter[str]]
    """By the effect that did it, or "" for none."""


@dataclass(frozen=True)
class Held:
    """The code and data that the show has in memory."""

    counts: Counter[str]


@dataclass(frozen=True)
class Opened:
    """The show has opened a file of its folder's to read it, or listed a folder there."""

    path: Path


@dataclass(frozen=True)
class Imported:
    """The show has imported a module of its own."""

    path: Path


@dataclass(frozen=True)
class Stored:
    """The show has written to ``nvm``. Sent in real time."""

    nvm: bytes


@dataclass(frozen=True)
class Serving:
    """A light's phone page can be opened from this computer."""

    address: str


@dataclass(frozen=True)
class Tick:
    """Time has passed. In real time the show waits for a list of changes, which paces it."""

    time: int


@dataclass(frozen=True)
class Printed:
    text: str


@dataclass(frozen=True)
class Prompt:
    """The show called ``input()``. It waits for a line, or None if there will never be one."""


@dataclass(frozen=True)
class Note:
    """Something about the simulation that the user should know."""

    text: str


@dataclass(frozen=True)
class Notice:
    """Something in the show that runs, but will surprise its author."""

    kind: str
    message: str
    unless_used: tuple[str, ...] = ()
    """It does not apply if the show's source has one of these attributes, even in unrun lines."""
    is_printed: bool = False
    """Whether the show's console has had it too."""


@dataclass(frozen=True)
class Crash:
    message: str
    file: str = ""
    line: int = 0
    source: str = ""
    traceback: str = ""

    def __str__(self) -> str:
        where = f"{self.file}, line {self.line}" if self.line else self.file
        return f"{where}: {self.message}" if where else self.message


@dataclass(frozen=True)
class Ended:
    time: int
    crash: Crash | None = None


Event = (
    Chain
    | Control
    | OwnControl
    | Frame
    | Work
    | Held
    | Opened
    | Imported
    | Stored
    | Serving
    | Tick
    | Printed
    | Prompt
    | Note
    | Notice
    | Ended
)
