"""Names for annotations, and the interfaces that users implement.

Only type checkers import it. A board still has to read each line under ``if False:``, so the
classes that many modules mention are gathered here.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from os import PathLike
from typing import Any, Protocol, Self, TypeVar

from ws28anim.animation import Animation as Animation
from ws28anim.chips import Chip as Chip
from ws28anim.color.ink import Ink as Ink
from ws28anim.compose.transition import Cut as Cut
from ws28anim.frame import Frame as Frame
from ws28anim.frame.canvas import Canvas as Canvas
from ws28anim.layout.base import Layout as Layout
from ws28anim.layout.places import Places as Places
from ws28anim.palette import Palette as Palette
from ws28anim.player import Player as Player
from ws28anim.strip import Strip as Strip

__all__ = ["Any", "Callable", "Iterable", "Iterator", "Self", "Sequence"]

Numeric = TypeVar("Numeric", bound=float)
Function = TypeVar("Function", bound=Callable[..., object])
Buffer = bytes | bytearray | memoryview
Window = tuple[int, int]
Milliamps = float | Sequence[float]
Live = float | Callable[[], float]
Color = str | int | Sequence[float]
Channels = tuple[float, ...]
Colors = Color | Palette | Sequence[Color]
LiveColors = Colors | Callable[[], Colors]
Path = str | PathLike[str]
Index = int | slice | tuple[int, int]
Action = Callable[[], object]
Point = tuple[float, float, float]
Projection = tuple[int, int, Sequence[int]]

Array = Any
"""An array of ulab or NumPy, whichever is there."""

Pin = Any
"""One of ``board``'s pins. ``Strip`` also takes an ``Output`` or a pixel object in its place."""

Source = Channels | Palette
"""An effect's colour argument once it is parsed."""

Draw = Callable[[int], int | None]
"""Moves on by some ms and draws. Returns the ms since the animation ended, or None."""

Paint = Callable[[int], None]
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


class Output(Protocol):
    def open(self, chip: Chip, size: int) -> None: ...
    def write(self, data: bytearray) -> None: ...
    def close(self) -> None: ...


class Clock(Protocol):
    def ticks_ms(self) -> int: ...
    def sleep(self, seconds: float) -> None: ...
    def localtime(self) -> Sequence[int]: ...
