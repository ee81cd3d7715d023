"""WallClock on a pretend board, with a time server and a name server."""

import socket
import struct
import sys
from datetime import UTC, datetime
from types import SimpleNamespace

import in_step_rig
import pytest
from hypothesis import given
from hypothesis import strategies as st
from in_step_rig import BERLIN, MINUTE, Board

from compose.rig import BLACK, BLUE, GREEN, RED, Rig, said
from lan import PORTS
from ws28anim import WallClock
from ws28anim.effects import Solid
from ws28anim.player import _ntp

JULY = datetime(2027, 7, 1, 10, 20, 30, tzinfo=UTC)


@pytest.fixture(params=PORTS)
def board(monkeypatch, request):
    return Board(monkeypatch, port=request.param)


def time_reply(question, moment=JULY, **options):
    return in_step_rig.time_reply(question, moment.timestamp(), **options)


def name_reply(question):
    """Another name for the server, and then that name's address."""
    assert question[2:] == b"\1\0\0\1\0\0\0\0\0\0\4time\4test\0\0\1\0\1"
    alias = b"\xc0\x0c" + struct.pack("!HHIH", 5, 1, 60, 4) + b"\1a\xc0\x11"
    address = b"\1a\4test\0" + struct.pack("!HHIH4B", 1, 1, 60, 4, 127, 0, 0, 1)
    return question[:2] + b"\x81\x80\0\1\0\2\0\0\0\0" + question[12:] + alias + address


@pytest.mark.parametrize("year", [2027, 2035, 2036, 2099])
def test_frames_go_on_until_the_answer_sets_local_time(board, year):
    WallClock(board.player, BERLIN, "127.0.0.1")
    board.player.timetable({"12:00": Solid("red"), "13:00": None})
    assert board.until(1000, 20) == [[GREEN]] * 50
    board.answer(time_reply(board.question()[0], JULY.replace(year=year)))
    board.at(1020)
    assert board.datetime == (year, 7, 1, 12, 20, 30)
    assert board.at(1600) == [RED]


def test_the_name_is_looked_up_without_the_call_that_waits(board):
    board.lan.unknown.add("time.test")
    board.network.radio.ipv4_dns = "192.0.2.53"
    WallClock(board.player, BERLIN, "time.test")
    for reply, server in ((name_reply, ("192.0.2.53", 53)), (time_reply, ("127.0.0.1", 123))):
        board.until(board.now + 100, 20)
        question, address = board.question()
        assert address == server
        board.answer(reply(question))
    board.at(220)
    assert board.datetime == (2027, 7, 1, 12, 20, 30)


@pytest.mark.parametrize(
    "reply",
    [
        lambda question: time_reply(question)[:47],
        lambda question: time_reply(question[:40] + bytes(8)),
        lambda question: time_reply(question, stratum=0),
        lambda question: time_reply(question, first=0xE4),
        lambda question: time_reply(question, first=0x23),
        lambda question: b"\xff" * 1400,
    ],
)
def test_a_bad_answer_is_ignored(board, reply):
    WallClock(board.player, BERLIN, "127.0.0.1")
    board.at(0)
    board.answer(reply(board.question()[0]))
    board.until(100, 20)
    assert board.datetime[0] == 2000


def test_a_silent_server_is_asked_less_and_less_and_a_good_one_hourly(board):
    WallClock(board.player, BERLIN, "127.0.0.1")
    with said() as lines:
        asked = [at for at in range(123) if board.at(at * 1000) and board.question()]
    assert asked == [0, 19, 54, 121]
    assert len(lines) == 1 and "could not get the time" in lines[0]
    board.at(124_000), board.at(252_000)
    board.answer(time_reply(board.question()[0]))
    board.at(253_000)
    later = [bool(board.at(253_000 + at * MINUTE) and board.question()) for at in (59, 60)]
    assert later == [False, True]


@given(st.binary(max_size=60), st.integers(0, 70))
def test_no_damaged_reply_breaks_the_name_parser(noise, at):
    question = _ntp._name_question("time.test")
    whole = name_reply(question)
    for reply in (whole[:at] + noise, whole[:at] + noise + whole[at + len(noise) :]):
        address = _ntp._address_in(reply, question)
        assert address is None or len(socket.inet_aton(address)) == 4


def test_with_all_8_sockets_in_use_the_show_plays_on_and_it_asks_later(board):
    taken = [board.network.pool.socket() for _ in range(8)]
    WallClock(board.player, BERLIN, "127.0.0.1")
    with said() as lines:
        assert board.until(1000, 100) == [[GREEN]] * 10
    assert len(lines) == 1 and "sockets are in use" in lines[0]
    taken[0].close()
    board.at(17_000)
    board.answer(time_reply(board.question()[0]))
    board.at(17_020)
    assert board.datetime[0] == 2027


def test_the_clock_goes_forward_in_spring(board):
    board.datetime = (2027, 3, 28, 1, 58, 0)
    WallClock(board.player, BERLIN)
    board.until(3 * MINUTE, 1000)
    assert board.datetime == (2027, 3, 28, 3, 1, 0)


def test_the_clock_goes_back_once_in_autumn_and_no_time_comes_early_or_twice(board):
    board.datetime = (2027, 10, 31, 1, 0, 0)
    WallClock(board.player, BERLIN)
    board.player.timetable({"0:00": Solid("red"), "2:30": None, "3:00": Solid("blue")})
    board.at(0)
    colors = [frame[0] for frame in board.until(200 * MINUTE, MINUTE)]
    assert colors == [RED] * 89 + [BLACK] * 90 + [BLUE] * 21
    assert board.datetime == (2027, 10, 31, 3, 20, 0)


def test_a_clock_set_by_hand_is_taken_as_local_time(board):
    WallClock(board.player, BERLIN)
    for month in (1, 7, 12):
        board.datetime = (2027, month, 1, 9, 0, 0)
        board.at(board.now + 1000)
        assert board.datetime == (2027, month, 1, 9, 0, 1)


@pytest.mark.parametrize("year, expected", [(2027, (2027, 7, 1, 12)), (2000, (2000, 1, 1, 0))])
def test_a_clock_chip_holds_utc_unless_its_battery_ran_out(board, year, expected):
    WallClock(board.player, BERLIN, SimpleNamespace(datetime=JULY.replace(year=year).timetuple()))
    board.at(0)
    assert board.datetime[:4] == expected


def test_a_clock_chip_that_fails_is_read_again_within_seconds(board):
    class Chip:
        @property
        def datetime(self):
            if board.now < 1000:
                raise OSError(5)
            return JULY.timetuple()

    WallClock(board.player, BERLIN, Chip())
    board.until(3000, 100)
    assert board.datetime[:4] == (2027, 7, 1, 12)


def test_a_pi_asks_nobody(board, monkeypatch):
    monkeypatch.setitem(sys.modules, "rtc", None)
    WallClock(board.player, BERLIN, "127.0.0.1")
    board.at(20)
    assert not board.lan.sockets


@pytest.mark.parametrize(
    "options, words",
    [
        ({"place": 51.5}, "give a latitude and a longitude"),
        ({"place": (151, -33)}, "latitude is 151"),
        ({"source": "ntp://time.test"}, "give a server's name"),
        ({"source": 5}, "or a clock chip"),
    ],
)
def test_mistakes_are_named(options, words):
    with pytest.raises(ValueError, match=words):
        WallClock(Rig(Solid()).player, BERLIN, **options)
