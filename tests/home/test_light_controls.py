"""A scene's speed and palette, controls of one's own, and the flash."""

import pytest
from home_rig import Rig

from ws28anim import Effect, Pattern, effects
from ws28anim.compose import Layers, Playlist, Zones
from ws28anim.effects import Blink, Chase, Comet, Fire, Helix, Solid
from ws28anim.formula import Paint, t, wave, x
from ws28anim.frame import store
from ws28anim.home import Choice, Slider, Switch, Words
from ws28anim.layout import Matrix

DARK = (0, 0, 0)
SCENES = {
    "plain": lambda color: Comet(color),
    "modified": lambda color: Chase(color).mirrored().reversed().dimmed(0.5),
    "on a layout": lambda color: Fire(color, seed=1).on(Matrix(2, 2)),
    "formula effect": lambda color: Helix(color),
    "formula": lambda color: Paint(wave(x - t), color),
    "playlist": lambda color: Playlist(Comet(color), Solid(color), duration=0.5),
    "zones": lambda color: Zones(Comet(color), Solid(color)),
    "bottom layer": lambda color: Layers(Solid(color), Comet("white")),
}


def film(rig, count, seconds=0.02):
    return [rig.frames(1, seconds) and rig.pixels.colors() for _ in range(count)]


@pytest.mark.parametrize("palette", ["ice", "orange"])
@pytest.mark.parametrize("make", SCENES.values(), ids=SCENES)
def test_a_palette_plays_as_if_written_in_and_there_is_a_way_back(make, palette):
    rig, written, original = (Rig({"A": make(color)}) for color in ("lava", palette, "lava"))
    for each in (rig, written, original):
        each.frames(30)
    rig.light.palette = palette
    assert film(rig, 60)[25:] == film(written, 60)[25:] != film(original, 60)[25:]
    rig.light.palette = "original"
    assert film(rig, 60)[25:] == film(original, 60)[25:]


@pytest.mark.parametrize("name", effects.__all__)
def test_every_effect_takes_a_palette_in_the_memory_that_it_has(name, monkeypatch):
    effect = getattr(effects, name)()
    rig = Rig({name: effect})
    monkeypatch.setattr(store, "bytearray", None, raising=False)
    for palette in ("ice", "red", "candy"):
        rig.light.set(palette=palette, fade=0)
        rig.frames(2)
    assert rig.light.scene == name and effect._colored == (effect,)


def test_a_palette_fades_in_and_starts_within_a_frame():
    rig = Rig(scene="Red")
    rig.frames(25)
    rig.light.palette = "blue"
    blues = [rig.frames(1)[2] for _ in range(20)]
    assert blues == pytest.approx([255 * step / 20 for step in range(1, 21)], abs=2)
    assert rig.light.palette == (0, 0, 255)


def test_a_dragged_colour_is_followed_and_the_last_one_stays():
    rig = Rig(scene="Red")
    rig.frames(25)
    for green in range(50):
        rig.light.palette = (0, green, 255)
        blue = rig.frames(1)[2]
    assert blue > 240
    rig.light.palette = "lime"
    assert rig.frames(35) == (0, 255, 0)


def test_a_scene_with_no_colour_argument_is_tinted():
    class Ends(Effect):
        def draw(self, frame, time):
            frame[0] = frame[3] = "lime"

    rig = Rig({"Ends": Ends(), "Gray": Pattern(lambda place, time: (186, 186, 186))})
    rig.light.palette = "candy"
    assert film(rig, 25)[-1] == [(255, 0, 1), DARK, DARK, (255, 255, 255)]
    rig.light.set(scene="Gray", palette="red")
    assert rig.frames(25) == (pytest.approx(128, abs=1), 0, 0)


@pytest.mark.parametrize("make", SCENES.values(), ids=SCENES)
def test_speed_scales_time_from_where_it_is(make):
    rig, other = Rig({"A": make("lava")}), Rig({"A": make("lava")})
    assert film(rig, 30) == film(other, 30)
    rig.light.speed = 2
    assert film(rig, 30) == film(other, 30, 0.04)


def test_each_scene_keeps_its_own_and_a_plain_colour_has_none():
    light = Rig().light
    light.set(scene="Red", speed=3, palette="Ice")
    light.scene = "Blue"
    assert (light.speed, light.palette) == (1, "original")
    light.set(color="red", speed=5)
    assert (light.speed, light.palette) == (None, None)
    light.scene = "Red"
    assert (light.speed, light.palette) == (3, "ice")


