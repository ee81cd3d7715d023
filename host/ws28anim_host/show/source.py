"""Reads a user's Python file, and says whether a board could read it as it is saved."""

import codecs
import importlib.util
from dataclasses import dataclass
from pathlib import Path

from ws28anim._support.files.text import read_bytes, read_text, tidied

_MAX_BYTES = 64 << 20


@dataclass(frozen=True)
class Source:
    saved: bytes
    text: str
    """What its author sees, with plain line feeds."""
    form: str
    """How it differs from plain UTF-8, if it does."""

    def runs(self, on_linux: bool = False) -> bool:
        """CircuitPython takes bytes as they come. A Pi's Python insists on decoding them."""
        if not on_linux:
            return self.form in ("", "as Windows-1252")
        try:
            return not {"\0", "\x1a"} & set(importlib.util.decode_source(self.saved))
        except (SyntaxError, UnicodeError):
            return False

    def cause(self, name: str, on_linux: bool = False) -> str:
        """The one sentence that every command gives for a badly saved file, or nothing."""
        if not self.form or (on_linux and self.runs(on_linux)):
            return ""
        fault = (
            "garbles its accents and symbols" if self.runs(on_linux) else "cannot run it as it is"
        )
        return f"{name} is saved {self.form}, so a board {fault}."

    def problem(self, name: str, on_linux: bool = False) -> str:
        """The cause with its fix."""
        cause = self.cause(name, on_linux)
        other_way = "" if on_linux else ", or copy it with `ws28anim deploy`, which converts it"
        return cause and f"{cause} Save it as plain UTF-8{other_way}."

    def for_board(self) -> bytes:
        is_plain = self.saved.replace(b"\r\n", b"\n") == self.text.encode()
        return self.saved if is_plain else self.text.encode()


def read_source(path: Path) -> Source:
    """A file that is not text is a ValueError, which starts with its path."""
    try:
        saved = read_bytes(path, _MAX_BYTES)
        form = _form(saved)
        text = read_text(path, _MAX_BYTES) if form else tidied(saved.decode())
    except ValueError as error:
        raise ValueError(f"{path}: {error}") from None
    return Source(saved, text, form)


def _form(saved: bytes) -> str:
    if b"\0" in saved:
        return "as UTF-32" if b"\0\0\0" in saved[:8] else "as UTF-16"
    if saved.startswith(codecs.BOM_UTF8):
        return "with a byte-order mark"
    if saved.endswith(b"\x1a"):
        return "with a Ctrl-Z at its end"
    return "" if saved.decode(errors="ignore").encode() == saved else "as Windows-1252"
