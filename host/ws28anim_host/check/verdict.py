"""Gathers every figure and finding of one run."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from functools import cached_property

from ws28anim_host.check import cost, power
from ws28anim_host.check.signal import Signal, rate_findings, shared_ceiling_fps
from ws28anim_host.hardware.boards import Board
from ws28anim_host.show.findings import Finding, Level, worst_first
from ws28anim_host.show.mistakes import Survey, survey
from ws28anim_host.sim.board import analog
from ws28anim_host.sim.cost import estimate
from ws28anim_host.sim.events import SECOND, Settings
from ws28anim_host.view.controls import unread_notes, waiting_for
from ws28anim_host.view.recording import Recording, SupplyRecord

_OF_THE_DATA_LINE = ("timing", "logic")  # Nearly every 3.3 V board gets these warnings


@dataclass(frozen=True)
class Verdict:
    settings: Settings
    recording: Recording
    board: Board
    supply_ma: float | None = None
    fps: float | None = None
    level_shifter: bool = False

    @cached_property
    def signals(self) -> list[Signal]:
        board = replace(self.board, logic_volts=5) if self.level_shifter else self.board
        stage = self.recording.stage
        return [
            Signal(stage.chains[name].chain, record, board)
            for name, record in self.recording.chains.items()
        ]

    @cached_property
    def survey(self) -> Survey:
        return survey(self.settings.path, self.board)

    @cached_property
    def findings(self) -> list[Finding]:
        return worst_first([*self._ending(), *self._findings(), *self._unknowns()])

    @property
    def while_watching(self) -> list[Finding]:
        """What a preview lists. It reports a crash in a way of its own."""
        return worst_first(
            each
            for each in (*self._ending(), *self._findings())
            if each.message != str(self.recording.crash)
            and not (each.level == "warning" and each.kind in _OF_THE_DATA_LINE)
        )

    def count(self, level: str) -> int:
        return sum(finding.level == level for finding in self.findings)

    def _findings(self) -> Iterator[Finding]:
        recording, board = self.recording, self.board
        for signal in self.signals:
            yield from power.chain_findings(signal.chain, signal.record, board)
            yield from signal.findings()
        yield from power.supply_findings(recording, self.supply_ma)
        yield from rate_findings(self.signals, self.fps)
        yield from cost.slow_findings(recording, self.fps)
        yield from cost.memory_findings(recording, is_named=bool(self.settings.board))
        yield from self._surprises()
        yield from (Finding("note", "simulation", note) for note in recording.notes)
        yield from (Finding("note", "simulation", note) for note in unread_notes(recording))

    def _unknowns(self) -> Iterator[Finding]:
        board = self.board
        if not self.settings.board:
            yield Finding(
                "note",
                "simulation",
                "With no --board, this is a Feather RP2040 that has every pin and module. "
                "`ws28anim boards` lists the boards that you can name.",
            )
        if any(signal.chain.chip_assumed and signal.is_wired for signal in self.signals):
            yield Finding("note", "chip", "The show names no chip. Say which with --chip.")
        if board.is_small:
            yield Finding(
                "note",
                "memory",
                f"{board.ram_kb} kB holds only a small show, and not the whole library. "
                "`ws28anim deploy` slims the library for it.",
            )

    def _surprises(self) -> Iterator[Finding]:
        """The show runs, so most of these are notes: not even --strict fails on one."""
        board, survey = self.board, self.survey
        said = {finding.message for finding in survey.findings}
        levels: dict[str, Level] = {analog.FAULT: "fault", "error": "warning"}
        for notice in self.recording.notices.values():
            if notice.message not in said and survey.attributes.isdisjoint(notice.unless_used):
                yield Finding(levels.get(notice.kind, "note"), notice.kind, notice.message)
        d5_is_sck = "D5" in board.pins and board.pins["D5"] == board.pins.get("SCK")
        if d5_is_sck and "D5" in survey.attributes:
            yield Finding(
                "note",
                "pin_name",
                f"On the {board.name}, board.D5 is the pin marked SCK. The usual data pin is "
                f"board.{board.data_pin}, which data_pin() finds.",
            )

    def _ending(self) -> Iterator[Finding]:
        """A crash on a line that the survey also faults is one fault, and not two."""
        crash, found = self.recording.crash, self.survey.findings
        if crash:
            place = f"{crash.file}, line {crash.line}: "
            twins = [each for each in found if each.message.startswith(place)]
            twins = [each for each in twins if each.kind in ("module", "mistake")]
            found = [each for each in found if each not in twins]
            is_module = any(each.kind == "module" for each in twins)
            yield Finding("fault", "module" if is_module else "crash", str(crash))
        else:  # So any line that would stop it was not reached
            found = [each for each in found if each.kind != "mistake"]
            if not self.signals:
                brackets = "Does it call run() or show(), with the brackets?"
                why = waiting_for(self.recording) or brackets
                yield Finding("fault", "no_frames", f"No frame was sent. {why}")
        yield from found

    def figures(self) -> dict[str, object]:
        """Return what ``--json`` prints."""
        return {
            "file": self.settings.path.name,
            "board": self.board.id,
            "seconds": self.recording.time / SECOND,
            "peak_ma": self.recording.peak_ma,
            "ceiling_fps": shared_ceiling_fps(self.signals),
            "estimate": self._estimate_figures(),
            "supplies": [self._supply_figures(each) for each in self.recording.supplies.values()],
            "strips": [self._strip_figures(signal) for signal in self.signals],
            "missing_modules": self.survey.lacking,
            "libraries": self.survey.libraries,
            "findings": [asdict(finding) for finding in self.findings],
        }

    def _estimate_figures(self) -> dict[str, object]:
        rates = estimate.rates(self.recording.work, self.board)
        heap = self.recording.needs.heap
        return {
            "fps": rates and rates[0].fps,
            "slowest_fps": rates and rates[1].fps,
            "heap_needed": heap and heap.needed,
            "heap_size": heap and heap.size,
        }

    def _supply_figures(self, supply: SupplyRecord) -> dict[str, object]:
        mean_ma, mean_watts = supply.means(self.recording.duration)
        return {
            "name": supply.name,
            "budget_ma": supply.budget_ma,
            "peak_ma": supply.peak_ma,
            "peak_watts": supply.peak_watts,
            "mean_ma": mean_ma,
            "mean_watts": mean_watts,
        }

    def _strip_figures(self, signal: Signal) -> dict[str, object]:
        chain, record = signal.chain, signal.record
        return {
            "name": chain.name,
            "chip": chain.profile.name,
            "count": chain.count,
            "volts": chain.volts,
            "output": chain.output,
            "lanes": chain.lanes,
            "frames": record.frames,
            "limited_frames": record.limited_frames,
            "mean_limit": record.mean_limit,
            "hardest_limit": record.hardest_limit,
            "ceiling_fps": signal.ceiling_fps,
            "timing": [asdict(each) | {"miss": each.miss} for each in signal.parameters],
            "timing_basis": chain.waveform and chain.waveform.basis,
            "reset_us": signal.reset_us,
            "logic_volts": signal.logic_volts if signal.is_wired else None,
            "logic_high_volts": chain.profile.logic_high or None,
        }
