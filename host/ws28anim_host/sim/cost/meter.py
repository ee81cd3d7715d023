"""Counts the work in a frame now and then, and what the show holds. ``estimate`` prices them."""

import importlib
import sys
from collections import Counter, defaultdict
from types import FrameType
from typing import Any

import numpy

from ws28anim_host.sim.cost.footprint import Footprint
from ws28anim_host.sim.cost.source_size import source_size
from ws28anim_host.sim.events import SECOND, Held, Work
from ws28anim_host.sim.machine import Machine

_LIBRARIES = ("adafruit_", "neopixel", "simpleio")
_IN_FIRMWARE = ("adafruit_pixelbuf", "adafruit_bus_device")
_FOR_COMPUTERS = ("ws28anim._support.read_only", "ws28anim.outputs._blinka")
# On a computer these have a short cut, where a board has to loop over the pixels.
_WITH_SHORT_CUTS = ("frame.ops._vector_arrange", "frame.tables", "formula._rows")
_INNER = {"<lambda>", "<listcomp>", "<setcomp>", "<dictcomp>", "<genexpr>"}
_MOST_LINES = 300_000  # Some seconds of a board's time. Counting more would slow the simulation


class _Tally:
    """The tracer for the lines that one effect runs, or that none does."""

    def __init__(self, meter: "Meter") -> None:
        self.counts: Counter[str] = Counter()
        self._meter = meter
        self._last_lines: dict[FrameType, int] = {}

    def __call__(self, frame: FrameType, event: str, _: object) -> "_Tally":
        if event == "line":
            size, line, counts = source_size(frame.f_code.co_filename), frame.f_lineno, self.counts
            # From Python 3.12 a comprehension has no frame of its own, and its line just repeats.
            is_inner = frame.f_code.co_name in _INNER or self._last_lines.get(frame) == line
            self._last_lines[frame] = line
            counts.update(size.lines.get((line, is_inner)) or size.lines[line, False])
            for names in size.operands.get(line, ()):
                values = [_value(frame, name) for name in names]
                if arrays := [each for each in values if type(each) is numpy.ndarray]:
                    largest = max(arrays, key=numpy.size)
                    counts["array_operations"] += 1
                    counts["floats" if largest.dtype.kind == "f" else "integers"] += largest.size
            self._meter.lines += 1
            if self._meter.lines > _MOST_LINES:
                sys.settrace(None)
        elif event == "return":
            self._last_lines.pop(frame, None)
        return self


def _value(frame: FrameType, name: list[str]) -> object:
    """Look a dotted name up without running a property, which might read a pin."""
    scopes = frame.f_locals, frame.f_globals, frame.f_builtins
    value = next((scope[name[0]] for scope in scopes if name[0] in scope), None)
    for attribute in name[1:]:
        value = getattr(value, "__dict__", {}).get(attribute)
    return value


class Meter:
    def __init__(self, machine: Machine, own_modules: set[str]) -> None:
        self.footprint = Footprint(self._is_board_code)
        self.lines = 0
        self._machine = machine
        self._own_modules = own_modules
        self._due = self._began = self._weighing_due = 0
        self._sent: list[str] = []
        """The chains written since counting began, and first the one whose frame began it."""
        self._tallies: dict[str, _Tally] = {}
        self._stretches: set[frozenset[tuple[str, int]]] = set()
        self._wire_ns = 0
        self._tracer_before: Any = None

    def start(self) -> None:
        for name in _WITH_SHORT_CUTS:
            if "ulab" not in self._machine.board.lacks or name == "frame.tables":
                vars(importlib.import_module(f"ws28anim.{name}"))["ON_BOARD"] = True
        self._machine.clock.on_wait = self._end_stretch

    def frame_sent(self, chain: str, blocked_ns: int) -> None:
        now = self._machine.clock.now
        if self._sent:
            self._wire_ns += blocked_ns
            if chain not in self._sent:
                self._sent.append(chain)
                return
            self._end_stretch(0)
            sys.settrace(self._tracer_before)
            if chain == self._sent[0]:  # Otherwise that one is seldom written
                self._report(now)
            self._sent = []
        if now >= self._weighing_due:
            self._weighing_due = now + min(now + SECOND // 10, 5 * SECOND)
            held = self.footprint.counts(self._stack())
            held["wifi"] = self._machine.is_wifi_on
            self._machine.link.send(Held(held))
        if now >= self._due:
            self._begin(chain, now)

    def _begin(self, chain: str, now: int) -> None:
        self._sent, self._began, self._wire_ns, self.lines = [chain], now, 0, 0
        self._tallies, self._stretches = {"": _Tally(self)}, set()
        for frame in self._stack():
            frame.f_trace = self._tallies[""]
        self._tracer_before = sys.gettrace()
        sys.settrace(self._enter)

    def _report(self, now: int) -> None:
        counts: dict[str, Counter[str]] = defaultdict(Counter)
        counts.update((name, tally.counts) for name, tally in self._tallies.items())
        for stretch in self._stretches:
            counts[""].update(dict(stretch))
        slept_ns = counts[""].pop("slept", 0)
        self._machine.link.send(Work(now - self._began, self._wire_ns + slept_ns, dict(counts)))
        # Less often as time goes by, and for a heavy frame, as counting is slow.
        self._due = now + max(min(now // 4, SECOND), self.lines * SECOND // 20_000)

    def _end_stretch(self, duration: int) -> None:
        """A loop that only waits goes round less often on a board, so like passes count once."""
        if self._sent:
            outside, caller = self._tallies[""], sys._getframe(2)
            if caller.f_code.co_name == "sleep" and caller.f_back:
                sleeper = caller.f_back.f_globals.get("__name__", "")
                if not sleeper.startswith("ws28anim"):  # A Player sleeps less when it is late
                    outside.counts["slept"] = duration
            elif caller.f_code.co_name == "record":  # A microphone
                outside.counts["slept"] = duration
            self._stretches.add(frozenset(outside.counts.items()))
            outside.counts = Counter()

    def _enter(self, frame: FrameType, *_: object) -> _Tally | None:
        module, caller = frame.f_globals.get("__name__", ""), frame.f_back and frame.f_back.f_trace
        if not self._is_board_code(module):
            if module == "adafruit_pixelbuf" and isinstance(caller, _Tally):
                caller.counts["pixel_buffer_calls"] += 1
            return None
        if (module, frame.f_code.co_name) == ("ws28anim.sound._sound", "update"):
            # At one price: the firmware does most of it, and a silent room would spare it work.
            counts = self._tallies[""].counts
            counts.update(sounds=1, spectra=bool(frame.f_locals["self"]._wanted_ms))
            return _Tally(self)
        kind = type(frame.f_locals.get("self"))
        if hasattr(kind, "_planar") and hasattr(kind, "_start"):  # an Animation
            return self._tallies.setdefault(kind.__name__, _Tally(self))
        return caller if isinstance(caller, _Tally) else self._tallies[""]

    def _stack(self) -> list[FrameType]:
        frames, frame = [], sys._getframe(1)
        while frame.f_back:
            is_ours = frame.f_globals.get("__package__") == __package__  # also named __main__
            if not is_ours and self._is_board_code(frame.f_globals.get("__name__", "")):
                frames.append(frame)
            frame = frame.f_back
        return frames

    def _is_board_code(self, module: str) -> bool:
        """Say whether a board would run this module as Python."""
        top = module.partition(".")[0]
        is_library = top == "ws28anim" or top.startswith(_LIBRARIES)
        is_left_out = module.startswith(_IN_FIRMWARE + _FOR_COMPUTERS)
        return (is_library or top in self._own_modules) and not is_left_out
