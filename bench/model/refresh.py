"""Fit the prices that `ws28anim check` estimates with, then judge them on other shows.

    python bench/model/refresh.py

It needs WS28ANIM_FIRMWARE, WS28ANIM_BOOTROM and WS28ANIM_MPY_CROSS, and pip's copies of neopixel,
adafruit_led_animation and adafruit_lis3dh. It exits with 1 if a judged show misses a target.
"""

import io
import os
import statistics
import sys
import tempfile
from collections import Counter
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import numpy as np
from measure import Measured, measure
from shows import FITTED, JUDGED

from ws28anim_host.check.cost import memory_findings
from ws28anim_host.hardware.boards import find_board
from ws28anim_host.sim.cost import estimate
from ws28anim_host.sim.events import SECOND, Settings
from ws28anim_host.view import batch
from ws28anim_host.view.recording import Recording

_MOST_ERROR = 1.5
_FRAME_COUNTS = "steps calls sequences imports pixel_buffer_calls array_operations integers floats"

Row = tuple[Mapping[str, float], float, float]
"""Counts, what they cost together, and the size that an error in that is relative to."""


def simulate(name: str, source: str) -> Recording:
    board = find_board("rp2040")
    if name.startswith("M0"):
        board = replace(board, ram_kb=32, lacks=board.lacks | {"ulab"})
    with tempfile.TemporaryDirectory() as folder:
        settings = Settings(Path(folder, "code.py"), 5 * SECOND, board)
        settings.path.write_text(source, encoding="utf-8")
        recording = Recording(settings.limit, settings.board)
        batch.record(settings, recording, console=io.StringIO)
    if recording.crash:
        sys.exit(f"{name}: {recording.crash.traceback}")
    return recording


def run_all(shows: dict[str, str]) -> dict[str, tuple[Recording, Measured]]:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        real = list(pool.map(measure, shows, shows.values()))
    return {
        name: (simulate(name, shows[name]), each) for name, each in zip(shows, real, strict=True)
    }


def fit(rows: list[Row], names: str, **fixed: float) -> dict[str, float]:
    """Least squares, of the relative error."""
    counts = [[row.get(name, 0) / scale for name in names.split()] for row, _, scale in rows]
    costs = [
        (cost - sum(price * row.get(name, 0) for name, price in fixed.items())) / scale
        for row, cost, scale in rows
    ]
    return dict(zip(names.split(), np.linalg.lstsq(counts, costs, rcond=None)[0])) | fixed


def frame_row(recording: Recording, real: Measured) -> Row:
    frames = recording.work
    totals = [sum(frame.counts.values(), Counter()) for frame in frames]
    counts = {name: statistics.median(each[name] for each in totals) for name in totals[-1]}
    period_ns = SECOND / real.fps
    return counts, period_ns - statistics.median(frame.blocked_ns for frame in frames), period_ns


def heap_row(recording: Recording, real: Measured) -> Row:
    held = recording.held
    steps = held["library_steps"] + held["other_steps"]
    return {**held, "steps": steps, "base": 1}, real.heap, real.heap


def loading(runs: list[tuple[Recording, Measured]]) -> float:
    """The extra, for each byte of code, that lies between the shows that die and those that run."""
    spare: dict[bool, list[float]] = {True: [], False: []}
    for recording, real in runs:
        heap = estimate.heap(recording.held, recording.board)
        assert heap
        spare[real.dies].append((heap.size - heap.used - heap.largest_buffer) / heap.code)
    dies, runs_well = max(spare[True]), min(spare[False])
    return max((dies + runs_well) / 2, dies + 0.001)  # Where they overlap, none that dies may pass


def save(tables: dict[str, dict[str, float]]) -> None:
    lines = ["# Written by bench/model/refresh.py. Nanoseconds or bytes for each thing counted."]
    for table, prices in tables.items():
        lines += [f"\n[{table}]", *(f"{name} = {price:.3f}" for name, price in prices.items())]
    estimate.PRICES.write_text("\n".join(lines) + "\n", encoding="utf-8")
    estimate.prices.cache_clear()


def refit() -> None:
    runs = run_all(FITTED)
    whole = [run for run in runs.values() if not run[0].board.is_small]
    slimmed = [run for run in runs.values() if run[0].board.is_small]
    # A playlist's frames are not all alike.
    steady = [run for name, run in runs.items() if run[1].fps and "playlist" not in name.lower()]
    step = fit([heap_row(*run) for run in whole if run[1].heap], "steps", bytes=1)["steps"]
    shared = {"other_steps": step, "bytes": 1}
    tables = {
        "frame_ns": fit([frame_row(*run) for run in steady], _FRAME_COUNTS),
        "heap": {"library_steps": step} | shared,
        "slimmed_heap": fit(
            [heap_row(*run) for run in slimmed], "base library_steps objects", **shared
        ),
    }
    save(tables)
    save(tables | {"loading": {"heap": loading(whole), "slimmed_heap": loading(slimmed)}})


def judge(name: str, recording: Recording, real: Measured) -> bool:
    rates, heap = (
        estimate.rates(recording.work, recording.board),
        estimate.heap(recording.held, recording.board),
    )
    assert rates and heap
    level = next((each.level for each in memory_findings(recording, is_named=True)), "fits")
    fps = rates[0].fps
    is_close = not real.fps or 1 / _MOST_ERROR <= fps / real.fps <= _MOST_ERROR
    met = is_close and real.dies == (level == "fault")
    cells = f"{real.fps:.1f}", f"{fps:.1f}", real.heap, heap.used, "dies" if real.dies else "runs"
    print(name, *cells, level, "met" if met else "MISSED", sep=" | ", flush=True)
    return met


def main() -> None:
    refit()
    print("show | fps | estimate | heap | estimate | emulated | check | target")
    met = [judge(name, *run) for name, run in run_all(JUDGED).items()]
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
