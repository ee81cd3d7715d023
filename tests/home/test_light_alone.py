"""A Light that nobody watches: what it reports is what the LEDs do, and it always answers."""

import pytest
from home_rig import Rig

from ws28anim import Effect
from ws28anim.effects import Solid
from ws28anim.home._names import cut_slug, slug

DARK = (0, 0, 0)
HALF = pytest.approx(255 * 0.5**2.2, abs=1)


class Sensing(Effect):
    """Green, unless it is given an error to raise."""

    error = None

    def draw(self, frame, time):
        if self.error:
            raise self.error
        frame.fill("lime")


def white():
    return Rig(kelvin=2700).frames(25)


@pytest.mark.parametrize("error", [OSError(5), RuntimeError("CRC"), MemoryError(), NameError("x")])
def test_a_scene_that_keeps_failing_gives_way_to_white_and_is_not_remembered(
    error, tmp_path, capsys
):
    scene = Sensing()
    rig = Rig({"Weather": scene}, remember=tmp_path / "state", color="red")
    rig.light.scene = "Weather"
    assert rig.frames(70, 0.1) == (0, 255, 0)
    scene.error = error
    assert rig.frames(30, 0.1) == white()
    assert (rig.light.scene, rig.light.kelvin) == (None, 2700)
    assert capsys.readouterr().out.count("'Weather' gave way to white") == 1
    rig.player.deinit()
    assert Rig({"Weather": scene}, remember=tmp_path / "state").frames(25) == white()


@pytest.mark.parametrize("error", [OSError(5), ValueError("no sensor")])
def test_a_light_boots_and_answers_though_its_saved_scene_fails(error, tmp_path):
    scene = Sensing()
    rig = Rig({"Weather": scene}, remember=tmp_path / "state", color="red")
    rig.light.scene = "Weather"
    rig.player.deinit()
    scene.error = error
    rig = Rig({"Weather": scene}, remember=tmp_path / "state")
    assert rig.frames(30, 0.1) == white()
    scene.error, rig.light.scene = None, "Weather"
    assert rig.frames(25) == (0, 255, 0)


def test_a_light_boots_though_a_scenes_colour_cannot_be_read():
    def color():
        raise OSError(5)

    assert Rig({"Weather": Solid(color)}).frames(30, 0.1) == white()


def test_a_scene_that_fails_as_another_is_chosen_does_not_take_that_with_it():
    scene = Sensing()
    rig = Rig({"A": scene, "B": Solid("red")})
    scene.error = NameError("x")
    rig.player.after(0, rig.light.next)
    assert rig.frames(30) == (255, 0, 0)


def test_one_bad_moment_leaves_the_scene_and_off_gets_through_many():
    scene = Sensing()
    rig = Rig({"Weather": scene})
    rig.frames(25)
    scene.error = OSError(5)
    assert rig.frames(5) == (0, 255, 0)
    rig.light.on = False
    assert rig.frames(21) == DARK
    scene.error, rig.light.on = None, True
    assert rig.frames(200) == (0, 255, 0) and rig.light.scene == "Weather"


def test_the_strips_brightness_stays_the_users_own():
    rig = Rig(color="red", on=False)
    rig.strip.brightness = 0.5
    rig.player.every(0.02, lambda: setattr(rig.strip, "brightness", 0.5))
    assert {rig.frames(1) for _ in range(5)} == {DARK}
    rig.light.on = True
    assert rig.frames(21) == (128, 0, 0)
    rig = Rig(color="red")
    rig.frames(21)
    rig.strip.brightness *= 0.95
    assert rig.frames(1) == (pytest.approx(255 * 0.95, abs=1), 0, 0)


@pytest.mark.parametrize("start", [{"on": False}, {"brightness": 0}])
@pytest.mark.parametrize("again", [{"on": True}, {"brightness": 1}, {"on": True, "brightness": 1}])
def test_restating_a_value_leaves_its_fade_alone(start, again):
    rig = Rig(color="red", **start)
    rig.light.set(on=True, brightness=1, fade=1800)
    rig.light.set(**again)
    rig.frames(10, 60)
    rig.light.set(color="blue", fade=1, **again)
    assert rig.frames(5, 60) == (0, 0, HALF)


