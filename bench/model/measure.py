"""What a show really does on the emulated Feather RP2040."""

import importlib.util
import os
import re
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from ws28anim_host.deploy.linker import MPY_CROSS_FLAGS, link

sys.path += [str(Path(__file__).resolve().parents[1] / name) for name in ("emulator", "heap")]

import emulator  # type: ignore[import-not-found]  # noqa: E402
import heap  # type: ignore[import-not-found]  # noqa: E402

M0_HEAP = 17_808

_BEFORE = "import gc, sys\ngc.collect()\n_before = gc.mem_alloc()\n"
_AFTER = "\ngc.collect()\nprint('heap', gc.mem_alloc() - _before)\n"
_LIBRARIES = ("neopixel", "adafruit_led_animation")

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


@dataclass(frozen=True)
class Measured:
    fps: float
    heap: int
    """In use at the end, or 0 if that could not be measured."""
    dies: bool


def measure(name: str, source: str) -> Measured:
    if not name.startswith("M0"):
        return _run(source, {})
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "code.py")
        path.write_text(source, encoding="utf-8")
        files = heap.compiled(link(path, has_ulab=False), MPY_CROSS_FLAGS)
    source = "sys.modules['ulab'] = sys\n" + source
    roomy = _run(source, files)
    return Measured(roomy.fps, roomy.heap, _run(heap.CAP.format(size=M0_HEAP) + source, files).dies)


def _run(source: str, files: dict[str, bytes]) -> Measured:
    source = re.sub(r"sensor = adafruit_lis3dh.*", _SILENT_BUS, source)
    libraries = []
    for name in (*_LIBRARIES, "adafruit_lis3dh"):
        if name in source and (spec := importlib.util.find_spec(name)):
            libraries.append((spec.submodule_search_locations or [spec.origin])[0])
    firmware, bootrom = os.environ["WS28ANIM_FIRMWARE"], os.environ["WS28ANIM_BOOTROM"]
    code = _BEFORE + source + _AFTER
    run = emulator.run(code, firmware, bootrom, files=files, libraries=libraries, seconds=90)
    if "MemoryError" in run.console or "memory ran out" in run.console:
        return Measured(0, 0, True)
    if not (found := re.search(r"^heap (\d+)", run.console, re.MULTILINE)):
        raise emulator.EmulatorError(run.console)
    frames = run.pin("D5").frames[1:]  # The first may follow set-up code
    fps = (len(frames) - 1) * 1e9 / (frames[-1].start - frames[0].start) if frames[1:] else 0
    return Measured(fps, int(found[1]), False)
