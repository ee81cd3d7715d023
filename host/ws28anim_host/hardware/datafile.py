"""Reads a profile or board file. A user's own is checked against its entry in ``schemas``."""

import re
from collections import Counter
from pathlib import Path
from typing import Any

import tomli

from ws28anim._support.files.text import read_text
from ws28anim_host.text.errors import CommandError

MAX_BYTES = 65_536

Table = dict[str, Any]

_REST_OF_LINE = r"[^\S\n]*+(?:(?:#|//)[^\n]*+)?"
# Format 1 is TOML with a few more spellings. Strings and # comments are kept as they are.
_NOT_TOML = re.compile(
    r'''("""(?:\\.|[^\\])*?(?:"{3,5}|\\?\Z)|"(?:\\.|[^"\\\n])*"?|#[^\n]*'''
    r"|'''.*?(?:'{3,5}|\Z)|'[^'\n]*'?)"
    r"|(?P<flag>\b(?i:true|false)\b)|\u201c(?P<curly>[^\"\u201c\u201d\n]*)\u201d"
    r"|//[^\n]*|[\u00a0\u202f]"
    # A comma after a whole line, which the next key or table, or the end, follows.
    rf"|,(?={_REST_OF_LINE}(?:\Z|(?:\n{_REST_OF_LINE})+(?:[\w.\"'-]+\s*=|\[|\Z)))",
    re.DOTALL,
)


def bundled(folder: str) -> list[Table]:
    """Return all of ``profiles`` or ``boards``. Only the tests check these, as that is slow."""
    package = Path(__file__).parents[1]
    installed = package / "_data" / folder
    paths = (installed if installed.is_dir() else package.parents[1] / folder).glob("*.toml")
    return [_tidied(tomli.loads(path.read_text(encoding="utf-8"))) for path in paths]


def plain(name: str) -> str:
    """Reduce a name so that case, hyphens, underscores and spaces do not count."""
    return re.sub(r"[-_\s]", "", name).lower()


def is_path(name: str) -> bool:
    """Tell a file's path from the name of a bundled chip or board."""
    return name.lower().endswith(".toml") or "/" in name or "\\" in name


def read(path: Path, kind: str) -> Table:
    """Return a user's "chip profile" or "board file", with its keys in lower case."""
    from ws28anim_host.hardware import schemas

    try:
        top = _parsed(read_text(path, MAX_BYTES), kind)
        schemas.check(top, kind)
    except ValueError as error:
        raise CommandError(f"{path}: {error}") from None
    return top


def _parsed(text: str, kind: str) -> Table:
    try:
        top: Table = _tidied(tomli.loads(_NOT_TOML.sub(_in_toml, text)))
    except RecursionError:
        raise ValueError(f"not a {kind}: it is nested too deeply") from None
    except ValueError as error:
        raise ValueError(f"not a {kind} in TOML: {error}") from None
    return top


def _in_toml(found: re.Match[str]) -> str:
    if found["curly"] is not None:
        return f'"{found["curly"]}"'
    return found[1] or (found["flag"] or " ").lower()


def _tidied(value: Any) -> Any:
    """Give each key and value one spelling."""
    match value:
        case dict():
            keys = [key.strip().lower().replace("-", "_") for key in value]
            if twice := [key for key, times in Counter(keys).items() if times > 1]:
                raise ValueError(f"{twice[0]!r} is given twice")
            return dict(zip(keys, map(_tidied, value.values()), strict=True))
        case list():
            return tuple(map(_tidied, value))
        case str():
            return value.strip()
        case float() if value.is_integer():
            return int(value)
    return value
