import ast
import io
from pathlib import Path

import pytest

from interpreters import ROOT
from ws28anim_host.cli.main import main
from ws28anim_host.hardware.boards import all_boards


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def previewed(capsys, options, board="rp2040"):
    assert main(["new", *options]) == 0
    capsys.readouterr()
    assert main(["preview", "--seconds", "0.05", "--board", board]) == 0
    return capsys.readouterr().out


@pytest.mark.parametrize("board", all_boards(), ids=lambda board: board.id)
def test_the_starter_runs_on_each_board(capsys, board):
    summary = previewed(capsys, ["--board", board.id], board.id)
    assert "50 x WS2811, 5 V" in summary and "budget 500 mA" in summary


def test_with_no_board_it_finds_a_pin(capsys):
    assert "D18: 50 x WS2811" in previewed(capsys, [], "pi4")


def test_every_setting_reaches_the_strip(capsys):
    options = "--chip ws2814c --leds 60 --volts 24 --budget-ma 900 --pin board.d9 --order grbw"
    summary = previewed(capsys, options.split())
    assert "D9: 10 x WS2814C, 24 V" in summary and "budget 900 mA" in summary
    assert 'ORDER = "GRBW"' in Path("code.py").read_text()


@pytest.mark.parametrize(("board", "output"), [("rp2040", "PioOutput"), ("m4", "SpiOutput")])
def test_a_400_khz_chip_gets_an_output_that_can_send_it(capsys, board, output):
    summary = previewed(capsys, ["--chip", "WS2811-400", "--board", board], board)
    assert "50 x WS2811-400" in summary and f"Strip({output}(" in Path("code.py").read_text()


def test_a_users_profile_is_written_out_and_its_name_stays_text(capsys):
    name = '"); raise SystemExit # {0}'
    profile = (ROOT / "profiles" / "ws2814c.toml").read_text()
    Path("mine.toml").write_text(profile.replace('"WS2814C"', f"'{name}'", 1))
    assert f"50 x {name}" in previewed(capsys, ["--chip", "mine.toml"])
    assert not any(
        isinstance(node, ast.Raise) for node in ast.walk(ast.parse(Path("code.py").read_text()))
    )


@pytest.mark.parametrize(("board", "pin"), [("m4", "D5"), ("pi4", "D18")])
def test_the_order_finder(capsys, monkeypatch, board, pin):
    monkeypatch.setattr("sys.stdin", io.StringIO("b\nr\ng\nb\ny\n"))
    assert main(["new", "--order-finder", "--board", board, "--pin", pin]) == 0
    assert main(["preview", "--seconds", "2", "--board", board]) == 0
    assert f'Strip(board.{pin}, 50, chip="WS2811", order="BRG")' in capsys.readouterr().out


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--chip WS2841C", "Did you mean WS2814C"),
        ("--board rp2040 --pin D7", "has no pin D7"),
        ("--pin D5;x", "such as D5"),
        ("--board pi4 --pin D5", "can send only on"),
        ("--leds 100 --volts 12", "use 99 or 102, or --leds-per-ic 1"),
        ("--count 600", "--budget-ma to"),
        ("--count 600 --volts 12", "about 1560 mA"),
        ("--order RGBW", "has 3 channels"),
        ("--chip WS2811-400", "add --board"),
        ("--chip WS2811-400 --board m4 --pin D5", "on MOSI"),
        ("--board nrf52840 --count 1366 --budget-ma 9000", "can send 1365 pixels"),
        ("show.txt", "must end in .py"),
    ],
)
def test_refusals(tmp_path, capsys, options, cause):
    assert main(["new", *options.split()]) == 2
    assert cause in capsys.readouterr().err and not list(tmp_path.iterdir())


def test_it_makes_a_folder_and_overwrites_only_when_asked():
    assert main(["new", "porch"]) == 0
    path = Path("porch", "code.py")
    path.write_text("mine")
    assert main(["new", "porch"]) == 2 and path.read_text() == "mine"
    assert main(["new", "porch", "--force"]) == 0 and "Strip(" in path.read_text()
