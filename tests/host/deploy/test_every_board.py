"""There is a way onto each listed board, from each kind of computer."""

import os
import platform
import re
import tomllib
import zipfile
from pathlib import Path

import pytest
from fake_drive import (  # noqa: F401
    boot_out,
    compiler_that_writes,
    contents,
    drive_fixture,
    fill,
    program,
)

from interpreters import LIB, ROOT
from ws28anim_host.cli.main import main
from ws28anim_host.deploy import drives, transfer
from ws28anim_host.hardware.boards import all_boards, find_board

SMALL_DRIVE = find_board("esp32-s2").drive
OPTIONAL = ("clip", "compat", "home", "inputs", "live", "sound")
MAC_FILE = bytes(4096)


def dragged(*without):
    """The files of a fresh download of lib/ and code.py."""
    paths = [path for path in (*LIB.rglob("*"), ROOT / "code.py") if path.is_file()]
    return {
        path.relative_to(ROOT).as_posix(): path.read_bytes()
        for path in paths
        if not {"__pycache__", *without} & set(path.parts)
    }


@pytest.mark.parametrize(
    ("least_kb", "without", "is_mac"),
    [(900, OPTIONAL, False), (1900, (), False), (2900, (), True)],
    ids=["1 MB, less the optional folders", "2 MB", "3 MB, from a Mac"],
)
def test_dragging_fits_where_the_docs_say(least_kb, without, is_mac):
    files = dragged(*without)
    if is_mac:
        paths = {path for name in map(Path, files) for path in (name, *name.parents[:-1])}
        files |= {path.with_name("._" + path.name).as_posix(): MAC_FILE for path in paths}
    spaces = {each.drive for each in all_boards() if each.drive and not each.is_small}
    spaces = [each for each in spaces if each.free_bytes >= least_kb * 1024]
    assert min(each.free_bytes for each in spaces) < 1.1 * least_kb * 1024
    for space in spaces:
        assert drives.taken_by(files, space.cluster_bytes) < 0.97 * space.free_bytes


def test_the_rest_of_the_library_needs_none_of_the_optional_folders():
    page = (ROOT / "docs" / "deploy.md").read_text(encoding="utf-8")
    assert all(f"[`{name}`]" in page for name in OPTIONAL)
    imports = re.compile(rf"(from|import) ws28anim\.({'|'.join(OPTIONAL)})\b")
    for name, source in dragged(*OPTIONAL).items():
        running = re.sub(r"(?m)^if False:\n(    .*\n|\n)*", "", source.decode())
        assert not imports.search(running), name


def test_deploy_from_a_mac_fits_the_smallest_drive_after_a_drag_filled_it(drive, monkeypatch):
    def space(path):
        sizes = (each.stat().st_size for each in drive.rglob("*") if each.is_file())
        return SMALL_DRIVE.free_bytes - drives.in_clusters(sizes, 512), 512

    def write_as_a_mac(path, content, write=transfer._write):
        write(path, content)
        if path.is_relative_to(drive):
            path.with_name("._" + path.name).write_bytes(MAC_FILE)
            assert space(drive)[0] >= 0

    fill(drive, {f"lib/ws28anim/._{number}.py": MAC_FILE for number in range(225)})
    monkeypatch.setattr(drives, "space", space)
    monkeypatch.setattr(transfer, "_write", write_as_a_mac)
    assert main(["deploy", str(ROOT / "code.py"), "--drive", str(drive), "--backups=old"]) == 0
    assert "lib/ws28anim/strip/__init__.mpy" in contents(drive)
    assert not list(drive.rglob("._*"))


def test_a_board_with_no_drive(drive, capsys):
    assert main(["deploy", "--board", "esp32-v2"]) == 1
    (command,) = re.findall("`ws28anim (.*?)`", capsys.readouterr().err)
    assert main(command.split()) == 0
    with zipfile.ZipFile("ws28anim-bundle.zip") as archive:
        steps = archive.read("README.txt").decode()
    assert "http://circuitpython.local/fs/" in steps and "Eject" not in steps
    Path("settings.toml").write_text("MINE = 1")
    typed = "\n".join(re.findall(r"^   (f[ .].*)", steps, re.MULTILINE))
    exec(typed, {"open": lambda path, mode: open(path.lstrip("/"), mode)})
    keys = {f"CIRCUITPY_{key}" for key in ("WIFI_SSID", "WIFI_PASSWORD", "WEB_API_PASSWORD")}
    assert set(tomllib.loads(Path("settings.toml").read_text())) == {"MINE", *keys}


@pytest.mark.parametrize(("board", "pin"), [("esp32-v2", "D14"), ("esp32-s3", "D5")])
def test_the_wi_fi_example_uses_the_boards_data_pin(capsys, board, pin):
    example = str(ROOT / "examples" / "live_wifi.py")
    assert main(["preview", example, "--board", board, "--seconds", "0.1"]) == 0
    assert f"Current on {pin}:" in capsys.readouterr().out


def computer(monkeypatch, system, processor):
    monkeypatch.setattr(platform, "system", lambda: system)
    monkeypatch.setattr(platform, "machine", lambda: processor)


KILLED = "import os\nos.kill(os.getpid(), 9)"


@pytest.mark.parametrize(
    ("system", "source", "cause"),
    [
        ("Darwin", KILLED, "xattr -d com.apple.quarantine /"),
        ("Linux", KILLED, "the system killed"),
        ("Linux", "import os\nos.kill(os.getpid(), 15)", "Terminated"),
        ("Linux", "sys.exit('libc is too old')", "(exit code 1), saying 'libc is too old'"),
    ],
)
def test_a_compiler_that_is_stopped(drive, tmp_path, monkeypatch, capsys, system, source, cause):
    computer(monkeypatch, system, "arm64")
    assert main(["deploy", "--drive", str(drive), "--mpy-cross", program(tmp_path, source)]) == 2
    assert cause in capsys.readouterr().err


def test_a_compiler_that_is_killed_later_is_not_blamed_on_the_show(drive, tmp_path, capsys):
    path = compiler_that_writes(tmp_path, b"C\x06")
    with open(path, "a") as file:
        file.write("\nimport os\nif 'probe.py' not in sys.argv: os.kill(os.getpid(), 9)")
    assert main(["deploy", "--drive", str(drive), "--mpy-cross", path]) == 1
    assert "cannot compile" not in capsys.readouterr().err and os.listdir(drive) == ["boot_out.txt"]
