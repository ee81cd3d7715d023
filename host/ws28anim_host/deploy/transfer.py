"""Carries out a plan so that a full or unplugged drive loses nothing.

1. Whatever will be replaced or removed is saved on the computer.
2. New files are written whole to a staging folder, and read back. The old show still runs.
3. Each is renamed into place, code.py last.
"""

import contextlib
import errno
import itertools
import os
import shutil
from datetime import datetime
from pathlib import Path

from ws28anim_host.deploy.payload import is_library
from ws28anim_host.deploy.plan import STAGING, Plan
from ws28anim_host.text.errors import FAULT, INTERRUPTED, CommandError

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


def transfer(plan: Plan) -> None:
    staging = plan.drive / STAGING
    state = "The board's files are as they were."
    changed = "The board's show may not run until a deploy finishes, but no file is lost."
    try:
        _check_plugged_in(plan)
        shutil.rmtree(staging, ignore_errors=True)  # from a run that was cut short
        if plan.clear_first:
            state = changed
            _remove(plan.drive, [name for name in plan.old if is_library(name)])
        staged = _stage(plan, staging)
        state = changed
        _commit(plan, staged)
        _check_plugged_in(plan)
    except KeyboardInterrupt:
        raise CommandError(f"interrupted. {state}", INTERRUPTED) from None
    except OSError as error:
        reason = _REASONS.get(error.errno or 0, error.strerror)
        if not plan.is_plugged_in():
            reason = "the drive was unplugged"
        message = f"could not write to {plan.drive}: {reason}. {state} Run this again."
        raise CommandError(message, FAULT) from None
    finally:
        shutil.rmtree(staging, ignore_errors=True)
        _flush_folder(plan.drive)


def _check_plugged_in(plan: Plan) -> None:
    if not plan.is_plugged_in():
        raise OSError(errno.ENODEV, os.strerror(errno.ENODEV))


def _stage(plan: Plan, staging: Path) -> dict[str, Path]:
    staged = {name: staging / str(number) for number, name in enumerate(plan.writes)}
    if staged:
        staging.mkdir()  # without parents, so that a mount point which has gone is not made again
    for name, path in staged.items():
        _write(path, plan.writes[name])
        # macOS adds one of these for every file, and 4 kB each would fill a small drive.
        path.with_name("._" + path.name).unlink(missing_ok=True)
    return staged


def _commit(plan: Plan, staged: dict[str, Path]) -> None:
    library = {name: path for name, path in staged.items() if is_library(name)}
    _move(plan.drive, library)
    _remove(plan.drive, plan.removals)
    _move(plan.drive, {name: path for name, path in staged.items() if name not in library})


def _move(drive: Path, staged: dict[str, Path]) -> None:
    for name, path in staged.items():
        for folder in reversed(Path(name).parents[:-1]):
            (drive / folder).mkdir(exist_ok=True)
        os.replace(path, drive / name)
    for folder in {(drive / name).parent for name in staged}:
        _flush_folder(folder)


def _remove(drive: Path, names: list[str]) -> None:
    for name in names:
        (drive / name).unlink(missing_ok=True)
    # A board would import an empty folder in place of a module of the same name.
    for folder, _, _ in os.walk(drive / "lib" / "ws28anim", topdown=False):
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
