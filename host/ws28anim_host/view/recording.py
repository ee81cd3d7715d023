"""The figures of a whole run, for a summary or a check."""

from collections import deque
from dataclasses import dataclass, field

from ws28anim_host.sim.cost.form import Needs
from ws28anim_host.sim.events import (
    SECOND,
    Chain,
    Control,
    Crash,
    Ended,
    Event,
    Frame,
    Note,
    Notice,
    Settings,
    Tick,
    Work,
)
from ws28anim_host.sim.machine import any_board
from ws28anim_host.view.stage import Stage, supply_name

_MOST_POINTS = 500_000
_MOST_COUNTED_FRAMES = 2000


@dataclass
class ChainRecord:
    frames: int = 0
    lit_frames: int = 0
    unpowered_frames: int = 0
    limited_frames: int = 0
    limit_total: float = 0
    """Summed over the limited frames."""
    hardest_limit: float = 1
    wire_ns: int = 0
    size: int = 0
    shortest_gap_ns: int | None = None
    excess_ma: float = 0
    """The most by which it passed a limit of its own, on a shared supply."""
    first_time: int = 0
    last_time: int = 0

    @property
    def fps(self) -> float:
        """From the first frame to the last, so 0 if there was only one."""
        span = self.last_time - self.first_time
        return (self.frames - 1) * SECOND / span if span else 0

    @property
    def mean_limit(self) -> float:
        """The share of the light let through, on average, in the frames that were limited."""
        return self.limit_total / self.limited_frames if self.limited_frames else 1

    def add(self, frame: Frame) -> None:
        is_lit = frame.data.count(0) < len(frame.data)
        self.first_time = self.first_time if self.frames else frame.time
        self.last_time = frame.time
        self.frames += 1
        self.lit_frames += is_lit
        self.unpowered_frames += is_lit and not frame.powered
        if frame.limit < 1:
            self.limited_frames += 1
            self.limit_total += frame.limit
            self.hardest_limit = min(self.hardest_limit, frame.limit)
        self.wire_ns = max(self.wire_ns, frame.wire_ns)
        self.size = max(self.size, len(frame.data))
        gaps = [gap for gap in (self.shortest_gap_ns, frame.gap_ns) if gap is not None]
        self.shortest_gap_ns = min(gaps, default=None)


@dataclass
class SupplyRecord:
    name: str = ""
    budget_ma: float | None = None
    peak_ma: float = 0
    peak_watts: float = 0
    peak_time: int = 0
    excess_ma: float = 0
    """The most by which it passed the budget that was in force."""
    history: deque[tuple[int, float]] = field(default_factory=lambda: deque(maxlen=_MOST_POINTS))
    _latest: tuple[int, float, float] = (0, 0, 0)
    _totals: tuple[float, float] = (0, 0)

    def add(self, time: int, milliamps: float, watts: float) -> None:
        self._totals, self._latest = self._totals_at(time), (time, milliamps, watts)
        self.history.append((time, milliamps))
        if milliamps > self.peak_ma:
            self.peak_ma, self.peak_time = milliamps, time
        self.peak_watts = max(self.peak_watts, watts)
        if self.budget_ma is not None:
            self.excess_ma = max(self.excess_ma, milliamps - self.budget_ma)

    def means(self, end: int) -> tuple[float, float]:
        """Return the mean mA and watts over time, from the start to ``end``."""
        charge, energy = self._totals_at(end)
        return (charge / end, energy / end) if end else self._latest[1:]

    def _totals_at(self, time: int) -> tuple[float, float]:
        since, milliamps, watts = self._latest
        charge, energy = self._totals
        return charge + milliamps * (time - since), energy + watts * (time - since)


class Recording:
    def __init__(self, settings: Settings) -> None:
        self.board = settings.board or any_board()
        self.stage = Stage()
        self.chains: dict[str, ChainRecord] = {}
        self.supplies: dict[int, SupplyRecord] = {}
        self.notes: list[str] = []
        self.notices: dict[str, Notice] = {}
        """By their message."""
        self.controls: dict[tuple[str, str], Control] = {}
        """The inputs that the show has read, by kind and name."""
        self.unread: dict[tuple[str, str], Control] = {}
        """Those that only a flag has named."""
        self.work: deque[Work] = deque(maxlen=_MOST_COUNTED_FRAMES)
        self.needs = Needs(settings.path, self.board)
        self.crash: Crash | None = None
        self.time = 0
        self.peak_ma = 0.0
        """Of every chain together."""
        self.finished_early = False
        self._limit = settings.limit

    @property
    def duration(self) -> int:
        """A show that finishes leaves its last frame lit for the rest of the time."""
        return (self._limit or self.time) if self.finished_early else self.time

    def take(self, event: Event) -> None:
        self.stage.take(event)
        self.needs.take(event)
        if isinstance(event, Frame | Tick | Ended):
            self.time = event.time
        if isinstance(event, Frame):
            self.chains.setdefault(event.chain, ChainRecord()).add(event)
            self._add_current(self.stage.chains[event.chain].chain)
        elif isinstance(event, Control):
            self.unread.pop((event.kind, event.name), None)
            if not event.is_read:
                self.unread[event.kind, event.name] = event
            elif event.kind != "audio":  # A microphone has nothing to touch
                self.controls[event.kind, event.name] = event
        elif isinstance(event, Work):
            self.work.append(event)
        elif isinstance(event, Note):
            self.notes.append(event.text)
        elif isinstance(event, Notice):
            self.notices[event.message] = event
        elif isinstance(event, Ended):
            self.crash = event.crash
            self.finished_early = not event.crash and event.time != self._limit

    def _add_current(self, chain: Chain) -> None:
        group = [lit for lit in self.stage if lit.chain.supply == chain.supply]
        if chain.own_budget_ma is not None:
            own = self.chains[chain.name]
            excess_ma = self.stage.chains[chain.name].milliamps - chain.own_budget_ma
            own.excess_ma = max(own.excess_ma, excess_ma)
        record = self.supplies.get(chain.supply) or SupplyRecord()
        self.supplies[chain.supply] = record
        record.name, record.budget_ma = supply_name(group), chain.budget_ma
        watts = sum(lit.milliamps * lit.chain.volts for lit in group) / 1000
        record.add(self.time, sum(lit.milliamps for lit in group), watts)
        self.peak_ma = max(self.peak_ma, sum(lit.milliamps for lit in self.stage))
