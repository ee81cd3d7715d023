import os
import shutil
import zipfile
from pathlib import Path
from types import SimpleNamespace

import pytest
from fake_drive import (  # noqa: F401
    SHOW,
    boot_out,
    compiler_that_writes,
    contents,
    drive_fixture,
    fill,
    program,
    small_library_fixture,
)

from ws28anim_host.cli.main import main
from ws28anim_host.deploy import drives, payload, plan, staging

pytestmark = pytest.mark.usefixtures("small_library")

DEPLOYED = {"lib/ws28anim/" + name for name in ("__init__.py", "strip.py", "effects/fire.py")}


def run(drive, *options):
    return main(["deploy", "--drive", str(drive), *options])


def deploy(drive, *options):
    return run(drive, *([] if "--mpy-cross" in options else ["--source"]), *options)


def refusal(capsys, drive, *options, exit_code=2):
    before = contents(drive)
    assert deploy(drive, *options) == exit_code
    assert contents(drive) == before
    (line,) = capsys.readouterr().err.splitlines()
    return line


def test_it_copies_the_library_and_the_show_and_leaves_the_rest(drive):
    theirs = contents(fill(drive, {"lib/neopixel.mpy": "a", "lib/ws28anim_extra.py": "b"}))
    assert deploy(drive) == 0
    after = contents(drive)
    assert set(after) == {*theirs, *DEPLOYED, "code.py"}
    assert after["code.py"] == SHOW and theirs.items() <= after.items()
    assert after["lib/ws28anim/__init__.py"].decode() == f'__version__ = "{payload.version()}"\n'
    assert os.listdir() == ["code.py"] and not (drive / staging.FOLDER).exists()


def test_only_what_changed_is_written(drive, capsys):
    deploy(drive)
    fill(drive, {"code.py": SHOW.lower()})  # the same size
    for path in (drive, *drive.rglob("*")):
        os.utime(path, (0, 0))
    deploy(drive)
    touched = [name for name in contents(drive) if (drive / name).stat().st_mtime]
    assert touched == ["code.py"]
    os.utime(drive, (0, 0))
    deploy(drive)
    assert "Up to date" in capsys.readouterr().out and drive.stat().st_mtime == 0


def test_every_replaced_show_is_kept(drive, capsys):
    for version in ("first", "second", "third"):
        fill(drive, {"code.py": version})
        deploy(drive)
    saved = sorted(contents("ws28anim-backups").items())
    assert sorted(content for _, content in saved) == [b"first", b"second", b"third"]
    printed = capsys.readouterr().out
    assert all(str(Path("ws28anim-backups", name).parent) in printed for name, _ in saved)


def test_a_show_that_lives_on_the_drive_is_backed_up_off_it(drive, tmp_path, capsys):
    fill(drive, {"code.py": "old", "porch.py": SHOW})
    assert deploy(drive, str(drive / "porch.py")) == 0
    assert list(contents(tmp_path / "home").values()) == [b"old"]
    assert "itself" in refusal(capsys, drive, "--backups", str(drive / "old"))


def test_nothing_changes_if_no_copy_can_be_kept(drive, capsys):
    fill(drive, {"code.py": "old"})
    assert "could not keep a copy" in refusal(capsys, drive, "--backups=code.py/x", exit_code=1)


def test_a_dry_run_lists_everything_and_changes_nothing(drive, capsys):
    before = contents(fill(drive, {"code.py": "old", "lib/ws28anim/gone.py": "old"}))
    assert deploy(drive, "--dry-run") == 0
    assert contents(drive) == before and os.listdir() == ["code.py"]
    listed = {
        tuple(line.split()) for line in capsys.readouterr().out.splitlines() if line[0] == " "
    }
    changes = {("replace", "code.py"), ("remove", "lib/ws28anim/gone.py")}
    assert listed == changes | {("add", name) for name in DEPLOYED}


def test_lib_only_leaves_the_boards_show(drive):
    fill(drive, {"code.py": "mine"})
    assert deploy(drive, "--lib-only") == 0
    assert contents(drive)["code.py"] == b"mine" and DEPLOYED < set(contents(drive))


