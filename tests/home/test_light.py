"""Light: its state, and the bytes that follow from it."""

import pytest
from home_rig import Rig

from interpreters import run_cpython
from ws28anim import Player, Strip
from ws28anim.effects import Blink, Fire, Solid
from ws28anim.frame import store
from ws28anim.home import Light
from ws28anim.testing import FakeClock, MockPixels


def test_it_rises_from_black_into_its_first_scene():
    rig = Rig()
    assert rig.pixels[0] == (0, 0, 0)
    assert rig.frames(10) == (0, 0, pytest.approx(255 * 0.5**2.2, abs=1))
    assert rig.frames(10) == (0, 0, 255)
    assert (rig.light.scene, rig.light.color, rig.light.kelvin) == ("Blue", None, None)


def test_off_fades_and_keeps_the_settings():
    rig = Rig(color="red", brightness=0.5)
    lit = rig.frames(20)
    assert lit == (pytest.approx(255 * 0.5**2.2, abs=1), 0, 0)
    rig.light.toggle()
    reds = [rig.frames(1)[0] for _ in range(20)]
    assert reds == sorted(reds, reverse=True) and len(set(reds)) > 12 and reds[-1] == 0
    rig.light.toggle()
    assert rig.frames(20) == lit


def test_the_lowest_brightness_still_glows_and_zero_does_not():
    rig = Rig(color="red", brightness=0.01, strip={"brightness": 0.2})
    assert rig.frames(20) == (1, 0, 0)
    rig.light.brightness = 0
    assert rig.frames(20) == (0, 0, 0)


def test_the_strips_own_brightness_is_the_top_even_when_set_later():
    rig = Rig(color="red", strip={"brightness": 0.5})
    assert rig.frames(20) == (128, 0, 0)
    rig.strip.brightness = lambda: 0.25
    assert rig.frames(1) == (64, 0, 0)
    rig.light.on = False
    assert rig.frames(20) == (0, 0, 0)


@pytest.mark.parametrize("start", [{"color": "red"}, {"scene": "Red"}])
@pytest.mark.parametrize("end", [{"color": "blue"}, {"scene": "Blue"}])
def test_each_change_of_look_is_a_cross_fade(start, end):
    rig = Rig(**start)
    rig.frames(20)
    rig.light.set(**end)
    assert rig.frames(10) == pytest.approx((128, 0, 128), abs=14)
    assert rig.frames(11) == (0, 0, 255)


def test_a_colour_that_changes_on_every_frame_still_moves():
    rig = Rig(color="red")
    rig.frames(20)
    for green in range(100):
        rig.light.color = (0, green % 2, 255)
        red, _, blue = rig.frames(1)
    assert red < 15 and blue > 240


def test_a_look_chosen_in_the_dark_does_not_fade_from_the_old_one():
    rig = Rig(scene="Red", on=False)
    rig.frames(5)
    rig.light.set(on=True, scene="Blue")
    assert {rig.frames(1)[0] for _ in range(20)} == {0}


@pytest.mark.parametrize("look", [{"color": "red"}, {"scene": "Red"}])
def test_it_dims_what_else_is_played_and_takes_the_strip_back(look):
    rig = Rig(**look)
    rig.player.play(Solid("lime"))
    rig.light.brightness = 0.5
    assert rig.frames(21) == (0, 56, 0)
    rig.light.set(**look)
    assert rig.frames(21) == (56, 0, 0)


def test_white_uses_the_diode():
    rig = Rig({}, {"chip": "WS2814C", "white_kelvin": 3000}, kelvin=3000)
    assert rig.frames(20) == (0, 0, 0, 255)
    rig.light.kelvin = 2200
    red, _, blue, white = rig.frames(20)
    assert red > 50 and blue == 0 and white > 20
    rig.light.kelvin = 6500
    red, _, blue, white = rig.frames(20)
    assert red == 0 and blue > 150 and white == 255


def test_every_frame_of_every_fade_is_inside_the_budget():
    rig = Rig(strip={"budget_ma": 60, "channel_ma": 20, "idle_ma": 0}, fade=0.1)
    most = 0
    for settings in [{"color": "white"}, {"scene": "Red"}, {"on": False}, {"on": True}] * 2:
        rig.light.set(**settings)
        for _ in range(8):
            rig.frames(1)
            most = max(most, sum(rig.pixels.frames[-1]) * 20 / 255)
    assert 55 < most <= 60


def test_next_goes_round_in_order_and_switches_on():
    rig = Rig([("Z", Solid("red")), ("A", Blink())], kelvin=4000, on=False)
    seen = []
    for _ in range(3):
        rig.light.next()
        seen.append(rig.light.scene)
    assert seen == ["Z", "A", "Z"] and rig.light.on
    bare = Rig({}, on=False).light
    bare.next()
    assert (bare.on, bare.kelvin) == (True, 2700)


def test_it_lights_every_strip_of_the_player():
    rgb, rgbw, clock = MockPixels(), MockPixels(), FakeClock()
    player = Player(Strip(rgb, 2), Solid(0), clock=clock)
    player.add(Strip(rgbw, 3, chip="WS2814C"), Solid(0))
    Light(player, color="white")
    player.run(1)
    assert (rgb[1], rgbw[2]) == ((255, 255, 255), (0, 0, 0, 255))


def test_changes_in_quick_succession_need_no_new_buffers(monkeypatch):
    rig = Rig({"Fire": Fire(), "Blink": Blink()})
    monkeypatch.setattr(store, "bytearray", None, raising=False)
    for step in range(30):
        rig.light.next()
        if step % 3:
            rig.light.kelvin = 3000
        rig.frames(step % 4)
    rig.light.color = "red"
    assert rig.frames(25) == (255, 0, 0)


@pytest.mark.parametrize(
    "settings, words",
    [
        ({"brightness": 50}, "from 0 to 1"),
        ({"kelvin": 300}, "1000 to 15000"),
        ({"scene": "Rde"}, "did you mean 'Red'"),
        ({"color": "red", "scene": "Red"}, "one thing at a time"),
        ({"color": (1, 2)}, "colour is"),
        ({"fade": -1}, "fade is -1"),
    ],
)
def test_a_bad_setting_changes_nothing(settings, words):
    light = Rig().light
    with pytest.raises(ValueError, match=words):
        light.set(on=False, **settings)
    assert (light.on, light.scene) == (True, "Blue")
    with pytest.raises(ValueError, match=words):
        Rig(**settings)


@pytest.mark.parametrize(
    "options, words",
    [
        ({"scenes": [Blink()]}, "name each one"),
        ({"scenes": {"A": Blink}}, "needs its brackets"),
        ({"scenes": {1: Blink()}}, "a scene's name is 1"),
        ({"scenes": [("A", Blink()), ("A", Blink())]}, "twice"),
        ({"name": "two\nlines"}, "one line"),
        ({"on": "yes"}, "True or False"),
        ({"remember": 3}, "remember is 3"),
    ],
)
def test_bad_arguments(options, words):
    with pytest.raises((ValueError, TypeError), match=words):
        Rig(**options)


def test_only_what_is_used_is_loaded():
    source = """
import sys
from ws28anim import Player, Strip
def loaded(): return sorted(name[9:] for name in sys.modules if "home" in name or "wifi" in name)
print(loaded())
from ws28anim.home import Light
print(loaded())
"""
    assert run_cpython(source).splitlines() == [
        "[]",
        str(["home"] + ["home._" + name for name in "dimmer lamp light plain scene".split()]),
    ]
