"""What `deploy` and `bundle` leave, and nothing else, is booted."""

import zipfile
from pathlib import Path

import pytest
from fake_drive import contents, drive_fixture, fill  # noqa: F401

from firmware import MPY_CROSS, needs_firmware, needs_mpy_cross, run_on_firmware
from interpreters import run_micropython
from ws28anim_host.cli.main import main
from ws28anim_host.deploy import staging, transfer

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


def _boot(drive, **limits):
    files = contents(drive)
    return run_on_firmware(files["code.py"].decode(), files=files, form="none", **limits)


@pytest.mark.parametrize("command", ["deploy", "bundle"])
@pytest.mark.parametrize("options", [[], ["--board", "m0"]], ids=["whole", "slimmed"])
def test_on_micropython(project, tmp_path, command, options):
    _install(command, project, "--source", *options)
    assert _run(project, tmp_path).split() == [_FRAME.hex()]


def test_the_order_finder_slimmed_for_an_m0(drive, tmp_path):
    assert main(["new", "--force", "--order-finder", "--board", "m0"]) == 0
    _install("deploy", drive, "--source", "--board", "m0")
    typing = "import builtins\ntyped = list('ybgrw')\nbuiltins.input = lambda text: typed.pop()\n"
    assert 'order="WRGB"' in _run(drive, tmp_path, typing)


@needs_firmware
@pytest.mark.parametrize(
    ("command", "options"),
    [
        ("bundle", ["--source"]),
        ("deploy", []),
        ("deploy", ["--slim"]),
        ("bundle", ["--board=m0"]),
        pytest.param("deploy", ["--mpy-cross", MPY_CROSS], marks=needs_mpy_cross),
    ],
    ids=["bundle of source", "compiled", "slimmed", "bundle for an M0", "Adafruit's compiler"],
)
def test_on_firmware(project, command, options):
    _install(command, project, *options)
    assert _boot(project).pin("D5").data == [_FRAME]


@needs_firmware
def test_from_nothing_to_a_lit_strip(drive):
    assert main(["new", "--force", "--board", "rp2040", "--chip", "WS2814C", "--count", "5"]) == 0
    _install("deploy", drive)
    first = _boot(drive, frames=3).pin("D5").data[0]
    assert len(first) == 20 and first[:4] == b"\x00\xff\x00\x00"  # a rainbow starts on red


@needs_firmware
def test_the_new_show_plays_from_the_bridge(project, monkeypatch):
    def unplug(drive, source, name, aside, move=transfer._move):
        move(drive, source, name, aside)
        if name == staging.BRIDGE:
            raise KeyboardInterrupt

    fill(project, {"code.py": "", "dusk.py": "old", "lib/ws28anim/__init__.py": "old"})
    monkeypatch.setattr(transfer, "_move", unplug)
    assert main(["deploy", "--drive", str(project), "--slim"]) == 130
    files = contents(project)
    files["code.py"] = files.pop(staging.BRIDGE)  # The emulator has a code.txt of its own
    run = run_on_firmware("", files=files, form="none")
    assert "has not finished" in run.console and run.pin("D5").data == [_FRAME]


def test_syntax_that_a_board_rejects_is_found_first(drive, capsys):
    fill(Path(), {"code.py": "x = 1\nmatch x:\n    case 1: pass\n"})
    assert main(["deploy", "--drive", str(drive)]) == 2
    assert "cannot compile code.py: line 2" in capsys.readouterr().err
    assert list(contents(drive)) == ["boot_out.txt"]
