"""A folder of xLights sequences becomes a folder of clips in one command."""

import pytest

from fseq_files import fseq
from ws28anim_host.cli.main import main

FRAMES = [bytes(range(first, first + 12)) for first in (0, 20, 40)]


@pytest.fixture
def songs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "songs").mkdir()
    for name in ("A carol.fseq", "B.FSEQ"):
        (tmp_path / "songs" / name).write_bytes(fseq(FRAMES, compression=1))
    for name in ("._A carol.fseq", "A carol.xsq"):
        (tmp_path / "songs" / name).write_bytes(b"not a sequence")
    return tmp_path / "songs"


def clips(songs):
    return {path.name: path.read_bytes()[32:] for path in (songs.parent / "clips").iterdir()}


def test_each_keeps_its_name_and_the_boards_channels(songs):
    assert main(["convert", "songs", "--range", "4-6"]) == 0
    kept = bytes([3, 4, 5, 23, 24, 25, 43, 44, 45])
    assert clips(songs) == {"A carol.fseq": kept, "B.FSEQ": kept}


def test_a_damaged_one_is_named_and_the_rest_are_made(songs, capsys):
    (songs / "A carol.fseq").write_bytes(fseq(FRAMES)[:-5])
    assert main(["convert", "songs"]) == 2
    assert "A carol.fseq" in capsys.readouterr().err and list(clips(songs)) == ["B.FSEQ"]


def test_the_sequences_are_never_written_over(songs, capsys):
    before = (songs / "B.FSEQ").read_bytes()
    assert main(["convert", "songs", "--out", "songs", "--force", "--range", "1-3"]) == 2
    assert "being converted" in capsys.readouterr().err
    assert (songs / "B.FSEQ").read_bytes() == before
