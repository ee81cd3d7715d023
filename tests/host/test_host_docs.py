"""The pages on chips, boards, wiring and the command say what the command does."""

import re
import shutil

import pytest

from interpreters import ROOT
from ws28anim_host.hardware.boards import all_boards
from ws28anim_host.hardware.profiles import all_profiles
from ws28anim_host.power.wire import THIN_WIRES, WIRES


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def blocks(name, language, mark=""):
    return re.findall(rf"{mark}\n```{language}\n(.*?)```", page(name), re.DOTALL)


@pytest.mark.parametrize("name", ["chips.md", "boards.md", "wiring.md", "command.md"])
def test_every_command_runs_and_prints_what_is_shown(cli, show, tmp_path, name):
    shutil.copy(ROOT / "code.py", tmp_path)
    for text in blocks(name, "toml"):
        show(text, re.search(r"my-\w+\.toml", page(name))[0])
    printed = ""
    for line in "".join(blocks(name, "sh")).splitlines():
        if "--web" not in line:  # which never ends, and has its own tests
            result = cli(line.removeprefix("ws28anim "))
            assert result.code == 0, result
            printed += result.out
    assert printed and all(shown in printed for shown in blocks(name, "text", "-->"))


def test_the_table_of_chips():
    for chip in all_profiles():
        volts = ", ".join(map(str, chip.volts))
        figures = f"{chip.channel_ma[0]} | {volts} | {chip.reset_us} | {chip.logic_high:g}"
        hop = f" {chip.hop_m}" if chip.hop_m else ""
        assert f"| {chip.name} | {chip.order} | {figures} |{hop} |" in page("chips.md")


def test_the_table_of_boards():
    for board in all_boards():
        row = f"| {board.name} | {board.data_pin} | {board.volts_on(board.data_pin):g} |"
        assert row in page("boards.md")


def test_the_table_of_wires():
    for wire in THIN_WIRES + WIRES:
        assert f"| {wire.awg} | {wire.mm2} | {wire.most_amps} |" in page("wiring.md")


def test_every_kind_of_finding_is_explained():
    host = ROOT / "host" / "ws28anim_host"
    judges = (*host.glob("check/*.py"), *host.glob("show/*.py"))
    source = "".join(path.read_text(encoding="utf-8") for path in judges)
    kinds = set(re.findall(r'"(?:fault|warning|note)",\s+"(\w+)"', source)) - {"warning", "note"}
    for path in (*ROOT.glob("lib/**/*.py"), *host.glob("sim/**/*.py")):
        kinds.update(re.findall(r'\b(?:[nN]otice|say)\(\s*"(\w+)",', path.read_text("utf-8")))
    assert len(kinds) > 20
    assert [kind for kind in kinds if f"`{kind}`" not in page("command.md")] == []