def test_a_new_colours_fade_outlasts_a_change_of_brightness():
    rig = Rig(color="red", brightness=0.5)
    rig.frames(21)
    rig.light.set(color="blue", fade=100)
    rig.frames(20, 1)
    rig.light.set(on=True, brightness=1, color="blue")
    assert rig.frames(30, 1) == pytest.approx((128, 0, 128), abs=2)


def test_off_cuts_a_slow_fade_to_off_short():
    rig = Rig(color="red")
    rig.frames(21)
    rig.light.set(on=False, fade=1800)
    assert rig.frames(15, 60) == (HALF, 0, 0)
    rig.light.on = False
    assert rig.frames(21) == DARK


@pytest.mark.parametrize("zero", [{"on": False}, {"on": True}, {}])
def test_on_gives_light_after_a_brightness_of_zero(zero):
    rig = Rig(color="red", brightness=0.5)
    rig.light.set(brightness=0, **zero)
    assert rig.frames(21) == DARK and not rig.light.on
    rig.light.toggle()
    assert rig.frames(21) == (HALF, 0, 0) and rig.light.on and rig.light.brightness == 0.5


def test_a_knob_that_went_down_to_zero_comes_up_again():
    rig = Rig(color="red")
    for position in (0.001, 0, 1):
        rig.light.brightness = position
        assert (rig.frames(21) != DARK) == rig.light.on == (position > 0)


def test_an_encoder_stops_at_the_ends():
    light = Rig().light
    light.set(brightness=light.brightness + 0.05)
    assert light.brightness == 1
    for _ in range(25):
        light.brightness -= 0.05
    assert light.brightness == 0
    for amount, expected in [(0.05, 0.05), (0.1, 0.15), (3, 1), (-0.05, 0.95), (-3, 0)]:
        light.step(amount)
        assert light.brightness == expected


@pytest.mark.parametrize("options", [{}, {"strip": {"brightness": 0.3}}])
def test_the_dimmest_white_is_white_and_the_slider_responds_from_there(options):
    rig, seen = Rig(kelvin=2700, **options), []
    for brightness in (0.01, 0.05, 0.08):
        rig.light.brightness = brightness
        red, green, blue = rig.frames(21)
        assert 10 > red > green > blue > 0
        seen.append(red)
    assert seen[0] < seen[1] < seen[2]


@pytest.mark.parametrize("again", [{"scene": "Once"}, {"on": True}, {"color": "red"}])
def test_a_scene_that_has_ended_counts_as_off_and_plays_again(again):
    rig = Rig({"Once": Solid("red").lasting(2)})
    assert rig.frames(150) == DARK and not rig.light.on
    rig.light.set(**again)
    assert rig.frames(25) == (255, 0, 0) and rig.light.on


def test_motion_switches_off_only_what_it_switched_on():
    light = Rig(on=False).light

    def on_after(*events):
        for event in events:
            light.on_motion(event) if isinstance(event, bool) else light.set(**event)
        return light.on

    assert on_after(True) and not on_after(False)
    assert not on_after(True, {"on": True, "brightness": 0.5}, False)
    assert on_after({"on": True}, True, False)
    assert on_after({"on": False}, True, {"on": False}, {"on": True}, False)


def test_long_names_that_start_alike_get_ids_of_their_own():
    left, right = "Подсветка рабочего стола слева", "Подсветка рабочего стола справа"
    assert slug(left) != slug(right) and cut_slug(left) == cut_slug(right)
    assert max(len(slug(left)), len(slug(right))) <= 63
    assert [slug(name) for name in ("Back Porch!", "Küche", "x" * 63, "?")] == [
        "back-porch",
        "kfcche",
        "x" * 63,
        "light",
    ]
