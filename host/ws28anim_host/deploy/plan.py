"""Compares the files that belong on a drive with those that are there. It changes nothing."""

import os
from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from ws28anim_host.deploy import drives
from ws28anim_host.deploy.payload import LIBRARY, is_library
from ws28anim_host.text.errors import FAULT, CommandError

STAGING = ".ws28anim-partial"

# In a FAT folder a name takes one entry, and unless it is short, one more for every 13 letters.
_ENTRY_BYTES = 32
_LETTERS_AN_ENTRY = 13


@dataclass(frozen=True)
class Plan:
    drive: Path
    writes: dict[str, bytes]
    removals: list[str]
    old: dict[str, bytes]
    """The present content of each file that will be replaced or removed."""
    unchanged: int
    clear_first: bool
    """Whether the old library must go first, as there is no room for old and new together."""
    device: int

    def is_plugged_in(self) -> bool:
        """A mount point can outlive its drive, as an empty folder on the computer's own disk."""
        try:
            return self.drive.stat().st_dev == self.device
        except OSError:
            return False


def make_plan(drive: Path, files: dict[str, bytes]) -> Plan:
    library = drive / "lib" / "ws28anim"
    if library.is_symlink() or library.resolve() == LIBRARY:
        raise CommandError(f"{library} is the library's source or a link, not a copy on a board")
    device = drive.stat().st_dev
    writes, old = {}, {}
    for name, content in files.items():
        present = _read(drive, name)
        if present != content:
            writes[name] = content
            if present is not None:
                old[name] = present
    wanted = {name.lower() for name in files}  # FAT ignores case
    others = [name for name in _names(drive, "lib") if name.lower() not in wanted]
    # A board prefers x.py to x.mpy, so one left behind would hide the new file.
    removals = [name for name in others if is_library(name)]
    old |= {name: (drive / name).read_bytes() for name in removals}
    clear_first = _needs_clearing(drive, writes, old) if writes else False
    return Plan(drive, writes, removals, old, len(files) - len(writes), clear_first, device)


def _read(drive: Path, name: str) -> bytes | None:
    path = drive / name
    for folder in PurePosixPath(name).parents:
        if (drive / folder).is_file():
            raise CommandError(f"{drive / folder} is a file where a folder must go: rename it")
    if path.is_dir():
        raise CommandError(f"{path} is a folder where a file must go: rename it")
    return path.read_bytes() if path.exists() else None


def _names(drive: Path, folder: str) -> list[str]:
    return sorted(
        Path(parent, name).relative_to(drive).as_posix()
        for parent, _, names in os.walk(drive / folder)
        for name in names
    )


def _folder_growth(drive: Path, names: Collection[str]) -> list[int]:
    """The bytes of entries that each folder gains, the staging folder's included."""
    entries = Counter({PurePosixPath(STAGING): len(names) + 2})  # 2 for "." and ".."
    paths = {path for name in map(PurePosixPath, names) for path in (name, *name.parents)}
    for path in paths:
        if not (drive / path).exists():
            entries[path.parent] += 1 + -(-len(path.name) // _LETTERS_AN_ENTRY)
            entries[path] += 0 if str(path) in names else 2
    return [count * _ENTRY_BYTES for count in entries.values()]


def _needs_clearing(drive: Path, writes: dict[str, bytes], old: dict[str, bytes]) -> bool:
    free, cluster = drives.space(drive)

    def taken(sizes: Iterable[int]) -> int:
        return sum(-(-size // cluster) * cluster for size in sizes)

    needed = taken([*map(len, writes.values()), *_folder_growth(drive, writes)])
    free += taken((drive / name).stat().st_size for name in _names(drive, STAGING))
    if needed <= free:
        return False
    free += taken(len(content) for name, content in old.items() if is_library(name))
    if needed <= free:
        return True
    raise CommandError(
        f"{drive} is too full: this needs {-(-needed // 1024)} kB, and there is room for "
        f"{free // 1024} kB. Nothing was changed. Delete files from it and empty the trash, or "
        "make the library smaller with --mpy-cross or --slim.",
        FAULT,
    )
