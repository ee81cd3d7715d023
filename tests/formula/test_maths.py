"""Formulas give what plain float maths does, to within 8 counts of 255."""

import itertools
import random

import float_maths
import pytest
from formula_rig import gray
from hypothesis import given, settings
from hypothesis import strategies as st

from ws28anim.layout import Matrix, Points, Ring

TOLERANCE = 8
HOUR_MS = 3_600_000

_chance = random.Random(1)
TREE = Points([[_chance.uniform(0, 9) for _ in range(3)] for _ in range(40)])
LAYOUTS = [None, Matrix(7, 5, serpentine=False), Ring(24), Ring([12, 6, 1]), TREE]


def error(text, layout, steps_ms, count=61):
    where = float_maths.places(layout.positions()) if layout else float_maths.strip(count)
    show, worst, now = gray(text, layout, count), 0, 0
    for ms in steps_ms:
        now += ms
        expected = float_maths.levels(text, where, now / 1000)
        worst = max(worst, *(abs(a - b) for a, b in zip(show.levels(ms), expected, strict=True)))
    return worst


def numbers(low, high):
    return st.integers(low * 20, high * 20).map(lambda each: each / 20)


def written(template, *parts):
    return st.builds(template.format, *parts)


# "Ordinary" is what docs/formulas.md promises: values of about 0 to 1, combined two deep.
PLACE = st.sampled_from(["x", "y", "z", "radius"])
LINE = written(
    "({} * {} + {} * {} + {} * t + {})", *[numbers(-8, 8), PLACE] * 2, *[numbers(-3, 3)] * 2
)
SHAPE = st.one_of(
    PLACE,
    written("{}({})", st.sampled_from(["wave", "triangle"]), LINE),
    written("wave({} * t)", numbers(-3, 3)),
)


def combined(part):
    return st.one_of(
        written("(({} + {}) / 2)", part, part),
        written("({} * {})", part, part),
        written("(1 - {})", part),
        written("abs({} - {})", part, part),
        written("{}({}, {})", st.sampled_from(["minimum", "maximum"]), part, part),
        written("(hypot({}, {}) / 1.5)", part, part),
        written("(hypot({} - {}, {} - 0.5) / 1.2)", part, part, part),
        written("direction({} + 0.5, 2 * {} - 1)", part, part),
        written("mix({}, {}, {})", part, part, st.one_of(part, numbers(0, 1))),
        written("clamp({} + {})", part, numbers(-1, 1)),
        written("({} ** {})", part, st.sampled_from([1.5, 2])),
        written("smoothstep(0, 1, {})", part),
        written("wave({} / 2 + t)", part),
    )


ORDINARY = st.one_of(SHAPE, combined(SHAPE), written("(({} + {}) / 2)", *[combined(SHAPE)] * 2))


@settings(max_examples=400, deadline=None, derandomize=True)
@given(ORDINARY, st.sampled_from(LAYOUTS), st.lists(st.integers(0, 20_000), min_size=2, max_size=2))
def test_ordinary_formulas(text, layout, steps_ms):
    assert error(text, layout, steps_ms) <= TOLERANCE


# Each has a gap for a nudge, as a pixel that is nearly on an edge may fall on either side of it.
COMPARISON = written(
    "({} {} {} + {{}})", SHAPE, st.sampled_from(["<", "<=", ">", ">="]), SHAPE | numbers(0, 1)
)
CONDITION = st.one_of(
    COMPARISON,
    written("(~{})", COMPARISON),
    written("({} {} {})", COMPARISON, st.sampled_from("&|"), COMPARISON),
    written("({} & (~{}))", COMPARISON, COMPARISON),
)
WITH_EDGES = st.one_of(
    CONDITION,
    written("where({}, {}, {})", CONDITION, *[SHAPE | combined(SHAPE) | numbers(0, 1)] * 2),
    written("({} * {})", CONDITION, SHAPE),
    written("(floor({0} * ({1} + {{}})) / {0})", st.integers(2, 9), SHAPE),
    written("(floor({} + {{}}) % 3 / 2)", LINE),
)


@settings(max_examples=250, deadline=None, derandomize=True)
@given(WITH_EDGES, st.sampled_from(LAYOUTS), st.integers(0, 20_000))
def test_conditions_and_floors(text, layout, ms):
    where = float_maths.places(layout.positions()) if layout else float_maths.strip(61)
    gaps = text.count("{}")
    either_side = [
        float_maths.levels(text.format(*nudges), where, ms / 1000)
        for nudges in itertools.product((-0.03, 0, 0.03), repeat=gaps)
    ]
    levels = gray(text.format(*[0] * gaps), layout, 61).levels(ms)
    for level, *allowed in zip(levels, *either_side, strict=True):
        assert min(abs(level - each) for each in allowed) <= TOLERANCE


@pytest.mark.parametrize("count", [7, 60, 300, 5000])
@pytest.mark.parametrize(
    "text",
    [
        *(f"pixel {sign} 4" for sign in ("<", "<=", ">", ">=", "==", "!=")),
        *(f"(pixel + floor(4 * t)) % 3 {sign} 1" for sign in ("<", "<=", ">", "==")),
        "(pixel - floor(4 * t)) % 6 % 3 >= 1",
        "pixel // 3 % 2",
        "(pixel + floor(4 * t)) // 5 % 7 / 6",
        "floor(pixel / 4 - t) % 2 == 0",
        "abs(pixel - floor(4 * t) % 50) <= 2",
        "where(pixel % 2, 0.3, t > 1) * (floor(t) % 3 != 2)",
        "(pixel > 2) & (t < 2) | (pixel == 0)",
    ],
)
def test_whole_numbers_compare_exactly(text, count):
    assert error(text, None, [125, 1000, 1250, 33_000], count) <= 1


