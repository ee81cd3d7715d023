"""What a playlist does about a heap that is nearly full, and about its garbage."""

from pathlib import Path
from types import SimpleNamespace

import pytest

from compose.rig import Rig
from firmware import needs_firmware, run_on_firmware
from interpreters import run_micropython, run_ulab
from ws28anim._support import heap
from ws28anim.compose import Playlist, Zones
from ws28anim.effects import Solid

RELEASED = """Aurora Beat Blink BouncingBalls Candle Chase ColorCycle ColorWaves ColorWipe Comet
Confetti Fire Fireworks Glitter Heartbeat Juggle Lightning Meteor Meter Noise Ocean Pacman Plasma
Progress Pulse Rain Rainbow Ripple Scanner Shimmer Sinelon Solid Sparkle Stack Sunrise Text
Twinkle""".split()

# Twice round, so that palettes whose tables were dropped come again.
WITH_FREE = """
import gc
import ws28anim._support.heap as heap
from ws28anim import Player, Strip
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import Comet, Confetti, Fire, Juggle, Ocean, Sinelon
from ws28anim.palette import Palette
from ws28anim.testing import FakeClock, MockOutput

class Pretend:
    collect = gc.collect
    mem_free = lambda: {free}

heap.gc = Pretend
palettes = [Palette.named(name) for name in ("fire", "ocean", "rainbow", "ice")]
items = [kind(palette, seed=1) for kind, palette in zip((Fire, Ocean), palettes)]
items += [Sinelon(palettes[2]), Comet(palettes[3]), Confetti(seed=1), Juggle()]
wire, clock = MockOutput(), FakeClock()
show = Playlist(*items, duration=1, transition=Fade(0.5))
player = Player(Strip(wire, 210, chip="WS2814C", budget_ma=None), show, fps=None, clock=clock)
for _ in range(48):
    player.update()
    clock.advance(0.25)
print(heap.is_crowded(), sum([len(palette._tables) for palette in palettes]))
print([list(frame) for frame in wire.frames])
"""


@pytest.mark.parametrize("run", [run_ulab, run_micropython], ids=["ulab", "plain"])
def test_a_crowded_heap_keeps_less_and_sends_the_same_bytes(run):
    roomy, crowded, fuller = (
        run(WITH_FREE.format(free=free), heap=4_000_000).splitlines()
        for free in (25_000, 24_999, 19_999)
    )
    assert [roomy[0], crowded[0], fuller[0]] == ["False 4", "True 4", "True 2"]
    assert roomy[1] == crowded[1] == fuller[1]


def test_neither_garbage_nor_a_long_strip_makes_the_heap_count_as_crowded():
    script = """
from tight_heap import ballast
from ws28anim._support.heap import is_crowded, take_stock

for _ in ballast.leave(10_000, 500):
    pass
ballast.release()
take_stock(60)
print(is_crowded())
for _ in ballast.leave(10_000, 500):
    pass
take_stock(321)
on_a_long_strip = is_crowded()
take_stock(320)
ballast.release()
print(on_a_long_strip, is_crowded())
"""
    lines = run_micropython(script, paths=[Path(__file__).parent], heap=1_000_000).split()
    assert lines == ["False", "False", "True"]


@pytest.fixture
def collections(monkeypatch):
    """Returns a function that plays a show as a board would, and lists when it collected."""

    def play(show, until_ms, step_ms, stall=(0, 0)):
        rig, times = Rig(show, 4), []
        pretend = SimpleNamespace(collect=lambda: times.append(rig.now))
        for name, value in (("ON_BOARD", True), ("gc", pretend), ("_last_tick", 0)):
            monkeypatch.setattr(heap, name, value)
        monkeypatch.setattr(heap, "_clock", SimpleNamespace(ticks_ms=lambda: rig.now))
        rig.until(stall[0], step_ms)
        rig.at(stall[1])
        rig.until(until_ms, step_ms)
        return times

    return play


def two_colors(**options):
    return Playlist(Solid("red"), Solid("blue"), **options)


@pytest.mark.parametrize("step_ms, expected", [(20, [980, 1980]), (300, [600, 1800])])
def test_garbage_is_collected_once_just_before_each_item_starts(collections, step_ms, expected):
    assert collections(two_colors(duration=1), 2200, step_ms) == expected


def test_one_slow_frame_does_not_bring_the_collection_forward(collections):
    assert collections(two_colors(duration=1), 1100, 20, stall=(860, 920)) == [980]


def test_playlists_that_are_in_step_share_one_collection(collections):
    show = Zones(*[two_colors(duration=1) for _ in range(4)])
    assert collections(show, 2200, 20) == [980, 1980]


def test_an_item_with_no_end_brings_no_collection(collections):
    assert collections(two_colors(), 2200, 20) == []


@needs_firmware
def test_a_playlist_of_the_first_37_effects_plays_from_dragged_files():
    code = f"""
import board
from ws28anim import Player, Strip
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import {", ".join(RELEASED)}
from ws28anim.testing import FakeClock

items, clock, started = ({"(), ".join(RELEASED)}()), FakeClock(), bytearray()
show = Playlist(*items, duration=1, transition=Fade(0.5), loop=False, on_item=started.append)
player = Player(Strip(board.D5, 60, budget_ma=2000), show, clock=clock)
while not player.finished:
    player.update()
    clock.advance(0.25)
print("started", *started)
"""
    console = run_on_firmware(code, mpy_cross=None, seconds=90).console
    assert console.splitlines()[0].split() == ["started", *map(str, range(37))]
