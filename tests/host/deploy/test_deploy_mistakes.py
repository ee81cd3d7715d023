"""A show that cannot start does not replace one that works."""

from pathlib import Path

import pytest
from fake_drive import contents, drive_fixture, fill, small_library_fixture  # noqa: F401

from interpreters import ROOT
from ws28anim_host.cli.main import main
from ws28anim_host.show.mistakes import survey
from ws28anim_host.sim.machine import any_board

pytestmark = pytest.mark.usefixtures("small_library")

START = """import board
from ws28anim import Player, Strip, effects
from ws28anim.effects import Comet, Solid
strip = Strip(board.D5, 8)
"""
TYPO = "from ws28anim.effects import Raindow"


@pytest.mark.parametrize(
    ("line", "fix"),
    [
        (TYPO, "code.py, line 5: ws28anim.effects has no Raindow. Did you mean Rainbow?"),
        ("from ws28anim import Rainbow", "Write: from ws28anim.effects import Rainbow"),
        ("from ws28anim.efects import Fire", "no module ws28anim.efects. Did you mean effects?"),
        ("import ws28anim.effects.Fire", "Write: from ws28anim.effects import Fire"),
        ("effects.Raindow()", "Did you mean Rainbow?"),
        ("from ws28anim.effects import rainbow\nrainbow()", "mind the capitals"),
        ("Player(strip, Fire())", "Fire is not defined. Write: from ws28anim.effects import Fire"),
        ("Player(stirp, Comet())", "Did you mean strip?"),
        ("Comet(colour='red')", "Did you mean color?"),
        ("Solid(255, 0, 0)", "Solid((255, 0, 0))"),
        ("Comet(strip, speed=0.1)", "Player(strip, Comet()).run()"),
        ("Player(strip)", "Player needs its animation"),
        (f"def main():\n    {TYPO}\nif __name__ == '__main__':\n    main()", "line 6"),
        ("import part", "part.py, line 1"),
    ],
)
def test_it_stops_unless_forced(drive, capsys, line, fix):
    fill(Path(), {"code.py": START + line, "part.py": TYPO})
    before = contents(fill(drive, {"code.py": "working"}))
    assert main(["deploy", "--drive", str(drive)]) == 2
    assert contents(drive) == before and fix in capsys.readouterr().err
    assert main(["deploy", "--drive", str(drive), "--force"]) == 0
    assert contents(drive)["code.py"].endswith(line.encode()) and fix in capsys.readouterr().out


@pytest.mark.parametrize(
    "line",
    [
        f"try:\n    {TYPO}\nexcept ImportError:\n    pass",
        f"if False:\n    {TYPO}",
        f"def unused():\n    {TYPO}",
        f"def early():\n    if strip:\n        return\n    {TYPO}\nearly()",
        "def again():\n    again()\nagain()",
        "SIZE = const(8)\nlevel: Optional[int] = 1",
        "from colors import *\nSolid(PEACH)",
        "from ws28anim.effects import rainbow\nrainbow.Rainbow()",
        "import ws28anim.effects as all_of\nimport ws28anim.layout\nws28anim.layout.Ring(8)",
        "from ws28anim.outputs.pio import PioOutput\nPioOutput(board.D6)",
        "from adafruit_led_animation.animation.comet import Comet\nComet(strip, 0.1, 255)",
        "Comet(*['red'], **{'tail': 3})\nPlayer(*[strip, Solid()])",
        "open('ran', 'w')",
    ],
)
def test_a_show_that_may_run_is_copied_and_not_run(drive, line):
    fill(Path(), {"code.py": START + line})
    assert main(["deploy", "--drive", str(drive)]) == 0
    assert list(contents(".")) == ["code.py"]


@pytest.mark.parametrize(
    "show", [ROOT / "code.py", *sorted(ROOT.glob("examples/*.py"))], ids=lambda path: path.name
)
def test_no_example_is_stopped(show):
    assert survey(show, any_board()).findings == []


def test_what_may_not_stop_it_is_a_note(drive, capsys):
    fill(Path(), {"code.py": START + "Player(strip, Comet()).run"})
    assert main(["deploy", "--drive", str(drive)]) == 0
    assert "line 5: .run does nothing without its brackets" in capsys.readouterr().out


def test_a_bundle_says_so(drive, capsys):
    fill(Path(), {"code.py": TYPO})
    assert main(["bundle"]) == 0 and "Did you mean Rainbow?" in capsys.readouterr().out
