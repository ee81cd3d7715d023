"""Lays out what the commands print."""

import json
import shutil
import textwrap
from collections.abc import Iterable, Sequence

JSON_FORMAT = 1

_WIDEST = 100
_NARROWEST = 60


def table(rows: Iterable[Sequence[str]], indent: int = 0) -> str:
    """Align rows in columns. The last column wraps, if that leaves it room to be read."""
    rows = list(rows)
    widths = [max(map(len, column)) + 2 for column in zip(*rows, strict=True)][:-1]
    lines = []
    for *cells, last in rows:
        start = " " * indent + "".join(map(str.ljust, cells, widths))
        lines.append(wrapped(last, start) if len(start) < _NARROWEST - 20 else start + last)
    return "\n".join(line.rstrip() for line in lines)


def wrapped(text: str, start: str = "") -> str:
    """Wrap text that follows ``start``, with its later lines under its first."""
    width = max(_NARROWEST, min(_WIDEST, shutil.get_terminal_size((_WIDEST, 24)).columns))
    lines = textwrap.wrap(text, width - len(start), break_long_words=False, break_on_hyphens=False)
    return start + ("\n" + " " * len(start)).join(lines)


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def listed(numbers: Iterable[float], separator: str = ", ") -> str:
    return separator.join(f"{number:g}" for number in numbers)


def as_json(content: dict[str, object]) -> str:
    return json.dumps({"format": JSON_FORMAT, **content}, indent=2)
