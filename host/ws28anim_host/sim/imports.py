"""Decides what ``import`` gives the show: simulated or inert modules, its files, or a refusal.

Only code that would be on the board is affected. NumPy and the standard library keep the real
``time`` and ``socket``.
"""

import __future__

import ast
import builtins
import importlib
import io
import linecache
import os
import sys
from collections.abc import Callable, Mapping, Sequence
from importlib.abc import Loader
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType, FrameType, ModuleType
from typing import Any

from ws28anim_host.hardware.boards import Board, find_board
from ws28anim_host.hardware.modules import FIRMWARE_ONLY, STANDARD, board_lacks
from ws28anim_host.show.mistakes import fixes
from ws28anim_host.show.source import read_source
from ws28anim_host.sim import notices
from ws28anim_host.sim.board import parts
from ws28anim_host.sim.board.fonts import FONT_MODULES
from ws28anim_host.sim.board.inert import fill_gaps, inert_module
from ws28anim_host.sim.board.system import port_modules
from ws28anim_host.sim.events import Imported
from ws28anim_host.sim.machine import Machine

_BOARD_LIBRARIES = ("ws28anim", "adafruit", "neopixel", "circuitpython", "simpleio")
_ON_A_BOARD = {"numpy": "ulab"}

# Each would reach the computer's own Bluetooth, USB, buses or pins.
_HOST_HARDWARE = frozenset(
    """
    Adafruit_PureIO RPi _rpi_ws281x adafruit_blinka adafruit_raspberry_pi5_neopixel_write bleak
    bluepy bluetooth gpiod gpiozero hid lgpio pigpio pyftdi rpi_ws281x serial smbus smbus2 spidev
    usb usb1
    """.split()
)
_BUSES = {"adafruit_bus_device", "adafruit_register"}
_FONTS = "adafruit_bitmap_font"
_PLAYGROUND = "adafruit_circuitplayground"
_LED_MODULES = {_PLAYGROUND, "adafruit_pixelbuf", "neopixel", "neopixel_write", "rp2pio"}


class UnreadableError(Exception):
    """One of the show's files is not text that Python can read. The message names it."""


def compile_for_board(machine: Machine, path: Path) -> CodeType:
    """Compile one of the show's files, as ``deploy`` would put it on the board."""
    try:
        source = read_source(path)
    except ValueError as error:
        raise UnreadableError(str(error)) from None
    name, on_linux = os.path.relpath(path, machine.settings.path.parent), machine.board.is_linux
    if problem := source.problem(Path(name).as_posix(), on_linux):
        if on_linux:  # where nothing converts it
            raise UnreadableError(problem)
        notices.say("encoding", problem)
    lines = io.StringIO(source.text).readlines()
    linecache.cache[str(path)] = len(source.text), None, lines, str(path)  # for tracebacks
    # CircuitPython never evaluates annotations, and shows rely on that.
    flags = __future__.annotations.compiler_flag
    code: CodeType = compile(source.text, str(path), "exec", flags=flags, dont_inherit=True)
    return code


class _ShowLoader(SourceFileLoader):
    def __init__(self, machine: Machine, name: str, path: str) -> None:
        super().__init__(name, path)
        self._machine = machine

    def get_code(self, fullname: str) -> CodeType:
        self._machine.link.send(Imported(Path(self.path)))
        # Also leaves no __pycache__ on a CIRCUITPY drive.
        return compile_for_board(self._machine, Path(self.path))


class _PatchingLoader(SourceFileLoader):
    def __init__(self, name: str, path: str, patch: Callable[[ModuleType], None]) -> None:
        super().__init__(name, path)
        self._patch = patch

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        self._patch(module)


class _InertLoader(Loader):
    def __init__(self, machine: Machine) -> None:
        self._machine = machine

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return inert_module(self._machine, spec.name)

    def exec_module(self, module: ModuleType) -> None:
        """It has no code to run."""


