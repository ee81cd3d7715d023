"""The M0's example in a heap of an M0's size, and slimmed shows on the firmware."""

import subprocess
import sys

import pytest
from linked import HERE, frames_in, slim, transcript
from linked_shows import HEAD

from firmware import emulator, needs_firmware, run_on_firmware
from interpreters import LIB, ROOT, require, run_micropython
from ws28anim_host.deploy.linker import MPY_CROSS_FLAGS, link
from ws28anim_host.hardware.boards import find_board

sys.path.append(str(ROOT / "bench" / "heap"))

import heap  # noqa: E402

EXAMPLE = ROOT / "examples" / "feather_m0.py"
M0_HEAP = 16_384  # A SAMD21 has some 17 kB free before code.py loads

# This MicroPython has 64-bit words and 32-byte blocks. The example takes 1.7 times as much as on
# the firmware, and the pretend board takes 7.5 kB before it starts.
M0_HEAP_IN_64_BITS = round(1.7 * find_board("m0").heap.free_bytes) + 7500


def compiled_for_micropython(folder, target, flags=()):
    try:
        import mpy_cross
    except ImportError:
        require(None, "MicroPython's compiler: pip install mpy-cross")
    for path in folder.rglob("*.py"):
        out = target / path.relative_to(folder).with_suffix(".mpy")
        out.parent.mkdir(parents=True, exist_ok=True)
        subprocess.run([mpy_cross.mpy_cross, "-s", path.name, *flags, "-o", out, path], check=True)
    return target


@pytest.fixture(scope="module")
def hardware(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hardware")
    (folder / "pretend_board.py").write_bytes((HERE / "pretend_board.py").read_bytes())
    (folder / "json.py").write_text("raise ImportError('an M0 has no json')")
    return compiled_for_micropython(folder, tmp_path_factory.mktemp("compiled"))


def in_a_small_heap(lib, hardware):
    start = "import pretend_board as b\nb.install(False)\nb.State.frames_left = 500\ntry:\n"
    code = "".join(f" {line}\n" for line in EXAMPLE.read_text().split('"""')[-1].splitlines())
    end = "except b.Unplugged:\n print('interrupted')\nexcept MemoryError:\n print('MemoryError')"
    # The path of each file that loads stays in the heap, so it is kept as short as on a board.
    start, paths = f"import os\nos.chdir({str(lib.parent)!r})\n{start}", [lib.name, hardware]
    return run_micropython(start + code + end, paths=paths, heap=M0_HEAP_IN_64_BITS).splitlines()


def test_the_example_plays_in_a_small_heap(tmp_path, hardware):
    source = slim(EXAMPLE.read_text(), tmp_path)
    lib = compiled_for_micropython(source, tmp_path / "lib", MPY_CROSS_FLAGS)
    lines = in_a_small_heap(lib, hardware)
    assert lines == transcript(EXAMPLE.read_text(), frames=500)
    assert len(set(frames_in(lines))) > 200


def test_the_whole_library_would_not(tmp_path, hardware):
    lib = compiled_for_micropython(LIB, tmp_path)
    assert in_a_small_heap(lib, hardware) == ["MemoryError"]


@needs_firmware
def test_the_example_plays_in_a_small_heap_on_the_firmware():
    files = emulator.deployed({"code.py": EXAMPLE.read_text()}, "--board=m0")
    code = "import gc\n" + heap.CAP.format(size=M0_HEAP) + files.pop("code.py").decode()
    frames = run_on_firmware(code, files=files, form="none", frames=20).pin("D5").data
    assert len(set(frames)) > 10


@needs_firmware
@pytest.mark.parametrize("has_ulab", [False, True])
def test_the_same_bytes_on_the_firmware(has_ulab, tmp_path):
    source = HEAD + (
        "from ws28anim.compose import Fade, Layers, Playlist\n"
        "from ws28anim.effects import Comet, Pulse, Solid\n"
        "from ws28anim.testing import FakeClock\n"
        "strip = Strip(board.D5, 12, chip='WS2814C', budget_ma=120)\n"
        "show = Layers(Solid('navy'), Comet('gold', period=1).mirrored(), mode='add')\n"
        "show = Playlist(show, Pulse('white', period=1), duration=0.5, transition=Fade(0.3))\n"
        "Player(strip, show, fps=10, clock=FakeClock()).run(1.5)\n"
    )
    (tmp_path / "code.py").write_text(source)
    files = heap.compiled(link(tmp_path / "code.py", has_ulab=has_ulab), MPY_CROSS_FLAGS)
    slimmed = run_on_firmware(source, files=files, form="none").pin("D5").data
    assert len(set(slimmed)) > 10
    assert slimmed == run_on_firmware(source).pin("D5").data
