"""What `deploy` and `bundle` leave, and nothing else, is booted."""

import zipfile
from pathlib import Path

import pytest
from fake_drive import contents, drive_fixture, fill  # noqa: F401

from firmware import MPY_CROSS, emulator, needs_firmware, needs_mpy_cross, run_on_firmware
from interpreters import run_micropython
from ws28anim_host.cli.main import main

_SHOW = """
import board
from dusk import palette
from star import layout
from ws28anim import Player, Strip
from ws28anim.effects import Solid

strip = Strip(board.D5, 3, chip="WS2814C", gamma=1)
Player(strip, Solid(palette.colors[0]).on(layout)).update()
"""
# White, red, green, blue for the two pixels that the map names.
_FRAME = bytes([0, 255, 64, 0, 0, 0, 0, 0, 0, 255, 64, 0])

_HARDWARE = {
    "board.py": "D5 = 'D5'",
    "digitalio.py": """
class DigitalInOut:
    def __init__(self, pin): pass
    def switch_to_output(self): pass
    def deinit(self): pass
""",
    "neopixel_write.py": "def neopixel_write(pin, data): print(data.hex())",
}


@pytest.fixture
def project(drive):
    fill(Path(), {"code.py": _SHOW, "dusk.hex": "ff4000", "star.json": '{"map":[2,-1,0]}'})
    assert main(["convert", "dusk.hex"]) == main(["convert", "star.json"]) == 0
    return drive


def _install(command, drive, *options):
    if command == "deploy":
        assert main(["deploy", "--drive", str(drive), *options]) == 0
    else:
        assert main(["bundle", *options]) == 0
        with zipfile.ZipFile("ws28anim-bundle.zip") as archive:
            archive.extractall(drive)
    (drive / "boot_out.txt").unlink()


def _run(drive, tmp_path, before=""):
    paths = [drive, drive / "lib", fill(tmp_path / "hardware", _HARDWARE)]
    script = f"import sys\nsys.path[:] = {list(map(str, paths))}\n"
    return run_micropython(script + before + (drive / "code.py").read_text())


def _boot(drive, monkeypatch, **limits):
    monkeypatch.setattr(emulator, "_LIBRARY", drive / "lib" / "ws28anim")
    files = contents(drive)
    return run_on_firmware(files["code.py"].decode(), files=files, mpy_cross=None, **limits)


@pytest.mark.parametrize("command", ["deploy", "bundle"])
@pytest.mark.parametrize("options", [[], ["--board", "m0"]], ids=["whole", "slimmed"])
def test_on_micropython(project, tmp_path, command, options):
    _install(command, project, *options)
    assert _run(project, tmp_path).split() == [_FRAME.hex()]


def test_the_order_finder_slimmed_for_an_m0(drive, tmp_path):
    assert main(["new", "--force", "--order-finder", "--board", "m0"]) == 0
    _install("deploy", drive, "--board", "m0")
    typing = "import builtins\ntyped = list('ybgrw')\nbuiltins.input = lambda text: typed.pop()\n"
    assert 'order="WRGB"' in _run(drive, tmp_path, typing)


@needs_firmware
@pytest.mark.parametrize(
    ("command", "options"),
    [
        ("bundle", []),
        pytest.param("deploy", ["--mpy-cross", MPY_CROSS], marks=needs_mpy_cross),
        pytest.param("deploy", ["--mpy-cross", MPY_CROSS, "--slim"], marks=needs_mpy_cross),
        pytest.param("bundle", ["--mpy-cross", MPY_CROSS, "--board=m0"], marks=needs_mpy_cross),
    ],
    ids=["bundle of source", "compiled", "slimmed", "bundle for an M0"],
)
def test_on_firmware(project, monkeypatch, command, options):
    _install(command, project, *options)
    assert _boot(project, monkeypatch).pin("D5").data == [_FRAME]


@needs_firmware
@needs_mpy_cross
def test_from_nothing_to_a_lit_strip(drive, monkeypatch):
    assert main(["new", "--force", "--board", "rp2040", "--chip", "WS2814C", "--count", "5"]) == 0
    _install("deploy", drive, "--mpy-cross", MPY_CROSS)
    first = _boot(drive, monkeypatch, frames=3).pin("D5").data[0]
    assert len(first) == 20 and first[:4] == b"\x00\xff\x00\x00"  # a rainbow starts on red


@needs_mpy_cross
def test_syntax_that_a_board_rejects_is_found_first(drive, capsys):
    fill(Path(), {"code.py": "x = 1\nmatch x:\n    case 1: pass\n"})
    assert main(["deploy", "--drive", str(drive), "--mpy-cross", MPY_CROSS]) == 1
    assert "cannot compile code.py: line 2" in capsys.readouterr().err
    assert list(contents(drive)) == ["boot_out.txt"]
