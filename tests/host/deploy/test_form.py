"""The form of the library that `deploy` chooses, and the files that it finds a show to need."""

import json
import zipfile
from pathlib import Path

import pytest
from fake_drive import contents, drive_fixture, fill  # noqa: F401

from ws28anim_host.cli.main import main
from ws28anim_host.deploy import drives
from ws28anim_host.show.files import gather

SHOW = """
import board
from ws28anim import Player, Strip
from ws28anim.effects import Comet
kept = [bytearray(1000) for _ in range({})]
Player(Strip(board.D5, 20), Comet("red")).run(0.1)
"""
WHOLE = "lib/ws28anim/effects/fire.mpy"


def deploy(drive, capsys, *options):
    assert main(["deploy", "--drive", str(drive), *options]) == 0
    return capsys.readouterr().out


def check(capsys, *options):
    main(["check", "--board", "rp2040", *options])
    return " ".join(capsys.readouterr().out.split())


@pytest.mark.parametrize(("kilobytes", "is_slimmed"), [(10, False), (125, True)])
def test_check_judges_the_form_that_deploy_chooses(drive, capsys, kilobytes, is_slimmed):
    fill(Path(), {"code.py": SHOW.format(kilobytes)})
    assert ("short of memory, so deploy again" in deploy(drive, capsys)) == is_slimmed
    assert (WHOLE not in contents(drive)) == is_slimmed
    said = check(capsys)
    assert ("once slimmed by deploy" in said) == ("With lib/ dragged on" in said) == is_slimmed
    assert "0 faults" in said


@pytest.mark.parametrize(("kilobytes", "is_too_much"), [(125, False), (300, True)])
def test_deploy_says_when_even_slimming_will_not_do(drive, capsys, kilobytes, is_too_much):
    fill(Path(), {"code.py": SHOW.format(kilobytes)})
    said = " ".join(deploy(drive, capsys, "--board", "rp2040").split())
    assert ("may stop with a MemoryError" in said) == is_too_much


def test_full_keeps_the_whole_library(drive, capsys):
    fill(Path(), {"code.py": SHOW.format(125)})
    deploy(drive, capsys, "--full")
    assert WHOLE in contents(drive)


def test_a_show_that_cannot_be_slimmed_gets_the_whole_library(drive, capsys):
    fill(Path(), {"code.py": "from ws28anim.color import *" + SHOW.format(150)})
    assert "slimming failed: code.py, line 1" in deploy(drive, capsys) and WHOLE in contents(drive)
    findings = json.loads(check(capsys, "--json"))["findings"]
    (memory,) = (each for each in findings if each["kind"] == "memory")
    assert memory["level"] == "fault" and "in place of *" in memory["message"]


def test_a_show_that_stops_in_the_simulator_is_still_copied(drive, capsys):
    fill(Path(), {"code.py": "import my_compiled_driver"})
    assert "stopped in the simulator" in deploy(drive, capsys) and WHOLE in contents(drive)


def test_a_drive_that_is_nearly_full_gets_a_slimmed_library(drive, monkeypatch, capsys):
    fill(Path(), {"code.py": SHOW.format(0)})
    monkeypatch.setattr(drives, "space", lambda path: (200_000, 512))
    assert "short of room on its drive" in deploy(drive, capsys) and WHOLE not in contents(drive)


def test_a_bundle_fits_a_pico_w_or_is_refused(drive, capsys):
    show = SHOW.format(0).replace("D5", "GP0") + "NAME = 'film.bin'"
    fill(Path(), {"code.py": show, "film.bin": bytes(200_000)})
    assert main(["bundle", "--board", "pico-w"]) == 0
    with zipfile.ZipFile("ws28anim-bundle.zip") as archive:
        assert sum(each.file_size + 512 for each in archive.infolist()) < 489 * 1024
    assert "once slimmed by deploy" in check(capsys, "--board", "pico-w")
    fill(Path(), {"film.bin": bytes(500_000)})
    assert main(["bundle", "--board", "pico-w", "--out", "large.zip"]) == 1
    assert "drive holds 489 kB" in capsys.readouterr().err and not Path("large.zip").exists()


def test_files_that_the_show_opens_as_it_runs_are_copied(drive, capsys):
    show = """
import os
for name in ("one.dat"[::-1], "settings.toml"[:]):
    open("/" + name).close()
os.listdir("clips".upper())
__import__("look" + str(1 + 1))
"""
    needed = {"tad.eno": "", "CLIPS/a.fseq": "", "CLIPS/b.fseq": ""}
    needed["look2.py"] = "from ws28anim.effects import Ocean"
    fill(Path(), {"porch.py": show, "settings.toml": "", "other.eno": "", **needed})
    assert "settings.toml was left out" in deploy(drive, capsys, "porch.py", "--slim", "--source")
    files = contents(drive)
    assert {name for name in files if name[:4] != "lib/"} == {"boot_out.txt", "code.py", *needed}
    assert b"Ocean" in files["lib/ws28anim/__init__.py"]


@pytest.mark.parametrize(
    "name", ['f"{name}.fseq"', 'name + ".fseq"', '"/%s.fseq" % name', '"{}.fseq".format(name)']
)
def test_files_that_a_computed_name_may_open_later(tmp_path, name):
    show = f'NAMES = "xmas easter".split()\ndef play(name): Clip({name})'
    files = dict.fromkeys(["xmas.fseq", "easter.fseq", "12.fseq", "draft.fseq", "xmas.txt"], "")
    found = gather(fill(tmp_path, {"code.py": show, **files}) / "code.py")
    assert set(found.files) == {"code.py", "xmas.fseq", "easter.fseq", "12.fseq"}
    assert found.doubtful == {"draft.fseq"}


def test_listing_its_own_folder_takes_only_files_like_those_that_it_opens(tmp_path):
    fill(tmp_path, dict.fromkeys(["code.py", "a.fseq", "b.FSEQ", "diary.txt", "old.py"], ""))
    opened = {tmp_path.resolve(), tmp_path.resolve() / "a.fseq"}
    assert set(gather(tmp_path / "code.py", opened=opened).files) == {"code.py", "a.fseq", "b.FSEQ"}
