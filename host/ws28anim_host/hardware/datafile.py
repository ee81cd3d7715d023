"""Reads a profile or board file: TOML as people save and type it, checked key by key."""

import re
import tomllib
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NoReturn

from ws28anim._support.files.text import read_text
from ws28anim_host.text.errors import CommandError, suggestion

MAX_BYTES = 65_536
MAX_NESTING = 8

# A string that is never closed runs to its end, so that the search stays linear.
_STRING_OR_COMMENT = (
    r'"""(?:\\.|[^\\])*?(?:"{3,5}|\\?\Z)'
    r"|'''.*?(?:'{3,5}|\Z)"
    r'|"(?:\\.|[^"\\\n])*"?'
    r"|'[^'\n]*'?|#[^\n]*"
)
_SLIP = re.compile(
    _STRING_OR_COMMENT
    + r"|(?P<comment>//[^\n]*)|(?P<comma>,(?=[ \t]*(?:[\n}#]|//|\Z)))"
    + r"|(?P<flag>\b(?i:true|false)\b)|(?P<space>[\u00a0\u202f])|(?P<open>[\[{])|(?P<close>[\]}])"
    + r"|(?P<curly>\u201c[^\"\u201c\u201d\n]*\u201d)|(?P<dot>\.)|(?P<stop>[\n=,])",
    re.DOTALL,
)
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")


def bundled(folder: str) -> list[Path]:
    """Return the files of ``profiles`` or ``boards``, from the wheel or the checkout."""
    package = Path(__file__).parents[1]
    installed = package / "_data" / folder
    return sorted((installed if installed.is_dir() else package.parents[1] / folder).glob("*.toml"))


def plain(name: str) -> str:
    """Reduce a name so that case, hyphens, underscores and spaces do not count."""
    return re.sub(r"[-_\s]", "", name).lower()


def is_path(name: str) -> bool:
    """Tell a file's path from the name of a bundled chip or board."""
    return name.lower().endswith(".toml") or "/" in name or "\\" in name


def read(path: Path, kind: str, newest: int = 1) -> "Table":
    """Parse a file and check that its format is at most ``newest``. ``kind`` names it."""
    try:
        text = read_text(path, MAX_BYTES)
    except ValueError as error:
        raise CommandError(str(error)) from None
    try:
        top = Table(tomllib.loads(_mended(text, path)), path)
    except ValueError as error:
        hint = "" if text.isascii() else ". If it is not saved as UTF-8, save it so"
        raise CommandError(f"{path}: not a {kind} in TOML: {error}{hint}") from None
    if "format" not in top:
        top.refuse(f"not a {kind}: it has no line `format = {newest}`")
    if top.whole("format", 1, 10_000) > newest:
        top.refuse(f"its format is newer than this ws28anim reads ({newest}): upgrade ws28anim")
    return top


def _mended(text: str, path: Path) -> str:
    """Put right the slips that have only one meaning, keeping every line in its place."""
    brackets: list[str] = []
    dots = 0  # a.b.c nests too

    def fix(match: re.Match[str]) -> str:
        nonlocal dots
        found = match[0]
        if len(brackets) + dots > MAX_NESTING:
            raise CommandError(f"{path}: nested deeper than the limit of {MAX_NESTING}")
        match match.lastgroup:
            case "open":
                brackets.append(found)
            case "dot":
                dots += 1
            case "stop":
                dots = 0
            case "curly":
                return f'"{found[1:-1]}"'
            case "close":
                del brackets[-1:]
            case "comma":
                return found if brackets[-1:] == ["["] else ""
            case "flag":
                return found.lower()
            case "comment" | "space":
                return " "
        return found

    return _SLIP.sub(fix, text)


class Table:
    """One TOML table. Keys match in any case, and a key that nobody read is an error."""

    def __init__(self, values: dict[str, Any], path: Path, prefix: str = "") -> None:
        self._path = path
        self._prefix = prefix
        self._values: dict[str, Any] = {}
        self._known: set[str] = set()
        self._children: list[Table] = []
        for key, value in values.items():
            key = key.strip().lower().replace("-", "_")
            if key in self._values:
                self.refuse(f"{prefix}{key} is given twice")
            self._values[key] = value

    def __contains__(self, key: str) -> bool:
        self._known.add(key)
        return key in self._values

    def names(self) -> list[str]:
        return list(self._values)

    def refuse(self, problem: str) -> NoReturn:
        raise CommandError(f"{self._path}: {problem}")

    def reject(self, key: str, wanted: str) -> NoReturn:
        self.refuse(f"{self._prefix}{key} must be {wanted}, not {repr(self._values[key])[:60]}")

    def raw(self, key: str, default: Any = None) -> Any:
        if key in self:
            return self._values[key]
        if default is None:
            unread = [name for name in self._values if name not in self._known]
            hint = suggestion(key, unread).replace("Did you mean", "Is it misspelt as")
            self.refuse(f"{self._prefix}{key} is missing.{hint}")
        return default

    def table(self, key: str, *, optional: bool = False) -> "Table":
        value = self.raw(key, {} if optional else None)
        if not isinstance(value, dict):
            self.reject(key, f"a [{key}] table")
        self._children.append(Table(value, self._path, f"{self._prefix}{key}."))
        return self._children[-1]

    def text(self, key: str, default: str | None = None) -> str:
        value = self.raw(key, default)
        if not _is_line(value) or (default is None and not value.strip()):
            self.reject(key, "one line of text in quotes")
        return str(value.strip())

    def texts(self, key: str) -> tuple[str, ...]:
        values = self.raw(key, [])
        if not isinstance(values, list) or not all(map(_is_line, values)):
            self.reject(key, "a list of texts in quotes")
        return tuple(value.strip() for value in values)

    def flag(self, key: str, default: bool) -> bool:
        value = self.raw(key, default)
        if not isinstance(value, bool):
            self.reject(key, "true or false")
        return value

    def number(self, key: str, low: float, high: float, default: float | None = None) -> float:
        value: float = self.raw(key, default)
        if key in self and not _within([value], low, high):
            self.reject(key, f"a number from {low} to {high}")
        return value

    def whole(self, key: str, low: int, high: int, default: int | None = None) -> int:
        value = self.number(key, low, high, default)
        if value != int(value):
            self.reject(key, "a whole number")
        return int(value)

    def numbers(
        self, key: str, low: float, high: float, default: list[float] | None = None
    ) -> tuple[float, ...]:
        values = self.raw(key, default)
        values = values if isinstance(values, list) else [values]
        if key in self and not (values and _within(values, low, high)):
            self.reject(key, f"one or more numbers from {low} to {high}")
        return tuple(values)

    def span(self, key: str, low: float, high: float) -> tuple[float, float]:
        values = self.raw(key)
        is_pair = isinstance(values, list) and len(values) == 2
        if not (is_pair and _within(values, low, high) and values[0] <= values[1]):
            self.reject(key, f"[lowest, highest], each from {low} to {high}")
        return values[0], values[1]

    def finish(self) -> None:
        """Refuse a key that nothing asked for: a misspelt max_ma must not pass unseen."""
        for key in self._values:
            if key not in self._known:
                self.refuse(f"unknown key {self._prefix + key!r}.{suggestion(key, self._known)}")
        for child in self._children:
            child.finish()


def _is_line(value: object) -> bool:
    return isinstance(value, str) and not _CONTROL.search(value)


def _within(values: Iterable[object], low: float, high: float) -> bool:
    return all(
        isinstance(value, int | float) and not isinstance(value, bool) and low <= value <= high
        for value in values
    )
