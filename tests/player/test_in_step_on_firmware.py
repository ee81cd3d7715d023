"""Being in step with a board's floats and stack."""

import pytest

from firmware import needs_firmware, run_on_firmware

SHOWS = """
import gc
from ws28anim import Player, Strip, WallClock
from ws28anim.animation.chance import Dice
from ws28anim.testing import FakeClock, MockOutput

DAWN, HOUR = 4 * 3_600_000, 3_600_000

class Board:
    def __init__(self, show, ms):
        Dice.in_step, Dice.count = False, 0
        gc.collect()
        self.wire, self.clock = MockOutput(), FakeClock()
        self.player = Player(Strip(self.wire, 12), show(), fps=None, clock=self.clock)
        WallClock(self.player, "UTC0", "192.0.2.1", pool=self, in_step=True)._source = None
        self.player.update()
        self.player._in_step.time.tell(9862 * 1440 + ms // 60_000, ms % 60_000, 0)
        self.player._in_step.time._rate = 0

    def film(self, frames, seconds):
        for _ in range(frames):
            self.clock.advance(seconds)
            self.player.update()
        return self.wire.frames[-frames:]
"""

AGREEING = """
%s

board = Board(show, DAWN)
board.film(23, 3600)
early = board.film(16, 0.25)[4:]
board = None
late = Board(show, DAWN + 23 * HOUR).film(16, 0.25)[4:]
print("agree", early == late, len(set(late)) > 6)
"""
PLAYLIST = """
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import Comet, Fire, Twinkle

def show():
    items = Twinkle(), Comet().lasting(1).faster(3), Fire()
    return Playlist(*items, duration=0.75, transition=Fade(0.1), shuffle=True)
"""
FORMULA = """
from ws28anim.formula import Paint, noise, t, x

def show():
    return Paint(noise(4 * x - t), light=noise(x, t), speed=9)
"""

DEEPEST = """
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import Comet, Fire

for wrap in (lambda show: Playlist(show.lasting(1)), lambda show: show.fade_in(1)):
    def deepest():
        show = Fire(speed=9)
        try:
            while True:
                show = wrap(show)
        except ValueError:
            return show

    board = Board(Comet, DAWN - 1000)
    board.player.play(deepest(), Fade(0.5))
    print("lit", any(board.film(2, 0.7)[-1] + board.film(1, 2)[0]))
"""


@needs_firmware
@pytest.mark.parametrize("show", [PLAYLIST, FORMULA], ids=["playlist", "formula"])
def test_a_board_that_joins_23_hours_late_shows_the_same_bytes(show):
    assert "agree True True" in run_on_firmware(SHOWS + AGREEING % show, seconds=60).console


@needs_firmware
def test_the_deepest_nesting_starts_again_within_the_stack():
    settings = {"settings.toml": "CIRCUITPY_PYSTACK_SIZE = 2048\n"}
    run = run_on_firmware(SHOWS + DEEPEST, files=settings, seconds=60)
    assert run.console.count("lit True") == 2
