"""A folder that stands for a board's drive, and a small library to put on it."""

import sys
from pathlib import Path

import pytest

from ws28anim_host.cli import shipping
from ws28anim_host.deploy import payload
from ws28anim_host.sim.cost.form import Needs
from ws28anim_host.sim.machine import any_board

SHOW = b"from ws28anim import Strip\n"
LIBRARY = {
    "__init__.py": b'__version__ = "0.0.0+auto.0"\n',
    "strip.py": b"new_strip\n",
    "effects/fire.py": b"new_fire\n",
    "__pycache__/strip.pyc": b"",
}


def fill(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def contents(folder):
    paths = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def boot_out(board_id="adafruit_feather_rp2040", processor="rp2040", version="10.2.1"):
    banner = f"Adafruit CircuitPython {version} on 2026-05-13; A Feather with {processor}"
    return {"boot_out.txt": f"{banner}\r\nBoard ID:{board_id}\r\nUID:0123\r\n"}


def program(folder, source):
    """An executable that runs some Python."""
    if sys.platform == "win32":
        pytest.skip("needs #! scripts")
    path = (
        fill(folder, {"mpy-cross": f"#!{sys.executable} -IS\nimport sys\n{source}"}) / "mpy-cross"
    )
    path.chmod(0o755)
    return str(path)


def compiler_that_writes(folder, header):
    source = "out, source = sys.argv[sys.argv.index('-o') + 1], sys.argv[-1]\n"
    return program(
        folder, source + f"open(out, 'wb').write({header!r} + open(source, 'rb').read())"
    )


@pytest.fixture(name="drive")
def drive_fixture(tmp_path, monkeypatch):
    """An empty board, with a show in the current folder."""
    monkeypatch.chdir(fill(tmp_path / "project", {"code.py": SHOW}))
    monkeypatch.setattr(Path, "home", lambda: tmp_path / "home")
    return fill(tmp_path / "CIRCUITPY", boot_out())


@pytest.fixture(name="small_library")
def small_library_fixture(tmp_path, monkeypatch):
    """For tests of copying alone, which need not wait for the simulator."""
    monkeypatch.setattr(
        shipping, "try_out", lambda show, board: (Needs(show, board or any_board()), None)
    )
    monkeypatch.setattr(payload, "LIBRARY", fill(tmp_path / "library", LIBRARY))
