"""What check and preview say of a bad moment, and of nesting that is too deep."""

START = """
from ws28anim import Player, Strip
from ws28anim.effects import Solid
from ws28anim.pins import data_pin
strip = Strip(data_pin(), 8, budget_ma=500)
"""
CHECK = "check --board m4 --level-shifter --json --seconds 0.5"


def findings(result):
    return [(each["level"], each["message"]) for each in result.json["findings"]]


def test_a_sensor_that_fails_is_one_warning(cli, show):
    source = "def ask():\n    raise OSError(19)\nplayer = Player(strip, Solid('red'))\n"
    show(START + source + "player.every(0.1, ask)\nplayer.run()")
    ((level, message),) = findings(cli(CHECK))
    assert level == "warning" and "OSError(19)" in message
    preview = cli("preview --seconds 0.5")
    assert preview.code == 0 and preview.out.count(message) == 1


def test_nesting_that_is_too_deep_is_a_fault(cli, show):
    show(START + "Player(strip, Solid()" + ".reversed()" * 13 + ").run()")
    result = cli(CHECK)
    assert result.code and any(
        level == "fault" and "take a modifier off" in message for level, message in findings(result)
    )