class Importer:
    def __init__(self, machine: Machine, modules: Mapping[str, ModuleType]) -> None:
        self._machine = machine
        self._modules = modules
        self._inert: set[str] = set()
        self._not_simulated = (FIRMWARE_ONLY - modules.keys()) | _HOST_HARDWARE
        self._real_import = builtins.__import__
        folder = machine.settings.path.parent
        self._folders = [str(folder), str(folder / "lib")]
        self._take_port(machine.board)
        self.own_modules = {"__main__"}
        self.on_import: Callable[[FrameType, str, Sequence[str], int], None] = lambda *_: None
        self.own_files = {str(machine.settings.path)}
        self.patches: dict[str, Callable[[ModuleType], None]] = {}
        """By a module of the library's, what to call with it if the show loads it."""

    def install(self) -> None:
        sys.path.extend(self._folders)  # last, so that code.py cannot hide the standard `code`
        for simulated in self._modules.values():
            fill_gaps(self._machine, simulated)
        sys.meta_path.insert(0, self)
        builtins.__import__ = self._import
        importlib.reload(sys.modules["ws28anim._support"])  # It has read the computer's sys

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: object = None
    ) -> ModuleSpec | None:
        """Find the show's own modules, ahead of any that are installed, and the inert ones."""
        self._machine.clock.signs_of_life += 1
        top, parent = name.partition(".")[0], name.rpartition(".")[0]
        if top in FIRMWARE_ONLY and top in self._modules:  # never Blinka's, which drives real pins
            raise ModuleNotFoundError(f"{name} is not simulated", name=name)
        if name in self.patches and (spec := _source_of(name, path)):
            spec.loader = _PatchingLoader(name, str(spec.origin), self.patches[name])
            return spec
        if top in STANDARD or top in ("ws28anim", "numpy"):
            return None
        # A board also imports from a folder that has no __init__.py.
        here = {os.path.join(folder, *parent.split(".")) for folder in self._folders}
        may_be_own = top in self.own_modules or not path or not here.isdisjoint(path)
        own = _source_of(name, path or self._folders) if may_be_own else None
        if (
            parent in self._inert
            or (top in self._not_simulated and not own)
            or (top.startswith("adafruit_") and self._is_driver(own or _source_of(name, path)))
        ):
            self._inert.add(name)
            return ModuleSpec(name, _InertLoader(self._machine), is_package=True)
        if own:
            self.own_modules.add(top)
            self.own_files.add(str(own.origin))
            own.loader = _ShowLoader(self._machine, name, str(own.origin))
        return own

    def _is_driver(self, spec: ModuleSpec | None) -> bool:
        """Say whether a library's module drives a part that is not simulated, and not LEDs.

        Such code cannot run: it would check the chip's identity, or wait for its answer.
        """
        if not spec or spec.name.partition(".")[0] in {*_BUSES, *parts.BY_LIBRARY, _FONTS}:
            return False
        needs = _imported_by(Path(str(spec.origin)))
        return (
            bool(needs & {*_BUSES, "adafruit_onewire", *self._not_simulated})
            and not needs & _LED_MODULES
        )

    def _import(
        self,
        name: str,
        globals: Any = None,
        locals: Any = None,
        fromlist: Sequence[str] | None = (),
        level: int = 0,
    ) -> ModuleType:
        importer = sys._getframe(1).f_globals.get("__name__", "").partition(".")[0]
        self.on_import(sys._getframe(1), name, fromlist or (), level)
        top, _, below = name.partition(".")
        is_on_board = importer in self.own_modules or importer.startswith(_BOARD_LIBRARIES)
        if level == 0 and importer != "ws28anim_host" and (is_on_board or top in FIRMWARE_ONLY):
            self._refuse_if_lacking(top, importer)
            if importer == _FONTS and top in FONT_MODULES:
                return FONT_MODULES[top]
            if top == _PLAYGROUND and top not in sys.modules:
                self._become_circuit_playground(below)
            if name in self._port and importer in {"ws28anim", _PLAYGROUND, *self.own_modules}:
                return self._port[name]
            if fromlist == ("*",) and importer in self.own_modules:
                self._refuse_star(name, sys._getframe(1))
            if top in self._modules:
                simulated = self._machine.imported[top] = self._modules[top]
                if not (below and fromlist):
                    return simulated
                if isinstance(submodule := getattr(simulated, below, None), ModuleType):
                    return submodule
        try:
            return self._real_import(name, globals, locals, fromlist or (), level)
        except ModuleNotFoundError:
            if not name.startswith("adafruit_") or name.islower() or self._machine.board.is_linux:
                raise
        # A board's drive ignores case, so some guides write adafruit_CCS811.
        return self._real_import(name.lower(), globals, locals, fromlist or (), level)

    def _become_circuit_playground(self, submodule: str) -> None:
        """That library needs the board's pins, and tells its two kinds apart by sys.platform."""
        machine = self._machine
        if not machine.settings.board:
            playground = find_board("cpx" if submodule == "express" else "cpb")
            self._take_port(playground)
            for name in playground.pins:
                setattr(self._modules["board"], name, machine.make_up_pin(name))

    def _take_port(self, board: Board) -> None:
        self._port = {each.__name__: each for each in port_modules(board)}

    def _refuse_star(self, name: str, frame: FrameType) -> None:
        if fixes.in_library(name) and not self._machine.board.is_linux:
            tree = ast.parse("".join(linecache.getlines(frame.f_code.co_filename)))
            if problem := fixes.star_import(importlib.import_module(name), tree):
                raise NameError(problem)

    def _refuse_if_lacking(self, name: str, importer: str) -> None:
        board, is_named = self._machine.board, bool(self._machine.settings.board)
        if importer == "ws28anim":
            # Under CPython the library reaches for the computer's equivalents of some modules.
            name = name if board.is_linux else _ON_A_BOARD.get(name, name)
            lacking = name in board.lacks and name != "atexit"
            lacking |= name in ("socket", "sounddevice") and is_named and not board.is_linux
        elif importer in self.own_modules and is_named:
            lacking = board_lacks(board, name)
        else:
            lacking = name in board.lacks
        if lacking:
            raise ModuleNotFoundError(f"the {board.name} has no module named {name!r}", name=name)


def _source_of(name: str, path: Sequence[str] | None) -> ModuleSpec | None:
    spec = PathFinder.find_spec(name, path)
    return spec if spec and (spec.origin or "").endswith(".py") else None


def _imported_by(path: Path) -> set[str]:
    """Return the packages that a file imports at its top level, or in a ``try`` there."""
    names: list[str] = []
    for statement in ast.parse(path.read_bytes(), path).body:
        for node in statement.body if isinstance(statement, ast.Try) else [statement]:
            if isinstance(node, ast.Import):
                names += (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                names.append(node.module or "")
    return {name.partition(".")[0] for name in names}
