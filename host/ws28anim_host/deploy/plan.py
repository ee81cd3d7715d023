"""Compares the files that belong on a drive with those that are there. It changes nothing."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from ws28anim_host.deploy import drives, staging
from ws28anim_host.deploy.payload import LIBRARY, Files, is_library
from ws28anim_host.hardware.boards import DriveSpace
from ws28anim_host.text.errors import FAULT, CommandError


@dataclass(frozen=True)
class Plan:
    drive: Path
    writes: Files
    removals: list[str]
    old: Files
    """The present content of each file that will be changed or removed."""
    unchanged: int
    stage: staging.Stage
    clear_first: bool
    """Whether the old library must go first, as there is no room for old and new together."""
    device: int

    @property
    def has_work(self) -> bool:
        return bool(self.writes or self.removals or self.stage.in_use)

    def is_plugged_in(self) -> bool:
        """A mount point can outlive its drive, as an empty folder on the computer's own disk."""
        try:
            return self.drive.stat().st_dev == self.device
        except OSError:
            return False


def make_plan(drive: Path, files: Files) -> Plan:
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
    # A board prefers x.py to x.mpy, so one left behind would hide the new file.
    removals = [name for name in _library_on(drive) if name.lower() not in wanted]
    old |= {name: (drive / name).read_bytes() for name in removals}
    stage = staging.lay_out(drive, files, writes)
    clear_first = bool(writes) and _needs_clearing(drive, stage)
    if clear_first:
        stage = staging.lay_out(drive, files, writes, clear_first=True)
        _check_room(drive, stage)
    return Plan(drive, writes, removals, old, len(files) - len(writes), stage, clear_first, device)


def room_for(drive: Path, files: Files) -> DriveSpace:
    """The space that the drive has for these files, with that of what they replace."""
    free, cluster = drives.space(drive)
    replaced = {name for name in files if os.path.isfile(drive / name)}
    replaced |= {*_library_on(drive), *_names(drive, staging.FOLDER)}
    return DriveSpace(free + _taken(drive, replaced, cluster), cluster)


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


def _library_on(drive: Path) -> list[str]:
    return list(filter(is_library, _names(drive, "lib")))


def _taken(drive: Path, names: Iterable[str], cluster: int) -> int:
    return drives.in_clusters(((drive / name).stat().st_size for name in names), cluster)


def _needs_clearing(drive: Path, stage: staging.Stage) -> bool:
    free, cluster = drives.space(drive)
    free += _taken(drive, _names(drive, stage.folder), cluster)  # From a run that was cut short
    return drives.taken_by(stage.files, cluster) > free


def _check_room(drive: Path, stage: staging.Stage) -> None:
    space = room_for(drive, {})
    room, needed = space.free_bytes, drives.taken_by(stage.files, space.cluster_bytes)
    if needed > room:
        raise CommandError(
            f"{drive} is too full: this needs {-(-needed // 1024)} kB, and there is room for "
            f"{room // 1024} kB. Nothing was changed. Delete files from it and empty the trash.",
            FAULT,
        )
