"""Works out the files that belong on a board, and their form, for ``deploy`` and ``bundle``."""

import argparse
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from ws28anim_host.deploy import compiler as compilers
from ws28anim_host.deploy import payload
from ws28anim_host.deploy.compiler import Compiler, UncompilableError
from ws28anim_host.deploy.drives import Firmware
from ws28anim_host.deploy.linker import LinkError
from ws28anim_host.deploy.payload import Files
from ws28anim_host.hardware.boards import Board, DriveSpace, all_boards, find_board
from ws28anim_host.show.files import ShowFiles, gather
from ws28anim_host.show.mistakes import survey
from ws28anim_host.sim.cost import form
from ws28anim_host.sim.machine import any_board
from ws28anim_host.sim.trial import try_out
from ws28anim_host.text.errors import CommandError

_NOT_IN_FIRMWARE = ("adafruit_", "asyncio", "neopixel")
_IN_FIRMWARE = ("adafruit_bus_device", "adafruit_pixelbuf", "neopixel_write")
_LATER_EDITS = "so deploy again after an edit that uses another effect or option."


@dataclass
class Shipment:
    show: Path | None
    files: Files = field(default_factory=dict)
    """By path on the drive, with code.py last."""
    form: str = ""
    libraries: list[str] = field(default_factory=list)
    """What the show imports from Adafruit's bundle, and its folder lacks."""
    notes: list[str] = field(default_factory=list)
    mistakes: list[str] = field(default_factory=list)
    """What is sure to stop the show as it starts."""


def add_arguments(parser: argparse.ArgumentParser, board_help: str) -> None:
    add = parser.add_argument
    add("file", nargs="?", type=Path, help="the show, which becomes code.py (default: code.py)")
    add("--board", help=board_help)
    kind = parser.add_mutually_exclusive_group().add_argument
    kind("--source", action="store_true", help="the library as .py files, not compiled")
    kind("--mpy-cross", metavar="PROGRAM", help="compile it with this mpy-cross of Adafruit's")
    size = parser.add_mutually_exclusive_group().add_argument
    size("--slim", action="store_true", help="only the parts of the library that this show needs")
    size("--full", action="store_true", help="the whole library, even if it seems not to fit")
    add(
        "--with",
        dest="extras",
        type=Path,
        action="append",
        default=[],
        metavar="PATH",
        help="another file or folder that the show needs; may be repeated",
    )
    add("--lib-only", action="store_true", help="the whole library, and no show")


def prepare(
    arguments: argparse.Namespace,
    firmware: Firmware | None = None,
    room_for: Callable[[Files], DriveSpace] | None = None,
) -> Shipment:
    """``room_for`` gives the space that a real drive has for these files."""
    load = Shipment(_show_path(arguments))
    board, is_small = _board(arguments.board, firmware)
    compiler = _compiler(arguments, firmware, load.notes)
    own, shortage = ShowFiles(Path()), "memory" if is_small else ""
    if load.show:
        gather(load.show, arguments.extras)  # So that a show which cannot be read is not run
        needs, crash = try_out(load.show, board)
        own = gather(load.show, arguments.extras, needs.opened)
        shortage = "memory" if needs.crowds_heap else shortage
        _survey(load, load.show, board)
        _review(load, own, compiler)
        if board and needs.heap and needs.heap.verdict == "too much":
            load.notes.append(
                f"The show needs {needs.heap}, so it may stop with a MemoryError. "
                "`ws28anim check` says what to change."
            )
        if crash and not load.mistakes:
            load.notes.append(
                f"The show stopped in the simulator, so what it needs is not sure ({crash}). "
                "--slim saves memory, and --with adds a file."
            )
    library = {} if shortage or arguments.slim else payload.whole_library(compiler)
    files = library | own.files
    rooms = [board and board.drive, room_for and room_for(files)]
    if not shortage and any(room and form.crowds_drive(files, room) for room in rooms):
        shortage = "room on its drive"
    slimmed: Files = {}
    if load.show and (arguments.slim or shortage) and not arguments.full:
        has_ulab = "ulab" not in board.lacks if board else not is_small
        try:
            slimmed = payload.slimmed_library(load.show, own.modules, compiler, has_ulab=has_ulab)
        except LinkError as error:
            if arguments.slim or is_small:
                raise
            load.notes.append(f"The board is short of {shortage}, but slimming failed: {error}")
    if slimmed:
        why = f", as the board is short of {shortage}" if shortage else ""
        load.notes.append(f"The library holds only what this show uses{why}, {_LATER_EDITS}")
    if not compiler and (slimmed or is_small):
        load.notes.append("The board may have too little memory to compile these .py files.")
    load.form = "slimmed to this show" if slimmed else "whole"
    load.form += ", as .mpy" if compiler else ", as .py"
    load.files = slimmed or library or payload.whole_library(compiler)
    load.files |= sorted(own.files.items(), key=lambda item: (item[0] == "code.py", item[0]))
    return load


