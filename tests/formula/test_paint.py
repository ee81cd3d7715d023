import colorsys
import math

import pytest
from formula_rig import GRAYS, Show, gray

from ws28anim.compose import Fade, Layers, Playlist, Zones
from ws28anim.effects import Rainbow, Solid
from ws28anim.formula import (
    Mask,
    Paint,
    floor,
    hypot,
    minimum,
    noise,
    radius,
    t,
    wave,
    where,
    x,
    y,
    z,
)
from ws28anim.layout import Matrix, Points, Ring

FOUR_HOURS_MS = 4 * 3_600_000


def near(levels, within=2):
    return pytest.approx(list(levels), abs=within)


def change(before, after):
    return max(abs(a - b) for a, b in zip(before, after, strict=True))


def test_values_stop_at_the_palettes_ends_or_wrap_round():
    assert gray(2 * x - 0.5, count=4).levels() == near([0, 0, 128, 255])
    wrapped = Show(Paint(x - 7, ["red", "blue"], wrap=True), 4).after(0)
    assert list(wrapped) == near([255, 0, 0, 128, 0, 128, 0, 0, 255, 128, 0, 128])


@pytest.mark.parametrize("gamma", [1, 2.2])
@pytest.mark.parametrize(
    "make",
    [
        lambda level: Paint(level, "red"),
        lambda level: Paint(1, "red", light=level),
        lambda level: Mask(Solid("red"), level),
    ],
)
def test_brightness_looks_even_after_gamma(make, gamma):
    for level, expected in (
        (x, [at / 8 for at in range(8)]),
        (wave(x + t), [0.5 + math.sin(at * math.tau / 8) / 2 for at in range(8)]),
        (0.5, [0.5] * 8),
    ):
        levels = Show(make(level), 8, gamma).levels()
        assert levels == near([255 * each**gamma for each in expected], 6)


