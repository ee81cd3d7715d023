"""Run a code.py with this library on CircuitPython firmware, in an emulated Feather RP2040.

    python bench/emulator/emulator.py code.py --firmware firmware.uf2 --bootrom bootrom.ts

Times are emulated. Flash-cache misses are not modelled, so a real board is somewhat slower.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path

from ws28anim_host.deploy import payload
from ws28anim_host.deploy.compiler import Compiler, adafruits_compiler, installed_compiler
from ws28anim_host.text.errors import CommandError

_HERE = Path(__file__).resolve().parent
_START_OF_CODE = "code.py output:"
_END_OF_CODE = "Code done running"

# A board drops what it prints before USB connects. It runs code.txt in preference to code.py,
# so this waits there, then starts code.py afresh.
_LAUNCHER = """import supervisor
while not supervisor.runtime.serial_connected:
    pass
supervisor.set_next_code_file("code.py")
supervisor.reload()
"""

# The Feather RP2040's pin names, as GPIO numbers.
GPIO = {"D4": 6, "D5": 7, "D6": 8, "D9": 9, "D10": 10, "D11": 11, "D12": 12, "D13": 13}
GPIO["MOSI"] = 19

FORMS = {
    "deployed": "what a plain `ws28anim deploy` writes",
    "compiled": "the whole library as .mpy files",
    "dragged": "lib/ as it is",
    "none": "no library",
}

StrPath = str | os.PathLike[str]


class EmulatorError(Exception):
    """The emulator could not start. An error in code.py is on the console instead."""


@dataclass(frozen=True)
class Frame:
    """The pulses between two resets. Times are in ns since power-up."""

    data: bytes
    bits: int
    start: float
    end: float


@dataclass(frozen=True)
class Pin:
    """What one pin sent. `timing` maps T0H, T0L, T1H, T1L, period and RES to (min, max) ns."""

    frames: list[Frame]
    timing: dict[str, tuple[float, float]]

    @property
    def data(self) -> list[bytes]:
        return [frame.data for frame in self.frames]

    @property
    def fps(self) -> float:
        """The median frame rate, or 0 with fewer than two frames."""
        gaps = [after.start - before.start for before, after in pairwise(self.frames)]
        return 1e9 / statistics.median(gaps) if gaps else 0.0


@dataclass(frozen=True)
class Run:
    """The console text, and the pins that sent frames, by GPIO number.

    `finished` is false when a limit on time or frames ended the run.
    """

    console: str
    pins: dict[int, Pin]
    finished: bool

    def pin(self, name: str) -> Pin:
        """The pin that code.py knows as `board.<name>`."""
        if GPIO[name] not in self.pins:
            raise LookupError(f"board.{name} sent nothing. The console says:\n{self.console}")
        return self.pins[GPIO[name]]


def run(
    code: str,
    firmware: StrPath,
    bootrom: StrPath,
    *,
    form: str = "compiled",
    mpy_cross: StrPath | None = None,
    libraries: Iterable[StrPath] = (),
    files: Mapping[str, str | bytes] | None = None,
    seconds: float = 20,
    frames: int | None = None,
    until: str = _END_OF_CODE,
) -> Run:
    """Run the text `code` as code.py, with ws28anim in lib/ in one of the `FORMS`.

    `libraries` are more modules or packages for lib/, and `files` more files for the drive.
    `mpy_cross` is Adafruit's compiler, in place of the installed one.
    The run stops when code.py ends or prints `until`,
    when a pin has sent `frames` frames, or when it has run for `seconds` emulated seconds.
    A stop in mid-frame leaves a pin's last frame short.
    """
    libraries = list(libraries)
    for path in (firmware, bootrom, *libraries):
        if not Path(path).exists():
            raise EmulatorError(f"{path} does not exist.")
    with tempfile.TemporaryDirectory() as folder:
        drive = Path(folder, "drive")
        own = {"code.py": code, **(files or {})}
        try:
            library = _library(form, own, mpy_cross) | _other_libraries(libraries, form, mpy_cross)
        except CommandError as error:
            raise EmulatorError(str(error)) from None
        _write(drive, {"code.txt": _LAUNCHER, **library, **own})
        limits = [f"--seconds={seconds}", f"--until={until}", f"--frames={frames or 'Infinity'}"]
        limits.append(f"--after={_START_OF_CODE}")
        script = _HERE / "feather.mjs"
        report = json.loads(_call("node", script, *limits, "--", firmware, bootrom, drive))
    pins = {
        int(number): Pin(
            [Frame(bytes.fromhex(f["hex"]), f["bits"], f["start"], f["end"]) for f in p["frames"]],
            {name: (low, high) for name, (low, high) in p["timing"].items()},
        )
        for number, p in report["pins"].items()
    }
    console = report["console"].split(_START_OF_CODE, 1)[-1].lstrip("\n")
    return Run(console, pins, report["finished"])


def deployed(files: Mapping[str, str | bytes], *flags: str) -> dict[str, bytes]:
    """What `ws28anim deploy` writes to a Feather RP2040, for a folder of these files."""
    with tempfile.TemporaryDirectory() as folder:
        show, drive = Path(folder, "show"), Path(folder, "drive")
        _write(show, files)
        drive.mkdir()
        command = [sys.executable, "-P", "-m", "ws28anim_host", "deploy"]
        _call(*command, show, f"--drive={drive}", "--board=rp2040", *flags)
        return _read(drive, drive)


def _library(
    form: str, own: Mapping[str, str | bytes], mpy_cross: StrPath | None
) -> dict[str, bytes]:
    if form == "deployed":
        return deployed(own, *([f"--mpy-cross={mpy_cross}"] if mpy_cross else []))
    if form == "compiled":
        return _compiled_library(mpy_cross)
    return {"dragged": payload.dragged_library(), "none": {}}[form]


@cache
def _compiled_library(mpy_cross: StrPath | None) -> dict[str, bytes]:
    return payload.whole_library(compiler(mpy_cross))


def compiler(mpy_cross: StrPath | None = None) -> Compiler:
    found = adafruits_compiler(str(mpy_cross)) if mpy_cross else installed_compiler()
    if not found:
        raise EmulatorError("No mpy-cross is installed. Give Adafruit's with --mpy-cross.")
    return found


def _other_libraries(
    libraries: Iterable[StrPath], form: str, mpy_cross: StrPath | None
) -> dict[str, bytes]:
    files = {}
    for library in (Path(each).resolve() for each in libraries):
        files |= _read(library, library.parent)
    if files and form != "dragged":
        sources = {name: files.pop(name) for name in list(files) if name.endswith(".py")}
        files |= compiler(mpy_cross).compile_all(sources)
    return {f"lib/{name}": content for name, content in files.items()}


def _read(path: Path, top: Path) -> dict[str, bytes]:
    paths = (each for each in (path, *path.rglob("[!.]*")) if each.is_file())
    return {
        each.relative_to(top).as_posix(): each.read_bytes()
        for each in paths
        if each.parent.name != "__pycache__"
    }


def _write(folder: Path, files: Mapping[str, str | bytes]) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)


def _call(*command: StrPath) -> str:
    try:
        done = subprocess.run(command, capture_output=True, encoding="utf-8")
    except OSError as error:
        raise EmulatorError(f"{command[0]} could not be run: {error.strerror}.") from None
    if done.returncode:
        raise EmulatorError(done.stderr.strip() or done.stdout.strip())
    return done.stdout


def _summary(number: int, pin: Pin) -> str:
    times = ", ".join(f"{k} {low:.0f}-{high:.0f}" for k, (low, high) in sorted(pin.timing.items()))
    size = max(map(len, pin.data))
    return f"GPIO{number}: {len(pin.frames)} frames of {size} B, {pin.fps:.1f} fps; ns: {times}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("code", type=Path, help="the file to run as code.py")
    for flag, what, needed in (
        ("firmware", "CircuitPython's .uf2 for the Feather RP2040", True),
        ("bootrom", "the RP2040's boot ROM", True),
        ("mpy-cross", "Adafruit's compiler, in place of the installed one", False),
    ):
        variable = "WS28ANIM_" + flag.upper().replace("-", "_")
        default = os.environ.get(variable)
        parser.add_argument(
            f"--{flag}",
            default=default,
            required=needed and not default,
            help=f"{what} (default: ${variable})",
        )
    forms = "; ".join(f"{name}: {meaning}" for name, meaning in FORMS.items())
    parser.add_argument("--form", choices=FORMS, default="deployed", help=forms)
    parser.add_argument("--lib", action="append", default=[], help="another library for lib/")
    parser.add_argument("--seconds", type=float, default=20, help="emulated time limit")
    parser.add_argument("--frames", type=int, help="stop when a pin has sent this many")
    parser.add_argument("--until", default=_END_OF_CODE, help="stop at this console text")
    args = parser.parse_args()
    try:
        result = run(
            args.code.read_text(encoding="utf-8"),
            args.firmware,
            args.bootrom,
            form=args.form,
            mpy_cross=args.mpy_cross,
            libraries=args.lib,
            seconds=args.seconds,
            frames=args.frames,
            until=args.until,
        )
    except (EmulatorError, OSError) as error:
        sys.exit(str(error))
    print(result.console)
    for number, pin in result.pins.items():
        print(_summary(number, pin))
    if "Traceback (most recent call last)" in result.console:
        sys.exit(1)


if __name__ == "__main__":
    main()
