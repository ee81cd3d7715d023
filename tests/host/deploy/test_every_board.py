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
from ws28anim_host.hardware.boards import all_boards

# From CircuitPython's partition tables and flash chips. The M0 Basic's 64 kB needs mpy-cross.
SMALL_DRIVES_KB = {"esp32-s2": 960, "esp32-s3": 960, "qtpy-esp32-s3": 960, "pico": 1024}
OTHER_DRIVES_KB = 2048
FORMATTING_KB = 40
MAC_FILE = bytes(4096)


def kilobytes(sizes, cluster):
    return sum(-(-size // cluster) * cluster for size in sizes) / 1024


def dragged(*without):
    """The size of each file and folder in a fresh download of lib/."""
    paths = [path for path in LIB.rglob("*") if not {"__pycache__", *without} & set(path.parts)]
    return [path.stat().st_size for path in paths]


def test_the_drives_are_those_of_listed_boards():
    assert set(SMALL_DRIVES_KB) < {alias for board in all_boards() for alias in board.aliases}


def test_dragging_fits_where_the_docs_say():
    assert kilobytes(dragged("home", "live"), 512) < min(SMALL_DRIVES_KB.values()) - FORMATTING_KB
    assert kilobytes(dragged(), 1024) < OTHER_DRIVES_KB - FORMATTING_KB
    from_a_mac = dragged() + [len(MAC_FILE)] * len(dragged())
    assert kilobytes(from_a_mac, 1024) < 3072 - FORMATTING_KB


def test_deploy_from_a_mac_fits_the_smallest_drive_after_a_drag_filled_it(drive, monkeypatch):
    def space(path):
        taken = kilobytes((each.stat().st_size for each in drive.rglob("*") if each.is_file()), 512)
        return int(min(SMALL_DRIVES_KB.values()) - FORMATTING_KB - taken) * 1024, 512

    def write_as_a_mac(path, content, write=transfer._write):
        write(path, content)
        if path.is_relative_to(drive):
            path.with_name("._" + path.name).write_bytes(MAC_FILE)
            assert space(drive)[0] >= 0

    fill(drive, {f"lib/ws28anim/._{number}.py": MAC_FILE for number in range(225)})
    monkeypatch.setattr(drives, "space", space)
    monkeypatch.setattr(transfer, "_write", write_as_a_mac)
    assert main(["deploy", str(ROOT / "code.py"), "--drive", str(drive), "--backups=old"]) == 0
    assert "lib/ws28anim/strip/__init__.py" in contents(drive)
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


@pytest.mark.parametrize(
    ("system", "processor", "version", "file"),
    [
        ("Linux", "x86_64", "9.2.7", "linux-amd64/mpy-cross-linux-amd64-9.2.7.static"),
        ("Linux", "aarch64", "9.2.9", "linux-aarch64/mpy-cross-linux-aarch64-9.2.9.static-aarch64"),
        ("Linux", "armv7l", "9.2.9", "/mpy-cross-linux-raspbian-9.2.9.static-raspbian"),
        ("Windows", "AMD64", "10.0.3", "windows/mpy-cross-windows-10.0.3.static.exe"),
        ("Darwin", "arm64", "10.2.1", "macos/mpy-cross-macos-10.2.1-arm64"),
        ("Darwin", "arm64", "9.0.5", "macos-11/mpy-cross-macos-11-9.0.5-arm64"),
        ("Darwin", "x86_64", "10.2.1", "macos/mpy-cross-macos-10.0.3-universal"),
        ("Darwin", "arm64", "10.1.0-3-gabcdef", "macos/mpy-cross-macos-10.2.1-arm64"),
        ("FreeBSD", "amd64", "10.2.1", "index.html?prefix=bin/mpy-cross/"),
    ],
)
def test_the_download_for_this_computer(
    drive, monkeypatch, capsys, system, processor, version, file
):
    computer(monkeypatch, system, processor)
    fill(drive, boot_out(version=version))
    assert main(["deploy", "--drive", str(drive), "--mpy-cross", "./absent"]) == 2
    assert capsys.readouterr().err.endswith(file + "\n")


def test_a_small_board_is_told_of_the_download(drive, monkeypatch, capsys):
    computer(monkeypatch, "Windows", "AMD64")
    fill(drive, boot_out("feather_m0_express", "samd21g18", "9.2.9"))
    assert main(["deploy", "--drive", str(drive), "--full", "--dry-run"]) == 0
    assert "/bin/mpy-cross/windows/mpy-cross-windows-9.2.9.static.exe" in capsys.readouterr().out


@pytest.mark.parametrize(("flags", "is_told"), [(["--slim"], True), ([], False)])
def test_a_large_board_is_told_of_the_download_only_when_slimming(drive, capsys, flags, is_told):
    fill(Path(), {"code.py": (LIB.parent / "code.py").read_text(encoding="utf-8")})
    assert main(["deploy", "--drive", str(drive), "--dry-run", *flags]) == 0
    assert ("After a MemoryError, add --mpy-cross" in capsys.readouterr().out) == is_told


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
