"""Counts what a show would keep in a board's heap: the code that it loaded, and its data."""

import gc
import sys
from array import array
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from types import CodeType, FrameType, ModuleType

import numpy

from ws28anim_host.sim.cost.source_size import steps_in

_MOST_OBJECTS = 50_000  # No board that could hold more is short of memory
_LEFT_OUT = (ModuleType, CodeType, FrameType, str, int, float, type(None))


class Footprint:
    """The simulator loads parts of the library for itself, so this follows who imports what."""

    def __init__(self, is_board_code: Callable[[str], bool]) -> None:
        self._is_board_code = is_board_code
        self._imports: dict[str, set[str]] = defaultdict(set)

    def note_import(self, frame: FrameType, name: str, members: Sequence[str], level: int) -> None:
        if level:
            package = frame.f_globals.get("__package__") or ""
            name = f"{package.rsplit('.', level - 1)[0]}.{name}".rstrip(".")
        if not self._is_board_code(name):
            return
        while frame.f_code.co_name != "<module>" and frame.f_back:
            frame = frame.f_back
        parts = name.split(".")
        needed = self._imports[frame.f_code.co_filename]
        needed.update(".".join(parts[: end + 1]) for end in range(len(parts)))
        needed.update(f"{name}.{member}" for member in members)

    def counts(self, stack: list[FrameType]) -> Counter[str]:
        modules = self._modules()
        counts = _data([*map(vars, modules), *(frame.f_locals for frame in stack)])
        for module in modules:
            is_ours = module.__name__.partition(".")[0] == "ws28anim"
            counts["library_steps" if is_ours else "other_steps"] += steps_in(str(module.__file__))
        return counts

    def _modules(self) -> list[ModuleType]:
        found = [sys.modules["__main__"]]
        for module in found:
            for name in sorted(self._imports[str(module.__file__)]):
                other = sys.modules.get(name)
                is_file = other and vars(other).get("__file__") and self._is_board_code(name)
                if other and is_file and other not in found:
                    found.append(other)
        return found


def _data(namespaces: list[dict[str, object]]) -> Counter[str]:
    counts: Counter[str] = Counter()
    waiting = [value for each in namespaces for name, value in each.items() if name[:2] != "__"]
    seen: dict[int, object] = {}
    while waiting and len(seen) < _MOST_OBJECTS:
        thing = waiting.pop()
        if id(thing) in seen or issubclass(type(thing), _LEFT_OUT):
            continue
        seen[id(thing)] = thing
        if not type(thing).__module__.startswith("ws28anim_host"):
            size = _bytes_in(thing)
            counts["bytes"] += size
            counts["largest_buffer"] = max(counts["largest_buffer"], size)
            counts["objects"] += not callable(thing)  # a function is counted with the code
            waiting += _held_by(thing)
    return counts


def _bytes_in(thing: object) -> int:
    if isinstance(thing, bytes | bytearray):
        return len(thing)
    if isinstance(thing, array):
        return len(thing) * min(thing.itemsize, 4)
    if isinstance(thing, numpy.ndarray) and thing.base is None:
        return thing.size * min(thing.itemsize, 4)
    return 4 * len(thing) if type(thing) in (list, tuple) else 0  # type: ignore[arg-type]


def _held_by(thing: object) -> Iterator[object]:
    if isinstance(thing, numpy.ndarray):
        yield thing.base
    elif hasattr(type(thing), "__closure__"):  # a function, whose globals may be the computer's
        if not str(thing.__module__).startswith("ws28anim_host"):
            yield thing.__closure__  # type: ignore[attr-defined]
    elif not isinstance(thing, type):
        yield from gc.get_referents(thing)
