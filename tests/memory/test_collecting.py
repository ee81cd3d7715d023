"""A playlist collects its garbage just before an item starts, and not in that long frame."""

from types import SimpleNamespace

import pytest

from compose.rig import Rig
from ws28anim.compose import Playlist, Zones, _collector
from ws28anim.effects import Solid


@pytest.fixture
def collections(monkeypatch):
    """Returns a function that plays a show as a board would, and lists when it collected."""

    def play(show, until_ms, step_ms, stall=(0, 0)):
        rig, times = Rig(show, 4), []
        pretend = SimpleNamespace(collect=lambda: times.append(rig.now))
        for name, value in (("ON_BOARD", True), ("gc", pretend), ("_last_tick", 0)):
            monkeypatch.setattr(_collector, name, value)
        monkeypatch.setattr(_collector, "_ticks_ms", lambda: rig.now)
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
