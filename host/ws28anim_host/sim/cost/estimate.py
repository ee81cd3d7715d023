"""Estimates a show's frame rate and heap on a board, from what the simulator counted.

The prices in ``prices.toml`` are for a Feather RP2040. ``bench/model/refresh.py`` fits them.
"""

import statistics
import tomllib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from ws28anim_host.hardware.boards import Board
from ws28anim_host.sim.events import SECOND, Work

PRICES = Path(__file__).with_name("prices.toml")

_EMULATED = "adafruit_feather_rp2040"
_EMULATED_MHZ = 125

_TIGHT = 0.9
_DOUBT = 1.25  # How much larger than our figure an unmeasured board's heap may be


@cache
def prices() -> dict[str, dict[str, float]]:
    return tomllib.loads(PRICES.read_text(encoding="utf-8"))


def priced(counts: Mapping[str, int], table: str) -> float:
    return sum(price * counts.get(name, 0) for name, price in prices()[table].items())


@dataclass(frozen=True)
class Rate:
    fps: float
    unhindered_fps: float
    """If drawing took no time."""
    effect: str = ""
    """What takes most of the time, or nothing if that is code outside any effect."""


def rates(frames: Iterable[Work], board: Board) -> tuple[Rate, Rate] | None:
    """Return the rate of the whole show and of its slowest part, if any frame was counted."""
    parts: dict[str, list[tuple[float, int]]] = defaultdict(list)
    for frame in frames:
        costs = {effect: priced(counts, "frame_ns") for effect, counts in frame.counts.items()}
        busy_ns = sum(costs.values()) * _EMULATED_MHZ / board.cpu_mhz + frame.blocked_ns
        times = max(busy_ns, frame.interval_ns, 1), max(frame.interval_ns, 1)
        parts[max(costs, key=costs.__getitem__)].append(times)
    if not parts:
        return None
    every = [times for part in parts.values() for times in part]
    # One frame alone may be the one in which an effect started.
    steady = {effect: part for effect, part in parts.items() if len(part) > 1} or parts
    slowest = min((_rate(part, effect) for effect, part in steady.items()), key=lambda r: r.fps)
    return _rate(every), slowest


def _rate(frames: list[tuple[float, int]], effect: str = "") -> Rate:
    on_board, unhindered = (statistics.median(times) for times in zip(*frames, strict=True))
    return Rate(SECOND / on_board, SECOND / unhindered, effect)


@dataclass(frozen=True)
class Heap:
    """In bytes."""

    used: int
    code: int
    """The part of that which is not buffers."""
    largest_buffer: int
    size: int
    form: str
    """The table of prices: "whole", "slimmed", or "small" for a board that has no ulab either."""
    is_size_known: bool

    @property
    def needed(self) -> int:
        """Loading code takes more room for a while, and a gap just short of a buffer is wasted."""
        return round(self.used + prices()["loading"][self.form] * self.code + self.largest_buffer)

    @property
    def verdict(self) -> Literal["fits", "near the limit", "too much"]:
        full = self.needed / self.size
        if full > (1 if self.is_size_known else _DOUBT):
            return "too much"
        return "near the limit" if full > _TIGHT else "fits"

    def __str__(self) -> str:
        return f"about {self.needed / 1000:.0f} kB of the {self.size / 1000:.0f} kB that is free"


def heap(held: Mapping[str, int], board: Board, *, is_slimmed: bool) -> Heap | None:
    """The whole library is given the room to load from .py files, which is more than .mpy needs."""
    if not held or not board.heap:
        return None
    if board.id == "circuitplayground_express":  # Its firmware holds Adafruit's libraries
        held = {**held, "other_steps": 0}
    form = "whole"
    if is_slimmed and held.get("library_steps"):
        form = "small" if board.is_small else "slimmed"
    used = round(priced({**held, "base": 1}, form))
    size = board.heap.left(with_wifi=bool(held.get("wifi")))
    code, largest = used - held.get("bytes", 0), held.get("largest_buffer", 0)
    return Heap(used, code, largest, size, form, not board.heap.is_scaled)


def board_name(board: Board) -> str:
    """With no board named, the simulated one stands for the emulated one."""
    return "Feather RP2040" if board.id == _EMULATED else board.name


def shown_fps(fps: float) -> str:
    """No more exactly than it is known."""
    return f"{round(fps / 5) * 5}" if fps >= 30 else f"{fps:.2g}"


def basis(board: Board) -> str:
    if board.id == _EMULATED:
        return "estimated"
    return "a rough estimate, scaled from a Feather RP2040"