@pytest.mark.parametrize("text", ["x < 0.5", "y >= 0.25", "floor(4 * (1 - y)) / 4", "x <= y"])
def test_a_pixel_right_on_an_edge_falls_as_it_does_in_python(text):
    assert error(text, Matrix(12, 12, serpentine=False), [0]) <= 1


@pytest.mark.parametrize("count", [10, 60, 300, 1025, 5000, 50_000])
@pytest.mark.parametrize("dot", ["clamp(1 - {})", "maximum(0, 1 - {})", "smoothstep(2, 0, {})"])
def test_a_moving_dot_is_one_pixel_on_any_strip(dot, count):
    text = dot.format(f"abs(pixel - (t * 10 + {count - 7}) % {count})")
    assert error(text, None, [100, 430, 500][: 1 if count > 5000 else 3], count) <= TOLERANCE


@pytest.mark.parametrize(
    "text", ["clamp(1 - 300 * abs(x - t / 30))", "clamp(1 - abs(300 * x - t * 10 % 300))"]
)
def test_a_dot_can_be_placed_by_x(text):
    assert error(text, None, [100, 100, 100, 14_030], 300) <= TOLERANCE


@pytest.mark.parametrize(
    "text",
    [
        "wave(pixel * t / 64)",
        "wave(floor(4 * x) * t / 8)",
        "wave(where(x < 0.5, x + t / 4, x - t / 2))",
        "wave(abs(x - t / 4))",
        "(floor(4 * x + t / 2) + floor(t / 4)) % 3 / 2",
    ],
)
def test_what_grows_with_time_keeps_its_shape(text):
    assert error(text, None, [1030, 300_000, HOUR_MS, 4 * HOUR_MS], 20) <= TOLERANCE


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    "text",
    [
        "0.25",
        "t / 5",
        "2 ** -t",
        "-x + 1",
        "x - x",
        "x - t / 4",
        "x * t",
        "wave(3 * angle - t)",
        "clamp(20 * (x - t / 5))",
        "clamp(x, 0.2, 0.7)",
        "clamp(x, 0.2, wave(t) + 0.2)",
        "smoothstep(0.8, 0.2, x)",
        "smoothstep(0.2, 0.5 + wave(t), x)",
        "(x - 0.5) * (wave(y + t) - 0.5) + 0.5",
        "(2 * x - 1) ** 3 / 2 + 0.5",
        "(2 * triangle(x - t) - 1) * (1 - 2 * wave(y + t)) / 2 + 0.5",
        "wave(x - t) ** 4",
        "x ** wave(t / 7 + 0.1) * 0 + x ** (1 + t)",
        "1 / (1 + x + wave(y - t))",
        "-1 / (x - 2)",
        "wave(1 / (radius + 0.2) + t)",
        "wave(12 * x * y - t)",
        "wave(5 * ((x - 0.31) ** 2 + (y - 0.6) ** 2) ** 0.5 - t)",
        "wave(x * (2 + wave(t)))",
        "wave(x * (t % 60))",
        "wave(2 * around - t)",
        "(2 * x - 1) ** 5 / 2 + 0.5",
        "(x - wave(t)) ** 6",
        "0.5 + 0.05 / (x - 0.553)",
        "0.5 + 0.2 / (x - 2 + t % 0.37)",
        "0.2 / (abs(x - wave(t / 3)) + 0.001)",
        "1 / (pixel + 1)",
        "hypot(x - 0.3, y - 0.6)",
        "wave(5 * hypot(x - 0.31, y - 0.6) - t)",
        "hypot(wave(t / 5), 0.3) / 2",
        "hypot(x, 0.3)",
        "direction(x - 0.31, y - 0.62)",
        "direction(x - wave(t / 7) - 0.013, y - 0.62)",
        "direction(1, t - 2)",
        "(x + 0.013 + t / 4) % 0.37",
        "square(pixel / 8 + 0.06 - t / 4, 0.37) ** 2",
    ],
)
def test_each_kind_of_formula(text, layout):
    assert error(text, layout, [0, 1000, 1000, 1000]) <= TOLERANCE


@pytest.mark.parametrize("count", [1, 2, 7, 300, 1025])
@pytest.mark.parametrize(
    "text", ["x", "radius", "pixel / 1025", "pixel % 2", "pixel % 3 / 2", "square(pixel / 4)"]
)
def test_places_on_any_strip(text, count):
    assert error(text, None, [0], count) <= 2


def test_0_and_1_are_black_and_full():
    for text in ("square(x)", "1 - square(x - 0.5)", "square(x + t)", "square(x) * square(y + t)"):
        assert gray(text, count=4).levels() == [255, 255, 0, 0], text


def test_it_keeps_time_for_30_days():
    text = "(wave(3 * x - t / 3) + triangle(x + 0.7 * t)) / 2"
    assert error(text, None, [4 * HOUR_MS] * 180 + [16] * 20, 20) <= TOLERANCE


@pytest.mark.parametrize("speed, in_step", [(1, False), (20, False), (40, True), (1000, True)])
def test_one_long_step_loses_no_time(monkeypatch, speed, in_step):
    """Only a board that is in step follows a jump of over 139 hours of the effect's time."""
    monkeypatch.setattr("ws28anim.animation.chance.Dice.in_step", in_step)
    show = gray(f"t / 36000 / {speed}", count=1, speed=speed)
    assert show.levels(5 * HOUR_MS) == pytest.approx([128], abs=1)


@pytest.mark.parametrize("text", ["abs(pixel - t) < 0.5", "(pixel - t) % 300 < 1"])
def test_a_dot_made_by_comparing_is_never_between_pixels(text):
    show = gray(text, count=300)
    assert [sum(show.levels(ms)) for ms in [60] + [120] * 7] == [255] * 8
