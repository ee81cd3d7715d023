"""The samples in docs/files.md and docs/order-finder.md."""

import io
import re
import shlex
from pathlib import Path

import pytest

from interpreters import ROOT
from ws28anim_host.cli.main import main
from ws28anim_host.deploy import drives


def samples(page):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(r"test_files_page.py -->\n```\w+\n(.*?)```", text, re.DOTALL)


def run(commands):
    for line in commands.splitlines():
        assert main(shlex.split(line)[1:]) == 0


def preview(capsys, code):
    Path("code.py").write_text(code)
    capsys.readouterr()
    run("ws28anim preview --seconds 0.5 --board rp2040")
    return capsys.readouterr().out


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_loading_and_converting_give_the_same_show(capsys):
    palette, ledmap, loading, commands = samples("files.md")
    imports = re.findall(
        r"`(from \w+ import \w+)`", (ROOT / "docs" / "files.md").read_text("utf-8")
    )
    importing = re.sub(r"show = .*", "show = Rainbow(palette).on(layout)", loading)
    importing = "\n".join([*imports, importing])
    Path("dusk.json").write_text(palette)
    Path("ledmap.json").write_text(ledmap)
    run(commands)
    summary = preview(capsys, loading)
    assert len(set(re.findall(r"#\w{6}", summary))) == 3  # the diamond's three columns
    # Only the estimates differ, as a converted file needs less memory.
    assert preview(capsys, importing).split("Speed on")[0] == summary.split("Speed on")[0]


def test_the_order_finders_conversation(capsys, monkeypatch):
    commands, code, conversation = samples("order-finder.md")
    Path("drive").mkdir()
    monkeypatch.setattr(drives, "find_drive", lambda: Path("drive"))
    run(commands)
    lines = [line.rpartition("? ") for line in conversation.splitlines()]
    for program in (code, Path("drive/code.py").read_text()):
        answers = "".join(answer + "\n" for question, _, answer in lines if question)
        monkeypatch.setattr("sys.stdin", io.StringIO(answers))
        printed = preview(capsys, program)
        assert all((question or statement) in printed for question, _, statement in lines)
