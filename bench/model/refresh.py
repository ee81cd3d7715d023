"""Fit the prices that `ws28anim check` estimates with, then judge them on other shows.

    python bench/model/refresh.py

It needs WS28ANIM_FIRMWARE and WS28ANIM_BOOTROM, and pip's copies of neopixel,
adafruit_led_animation and adafruit_lis3dh. It exits with 1 if a judged show misses a target.
Those are run after a plain deploy, and dragged too if `check` only just allows that.
"""

import io
import os
import statistics
import sys
import tempfile
from collections import Counter
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from measure import M0, Measured, measure
from shows import FITTED, JUDGED

from ws28anim_host.check.cost import memory_findings
from ws28anim_host.hardware.boards import find_board
from ws28anim_host.sim.cost import estimate
from ws28anim_host.sim.events import SECOND, Settings
from ws28anim_host.view import batch
from ws28anim_host.view.recording import Recording

_MOST_ERROR = 1.5
_NEAR = 0.6  # Of the heap
_FRAME_COUNTS = (
    "steps calls sequences imports pixel_buffer_calls array_operations integers floats"
    " sounds spectra"
)

Row = tuple[Mapping[str, float], float, float]
"""Counts, what they cost together, and the size that an error in that is relative to."""


@dataclass(frozen=True)
class Trial:
    name: str
    source: str
    form: str
    real: Measured
    recording: Recording
    folder: tempfile.TemporaryDirectory[str]
    """Kept, as `check` reads the show again."""

    def heap(self) -> estimate.Heap:
        held, board = self.recording.needs.held, self.recording.board
        heap = estimate.heap(held, board, is_slimmed=self.real.is_slimmed)
        assert heap
        return heap


def try_show(form: str, name: str, source: str) -> Trial:
    board = find_board("rp2040")
    if form == "m0":
        board = replace(board, ram_kb=M0.ram_kb, heap=M0.heap, lacks=board.lacks | {"ulab"})
    folder = tempfile.TemporaryDirectory()
    settings = Settings(Path(folder.name, "code.py"), 5 * SECOND, board)
    settings.path.write_text(source, encoding="utf-8")
    recording = Recording(settings)
    batch.record(settings, recording, console=io.StringIO)
    if recording.crash:
        sys.exit(f"{name}: {recording.crash.traceback}")
    return Trial(name, source, form, measure(source, form), recording, folder)


def try_all(groups: dict[str, dict[str, str]]) -> list[Trial]:
    shows = [(form, *show) for form, group in groups.items() for show in group.items()]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(lambda show: try_show(*show), shows))


def fit(rows: list[Row], names: str, **fixed: float) -> dict[str, float]:
    """Least squares, of the relative error."""
    counts = [[row.get(name, 0) / scale for name in names.split()] for row, _, scale in rows]
    costs = [
        (cost - sum(price * row.get(name, 0) for name, price in fixed.items())) / scale
        for row, cost, scale in rows
    ]
    return dict(zip(names.split(), np.linalg.lstsq(counts, costs, rcond=None)[0])) | fixed


def frame_row(trial: Trial) -> Row:
    frames = trial.recording.work
    totals = [sum(frame.counts.values(), Counter()) for frame in frames]
    counts = {
        name: statistics.median(each[name] for each in totals) for name in _FRAME_COUNTS.split()
    }
    period_ns = SECOND / trial.real.fps
    return counts, period_ns - statistics.median(frame.blocked_ns for frame in frames), period_ns


def heap_rows(trials: list[Trial]) -> list[Row]:
    rows: list[Row] = []
    for trial in trials:
        held, used = trial.recording.needs.held, trial.real.heap
        steps = held["library_steps"] + held["other_steps"]
        rows += [({**held, "steps": steps, "base": 1}, used, used)] if used else []
    return rows


def loading(trials: list[Trial]) -> float:
    """The extra, for each byte of code, that lies between the shows that die and those that run."""
    spare: dict[bool, list[float]] = {True: [0], False: []}
    for trial in trials:
        heap = trial.heap()
        spare[trial.real.dies].append((heap.size - heap.used - heap.largest_buffer) / heap.code)
    dies, runs_well = max(spare[True]), min(spare[False])
    return max((dies + runs_well) / 2, dies + 0.001)  # Where they overlap, none that dies may pass


def save(tables: dict[str, dict[str, float]]) -> None:
    lines = ["# Written by bench/model/refresh.py. Nanoseconds or bytes for each thing counted."]
    for table, prices in tables.items():
        lines += [f"\n[{table}]", *(f"{name} = {price:.3f}" for name, price in prices.items())]
    estimate.PRICES.write_text("\n".join(lines) + "\n", encoding="utf-8")
    estimate.prices.cache_clear()


def refit() -> None:
    trials = try_all(FITTED)
    compiled, dragged, slimmed, small = (
        [trial for trial in trials if trial.form == form] for form in FITTED
    )
    step = fit(heap_rows(compiled + dragged), "steps", bytes=1)["steps"]
    shared = {"other_steps": step, "bytes": 1}
    tables = {
        "frame_ns": fit(list(map(frame_row, compiled)), _FRAME_COUNTS),
        "whole": {"library_steps": step} | shared,
        "slimmed": fit(heap_rows(slimmed), "base library_steps", **shared),
        "small": fit(heap_rows(small), "base library_steps objects", **shared),
    }
    if min(tables["frame_ns"].values()) < 0:
        sys.exit(f"A price is negative, so a show is slow in a way that is not counted: {tables}")
    save(tables)
    groups = {"whole": dragged, "slimmed": slimmed, "small": small}
    save(tables | {"loading": {form: loading(group) for form, group in groups.items()}})


def judge(trial: Trial) -> bool:
    recording, real, heap = trial.recording, trial.real, trial.heap()
    rates = estimate.rates(recording.work, recording.board)
    assert rates
    level = next((each.level for each in memory_findings(recording, is_named=True)), "fits")
    fps = rates[0].fps
    is_close = not real.fps or 1 / _MOST_ERROR <= fps / real.fps <= _MOST_ERROR
    met = is_close and real.dies == (level == "fault")
    met &= real.is_slimmed == recording.needs.is_slimmed
    dragged = "no" if recording.needs.against_dragging or level == "fault" else "yes"
    whole = estimate.heap(recording.needs.held, recording.board, is_slimmed=False)
    if dragged == "yes" and whole and whole.needed > _NEAR * whole.size:
        dragged += ", but dies" if measure(trial.source, "dragged").dies else ", and runs"
    met &= "dies" not in dragged
    cells = f"{real.fps:.1f}", f"{fps:.1f}", real.heap, heap.used, "dies" if real.dies else "runs"
    verdict = "met" if met else "MISSED"
    print(trial.name, heap.form, *cells, level, dragged, verdict, sep=" | ", flush=True)
    return met


def main() -> None:
    refit()
    print("show | form | fps | estimate | heap | estimate | emulated | check | may drag | target")
    met = list(map(judge, try_all(JUDGED)))
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