def test_hue_saturation_and_value():
    paint = Paint(x, wrap=True, saturation=1 - y, light=0.8).on(Matrix(8, 4, serpentine=False))
    colors = [colorsys.hsv_to_rgb(at % 8 / 8, 1 - at // 8 / 4, 0.8) for at in range(32)]
    assert list(Show(paint, 32).after(0)) == near([255 * c for rgb in colors for c in rgb], 5)


def test_no_saturation_is_the_white_diode():
    assert Show(Paint(x, saturation=0), 2, chip="WS2814C").after(0) == (
        Show(Solid("white"), 2, chip="WS2814C").after(0)
    )


def test_a_mask_keeps_its_animations_colors_and_end():
    plain, masked = Show(Rainbow(), 4), Show(Mask(Rainbow(), 1 - t), 4)
    assert list(masked.after(500)) == near([byte / 2 for byte in plain.after(500)])
    show = Show(Playlist(Mask(Solid("red").lasting(1), 1), Solid("blue")), 1)
    assert (show.after(900), show.after(200)) == (b"\xff\0\0", b"\0\0\xff")


def test_formulas_nest_like_any_animation():
    ramp = Paint(x, GRAYS)
    assert Show(ramp.reversed(), 4).levels() == near([192, 128, 64, 0])
    assert Show(Zones(ramp, ramp), 4).levels() == near([0, 128, 0, 128])
    assert Show(Paint(t, GRAYS).faster(2), 1).levels(250) == near([128])
    show = Show(Playlist(ramp, Paint(t, GRAYS), duration=1, transition=Fade(0.2)), 4)
    assert [show.levels(500) for _ in range(5)][2::2] == [near([128] * 4), near([0, 64, 128, 192])]


@pytest.mark.parametrize(
    "nest",
    [
        lambda paint: paint,
        lambda paint: paint.dimmed(1).lasting(9),
        lambda paint: Playlist(paint, Solid()),
        lambda paint: Layers(Solid("black"), paint),
    ],
)
def test_true_places_reach_a_formula_inside_other_animations(nest):
    solid = Points(
        [(0, 0, 0), None, (1, 0, 1), (1, 1, 0), (0, 1, 3), (2, 1, 2), (2, 0, 0), (0, 0, 0)]
    )
    assert Show(nest(Paint(z, GRAYS)).on(solid), 8).levels() == near([0, 0, 64, 0, 192, 128, 0, 0])
    top, right, bottom, left = Show(nest(Paint(y, GRAYS)).on(Ring(4)), 4).levels()
    assert top == 0 < right == left < bottom


def test_a_live_number_is_read_once_a_frame_and_acts_at_once():
    readings = []

    def knob():
        readings.append(1)
        return level

    level = 0.5
    show = gray(x * knob + wave(t) * 0 + minimum(knob, 0), count=4)
    level, readings[:] = 1, []
    assert show.levels(20) == near([0, 64, 128, 192]) and len(readings) == 1


@pytest.mark.parametrize(
    "make",
    [
        lambda knob: wave(x - t * knob),
        lambda knob: wave((x - t) * knob / 4),
        lambda knob: noise(4 * x - knob * t, seed=1),
        lambda knob: noise(4 * x, t / knob, seed=1),
    ],
)
def test_a_new_pace_makes_no_jump_and_no_new_set_up(make, monkeypatch):
    pace = 1
    show = gray(make(lambda: pace))
    before = show.levels(3_000_250)
    monkeypatch.setattr("ws28anim.frame.store.Store.take", None)
    pace = 1.03
    after = show.levels(0)
    assert change(before, after) <= 8 < change(after, show.levels(400))


def test_the_new_pace_is_kept():
    pace = 1
    show = gray(t * (lambda: pace) / 10, count=1)
    show.after(2000)
    pace = 3
    show.after(0)
    assert show.levels(1000) == near([128])


def test_color_and_speed_change_as_it_plays():
    paint = Paint(t / 4, "red")
    show = Show(paint, 1)
    show.after(1000)
    paint.color, paint.speed = "blue", 2
    assert list(show.after(500)) == near([0, 0, 128])


@pytest.mark.parametrize("wild", [float("nan"), float("inf"), -1e30, 0, -0.5])
def test_a_wild_live_number_does_not_stop_the_show(wild):
    def knob():
        return wild

    mixed = wave(x * knob + t / knob) ** knob + noise(x * knob - t) / (x + knob) + x % knob
    mixed += where(x * knob < t, floor(x * knob + t * knob) % 3, hypot(x * knob, knob))
    assert len(gray(mixed, light=abs(x - knob) * knob).levels(100)) == 60


@pytest.mark.parametrize("text", ["noise(9 * x - t, seed=1)", "noise(9 * x, t, seed=1)"])
def test_noise_is_as_smooth_after_30_days(text):
    show = gray(text)
    for _ in range(180):
        show.after(FOUR_HOURS_MS)
    frames = [show.levels(20) for _ in range(100)]
    assert 0 < max(map(change, frames, frames[1:])) <= 10


@pytest.mark.parametrize(
    ("mistake", "error", "fix"),
    [
        (lambda: 1 if x > 0.5 else 0, TypeError, r"where\(x > 0.5, a, b\)"),
        (lambda: 1 if x else 0, TypeError, r"where\(x > 0.5, a, b\)"),
        (lambda: 0.2 < x < 0.8, TypeError, r"\(x > 0.2\) & \(x < 0.8\)"),
        (lambda: x > 0.2 and y > 0.2, TypeError, "&, | and ~"),
        (lambda: x > 0.2 & y > 0.2, TypeError, "each in brackets"),
        (lambda: wave(x * t), ValueError, r"x \* \(t % 60\)"),
        (lambda: noise((x + t) * y), ValueError, r"x \* \(t % 60\)"),
        (lambda: gray(radius * floor(t), wrap=True), ValueError, r"x \* \(t % 60\)"),
        (lambda: max(0.5, x), TypeError, r"maximum\(a, b\)"),
        (lambda: math.sin(x), TypeError, r"2 \* wave\(v\) - 1"),
        (lambda: int(x), TypeError, "Import floor"),
        (lambda: math.hypot(x, y), TypeError, "hypot and direction"),
        (lambda: x + "red", TypeError, "'red': use a number"),
        (lambda: Paint("red"), TypeError, "value is 'red': use a number"),
        (lambda: Paint(wave), TypeError, r"write wave\(x\)"),
        (lambda: Paint(x, light=None), TypeError, "light is None"),
        (lambda: Paint(x, "rde"), ValueError, "'red'"),
        (lambda: x * float("nan"), ValueError, "nan: use a number"),
        (lambda: x / 0, ZeroDivisionError, "divides by 0"),
        (lambda: 2**x, ValueError, "exponent"),
        (lambda: noise(), ValueError, "coordinates.*1 to 4"),
        (lambda: Mask(x, Solid()), TypeError, "light is|not an animation"),
    ],
)
def test_a_mistake_is_refused_with_its_fix(mistake, error, fix):
    with pytest.raises(error, match=fix):
        mistake()
