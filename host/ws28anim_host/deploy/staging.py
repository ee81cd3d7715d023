"""Lays a new show out in a hidden folder on the drive, so that one rename can switch to it.

A board runs code.txt in preference to code.py. The bridge is a code.txt that holds the new show,
after a line that makes it import from the hidden folder first. While it is there the new show
runs, however few of its modules have been moved to their places.
"""

from dataclasses import dataclass
from pathlib import Path

from ws28anim_host.deploy.payload import Files, is_library

FOLDER = ".ws28anim-partial"
BRIDGE = "code.txt"

_FOLDERS = (f"{FOLDER}/a", f"{FOLDER}/b")
_SHOWS = ("code.py", "main.txt", "main.py")  # In the order that a board looks for them


@dataclass(frozen=True)
class Stage:
    folder: str
    files: Files
    """All that is to be written, by path on the drive."""
    moves: dict[str, str]
    """For each place, in order, the file or folder that is to be renamed to it."""
    in_use: bool
    """Whether an earlier deploy has left its bridge, which plays from another folder."""


def lay_out(drive: Path, files: Files, writes: Files, *, clear_first: bool = False) -> Stage:
    in_use = bridged_folder(drive)
    folder = _FOLDERS[in_use == _FOLDERS[0]]
    has_library = clear_first or any(map(is_library, writes))
    own = {name: content for name, content in writes.items() if not is_library(name)}
    # A file that the old show cannot know of may as well go first.
    new_data = [name for name in own if not _is_module(name) and not (drive / name).exists()]
    singles = {name: own[name] for name in new_data}
    staged = {name: files[name] for name in files if has_library and is_library(name)}
    shows = (files.get(name, _read(drive / name)) for name in _SHOWS)
    show = next((each for each in shows if each is not None), None)
    takes_steps = has_library or in_use or len(own) > len(new_data) + 1
    # A user's own code.txt is left alone. It, not the show, is what the board runs.
    is_free = BRIDGE not in files and (in_use or not (drive / BRIDGE).exists())
    if takes_steps and show is not None and is_free:
        staged |= {name: files[name] for name in files if _is_module(name) and not is_library(name)}
        staged.pop("code.py", None)
        singles[BRIDGE] = _first_line(folder) + show
    singles |= own
    moves = {name: f"{folder}/{number}" for number, name in enumerate(singles)}
    written = {f"{folder}/{name}": content for name, content in staged.items()}
    written |= {moves[name]: content for name, content in singles.items()}
    if has_library:
        first = {name: moves[name] for name in moves if name in new_data or name == BRIDGE}
        moves = first | {"lib/ws28anim": f"{folder}/lib/ws28anim"} | moves
    return Stage(folder, written, moves, bool(in_use))


def bridged_folder(drive: Path) -> str:
    """The folder that a bridge on the drive plays from, if there is one."""
    present = _read(drive / BRIDGE) or b""
    return next((each for each in _FOLDERS if present.startswith(_first_line(each))), "")


def _first_line(folder: str) -> bytes:
    paths = f'import sys; sys.path.insert(0, "/{folder}/lib"); sys.path.insert(0, "/{folder}")'
    return f'{paths}; print("ws28anim deploy has not finished")\n'.encode()


def _is_module(name: str) -> bool:
    return name.endswith((".py", ".mpy"))


def _read(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None
