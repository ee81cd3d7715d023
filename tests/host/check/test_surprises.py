"""Shows that run, but not as their author meant: what preview and check say of them."""

import pytest

START = """
import board
from ws28anim import Player, Strip
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import Comet, Rainbow, Solid
strip = Strip(board.D5, 8, chip="WS2811", budget_ma=500)
"""
CHECK = "check --board m4 --level-shifter --strict --json --seconds 0.3"


def findings(result):
    return [(each["level"], each["kind"], each["message"]) for each in result.json["findings"]]


def test_a_notice_is_shown_once_and_fails_no_check(cli, show):
    lists = "[Playlist(Rainbow(), loop=2) for _ in range(3)]"
    show(START + f"Player(strip, {lists}[0]).run()")
    result = cli(CHECK)
    ((level, kind, message),) = findings(result)
    assert (result.code, level, kind) == (0, "note", "ignored") and "times=2" in message
    preview = cli("preview --seconds 0.3")
    assert preview.code == 0 and preview.out.count(f"ws28anim: {message}\n") == 1


def test_a_notice_from_each_frame_is_one_finding(cli, show):
    show(START + "while True:\n    strip[:3] = [255, 0, 0]\n    strip.show()")
    assert [level for level, *_ in findings(cli(CHECK))] == ["note"]


def test_what_a_show_prints_is_not_a_finding(cli, show):
    show(START + "print('ws28anim: hello')\nPlayer(strip, Rainbow()).run()")
    assert findings(cli(CHECK)) == []


@pytest.mark.parametrize(
    ("arguments", "more", "stuck_on"),
    [
        ("Rainbow(), Comet()", "", 1),
        ("(Rainbow(), 100), (Comet(), Fade(1)), Solid()", "", 2),
        ("Playlist(Rainbow(), Comet(), duration=1), Solid().lasting(1)", "", 1),
        ("Rainbow().lasting(1), Comet(), shuffle=True", "", 2),
        ("Rainbow(), Comet(), duration=100", "", None),
        ("Rainbow().lasting(100), Comet()", "", None),
        ("Rainbow().fade_out(100), Comet()", "", None),
        ("Rainbow(), shuffle=True", "", None),
        ("Rainbow(), Comet()", "player.button(board.D9, show.next)", None),
        ("Rainbow(), Comet()", "player.every(100, lambda: show.jump(1))", None),
        ("Rainbow(), Comet()", "import controls", None),
    ],
)
def test_a_playlist_that_nothing_advances(cli, show, arguments, more, stuck_on):
    show("def back(playlist):\n    playlist.previous()", "controls.py")
    show(
        START + f"show = Playlist({arguments})\nplayer = Player(strip, show)\n{more}\nplayer.run()"
    )
    result = cli(CHECK)
    said = [message for _, kind, message in findings(result) if kind == "playlist"]
    expected = [f"code.py, line 6: item {stuck_on}"] if stuck_on else []
    assert result.code == 0 and [each.partition(" of ")[0] for each in said] == expected


@pytest.mark.parametrize(
    "ending",
    [
        "Player(strip, Rainbow().lasting(1)).run()",
        "Player(strip, Rainbow()).run(1)\nimport time\ntime.sleep(100)",
    ],
)
def test_the_frame_rate_of_a_show_that_stops_drawing(cli, show, ending):
    show(START + ending)
    for command in ("preview", "check --board m4"):
        rate = cli(command).words.partition(" a second")[0].split()[-1].lstrip("(")
        assert float(rate) == pytest.approx(60, abs=0.2)


def test_one_frame_has_no_rate(cli, show):
    show(START + "strip.fill('red')\nstrip.show()")
    assert "frames 1 limiter" in cli("preview").words


@pytest.mark.parametrize(("board", "is_sck"), [("esp32-v2", True), ("esp32-s3", False)])
def test_a_board_whose_d5_is_sck(cli, show, board, is_sck):
    show(START + "Player(strip, Rainbow()).run()")
    result = cli("check --json --seconds 0.1 --board", board)
    said = [message for _, kind, message in findings(result) if kind == "pin_name"]
    assert ["marked SCK" in each and "board.D14" in each for each in said] == [True] * is_sck
