"""Several lights on one player, one strip or one Span."""

import pytest

from ws28anim import Player, Span, Strip
from ws28anim.effects import Fire, Helix, Solid
from ws28anim.home import Light
from ws28anim.palette import Palette
from ws28anim.testing import FakeClock, MockPixels

DARK, RED, GREEN, BLUE = (0, 0, 0), (255, 0, 0), (0, 255, 0), (0, 0, 255)


def player_of(count=5, **options):
    pixels = MockPixels()
    return pixels, Player(Strip(pixels, count, **options), Solid("lime"), clock=FakeClock())


def test_each_zone_has_its_own_state_and_the_rest_is_the_players():
    pixels, player = player_of()
    left = Light(player, {"Red": Solid("red")}, name="Left", pixels=range(2))
    right = Light(player, name="Right", pixels=range(3, 5), color="blue")
    player.run(1)
    assert pixels.colors() == [RED, RED, GREEN, BLUE, BLUE]
    left.on, right.brightness = False, 0.5
    player.run(1)
    assert pixels.colors() == [DARK, DARK, GREEN] + [(0, 0, pytest.approx(55.5, abs=1))] * 2
    left.flash("blue")
    right.on = False
    player.run(0.1)
    assert pixels[:2] == [BLUE, BLUE]
    player.alert(Solid("red"), 1, strip=left._strips[0])
    player.run(0.5)
    assert pixels.colors() == [DARK, DARK, RED, DARK, DARK]


def test_zones_share_one_budget():
    pixels, player = player_of(4, budget_ma=60, channel_ma=20, idle_ma=0)
    left = Light(player, name="Left", pixels=range(2), color="red")
    Light(player, name="Right", pixels=range(2, 4), color="blue")
    player.run(2)
    assert pixels[0][0] == pixels[3][2] == pytest.approx(255 * 60 / 80, abs=2)
    left.set(color="white")
    player.run(1)
    left.on = False
    player.run(4)
    assert pixels.colors() == [DARK, DARK, BLUE, BLUE]
    assert max(sum(frame) for frame in pixels.frames) * 20 / 255 <= 60


def test_a_dim_zone_of_a_dim_strip_is_still_white():
    pixels, player = player_of(brightness=0.2)
    Light(player, pixels=range(2), kelvin=2700, brightness=0.01)
    player.run(1)
    assert 10 > pixels[0][0] > pixels[0][1] > pixels[0][2] > 0


def test_one_effect_plays_in_two_zones_in_two_palettes():
    def last_frames(first, second, palettes):
        pixels, player = player_of(20)
        for at, fire in enumerate((first, second)):
            light = Light(player, {"A": fire}, name=str(at), pixels=range(10 * at, 10 * at + 10))
            light.palette = palettes[at]
        player.run(1)
        return pixels.frames[-10:]

    fire = Fire(seed=1)
    written = last_frames(Fire("ice", seed=1), Fire(seed=1), (None, None))
    assert last_frames(fire, fire, ("ice", None)) == written


def test_a_shared_effect_does_not_work_its_palettes_out_on_every_frame(monkeypatch):
    _, player = player_of(4)
    scenes = {"A": Helix(("red", "blue"))}
    first = Light(player, scenes, name="First", pixels=range(2))
    second = Light(player, scenes, name="Second", pixels=range(2, 4))
    first.palette = "ice"
    player.run(1)
    monkeypatch.delattr(Palette, "at")
    player.run(1)
    assert first.scene == second.scene == "A"


def test_lights_may_have_a_strip_each_or_share_a_span():
    first, second, third = MockPixels(), MockPixels(), MockPixels()
    span, lone = Span(Strip(first, 2), Strip(second, 2)), Strip(third, 1)
    player = Player(span, Solid("black"), clock=FakeClock())
    player.add(lone, Solid("black"))
    Light(player, name="A", strip=span, pixels=range(3), color="red")
    Light(player, name="B", strip=span, pixels=range(3, 4), color="blue")
    light = Light(player, name="C", strip=lone, color="lime")
    player.run(1)
    assert [*first, *second, *third] == [RED, RED, RED, BLUE, GREEN]
    light.on = False
    player.run(1)
    assert [*first, *second, *third] == [RED, RED, RED, BLUE, DARK]
    with pytest.raises(ValueError, match="add strip="):
        Light(player, name="D", pixels=range(1))


@pytest.mark.parametrize(
    "first, second, words",
    [
        ({"pixels": range(3)}, {"pixels": range(2, 5)}, "another light has some"),
        ({"pixels": range(3)}, {}, "another light has some"),
        ({}, {"pixels": range(3)}, "another light has some"),
        ({}, {}, "another light has some"),
        ({"pixels": range(3)}, {"pixels": range(3, 6)}, r"inside range\(0, 5\)"),
        ({"pixels": range(3)}, {"pixels": range(3, 3)}, "pixels is"),
        ({"pixels": range(3)}, {"pixels": (3, 5)}, "use a range"),
        ({"pixels": range(3)}, {"pixels": range(3, 5), "name": "first"}, "rename one"),
        ({"pixels": range(3)}, {"strip": Strip(MockPixels(), 1)}, "not on this player"),
    ],
)
def test_mistakes_at_set_up_leave_the_strip_as_it_was(first, second, words):
    pixels, player = player_of()
    Light(player, name="First", color="red", **first)
    with pytest.raises(ValueError, match=words):
        Light(player, **second)
    player.run(1)
    assert pixels[0] == RED and DARK not in pixels
