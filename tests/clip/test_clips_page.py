"""The samples in docs/clips.md, and the other commands on a show that has a clip."""

import re
import shlex
import zipfile
from pathlib import Path

import pytest
from PIL import Image

from fseq_files import fseq
from interpreters import ROOT
from ws28anim_host.cli.main import main
from ws28anim_host.deploy import drives

PAGE = (ROOT / "docs" / "clips.md").read_text(encoding="utf-8")
CONVERT, HEART, DEPLOY, CUT, ROOF = re.findall(r"-->\n```\w+\n(.*?)```", PAGE, re.DOTALL)


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    def run(commands, code=0):
        for line in commands.splitlines():
            assert main(shlex.split(line)[1:]) == code, capsys.readouterr()
        return "".join(capsys.readouterr())

    monkeypatch.chdir(tmp_path)
    first, second = (Image.new("RGB", (64, 64), color) for color in ("red", "blue"))
    first.save("heart.gif", save_all=True, append_images=[second], duration=300)
    Path("code.py").write_text(HEART)
    assert 'Clip("heart.fseq").on(Matrix(16, 16))' in run(CONVERT)
    return run


def test_a_gif_is_previewed_and_deployed(run, monkeypatch):
    Path("drive").mkdir()
    monkeypatch.setattr(drives, "find_drive", lambda: Path("drive"))
    assert re.search("#0000[1-9a-f]|#[1-9a-f].0000", run(DEPLOY))
    assert Path("drive/heart.fseq").read_bytes() == Path("heart.fseq").read_bytes()
    assert not Path("drive/heart.gif").exists()


def test_the_sequence(run):
    frames = [b"\xff" * 300 + b"\0\xff\0" * 60 + b"\xff" * 20] * 40
    Path("carol.fseq").write_bytes(fseq(frames, compression=1))
    Path("code.py").write_text(ROOF)
    run(CUT)
    assert re.search("#00[1-9a-f].00", run("ws28anim preview --seconds 1 --board rp2040"))


def test_check_passes_it_and_names_a_file_that_is_cut_short(run):
    run("ws28anim check --seconds 1 --board rp2040")
    Path("heart.fseq").write_bytes(Path("heart.fseq").read_bytes()[:-1])
    assert "cut short" in " ".join(run("ws28anim check --seconds 1 --board rp2040", code=1).split())


def test_bundle_holds_the_clip(run):
    run("ws28anim bundle --out show.zip")
    with zipfile.ZipFile("show.zip") as bundle:
        (name,) = [name for name in bundle.namelist() if name.endswith("heart.fseq")]
        assert bundle.read(name) == Path("heart.fseq").read_bytes()
