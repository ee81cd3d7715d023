"""Works out the files that belong on a board. ``deploy`` and ``bundle`` share it."""

import argparse
import ast
import importlib.metadata
from dataclasses import dataclass, field
from pathlib import Path

import ws28anim
from ws28anim_host.deploy.compiler import Compiler
from ws28anim_host.deploy.download import mpy_cross_address
from ws28anim_host.deploy.drives import Firmware
from ws28anim_host.deploy.linker import MPY_CROSS_FLAGS, link
from ws28anim_host.hardware.boards import Board, all_boards, find_board
from ws28anim_host.show import files as show_files
from ws28anim_host.show.mistakes import find_mistakes
from ws28anim_host.text.errors import CommandError

LIBRARY = Path(ws28anim.__file__).resolve().parent

_UNSTAMPED = b'__version__ = "0.0.0+auto.0"'
_NOT_IN_FIRMWARE = ("adafruit_", "asyncio", "neopixel")
_IN_FIRMWARE = ("adafruit_bus_device", "adafruit_pixelbuf", "neopixel_write")


@dataclass
class Payload:
    """``files`` is keyed by path on the drive, and has code.py last."""

    files: dict[str, bytes]
    show: Path | None
    form: str
    libraries: list[str] = field(default_factory=list)
    """What the show imports from Adafruit's bundle, and its folder lacks."""
    notes: list[str] = field(default_factory=list)
    mistakes: list[str] = field(default_factory=list)
    """What is sure to stop the show as it starts."""


def is_library(name: str) -> bool:
    """Whether a path on the drive is one that a new copy of the library replaces."""
    return name.lower().split("/")[:2] in (["lib", "ws28anim" + end] for end in ("", ".py", ".mpy"))


def add_arguments(parser: argparse.ArgumentParser, board_help: str) -> None:
    add = parser.add_argument
    add("file", nargs="?", type=Path, help="the show, which becomes code.py (default: code.py)")
    add("--board", help=board_help)
    add("--mpy-cross", metavar="PROGRAM", help="compile the library with CircuitPython's mpy-cross")
    size = parser.add_mutually_exclusive_group().add_argument
    size("--slim", action="store_true", help="only the parts of the library that this show needs")
    size("--full", action="store_true", help="the whole library, even on a small board")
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


def build(arguments: argparse.Namespace, firmware: Firmware | None = None) -> Payload:
    show = _show_path(arguments)
    small, has_ulab = _needs(arguments.board, firmware)
    download = mpy_cross_address(firmware)
    compiler = Compiler(arguments.mpy_cross, download) if arguments.mpy_cross is not None else None
    own = show_files.gather(show, arguments.extras) if show else show_files.ShowFiles(Path())
    slim = bool(show) and (arguments.slim or small) and not arguments.full
    files = _linked(show, has_ulab) if show and slim else _whole_library()
    if compiler:
        for name in own.files:
            if name.endswith(".py"):  # finds syntax that only a computer's Python takes
                compiler.compile(name, own.files[name])
        flags = MPY_CROSS_FLAGS if slim else ()
        files = {name[:-2] + "mpy": compiler.compile(name, files[name], *flags) for name in files}
    files = {f"lib/{name}": content for name, content in sorted(files.items())}
    files |= sorted(own.files.items(), key=lambda item: (item[0] == "code.py", item[0]))
    form = "slimmed to this show" if slim else "whole"
    payload = Payload(files, show, f"{form}, as {'.mpy' if compiler else '.py'}")
    payload.notes, payload.mistakes = own.notes, find_mistakes(own.trees)
    payload.libraries = sorted(
        name
        for name in own.imports
        if name.startswith(_NOT_IN_FIRMWARE) and name not in _IN_FIRMWARE
    )
    for name in sorted(own.withheld):
        payload.notes.append(f"{name} was left out, as it may hold passwords. --with adds it.")
    if slim:
        payload.notes.append("If you change the show, run this again: it may need other parts.")
    if small and not compiler:
        payload.notes.append(
            "This board has too little memory to compile .py files: add --mpy-cross with the "
            f"path of this download: {download}"
        )
    elif slim and not compiler:
        payload.notes.append(
            "A board may have too little memory to compile a large slimmed show. After a "
            f"MemoryError, add --mpy-cross with the path of this download: {download}"
        )
    return payload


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


def named_without_drive(arguments: argparse.Namespace) -> Board | None:
    """The board that --board names, if it is one whose files go over Wi-Fi."""
    board = find_board(arguments.board) if arguments.board is not None else None
    return board if board and not board.usb_drive else None


def _needs(name: str | None, firmware: Firmware | None) -> tuple[bool, bool]:
    """Whether the board is small, and whether it may have ulab."""
    plugged_in = [board for board in all_boards() if firmware and board.id == firmware.board_id]
    board = find_board(name) if name is not None else next(iter(plugged_in), None)
    if not board:
        is_m0 = firmware is not None and firmware.processor.lower().startswith("samd21")
        return is_m0, not is_m0
    if board.is_linux:
        raise CommandError(
            f"the {board.name} has no CIRCUITPY drive: install ws28anim on it with pip, as in "
            "docs/raspberry-pi.md, and run python code.py"
        )
    return board.is_small, "ulab" not in board.lacks


def version() -> str:
    try:
        return importlib.metadata.version("ws28anim")
    except importlib.metadata.PackageNotFoundError:
        return ws28anim.__version__


def _whole_library() -> dict[str, bytes]:
    files = {
        f"ws28anim/{path.relative_to(LIBRARY).as_posix()}": _without_docstrings(path.read_bytes())
        for path in LIBRARY.rglob("*.py")
        if not path.name.startswith(".")
    }
    # The same stamp as the Community Bundle's builder makes, for circup to read.
    stamp = f'__version__ = "{version()}"'.encode()
    files["ws28anim/__init__.py"] = files["ws28anim/__init__.py"].replace(_UNSTAMPED, stamp)
    return files


def _without_docstrings(source: bytes) -> bytes:
    """A board never reads them, and a 1 MB drive needs the room. Line numbers stay the same."""
    lines = source.splitlines(keepends=True)
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            if isinstance(node.value.value, str):
                blank = [b"\n"] * ((node.end_lineno or node.lineno) - node.lineno)
                lines[node.lineno - 1 : node.end_lineno] = [
                    b" " * node.col_offset + b'""\n',
                    *blank,
                ]
    return b"".join(lines)


def _linked(show: Path, has_ulab: bool) -> dict[str, bytes]:
    return {name: source.encode() for name, source in link(show, has_ulab=has_ulab).items()}
