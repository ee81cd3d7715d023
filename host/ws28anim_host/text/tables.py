"""Lays out what the commands print."""

import json
import shutil
import textwrap
from collections.abc import Iterable, Sequence

JSON_FORMAT = 1

_WIDEST = 100
_NARROWEST = 60
_UNWRAPPED = 10_000


def table(rows: Iterable[Sequence[str]], indent: int = 0) -> str:
    """Align rows in columns. The last column wraps, if that leaves it room to be read."""
    from rich.console import Console
    from rich.padding import Padding
    from rich.table import Table

    grid = Table.grid(padding=(0, 2))
    for row in rows:
        grid.add_row(*row)
    if not grid.columns:
        return ""
    *others, last = grid.columns
    for column in others:
        column.no_wrap = True
    last.overflow = "fold"
    console = Console(width=_UNWRAPPED, color_system=None, markup=False, emoji=False)
    start = indent + sum(max(map(len, map(str, column.cells))) + 2 for column in others)
    if start < _NARROWEST - 20:
        last.max_width = _width() - start
    lines = console.render_lines(Padding.indent(grid, indent), pad=False)
    return "\n".join("".join(part.text for part in line).rstrip() for line in lines)


def wrapped(text: str, start: str = "") -> str:
    """Wrap text that follows ``start``, with its later lines under its first."""
    width = _width() - len(start)
    lines = textwrap.wrap(text, width, break_long_words=False, break_on_hyphens=False)
    return start + ("\n" + " " * len(start)).join(lines)


def _width() -> int:
    return max(_NARROWEST, min(_WIDEST, shutil.get_terminal_size((_WIDEST, 24)).columns))


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def listed(numbers: Iterable[float], separator: str = ", ") -> str:
    return separator.join(f"{number:g}" for number in numbers)


def as_json(content: dict[str, object]) -> str:
    return json.dumps({"format": JSON_FORMAT, **content}, indent=2)
