"""The zips of a release, and circup installing from them."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from fake_drive import boot_out, contents, fill

from firmware import needs_firmware, run_on_firmware
from interpreters import LIB, ROOT
from ws28anim_host.deploy import drives
from ws28anim_host.deploy.payload import version
from ws28anim_host.hardware.boards import find_board

REPOSITORY = "example/WS28_anim"


def release(tag, folder):
    command = [sys.executable, ROOT / ".github" / "release.py", REPOSITORY, tag, folder]
    return subprocess.run(command, capture_output=True, text=True)


@pytest.fixture(scope="module")
def zips(tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    done = release(version(), folder)
    assert done.returncode == 0, done.stderr
    return folder


@pytest.fixture
def ready_to_drag(zips):
    with zipfile.ZipFile(zips / f"ws28-anim-ready-to-drag-{version()}.zip") as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def modules(names):
    return {name.rpartition(".")[0] for name in names if name.startswith("lib/")}


_FILES = (*LIB.rglob("*.py"), *LIB.rglob("*.html"))
EVERY_MODULE = modules(path.relative_to(ROOT).as_posix() for path in _FILES)


@pytest.mark.skipif(sys.platform == "win32", reason="circup's data folder cannot be moved")
@pytest.mark.parametrize(
    ("firmware", "suffix"), [("9.2.9", "mpy"), ("10.2.1", "mpy"), ("11.0.0", "py")]
)
def test_circup_installs_from_them(zips, tmp_path, firmware, suffix):
    drive = fill(tmp_path / "CIRCUITPY", boot_out(version=firmware))

    def circup(*words):
        script = Path(__file__).with_name("circup_offline.py")
        homes = dict.fromkeys(("HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"), str(tmp_path))
        command = [sys.executable, script, zips, "--path", drive, *words]
        # Not in the project's folder, where circup would take the ws28anim that it finds there.
        done = subprocess.run(
            command, cwd=tmp_path, env=os.environ | homes, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    circup("bundle-add", REPOSITORY)
    circup("install", "ws28anim")
    assert modules(contents(drive)) == EVERY_MODULE
    assert f"lib/ws28anim/strip/__init__.{suffix}" in contents(drive)
    assert f"ws28anim=={version()}" in circup("freeze")


def test_the_zip_to_drag_has_it_all_and_fits_a_1_mb_drive(ready_to_drag):
    assert modules(ready_to_drag) == EVERY_MODULE
    assert ready_to_drag["code.py"] == (ROOT / "code.py").read_bytes()
    space = find_board("esp32-s2").drive
    assert drives.taken_by(ready_to_drag, space.cluster_bytes) < space.free_bytes


@needs_firmware
def test_the_zip_to_drag_plays(ready_to_drag):
    run = run_on_firmware("", files=ready_to_drag, form="none", frames=3)
    red, green, blue = run.pin("D5").data[0][:3]
    assert red > green == blue == 0  # A rainbow starts on red


def test_a_tag_that_is_not_the_version_is_refused(tmp_path):
    done = release("v99.0.0", tmp_path)
    assert done.returncode == 1 and version() in done.stderr and not os.listdir(tmp_path)
