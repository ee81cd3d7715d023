"""Names for annotations that belong to no one layer. Only type checkers import it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from os import PathLike
from typing import Any, Protocol, Self, TypeVar

__all__ = ["Any", "Callable", "Iterable", "Iterator", "Self", "Sequence"]

Numeric = TypeVar("Numeric", bound=float)
Function = TypeVar("Function", bound=Callable[..., object])
Made = TypeVar("Made")
Buffer = bytes | bytearray | memoryview
Window = tuple[int, int]
Milliamps = float | Sequence[float]
Live = float | Callable[[], float]
Color = str | int | Sequence[float]
Channels = tuple[float, ...]
Path = str | PathLike[str]
Index = int | slice | tuple[int, int]
Action = Callable[[], object]
Point = tuple[float, float, float]
Projection = tuple[int, int, Sequence[int]]

Array = Any
"""An array of ulab or NumPy, whichever is there."""

Pin = Any
"""One of ``board``'s pins. ``Strip`` also takes an ``Output`` or a pixel object in its place."""

Draw = Callable[[int], int | None]
"""Moves on by some ms and draws. Returns the ms since the animation ended, or None."""

DrawAt = Callable[[int], None]
"""Draws an effect as it looks after some cycles, counted in 65536ths."""

Block = tuple[Sequence[int] | None, float]
"""Samples of sound, or None for silence, and the ms that they stand for."""

Run = tuple[int, int, int, int, int]
"""Pixels to move: target start, target step, source start, source step, how many."""

Strays = tuple[Sequence[int], Sequence[int]]
"""Pixels to move one at a time: their places in the target, and in the source."""

Plan = tuple[int, list[Run]]
"""How wide to draw a row, and the runs that spread it over the real row."""

Stroke = tuple[int, int, int, bytes]
"""Part of a sprite or letter: its row, first column, the column after, and any pixels."""

Piece = tuple[str, int, bytes]
"""A stroke on a canvas: a struct format that gives its length, its first byte, and its pixels."""

Shape = tuple[int, int, int, Sequence[Sequence[int]]]
"""A letter in a font: how far it moves the next one on, its left and top, and its rows."""

Glyph = tuple[str, int, Sequence[Stroke]]
"""A letter at a size, how far it moves the next one on, and its strokes."""


class Pixels(Protocol):
    def __getitem__(self, index: int) -> bytes: ...


class Clock(Protocol):
    def ticks_ms(self) -> int: ...
    def sleep(self, seconds: float) -> None: ...
    def localtime(self) -> Sequence[int]: ...
