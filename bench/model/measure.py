"""What a show really does on the emulated Feather RP2040.

Results are kept in build/measured until the project's code changes, so a run that is cut short
goes on where it stopped.
"""

import hashlib
import importlib.util
import json
import os
import re
import sys
from dataclasses import asdict, dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from ws28anim_host.deploy import payload
from ws28anim_host.hardware.boards import find_board

ROOT = Path(__file__).resolve().parents[2]
sys.path += [str(ROOT / "bench" / name) for name in ("emulator", "heap")]

import emulator  # type: ignore[import-not-found]  # noqa: E402
import heap  # type: ignore[import-not-found]  # noqa: E402

M0 = find_board("m0")

_KEPT = ROOT / "build" / "measured"
_FLAGS = {"deployed": (), "slimmed": ("--slim",), "m0": ("--board=m0",)}
_BEFORE = "import gc, sys\ngc.collect()\n_before = gc.mem_alloc()\n"
_AFTER = "\ngc.collect()\nprint('heap', gc.mem_alloc() - _before, gc.mem_free())\n"
_LIBRARIES = ("neopixel", "adafruit_led_animation", "adafruit_lis3dh")

# The emulated board has no accelerometer. The driver is still loaded, and reads zeros.
_SILENT_BUS = """
import adafruit_lis3dh
class Silent(adafruit_lis3dh.LIS3DH):
    def _read_register(self, register, length):
        return b"3" if register == 15 else bytes(length)
    def _write_register_byte(self, register, value):
        pass
sensor = Silent()
"""
# A tone that comes and goes, for the analogue pins, as silence is quicker to work out.
_TIMES = np.arange(8000) / 16000
_SOUND = (32768 + 20000 * np.sin(3000 * _TIMES) * (1 - _TIMES)).astype("<u2").tobytes()


@dataclass(frozen=True)
class Measured:
    starts: list[float]
    """Of each frame but the first, which may be followed by set-up code. In ns."""
    heap: int
    """In use at the end, or 0 if that could not be measured."""
    free: int
    dies: bool
    is_slimmed: bool

    @property
    def fps(self) -> float:
        starts = self.starts
        return (len(starts) - 1) * 1e9 / (starts[-1] - starts[0]) if starts[1:] else 0


def on_firmware(code: str, **options: Any) -> Any:
    firmware, bootrom = os.environ["WS28ANIM_FIRMWARE"], os.environ["WS28ANIM_BOOTROM"]
    return emulator.run(code, firmware, bootrom, **options)


def measure(source: str, form: str) -> Measured:
    """``form`` is one of the emulator's, "slimmed", or "m0" for no ulab and an M0's heap."""
    facts = source, form, os.environ["WS28ANIM_FIRMWARE"], _code(form)
    kept = _KEPT / f"{hashlib.sha256(repr(facts).encode()).hexdigest()}.json"
    if not kept.exists():
        _KEPT.mkdir(parents=True, exist_ok=True)
        kept.write_text(json.dumps(asdict(_measure(source, form))), encoding="utf-8")
    return Measured(**json.loads(kept.read_text(encoding="utf-8")))


@cache
def _code(form: str) -> bytes:
    """What a result depends on. A plain deploy chooses by the prices."""
    host = ROOT / "host" / "ws28anim_host"
    paths = [*payload.LIBRARY.rglob("*.py"), *(host / "deploy").rglob("*.py")]
    paths += (host / "sim" / "cost").glob("*.*") if form == "deployed" else ()
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(paths))).digest()


def _measure(source: str, form: str) -> Measured:
    if form not in _FLAGS:
        return _run(source, {}, form)
    files = emulator.deployed({"code.py": source}, *_FLAGS[form])
    del files["code.py"]
    if form != "m0":
        return _run(source, files)
    assert M0.heap
    source = "sys.modules['ulab'] = sys\n" + source
    roomy = _run(source, files)
    capped = _run(heap.CAP.format(size=M0.heap.free_bytes) + source, files)
    return Measured(roomy.starts, roomy.heap, capped.free, capped.dies, True)


def _run(source: str, files: dict[str, bytes], form: str = "none") -> Measured:
    source = re.sub(r"sensor = adafruit_lis3dh.*", _SILENT_BUS, source)
    libraries = []
    for name in _LIBRARIES:
        if name in source and (spec := importlib.util.find_spec(name)):
            libraries.append((spec.submodule_search_locations or [spec.origin])[0])
    is_slimmed = "lib/ws28anim/_1.mpy" in files
    options = {"files": {**files, "analog.raw": _SOUND}, "libraries": libraries, "form": form}
    run = on_firmware(_BEFORE + source + _AFTER, seconds=90, **options)
    if re.search("MemoryError|memory ran out", run.console):
        return Measured([], 0, 0, True, is_slimmed)
    if not (found := re.search(r"^heap (\d+) (\d+)", run.console, re.MULTILINE)):
        raise emulator.EmulatorError(f"{source}\n{run.console}")
    starts = [frame.start for frame in run.pin("D5").frames[1:]]
    return Measured(starts, int(found[1]), int(found[2]), False, is_slimmed)
