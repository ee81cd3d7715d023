"""PyPI's mpy-cross, in the place of CircuitPython's."""

import subprocess
import sys
from pathlib import Path

import pytest
from fake_drive import (  # noqa: F401
    boot_out,
    compiler_that_writes,
    contents,
    drive_fixture,
    fill,
    small_library_fixture,
)

from firmware import MPY_CROSS, needs_firmware, needs_mpy_cross, run_on_firmware
from interpreters import ROOT
from ws28anim_host.cli.main import main
from ws28anim_host.deploy import payload
from ws28anim_host.deploy.compiler import adafruits_compiler, installed_compiler

ASYNCHRONOUS = """
import board
from ws28anim import Player, Strip
from ws28anim.effects import Solid
import asyncio
asyncio.run(Player(Strip(board.D5, 2, chip="WS2811", gamma=1), Solid("red")).run_async(0.1))
"""


@needs_mpy_cross
@pytest.mark.parametrize("is_slimmed", [False, True])
def test_it_gives_circuitpythons_own_bytes(is_slimmed):
    if b"CircuitPython 9." in subprocess.check_output([MPY_CROSS, "--version"]):
        pytest.skip("9's compiler writes floats in other digits than 10's, but 9 loads both")

    def library(compiler):
        if is_slimmed:
            return payload.slimmed_library(ROOT / "code.py", [], compiler, has_ulab=True)
        return payload.whole_library(compiler)

    ours, theirs = library(installed_compiler()), library(adafruits_compiler(MPY_CROSS))
    sources = [name for name in ours if name.endswith(".py")]
    assert sources == ([] if is_slimmed else ["lib/ws28anim/player/_asynchronous.py"])
    assert len(ours) == len(theirs) > 50
    assert [name for name in ours if ours[name] != theirs.get(name)] == sources


def test_only_code_that_is_asynchronous_stays_source():
    sources = {"a.py": b"async def a(): pass", "b.py": b"SCRIPT = 'async function b() {}'"}
    files = installed_compiler().compile_all(sources)
    assert files.pop("a.py") == sources["a.py"]
    assert {name: content[:2] for name, content in files.items()} == {"b.mpy": b"C\x06"}


def test_a_slimmed_library_leaves_little_for_the_board_to_compile(tmp_path):
    show = fill(tmp_path, {"code.py": ASYNCHRONOUS}) / "code.py"
    files = payload.slimmed_library(show, [], installed_compiler(), has_ulab=True)
    (source,) = (content for name, content in files.items() if name.endswith(".py"))
    assert b"async def" in source and len(source) < 1000


@needs_firmware
def test_asyncio_plays_beside_the_compiled_library():
    from importlib.metadata import distribution

    libraries = [
        distribution(f"adafruit-circuitpython-{name}").locate_file(path)
        for name, path in (("asyncio", "asyncio"), ("ticks", "adafruit_ticks.py"))
    ]
    run = run_on_firmware(ASYNCHRONOUS, form="deployed", libraries=libraries)
    assert run.pin("D5").data[0] == b"\xff\0\0" * 2


def deployed(drive, *options):
    assert main(["deploy", "--drive", str(drive), *options]) == 0
    return {Path(name).suffix for name in contents(drive) if name.startswith("lib/")}


@pytest.mark.usefixtures("small_library")
class TestWhenItCompiles:
    @pytest.mark.parametrize("version", ["9.0.0", "10.2.1"])
    def test_by_default(self, drive, version):
        assert deployed(fill(drive, boot_out(version=version))) == {".mpy"}
        assert deployed(drive, "--source") == {".py"}

    def test_not_for_a_firmware_whose_format_is_unknown(self, drive, tmp_path, capsys):
        assert deployed(fill(drive, boot_out(version="11.0.0-alpha.1"))) == {".py"}
        assert "no compiler for CircuitPython 11.0.0-alpha.1" in capsys.readouterr().out
        assert deployed(drive, "--mpy-cross", compiler_that_writes(tmp_path, b"C\x07")) == {".mpy"}

    def test_not_on_a_computer_with_no_wheel(self, drive, monkeypatch, capsys):
        monkeypatch.setitem(sys.modules, "mpy_cross", None)
        assert deployed(drive) == {".py"}
        assert "no compiler for this computer" in capsys.readouterr().out
