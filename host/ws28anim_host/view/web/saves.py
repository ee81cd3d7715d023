"""Notices when a show, or a file that it uses, is saved."""

import os
from collections.abc import Iterable
from pathlib import Path

_SUFFIXES = (".py", ".toml", ".json", ".gpl", ".hex", ".fseq")

Stamp = tuple[int, int] | None


class Saves:
    def __init__(self, shows: Iterable[Path]) -> None:
        self._folders = {show.parent for show in shows}
        self._stamps = {path: _stamp(path) for path in (*shows, *self._beside())}

    def watch(self, path: Path) -> None:
        """Add a file that a show has tried to open, wherever it is. Any thread may call this."""
        self._stamps.setdefault(path, _stamp(path))

    def has_changed(self) -> bool:
        """Since the last call."""
        now = {path: _stamp(path) for path in (*list(self._stamps), *self._beside())}
        is_changed = any(self._stamps.get(path) != stamp for path, stamp in now.items())
        self._stamps.update(now)
        return is_changed

    def _beside(self) -> list[Path]:
        near = (path for at in self._folders for path in (*at.glob("*"), *at.glob("lib/*.py")))
        return [path for path in near if path.suffix.lower() in _SUFFIXES]


def _stamp(path: Path) -> Stamp:
    try:
        status = os.stat(path)
    except OSError:  # It is not there yet, or an editor is replacing it
        return None
    return status.st_mtime_ns, status.st_size