def test_the_shows_own_files_go_too(drive, capsys):
    show = (
        "import dusk, secrets, neopixel, adafruit_ticks, time\nfrom props.star import layout\n"
        "A, B, C, D = '/maps/tree.json', 'boot_out.txt', '../outside.txt', 'settings.toml'\n"
    )
    needed = {"dusk.py": "open('dusk.gpl')", "dusk.gpl": "", "maps/tree.json": "", "font.bin": ""}
    needed |= {"props/__init__.py": "", "props/star.py": "", "lib/adafruit_ticks.mpy": ""}
    others = ["secrets.py", "settings.toml", "other.py", "boot_out.txt", "../outside.txt"]
    fill(Path(), {"code.py": show, **needed, **dict.fromkeys([*others, "props/.hidden"], "")})
    assert deploy(drive, "--with", "font.bin") == 0
    assert set(contents(drive)) == {"boot_out.txt", "code.py", *DEPLOYED, *needed}
    assert contents(drive)["boot_out.txt"]
    printed = capsys.readouterr().out
    assert "circup install neopixel\n" in printed and "secrets.py was left out" in printed
    deploy(drive, "--with", "settings.toml")
    assert "settings.toml" in contents(drive)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "utf-8"])
def test_a_show_arrives_as_plain_utf_8(drive, encoding):
    fill(Path(), {"code.py": "print('café')\n".encode(encoding)})
    deploy(drive)
    assert contents(drive)["code.py"] == "print('café')\n".encode()


@pytest.mark.parametrize(
    ("on_drive", "in_project", "options", "cause"),
    [
        ({}, {"code.py": "x = 1\nif x\n"}, [], "code.py, line 2"),
        ({}, {"code.py": "import a", "a.py": "("}, [], "a.py, line 1"),
        ({}, {}, ["gone.py"], "gone.py: no such file"),
        ({}, {}, ["--with", "gone.txt"], "gone.txt: no such file"),
        ({}, {"a.py": ""}, ["a.py", "--with", "code.py"], "would replace the show"),
        ({}, {}, ["--board", "pi4"], "no CIRCUITPY drive"),
        ({}, {}, ["--lib-only", "--slim"], "takes no show"),
        ({}, {}, ["--mpy-cross", "./absent"], "no such program"),
        ({"lib": ""}, {}, [], "a file where a folder must go"),
        ({"code.py/x": ""}, {}, [], "a folder where a file must go"),
        (boot_out(version="8.2.10"), {}, [], "needs 9 or later"),
    ],
)
def test_refusals(drive, capsys, on_drive, in_project, options, cause):
    fill(Path(), in_project)
    assert cause in refusal(capsys, fill(drive, on_drive), *options)


def test_it_never_deploys_over_the_librarys_source(drive, capsys, monkeypatch):
    fill(drive, {"lib/ws28anim/strip.py": "source"})
    monkeypatch.setattr(plan, "LIBRARY", (drive / "lib" / "ws28anim").resolve())
    assert "the library's source" in refusal(capsys, drive)


def test_it_says_what_would_hide_the_show_or_the_library(drive, capsys):
    deploy(fill(drive, {"code.txt": "", "ws28anim/__init__.py": ""}))
    printed = capsys.readouterr().out
    assert "runs its code.txt" in printed and "hides the one in lib" in printed


def test_docstrings_are_left_out_and_line_numbers_stay(drive):
    source = '"""Fire."""\ndef burn():\n    """Hot\n\n    stuff."""\n    return "ash"\n'
    fill(payload.LIBRARY, {"effects/fire.py": source})
    deploy(drive)
    sent = contents(drive)["lib/ws28anim/effects/fire.py"]
    assert sent == b'""\ndef burn():\n    ""\n\n\n    return "ash"\n'


def test_mpy_files_replace_the_source_that_would_hide_them(drive, tmp_path):
    deploy(drive)
    assert deploy(drive, "--mpy-cross", compiler_that_writes(tmp_path, b"C\x06")) == 0
    after = contents(drive)
    assert set(after) == {"boot_out.txt", "code.py", *(name[:-2] + "mpy" for name in DEPLOYED)}
    assert after["lib/ws28anim/strip.mpy"] == b"C\x06new_strip\n" and after["code.py"] == SHOW


@pytest.mark.parametrize(
    ("header", "cause"),
    [(b"M\x06", "the one on PyPI"), (b"C\x05", "format 5"), (b"", "not mpy-cross")],
)
def test_another_mpy_cross_is_refused(drive, tmp_path, capsys, header, cause):
    assert cause in refusal(capsys, drive, "--mpy-cross", compiler_that_writes(tmp_path, header))


def test_a_compiler_that_cannot_run(drive, tmp_path, capsys):
    path = Path(program(tmp_path, ""))
    path.write_bytes(b"MZ for another computer")
    assert "does not run on this computer" in refusal(capsys, drive, "--mpy-cross", str(path))
    path.chmod(0o644)
    assert "chmod +x" in refusal(capsys, drive, "--mpy-cross", str(path))


