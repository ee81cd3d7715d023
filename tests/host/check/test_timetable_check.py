"""What ``check`` says of a timetable's year."""

import pytest

SHOW = """
from ws28anim import Player, Strip
from ws28anim.effects import Solid
from ws28anim.home import Light
from ws28anim.pins import data_pin

player = Player(Strip(data_pin(), 5, budget_ma=500), Solid("black"))
%s
player.run()
"""
LIGHT = """
light = Light(player, on=False)
player.timetable(
    {
        "17:00 to 23:00": lambda: light.set(on=True),
        "Dec 24 17:00 to 9:30": lambda: print("Too soon") or light.set(on=True),
    }
)
"""


@pytest.mark.parametrize(
    "timetable, words",
    [
        ("{'17:00': Solid(), '0:30': None}", "is 7 h 30 min, from 17:00 on Mon 1 Jun 2026."),
        (
            "{'Fri 18:00': Solid(), 'Mon 7:15': None}",
            "is 2 days and 13 h 15 min, from 18:00 on Fri 29 May 2026.",
        ),
        ("{'17:00': Solid().lasting(600)}", "is 0 h 10 min"),
        ("{'7:00': Solid('red'), '19:00': Solid('blue')}", "never switches the lights off"),
        (LIGHT, "is 16 h 30 min, from 17:00 on Thu 24 Dec 2026."),
    ],
)
def test_the_longest_lit_stretch(cli, show, timetable, words):
    show(SHOW % (timetable if timetable is LIGHT else f"player.timetable({timetable})"))
    result = cli("check code.py --seconds 0.1 --time 2026-06-01T06:00")
    assert words in result.words and "Too soon" not in result.err
