"""Copy a show and the library to a board's CIRCUITPY drive.

examples:
  ws28anim deploy
  ws28anim deploy porch.py --dry-run
  ws28anim deploy --drive E:
  ws28anim deploy --lib-only                     (leave the board's code.py alone)

The show is first played for a moment in the simulator. The library is compiled, and slimmed
if the board needs that. Modules and files that the show uses go too. Anything that would be
replaced is first saved on this computer. A show with a mistake that is sure to stop it, such
as a mistyped import, is copied only with --force.
"""

import argparse
from functools import partial
from pathlib import Path

from ws28anim_host.cli import shipping
from ws28anim_host.deploy import drives, payload, staging, transfer
from ws28anim_host.deploy.plan import Plan, make_plan, room_for
from ws28anim_host.text.errors import FAULT, CommandError
from ws28anim_host.view.batch import progress_bar

_BACKUPS = "ws28anim-backups"
_OLDEST_CIRCUITPYTHON = 9


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--drive", type=Path, metavar="PATH", help="the board's drive, or a folder (default: find)")
    shipping.add_arguments(parser, "a name or a .toml file (default: what the drive says)")
    add("--backups", type=Path, metavar="FOLDER", help=f"default: {_BACKUPS} beside the show")
    add("--dry-run", action="store_true", help="list what would change, and change nothing")
    add("--force", action="store_true", help="copy the show even if it has a mistake")


def run(arguments: argparse.Namespace) -> int:
    drive = _drive(arguments)
    firmware = drives.read_firmware(drive)
    if firmware and firmware.major < _OLDEST_CIRCUITPYTHON:
        raise CommandError(
            f"{drive} runs CircuitPython {firmware.version}, and ws28anim needs "
            f"{_OLDEST_CIRCUITPYTHON} or later: get it from circuitpython.org/downloads"
        )
    load = shipping.prepare(arguments, firmware, partial(room_for, drive))
    if load.mistakes and not arguments.force:
        raise CommandError(
            "nothing was copied, as the show would stop (--force copies it anyway). "
            f"{load.mistakes[0]}"
        )
    backups = _backups(arguments.backups, load.show, drive)
    plan = make_plan(drive, load.files)
    board = f"{firmware.board_name}, CircuitPython {firmware.version}" if firmware else ""
    print(f"Drive: {drive} ({board or 'no boot_out.txt, so this may not be a board'})")
    print(f"Library: {load.form}")
    print(*_changes(plan, every_file=arguments.dry_run), sep="\n", flush=True)
    if arguments.dry_run:
        if plan.old:
            print(f"Files that are replaced or removed would be saved in {backups}")
        print("Dry run: nothing was changed.")
    elif plan.has_work:
        if saved := transfer.back_up(plan, backups):
            what = "code.py is" if list(plan.old) == ["code.py"] else "files are"
            print(f"The board's old {what} saved in {saved}", flush=True)
        with progress_bar() as progress:
            task = progress.add_task("Copying", total=sum(map(len, plan.stage.files.values())))
            transfer.transfer(plan, partial(progress.advance, task))
        print("Done. Eject the drive before you unplug or reset the board.")
    for note in load.mistakes + load.notes + _notes(drive, load):
        print("Note:", note)
    return 0


def _drive(arguments: argparse.Namespace) -> Path:
    drive: Path | None = arguments.drive
    if drive and not drive.is_dir():
        raise CommandError(f"--drive {drive}: no such folder. Is the board plugged in?")
    named = arguments.file
    if named and named.is_dir() and not drive and drives.read_firmware(named):
        raise CommandError(f"{named} is a board, not a show: to copy to it, put --drive before it")
    if not drive and (board := shipping.named_board(arguments)) and not board.usb_drive:
        raise CommandError(
            f"the {board.name} has no CIRCUITPY drive, so its files go over Wi-Fi. Run "
            f"`ws28anim bundle --board {arguments.board}`, and follow the README.txt in the zip.",
            FAULT,
        )
    return drive or drives.find_drive()


def _backups(chosen: Path | None, show: Path | None, drive: Path) -> Path:
    """A folder that is not on the drive, which may be full or about to be unplugged."""
    beside = (show.parent if show else Path()) / _BACKUPS
    for folder in [chosen] if chosen else [beside, Path.home() / _BACKUPS]:
        if not folder.resolve().is_relative_to(drive.resolve()):
            return folder
    raise CommandError(f"the backups would be on {drive} itself: choose a folder with --backups")


def _changes(plan: Plan, every_file: bool) -> list[str]:
    actions = {name: "replace" if name in plan.old else "add" for name in plan.writes}
    if not actions and not plan.removals:
        return [f"Up to date: all {plan.unchanged} files are the same."]
    names = [name for name in actions if payload.is_library(name)] + plan.removals
    lines = []
    if every_file:
        lines += [f"  {actions.get(name, 'remove'):8}{name}" for name in names]
    elif names:
        lines.append(f"  {'update':8}lib/ws28anim ({len(names)} of its files)")
    lines += [f"  {verb:8}{name}" for name, verb in actions.items() if name not in names]
    size = -(-sum(map(len, plan.writes.values())) // 1024)
    counts = f"{len(actions)} to copy ({size} kB), {len(plan.removals)} to remove"
    lines.append(f"Files: {counts}, {plan.unchanged} unchanged.")
    if plan.clear_first:
        lines.append("The drive has no room for both, so the old library is removed first.")
    return lines


def _notes(drive: Path, load: shipping.Shipment) -> list[str]:
    def has(module: str, folder: Path) -> bool:
        return any((folder / (module + end)).exists() for end in ("", ".py", ".mpy"))

    notes = []
    if load.show and (drive / "code.txt").exists() and not staging.bridged_folder(drive):
        notes.append("The board runs its code.txt, not code.py: delete or rename code.txt.")
    if has("ws28anim", drive):
        notes.append("A ws28anim at the top of the drive hides the one in lib: delete it.")
    missing = [name for name in load.libraries if not has(name, drive / "lib")]
    if missing:
        notes.append(f"The show needs more libraries: circup install {' '.join(missing)}")
    return notes