@pytest.mark.parametrize(
    ("board", "options", "has_ulab"),
    [
        (boot_out("feather_m0_express", "samd21g18"), [], False),
        (boot_out("trinket_m0", "samd21e18"), [], False),
        (boot_out("feather_m0_express", "samd21g18"), ["--full"], None),
        (boot_out(), [], None),
        (boot_out(), ["--slim"], True),
        (boot_out(), ["--board", "m0"], False),
    ],
)
def test_small_boards_are_slimmed_for(drive, monkeypatch, board, options, has_ulab):
    def link(show, has_ulab, modules):
        return {"ws28anim/__init__.py": f"ulab: {has_ulab}"}

    monkeypatch.setattr(payload, "link", link)
    deploy(drive)
    assert deploy(fill(drive, board), *options) == 0
    library = {name: text for name, text in contents(drive).items() if name.startswith("lib/")}
    if has_ulab is None:
        assert set(library) == DEPLOYED
    else:
        assert library == {"lib/ws28anim/__init__.py": f"ulab: {has_ulab}".encode()}
        assert not (drive / "lib/ws28anim/effects").exists()


@pytest.fixture
def mounted(monkeypatch):
    def mount(*pairs):
        partitions = [SimpleNamespace(mountpoint=str(path), fstype=kind) for path, kind in pairs]
        monkeypatch.setattr(drives.psutil, "disk_partitions", lambda all: partitions)
        monkeypatch.setattr(drives, "_CHROME_OS", Path("absent"))

    return mount


@pytest.mark.parametrize("file_system", ["vfat", "msdos", "FAT", "FAT32", "drvfs"])
def test_a_renamed_drive_is_found_by_its_boot_out(drive, tmp_path, mounted, file_system):
    board = drive.rename(tmp_path / "E")
    stick = fill(tmp_path / "stick", {"photo.jpg": ""})
    copy = fill(tmp_path / "server", boot_out())
    mounted(
        (stick, file_system), (tmp_path / "no card", "FAT"), (copy, "nfs"), (board, file_system)
    )
    assert main(["deploy"]) == 0
    assert "code.py" in contents(board) and list(contents(stick)) == ["photo.jpg"]


def test_no_board_two_boards_and_a_bootloader(drive, tmp_path, mounted, capsys):
    second = fill(tmp_path / "CIRCUITPY 1", {"code.py": ""})
    loader = fill(tmp_path / "RPI-RP2", {"INFO_UF2.TXT": ""})
    for mounts, cause in [
        ([], "no CIRCUITPY drive found"),
        ([(drive, "vfat"), (second, "other")], f"choose one of {drive}, {second}"),
        ([(loader, "vfat")], "in its bootloader"),
    ]:
        mounted(*mounts)
        assert main(["deploy"]) != 0
        assert cause in capsys.readouterr().err
    assert list(contents(drive)) == ["boot_out.txt"]


@pytest.mark.parametrize(("megabytes", "cluster"), [(0.05, 512), (1.9, 512), (7, 1024), (15, 2048)])
def test_the_cluster_size_on_windows(drive, monkeypatch, megabytes, cluster):
    usage = SimpleNamespace(total=int(megabytes * 2**20), free=4096)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: usage)
    monkeypatch.delattr(os, "statvfs", raising=False)
    assert drives.space(drive) == (4096, cluster)


def test_a_bundle_holds_what_deploy_copies_and_is_the_same_each_time(drive):
    fill(Path(), {"code.py": "import dusk, neopixel", "dusk.py": ""})
    run(drive)
    assert main(["bundle"]) == 0
    with zipfile.ZipFile("ws28anim-bundle.zip") as archive:
        zipped = {name: archive.read(name) for name in archive.namelist()}
    assert b"neopixel" in zipped.pop("README.txt")
    (drive / "boot_out.txt").unlink()
    assert zipped == contents(drive)
    os.utime("code.py", (1e9, 1e9))
    main(["bundle", "--out", "again.zip"])
    assert Path("again.zip").read_bytes() == Path("ws28anim-bundle.zip").read_bytes()


def test_a_bundle_overwrites_only_when_asked(drive):
    fill(Path(), {"mine.zip": "mine"})
    assert main(["bundle", "--out", "mine.zip"]) == 2
    assert main(["bundle", "--out", "code.py", "--force"]) == 2
    assert contents(".") == {"mine.zip": b"mine", "code.py": SHOW}
    assert main(["bundle", "--out", "mine.zip", "--force"]) == 0
    assert zipfile.is_zipfile("mine.zip")