def named_board(arguments: argparse.Namespace) -> Board | None:
    return find_board(arguments.board) if arguments.board is not None else None


def _show_path(arguments: argparse.Namespace) -> Path | None:
    if arguments.lib_only:
        if arguments.file or arguments.slim or arguments.extras:
            raise CommandError("--lib-only takes no show, so no --slim or --with either")
        return None
    path: Path = arguments.file or Path("code.py")
    if path.is_dir():
        path /= "code.py"
    if not path.is_file():
        fix = "Name a show, make one with `ws28anim new`, or add --lib-only."
        raise CommandError(f"{path}: no such file. {fix}")
    return path


def _board(name: str | None, firmware: Firmware | None) -> tuple[Board | None, bool]:
    """The board, if it is a known one, and whether it is small."""
    plugged_in = [board for board in all_boards() if firmware and board.id == firmware.board_id]
    board = find_board(name) if name is not None else next(iter(plugged_in), None)
    if not board:
        return None, firmware is not None and firmware.processor.lower().startswith("samd21")
    if board.is_linux:
        raise CommandError(
            f"the {board.name} has no CIRCUITPY drive: install ws28anim on it with pip, as in "
            "docs/raspberry-pi.md, and run python code.py"
        )
    return board, board.is_small


def _compiler(
    arguments: argparse.Namespace, firmware: Firmware | None, notes: list[str]
) -> Compiler | None:
    unknown = firmware.version if firmware and firmware.major not in compilers.FIRMWARES else ""
    if arguments.mpy_cross is not None:
        return compilers.adafruits_compiler(arguments.mpy_cross, any_format=bool(unknown))
    if arguments.source:
        return None
    compiler = None if unknown else compilers.installed_compiler()
    if not compiler:
        target = f"CircuitPython {unknown}" if unknown else "this computer"
        notes.append(
            f"The library is not compiled, as ws28anim has no compiler for {target}. "
            f"--mpy-cross takes Adafruit's, from {compilers.DOWNLOADS}"
        )
    return compiler


def _survey(load: Shipment, show: Path, board: Board | None) -> None:
    for finding in survey(show, board or any_board()).findings:
        if finding.kind == "mistake":
            load.mistakes.append(finding.message)
        elif finding.kind not in ("syntax", "encoding"):  # Those are compiled or converted here
            load.notes.append(finding.message)


def _review(load: Shipment, own: ShowFiles, compiler: Compiler | None) -> None:
    """Note what is wrong with the show's own files, or missing from them."""
    load.notes += own.notes
    for name in own.trees:
        try:
            if compiler:  # It finds syntax that only a computer's Python takes
                compiler.compile(name, own.files[name])
        except UncompilableError as error:
            # Another module may never be imported on a board.
            (load.mistakes if name == "code.py" else load.notes).append(str(error))
    load.libraries = sorted(
        name
        for name in own.imports
        if name.startswith(_NOT_IN_FIRMWARE) and name not in _IN_FIRMWARE
    )
    for name in sorted(own.withheld):
        load.notes.append(f"{name} was left out, as it may hold passwords. --with adds it.")
    if own.doubtful:
        names = ", ".join(sorted(own.doubtful))
        load.notes.append(f"Left out: {names}. If the show opens one later on, add it with --with.")
