"""The show's folder as the board's drive, and the command's terminal as its console."""

import builtins
import errno
import io
import os
import stat
import sys
import tomllib
import traceback
from collections.abc import Callable
from pathlib import Path
from types import ModuleType
from typing import Any

from ws28anim_host.hardware import datafile
from ws28anim_host.hardware.modules import STANDARD
from ws28anim_host.sim.events import Opened, Printed, Prompt
from ws28anim_host.sim.machine import Machine

_NOT_HARDWARE = ("/dev/null", "/dev/random", "/dev/urandom", "/dev/shm/", "/dev/std")
# These get the real files. genericpath is left out, as it holds os.path.exists.
_THE_COMPUTERS = (STANDARD - {"genericpath"}) | {"ws28anim_host", "numpy"}


def mount(machine: Machine) -> dict[str, Any]:
    """Make the folder the current one and, as on a board, the root. Return its settings.toml."""
    folder = machine.settings.path.parent
    os.chdir(folder)
    sys.addaudithook(_refuse_devices)
    given = dict(machine.settings.variables)
    if machine.board.is_linux:
        os.environ.update({key: str(value) for key, value in given.items()})
        return {}
    drive = _Drive(machine)
    _replace_for_the_show(builtins, "open", drive.open)
    for name in ("chdir", "listdir", "mkdir", "remove", "rename", "rmdir", "stat"):
        _replace_for_the_show(os, name, getattr(drive, name))
    _replace_for_the_show(os, "unlink", drive.remove)
    settings = _read_settings(machine, folder / "settings.toml") | given
    os.environ.update({key: str(value) for key, value in settings.items()})
    return settings


def _refuse_devices(event: str, arguments: tuple[Any, ...]) -> None:
    """Catch code that opens one of the computer's own ports or buses by its name."""
    if event == "open" and isinstance(arguments[0], str | bytes | Path):
        path = os.fsdecode(arguments[0])
        if path.startswith("/dev/") and not path.startswith(_NOT_HARDWARE):
            raise OSError(errno.ENODEV, "a simulation does not use this computer's devices", path)


def _replace_for_the_show(owner: ModuleType, name: str, simulated: Callable[..., Any]) -> None:
    real = getattr(owner, name)

    def call(*arguments: Any, **keywords: Any) -> Any:
        caller = sys._getframe(1).f_globals.get("__name__", "").partition(".")[0]
        is_real = caller in _THE_COMPUTERS or (arguments and isinstance(arguments[0], int))
        return (real if is_real else simulated)(*arguments, **keywords)

    setattr(owner, name, call)


class _Drive:
    """The folder is only ever read. If boot.py lets the show write, that is kept in memory."""

    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self._folder = machine.settings.path.parent
        boot = self._folder / "boot.py"
        self._is_writable = boot.is_file() and b"remount" in boot.read_bytes()
        self._changed: dict[Path, bytes | None] = {}  # None is a file that was removed
        self._new_folders = {self._folder / "sd"}  # where a card is mounted

    def open(self, file: Any, mode: str = "r", *arguments: Any, **keywords: Any) -> Any:
        path, changed, writes = self._find(file), self._changed, set(mode) & set("wax+")
        if not (path.is_relative_to(self._folder) and (writes or path in changed)):
            self._report(path)
            return open(path if os.path.isabs(file) else file, mode, *arguments, **keywords)

        class File(io.BytesIO):
            def write(self, data: Any) -> int:
                size = super().write(data.encode() if isinstance(data, str) else data)
                changed[path] = self.getvalue()
                return size

        if writes:
            self._check_writable(path)
        is_new = "w" in mode or ("r" not in mode and not self._is_file(path))
        content = changed[path] = b"" if is_new else self._read(path)
        opened = File(content)
        opened.seek(len(content) if "a" in mode else 0)
        if "b" in mode:
            return opened
        return io.TextIOWrapper(opened, "utf-8", newline="", write_through=True)

    def stat(self, file: Any, **keywords: Any) -> os.stat_result:
        path = self._find(file)
        if path in self._changed:
            return os.stat_result((stat.S_IFREG, 0, 0, 0, 0, 0, len(self._read(path)), 0, 0, 0))
        return os.stat(self._folder if path in self._new_folders else path, **keywords)

    def listdir(self, folder: Any = ".") -> list[str]:
        self._report(path := self._find(folder))
        found = set() if path in self._new_folders and not path.exists() else set(path.iterdir())
        found |= {each for each in self._changed if each.parent == path}
        return sorted(each.name for each in found if self._changed.get(each, b"") is not None)

    def chdir(self, folder: Any) -> None:
        os.chdir(self._find(folder))

    def mkdir(self, folder: Any, *_: int) -> None:
        self._check_writable(path := self._find(folder))
        self._new_folders.add(path)

    def rmdir(self, folder: Any) -> None:
        self._check_writable(path := self._find(folder))
        self._new_folders.discard(path)

    def remove(self, file: Any) -> None:
        self._check_writable(path := self._find(file))
        self._read(path)  # it must exist
        self._changed[path] = None

    def rename(self, old: Any, new: Any) -> None:
        content = self._read(self._find(old))
        self.remove(old)
        self._changed[self._find(new)] = content

    def _find(self, name: Any) -> Path:
        """A path from the root is the board's, unless only the computer has its folder."""
        path = Path(os.fsdecode(name))
        on_drive = self._folder.joinpath(*path.parts[1:])
        if path.root and (on_drive.parent.exists() or not path.parent.exists()):
            path = on_drive
        return Path(os.path.abspath(path))

    def _report(self, path: Path) -> None:
        modules = (frame.f_globals.get("__name__") for frame, _ in traceback.walk_stack(None))
        is_ours = path == self._machine.settings.path or datafile.__name__ in modules
        if path.is_relative_to(self._folder) and not is_ours:
            self._machine.link.send(Opened(path), flush=True)

    def _is_file(self, path: Path) -> bool:
        return self._changed[path] is not None if path in self._changed else path.is_file()

    def _read(self, path: Path) -> bytes:
        if not self._is_file(path):
            raise OSError(errno.ENOENT, os.strerror(errno.ENOENT), path.name)
        content = self._changed.get(path)
        return path.read_bytes() if content is None else content

    def _check_writable(self, path: Path) -> None:
        if not (self._is_writable or path.is_relative_to(self._folder / "sd")):
            raise OSError(errno.EROFS, "Read-only filesystem")
        self._machine.link.note("What the show writes is kept only until the simulation ends.")


def _read_settings(machine: Machine, path: Path) -> dict[str, Any]:
    try:
        values = tomllib.loads(path.read_text(encoding="utf-8-sig")) if path.is_file() else {}
    except ValueError as error:
        machine.link.note(f"settings.toml was not read: {error}")
        return {}
    return {key: value for key, value in values.items() if isinstance(value, str | int | float)}


def connect_console(machine: Machine) -> None:
    class Output(io.TextIOBase):
        def write(self, text: str) -> int:
            machine.link.send(Printed(str(text)))
            machine.clock.poll()
            return len(text)

    class Input(io.TextIOBase):
        def readline(self, size: int = -1) -> str:  # type: ignore[override]
            line: str | None = machine.link.ask(Prompt())
            if line is None:
                machine.link.note("The show waited for typing on its console, and none came.")
                machine.clock.wait_for_ever()
            return line + "\n"

    sys.stdout, sys.stdin = Output(), Input()
