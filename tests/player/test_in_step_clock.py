"""The clock of a show that is in step. bench/in_step has its accuracy on a poor network."""

import sys
import time
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from in_step_rig import BERLIN, DAY, HOUR, MIDNIGHT, MINUTE, SECOND, Board, InStepBoard, time_reply

from compose.rig import Rig, said
from ws28anim import Effect, WallClock
from ws28anim.animation.chance import Dice
from ws28anim.player._world_time import WorldTime

DAWN = 3 * HOUR


class Noting(Effect):
    period = 2 * DAY / 1000

    def draw(self, frame, time):
        Noting.ms = round(time * 1000)


def error_at(board, moment):
    board.at(moment)
    return Noting.ms - (moment - DAWN)


@pytest.fixture(autouse=True)
def _out_of_step_afterwards():
    yield
    Dice.in_step = False


@pytest.mark.parametrize("ppm", [-50, 50])
def test_it_learns_its_crystal_and_plays_on_with_no_network(monkeypatch, ppm):
    board = InStepBoard(monkeypatch, DAWN, Noting, count=1, ppm=ppm)
    board.until(DAWN + HOUR, 8 * SECOND)
    board.reply = None
    with said() as lines:
        board.until(DAWN + 2 * HOUR, 8 * SECOND)
    assert abs(error_at(board, DAWN + 2 * HOUR)) <= 5  # The crystal alone would be 180 out
    assert len(lines) == 1 and "will keep trying" in lines[0]


@pytest.mark.parametrize("ahead", [-600, 600])
def test_a_small_error_is_made_up_with_no_jump(monkeypatch, ahead):
    board = InStepBoard(monkeypatch, DAWN, Noting, count=1)
    board.until(DAWN + SECOND, 16)
    board.server_ahead = ahead
    errors = [error_at(board, at) for at in range(DAWN + SECOND, DAWN + 14 * SECOND, 16)]
    assert max(abs(after - before) for before, after in pairwise(errors)) == 1
    assert abs(errors[-1] - ahead) <= 2


@pytest.mark.parametrize("ahead", [-HOUR, 5 * SECOND])
def test_a_large_error_is_put_right_at_once(monkeypatch, ahead):
    board = InStepBoard(monkeypatch, DAWN + 2 * HOUR, Noting, count=1)
    board.server_ahead = ahead
    assert abs(error_at(board, board.now + 2 * SECOND) - ahead) <= 1


def test_it_asks_8_times_at_the_start_and_then_at_least_64_s_apart(monkeypatch):
    board = InStepBoard(monkeypatch, 0, Noting, count=1)
    board.until(MINUTE, 100), board.until(3 * HOUR, 4 * SECOND)
    gaps = [(after - before) // SECOND for before, after in pairwise(board.asked)]
    assert gaps[:7] == [2] * 7 and min(gaps[7:]) >= 64 and gaps[-1] == 128


def test_the_public_pool_is_asked_each_half_hour_once_it_has_started(monkeypatch):
    monkeypatch.setattr("ws28anim.player._ntp._dns_server", lambda: None)
    board = InStepBoard(monkeypatch, 0, Noting, count=1, server="uk.pool.ntp.org")
    board.until(MINUTE, 100), board.until(2 * HOUR, 4 * SECOND)
    gaps = [(after - before) // SECOND for before, after in pairwise(board.asked)]
    assert gaps[:7] == [2] * 7 and gaps[8:] == [128, 256, 512, 1024, 1800, 1800]


def test_a_server_that_asks_to_be_left_alone_is(monkeypatch):
    board = InStepBoard(monkeypatch, 0, Noting, count=1)
    board.reply = lambda question, moment: time_reply(question, moment, 0xE4, stratum=0)
    board.at(2 * SECOND)
    board.reply = time_reply
    board.until(HOUR, 2 * SECOND)
    assert [at // SECOND for at in board.asked] == [0, 2, 1802]


@given(st.lists(st.tuples(st.integers(0, 2**29), st.integers(0, 2**26), st.integers(0, 3000))))
def test_no_answers_make_a_number_too_large_for_a_board(answers):
    clock = WorldTime()
    for elapsed_ms, minute, doubt_ms in answers:
        clock.advance(elapsed_ms)
        clock.tell(minute, elapsed_ms % MINUTE, doubt_ms)
        assert abs((clock.day * DAY + clock.ms) - (minute * MINUTE + elapsed_ms % MINUTE)) < 4000
        assert all(abs(number) < 2**30 for each in clock._answers for number in each)


def test_a_pi_uses_its_own_clock(monkeypatch):
    monkeypatch.setitem(sys.modules, "rtc", None)
    rig = Rig(Noting(), start=False)
    dawn_ms = int(MIDNIGHT.timestamp()) * 1000 + DAWN
    monkeypatch.setattr(time, "time_ns", lambda: (dawn_ms + 12_345 + rig.now) * 1_000_000)
    WallClock(rig.player, BERLIN, in_step=True)
    rig.until(20 * SECOND, SECOND)
    assert Noting.ms == 32_345


def test_mistakes_are_named(monkeypatch):
    board = Board(monkeypatch)
    for source in (None, board):
        with pytest.raises(ValueError, match="in_step needs a time server"):
            WallClock(board.player, BERLIN, source, in_step=True)
    WallClock(board.player, BERLIN, "time.test", in_step=True)
    with pytest.raises(ValueError, match="in step already"):
        WallClock(board.player, BERLIN, "time.test", in_step=True)