def test_a_palette_leaves_the_effects_own_colour_to_the_program():
    solid = Solid("red")
    rig = Rig({"A": solid})
    rig.light.palette = "blue"
    rig.frames(25)
    assert solid.color == "red"
    solid.color, rig.light.palette = "lime", None
    assert rig.frames(25) == (0, 255, 0)


def test_controls_are_live_values():
    level, shown = Slider("Level", value=1), Switch("Shown", True)
    team = Choice("Team", ["red", "blue"])
    rig = Rig({"A": Solid(team).dimmed(level).dimmed(shown)}, controls=[level, shown, team])
    assert rig.frames(25) == (255, 0, 0)
    rig.light.set(controls={"Level": 0.5, "Team": "blue"})
    assert rig.frames(1) == (0, 0, 128)
    changes = rig.light._changes
    team.next()
    assert rig.frames(1) == (128, 0, 0) and rig.light._changes != changes
    shown.toggle()
    assert rig.frames(1) == DARK


def test_a_slider_suits_knobs_and_encoders():
    count = Slider("Count", 1, 9, step=2)
    assert count() == 5
    for move, amount, expected in [
        (count.slide, 1, 9),
        (count.slide, 0.3, 3),
        (count.nudge, -8, 1),
    ]:
        move(amount)
        assert count.value == expected and type(count.value) is int
    fine = Slider("Fine", 0.1, 0.7, step=0.1)
    fine.value = 0.32
    assert fine.value == 0.3


@pytest.mark.parametrize(
    "order, words",
    [
        ({"speed": 11}, "from 0 to 10"),
        ({"palette": "icee"}, "'ice'"),
        ({"palette": ["red", "blue"]}, "one colour"),
        ({"controls": {"Height": 2}}, "Height is 2: use a number from 0 to 1"),
        ({"controls": {"Height": float("nan")}}, "Height is nan"),
        ({"controls": {"Height": "0.1"}}, "use a number"),
        ({"controls": {"Height": 0.1, "On": "yes"}}, "True or False"),
        ({"controls": {"Team": ["red"]}}, "one of red, blue"),
        ({"controls": {"Say": "12345"}}, "5 characters: use up to 4"),
        ({"controls": {"Say": "a\nb"}}, "one line"),
        ({"controls": {"Say": "\ud83d"}}, "one line"),
        ({"controls": {"Say": 5}}, "one line"),
        ({"controls": {"Hight": 0.1}}, "this light has Height, On"),
        ({"controls": [0.1]}, "names and values"),
    ],
)
def test_a_bad_order_changes_nothing(order, words):
    controls = [Slider("Height"), Switch("On"), Choice("Team", ["red", "blue"])]
    light = Rig(controls=[*controls, Words("Say", limit=4)]).light
    changes = light._changes
    with pytest.raises(ValueError, match=words):
        light.set(**{"on": False, "speed": 2, "controls": {"On": True}, **order})
    assert (light.on, light.speed, light._changes) == (True, 1, changes)
    assert [control() for control in light.controls] == [0.5, False, "red", ""]


@pytest.mark.parametrize(
    "make, words",
    [
        (lambda: Slider("A", 1, 1), "more than low"),
        (lambda: Slider("A", 0, 1, step=2), "step is 2"),
        (lambda: Slider(0, 0, 1), "name is 0"),
        (lambda: Choice("A", "red"), "a list of names"),
        (lambda: Choice("A", ["red", "red"]), "twice"),
        (lambda: Words("A", limit=300), "1 to 255"),
        (lambda: Rig(controls=Switch("A")), "give a list"),
        (lambda: Rig(controls=[Switch("Glow"), Slider("glow")]), "rename one"),
    ],
)
def test_bad_arguments(make, words):
    with pytest.raises(ValueError, match=words):
        make()


@pytest.mark.parametrize("on, usual", [(True, (255, 0, 0)), (False, DARK)])
def test_a_flash_blinks_and_puts_the_light_back(on, usual):
    rig = Rig(color="red", on=on)
    rig.frames(25)
    changes = rig.light._changes
    rig.light.flash("blue")
    seen = [rig.frames(1, 0.1) for _ in range(22)]
    assert seen == ([(0, 0, 255)] * 5 + [DARK] * 5) * 2 + [usual] * 2
    assert rig.light._changes == changes


def test_another_alert_in_a_flash_does_not_light_a_light_that_is_off():
    rig = Rig(on=False, brightness=0.01)
    rig.light.flash()
    assert min(rig.frames(2)) > 50
    rig.player.alert(Blink(), 1)
    assert {rig.frames(1) for _ in range(60)} == {DARK}
