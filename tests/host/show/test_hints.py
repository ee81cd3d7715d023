"""A beginner's slips, and the fix that the command gives for each."""

import pytest

SHOW = """
import board
from ws28anim import Player, Strip
from ws28anim.effects import Comet, Solid
"""


@pytest.mark.parametrize(
    ("line", "fix"),
    [
        ("from ws28anim.effects import Rainbw", "has no Rainbw. Did you mean Rainbow?"),
        ("from ws28anim import Rainbow", "Write: from ws28anim.effects import Rainbow"),
        ("from ws28anim import Palette", "Write: from ws28anim.palette import Palette"),
        ("Comet(colour='red')", "Comet has no option colour. Did you mean color?"),
        ("Comet(tail_length=5)", "Did you mean tail?"),
        ("Strip(board.D6, 30, budget=1000)", "Did you mean budget_ma?"),
        ("Comet().fade_in(time=1)", "Its options: seconds, easing."),
        ("Comet().reverse()", "Did you mean reversed?"),
        ("Solid(255, 0, 0)", "Write: Solid((255, 0, 0))"),
        ("Comet(0, 0, 0, 255, tail=3)", "Write: Comet((0, 0, 0, 255), tail=3)"),
        ("Strip(board.D6, 3).fill(9, 0, 0)", ".fill((9, 0, 0))"),
        ("Comet('red', 10)", "without a name (color), not 2. Name the others: tail=, "),
        ("Comet('red', color='blue')", "Comet is given color twice"),
        ("Player(Strip(board.D6, 3))", "Player needs its animation"),
        ("s = Strip(board.D6, 3); Comet(s, speed=0.1)", "Write: Player(strip, Comet()).run()"),
        ("s = Strip(board.D6, 3); Comet(s, 0.1, 'red', tail_length=5)", "not take the strip"),
        ("s = Strip(board.D6, 3); Solid(s, color='red')", "Player(strip, Solid())"),
        ("from ws28anim.effects import rainbow; rainbow()", "effects import Rainbow"),
        ("from ws28anim.effects import color_wipe as w; w.lasting(1)", "import ColorWipe"),
        ("from ws28anim.effects import fire; Player(Strip(board.D6, 3), fire)", "import Fire"),
        ("from ws28anim import supply; supply(500)", "Write: from ws28anim import Supply"),
        ("from ws28anim import rainbow", "Write: from ws28anim.effects import Rainbow"),
        ("from ws28anim import effects; effects.Rainbw()", "Did you mean Rainbow?"),
        ("from ws28anim.efects import Fire", "Did you mean effects?"),
        ("from ws28anim.effects import Rings", "Write: from ws28anim.sound import Rings"),
        ("Light()", "Write: from ws28anim.home import Light"),
        ("Knob()", "Write: from ws28anim.inputs import Knob"),
        ("wave(1)", "Write: from ws28anim.formula import wave"),
        ("Fire()", "Write: from ws28anim.effects import Fire"),
        ("(lambda: 0)(x=1)", "unexpected keyword argument 'x'"),
    ],
)
def test_a_mistyped_name(cli, show, line, fix):
    show(SHOW + line)
    result = cli("preview code.py")
    assert result.code == 1
    assert fix in result.err and "line 4" in result.err


def test_check_gives_the_fix_too(cli, show):
    show(SHOW + "Solid(255, 0, 0)")
    result = cli("check --board m4")
    assert result.code == 1 and "Write: Solid((255, 0, 0))" in result.words


def test_a_mistyped_flag(cli):
    assert "Did you mean --board? See `ws28anim preview --help`" in cli("preview --bord=m4").err


def test_new_refuses_a_voltage_that_the_chip_cannot_take(cli, tmp_path):
    assert "the WS2812B is for 5 V" in cli("new --chip WS2812B --volts 12").err
    assert not (tmp_path / "code.py").exists()


def test_check_says_what_it_may_have_missed_in_a_timetable(cli, show):
    show(
        SHOW + "player = Player(Strip(board.D5, 99, budget_ma=2000), Solid('navy'))\n"
        "player.timetable({'17:00': Solid('navy'), '23:00': None})\n"
        "player.run()"
    )
    report = " ".join(cli("check code.py --board rp2040 --supply-ma 1000 --seconds 1").out.split())
    assert "Give --time" in report
    assert "The budget allows 2000 mA, and the supply gives 1000" in report
