"""Carries out a plan so that a full or unplugged drive loses nothing.

1. Whatever will be replaced or removed is saved on the computer.
2. New files are written whole to a hidden folder, and read back. The old show still runs.
3. They are renamed into place. From the rename of ``staging``'s bridge on, the new show runs.
"""

import contextlib
import errno
import itertools
import os
import shutil
from collections.abc import Callable
from datetime import datetime
from pathlib import Path

from ws28anim_host.deploy import staging
from ws28anim_host.deploy.plan import Plan
from ws28anim_host.text.errors import FAULT, INTERRUPTED, CommandError

_LIBRARY = "lib/ws28anim"
_REASONS = {
    errno.ENOSPC: "the drive is full",
    errno.EROFS: "the drive is read-only (reset the board, and see if its boot.py remounts it)",
    errno.EACCES: "the drive is read-only, or another program has a file open",
}


def back_up(plan: Plan, backups: Path) -> Path | None:
    """Save the files that the plan would lose in a new folder, and return that folder."""
    if not plan.old:
        return None
    stamp = f"{datetime.now():%Y-%m-%d_%H-%M-%S}"
    names = (f"{stamp}_{number}" if number > 1 else stamp for number in itertools.count(1))
    folder = next(backups / name for name in names if not (backups / name).exists())
    try:
        folder.mkdir(parents=True)
        for name, content in plan.old.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            _write(folder / name, content)
    except OSError as error:
        raise CommandError(
            f"could not keep a copy of the board's files in {backups}: {error.strerror}. "
            "The board was not changed. Choose another folder with --backups.",
            FAULT,
        ) from None
    return folder


def transfer(plan: Plan, on_written: Callable[[int], None] = lambda size: None) -> None:
    drive, stage = plan.drive, plan.stage
    state = "The board still has its old show."
    unsure = "The board's show may not run until a deploy finishes, but no file is lost."
    try:
        _check_plugged_in(plan)
        shutil.rmtree(drive / stage.folder, ignore_errors=True)  # from a run that was cut short
        if plan.clear_first:
            state = unsure
            for folder in (drive / staging.FOLDER, drive / _LIBRARY):
                if folder.exists():
                    shutil.rmtree(folder)
        for name, content in stage.files.items():
            _make_folders(drive, name)
            _write(drive / name, content)
            _remove_mac_file(drive / name)
            on_written(len(content))
        if stage.files:
            state = unsure if plan.clear_first else "The board has its old show or the new one."
        for name, source in stage.moves.items():
            _move(drive, source, name, f"{stage.folder}/old")
        _remove(drive, plan.removals)
        if staging.bridged_folder(drive):
            (drive / staging.BRIDGE).unlink()
        _check_plugged_in(plan)
    except KeyboardInterrupt:
        raise CommandError(f"interrupted. {state} Run this again.", INTERRUPTED) from None
    except OSError as error:
        reason = _REASONS.get(error.errno or 0, error.strerror)
        if not plan.is_plugged_in():
            reason = "the drive was unplugged"
        message = f"could not write to {drive}: {reason}. {state} Run this again."
        raise CommandError(message, FAULT) from None
    finally:
        with contextlib.suppress(OSError):
            if not staging.bridged_folder(drive):
                shutil.rmtree(drive / staging.FOLDER, ignore_errors=True)
        _flush_folder(drive)


def _check_plugged_in(plan: Plan) -> None:
    if not plan.is_plugged_in():
        raise OSError(errno.ENODEV, os.strerror(errno.ENODEV))


def _make_folders(drive: Path, name: str) -> None:
    """One by one, so that a mount point which has gone is not made again."""
    for folder in reversed(Path(name).parents[:-1]):
        if not (drive / folder).is_dir():
            (drive / folder).mkdir()
            _remove_mac_file(drive / folder)


def _remove_mac_file(path: Path) -> None:
    """macOS adds one for every file, and 4 kB each would fill a small drive."""
    path.with_name("._" + path.name).unlink(missing_ok=True)


def _move(drive: Path, source: str, name: str, aside: str) -> None:
    _make_folders(drive, name)
    if (drive / name).is_dir():
        os.replace(drive / name, drive / aside)
    os.replace(drive / source, drive / name)
    _flush_folder((drive / name).parent)


def _remove(drive: Path, names: list[str]) -> None:
    for name in names:
        (drive / name).unlink(missing_ok=True)
    # A board would import an empty folder in place of a module of the same name.
    for folder, _, _ in os.walk(drive / _LIBRARY, topdown=False):
        if not os.listdir(folder):
            os.rmdir(folder)


def _write(path: Path, content: bytes) -> None:
    with open(path, "xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    if path.read_bytes() != content:
        raise OSError(errno.EIO, "a file read back differently, so the drive may be damaged")


def _flush_folder(folder: Path) -> None:
    with contextlib.suppress(OSError):  # Windows cannot open a folder, and does not cache one
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
