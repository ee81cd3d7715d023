"""A Light beside timetables, other animations and other lights."""

import pytest
from home_rig import Rig

from ws28anim import WallClock
from ws28anim.effects import Solid


def test_switching_on_takes_the_strips_back():
    rig = Rig(color="red")
    rig.player.play(Solid("black"))
    assert rig.frames(30) == (0, 0, 0)
    rig.light.set(on=True)
    assert rig.frames(30) == (255, 0, 0)


def test_a_scene_starts_again_when_the_light_comes_on_from_dark():
    rig = Rig({"Dawn": Solid("red").fade_in(10)}, fade=0)
    first = rig.frames(250)
    assert 0 < first[0] < 200
    rig.light.on = False
    rig.frames(20, 1)
    rig.light.on = True
    assert rig.frames(251) == first


def test_a_new_colour_leaves_a_long_fade_alone():
    rig = Rig(color="red", on=False)
    rig.light.set(on=True, fade=100)
    rig.frames(10, 1)
    rig.light.color = "blue"
    assert rig.frames(40, 1) == (0, 0, pytest.approx(255 * 0.5**2.2, abs=1))


def test_what_plays_under_a_light_that_is_off_is_noticed(capsys):
    rig = Rig(on=False)
    rig.frames(5)
    assert capsys.readouterr().out == ""
    rig.player.play(Solid("green"))
    rig.frames(5)
    assert capsys.readouterr().out.count("the light is off") == 1


def test_a_timetable_that_left_out_lambda_is_noticed(capsys):
    rig = Rig()
    rig.player.timetable({"18:00": rig.light.set(on=True), "23:00": rig.light.set(on=False)})
    assert "lambda:" in capsys.readouterr().out


@pytest.mark.parametrize(
    "zone, place, is_wrong",
    [
        ("EST5EDT,M3.2.0,M11.1.0", (40.7, -74.0), False),
        ("EST5EDT,M3.2.0,M11.1.0", (40.7, 74.0), True),
        ("UTC-5", (40.7, -74.0), True),
        ("CST-8", (39.5, 76.0), False),  # Kashgar
        ("<+14>-14", (1.9, -157.4), False),  # Kiritimati, across the date line
    ],
)
def test_a_wrong_sign_in_the_zone_or_place_is_noticed(capsys, zone, place, is_wrong):
    WallClock(Rig().player, zone, place=place)
    assert ("West is negative" in capsys.readouterr().out) == is_wrong
