"""A palette or map file in the plain form that a board reads: UTF-8, and strict JSON."""

import json
import sys
from contextlib import suppress
from pathlib import Path

from ws28anim._support.files import kinds
from ws28anim._support.files.text import parse_json, read_text
from ws28anim.layout.maps import from_backup
from ws28anim.palette.files import read_colors


def for_board(path: Path) -> bytes:
    """A file that is plain already, or of any other kind, stays byte for byte as it is."""
    saved = path.read_bytes()
    with suppress(ValueError):
        return _plain(read_text(path), saved)
    return saved


def _plain(text: str, saved: bytes) -> bytes:
    kind, content = kinds.identify(text)
    if kind in (kinds.PLAIN_TEXT, kinds.XML):
        read_colors(kind, content, sys.maxsize)  # Raises unless it is a list of colours
    elif kind == kinds.BACKUP:  # The map inside is as someone typed it
        text = _strict(from_backup(content["files"])[1])
    elif not isinstance(content, str) and not _is_strict(text):
        text = _strict(parse_json(kinds.unfenced(text)))  # Its keys keep their case
    return saved if saved.replace(b"\r\n", b"\n") == text.encode() else text.encode()


def _is_strict(text: str) -> bool:
    with suppress(ValueError):
        json.loads(text)
        return True
    return False


def _strict(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")) + "\n"
