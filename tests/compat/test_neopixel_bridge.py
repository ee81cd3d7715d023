"""compat.NeoPixel beside the real neopixel.NeoPixel."""

import inspect
import shutil
from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from real_adafruit import ORDERS, milliamps, neopixel, source_of

from interpreters import run_cpython, run_micropython
from ws28anim import compat
from ws28anim.compat import NeoPixel
from ws28anim.testing import MockOutput
from ws28anim_host.deploy.linker import link

OFF = {"gamma": 1, "budget_ma": None}

channel = st.sampled_from([0, 1, 255]) | st.integers(0, 255)
level = st.floats(-0.5, 1.5) | st.sampled_from([0, 1, 0.1, 0.9995])
edge = st.none() | st.integers(-14, 14)
slices = st.builds(slice, edge, edge, st.sampled_from([None, 1, 2, 3, -1, -2]))
orders = st.sampled_from(
    [None, (1, 0, 2), (1, 0, 2, 3)]
    + ["".join(order) for letters in ("RGB", "RGBW") for order in permutations(letters)]
)


def actions(channels):
    color = st.one_of(
        st.integers(0, 0xFFFFFF),
        st.tuples(channel, channel, channel),
        channel.map(lambda grey: (grey,) * 3),
        st.lists(channel, min_size=channels, max_size=channels),
        st.tuples(*[channel] * channels),
        st.sampled_from([(), (1, 2), (1, 2, 3, 4, 5), None]),
    )
    index = st.integers(-14, 14)
    return st.lists(
        st.one_of(
            st.tuples(st.just("__setitem__"), index, color),
            st.tuples(st.just("__setitem__"), slices, st.lists(color, max_size=13)),
            st.tuples(st.just("__setitem__"), slices, st.tuples(channel, channel, channel)),
            st.tuples(st.just("__getitem__"), index | slices),
            st.tuples(st.just("fill"), color),
            st.tuples(st.sampled_from(["show", "write"])),
            st.tuples(st.just("__setattr__"), st.just("brightness"), level),
            st.tuples(st.just("__setattr__"), st.just("auto_write"), st.booleans()),
        ),
        max_size=12,
    )


def as_lists(value):
    return [as_lists(part) for part in value] if isinstance(value, (list, tuple)) else value


def outcome(pixels, name, *arguments):
    try:
        result = getattr(pixels, name)(*arguments)
    except (IndexError, TypeError, ValueError) as error:
        result = type(error)
    state = pixels.n, pixels.bpp, pixels.byteorder, pixels.brightness, pixels.auto_write
    return as_lists(result), as_lists(list(pixels)), state


@settings(max_examples=300)
@given(st.integers(1, 12), st.sampled_from([3, 4]), level, st.booleans(), orders, st.data())
def test_with_gamma_and_budget_off_it_does_what_the_real_class_does(
    count, bpp, brightness, auto_write, order, data
):
    options = {"bpp": bpp, "brightness": brightness, "auto_write": auto_write, "pixel_order": order}
    sent, wire = [], MockOutput()
    with (
        neopixel.NeoPixel(sent, count, **options) as real,
        NeoPixel(wire, count, **options, **OFF) as ours,
    ):
        for action in [*data.draw(actions(real.bpp)), ("show",)]:
            assert outcome(ours, *action) == outcome(real, *action)
            assert wire.frames == sent
    assert wire.frames == sent and wire.closed


def test_the_constructor_and_constants_are_the_real_ones():
    def parameters(kind):
        return [(p.name, p.kind, p.default) for p in inspect.signature(kind).parameters.values()]

    real = parameters(neopixel.NeoPixel)
    assert parameters(NeoPixel)[: len(real)] == real
    constants = {name: value for name, value in vars(neopixel).items() if name.isupper()}
    assert len(constants) == 5 and all(getattr(compat, k) == v for k, v in constants.items())
    public = {name for name in dir(neopixel.NeoPixel([], 1)) if name[0] != "_"}
    assert public <= set(dir(NeoPixel(MockOutput(), 1)))


@pytest.mark.parametrize(
    ("options", "color", "sent"),
    [
        ({}, (1, 2, 3), (2, 1, 3)),
        ({"bpp": 4}, (1, 2, 3, 4), (2, 1, 3, 4)),
        ({"chip": "WS2811"}, (1, 2, 3), (1, 2, 3)),
        ({"chip": "WS2814C"}, (1, 2, 3, 4), (4, 1, 2, 3)),
        ({"chip": "WS2814C", "bpp": 4}, (9, 9, 9), (9, 0, 0, 0)),
        ({"chip": "WS2814C", "pixel_order": "GRWB"}, (1, 2, 3, 4), (2, 1, 4, 3)),
    ],
)
def test_the_order_is_the_given_one_or_the_chips_or_adafruits(options, color, sent):
    wire = MockOutput()
    NeoPixel(wire, 1, **options, **OFF)[0] = color
    assert wire.frames == [bytes(sent)]


def test_gamma_comes_before_brightness_and_reads_give_what_was_written():
    wire = MockOutput()
    pixels = NeoPixel(wire, 1, chip="WS2811", brightness=0.25)
    pixels[0] = (255, 128, 7)
    # 255 x (128 / 255)^2.2 is 56.
    assert wire.frames == [bytes([64, 14, 0])]
    assert pixels[0] == (255, 128, 7) and repr(pixels) == "[(255, 128, 7)]"
    pixels.brightness = 1
    assert wire.frames[1:] == [bytes([255, 56, 0])]


@given(st.sampled_from(list(ORDERS)), st.sampled_from([1, 2.2]), st.integers(12, 400), st.data())
def test_no_route_escapes_the_limiter(chip, gamma, budget, data):
    wire = MockOutput()
    with NeoPixel(wire, 12, chip=chip, gamma=gamma, budget_ma=budget) as pixels:
        pixels.fill((255,) * pixels.bpp)
        for action in data.draw(actions(pixels.bpp)):
            outcome(pixels, *action)
    assert max(milliamps(frame, chip) for frame in wire.frames) <= budget + 1e-6


def test_each_frame_gets_the_light_that_it_can_afford_whatever_came_before():
    wire = MockOutput()
    pixels = NeoPixel(wire, 100, chip="WS2811C", budget_ma=3000)
    for color in (0xFFFFFF, 0x400000, 0xFFFFFF):
        pixels.fill(color)
    white, dim, again = wire.frames
    assert 2900 < milliamps(white, "WS2811C") <= 3000
    assert dim == bytes([12, 0, 0]) * 100 and again == white


def test_the_default_budget_is_500_ma_and_says_so_once(capsys):
    wire = MockOutput()
    pixels = NeoPixel(wire, 30, chip="WS2811C")
    pixels[0] = 0xFF0000
    assert not capsys.readouterr().out
    pixels.fill(0xFFFFFF)
    pixels.show()
    assert 480 < milliamps(wire.frames[-1], "WS2811C") <= 500
    assert capsys.readouterr().out.count("NeoPixel(..., budget_ma=2000)") == 1


@pytest.mark.parametrize(
    ("color", "kept"),
    [
        ((255, 0, 0, 255), (255, 0, 0)),
        ((256 + 7, -1, 0), (7, 255, 0)),
        ((1.9, 2.5, 0), (1, 2, 0)),
        (255.0, (0, 0, 255)),
    ],
)
def test_colors_that_only_a_board_takes_work_here_too(color, kept):
    pixels = NeoPixel(MockOutput(), 1, brightness=0.5)
    pixels[0] = color
    assert pixels[0] == kept


def test_a_packed_white_is_refused_and_changes_nothing():
    pixels = NeoPixel(MockOutput(), 1, bpp=4)
    with pytest.raises(ValueError, match=r"0x40ff0000 .* \(r, g, b, w\)"):
        pixels[0] = 0x40FF0000
    assert pixels[0] == (0, 0, 0, 0)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"n": 0}, "n is 0"),
        ({"bpp": 5}, "bpp is 5"),
        ({"bpp": 4, "chip": "WS2811C"}, "WS2811C has 3 channels"),
        ({"pixel_order": "GRB", "chip": "WS2814C"}, "WS2814C has 4 channels"),
        ({"pixel_order": "RGBB"}, "give each of R, G, B"),
        ({"pixel_order": (0, 1, 7)}, "pixel_order is 7"),
        ({"chip": "WS2814"}, "did you mean 'WS2814C'"),
        ({"brightness": "0.5"}, "brightness is '0.5'"),
        ({"gamma": 0}, "gamma is 0"),
        ({"n": 600}, "Set budget_ma"),
    ],
)
def test_a_bad_argument_is_named_before_the_output_is_opened(options, words):
    wire = MockOutput()
    wire.open = lambda chip, size: pytest.fail("opened")
    with pytest.raises(ValueError, match=words):
        NeoPixel(wire, **{"n": 8, **options})


@pytest.mark.parametrize("slim", [False, True])
def test_a_small_board_with_the_python_pixelbuf_sends_the_same(tmp_path, slim):
    shutil.copy(source_of("adafruit_pixelbuf"), tmp_path)
    script = """
from ws28anim.compat import NeoPixel
from ws28anim.testing import MockOutput
for options in ({"brightness": 0.25}, {"brightness": 0.3, "gamma": 1}, {"budget_ma": 10.25}):
    wire = MockOutput()
    pixels = NeoPixel(wire, 1, chip="WS2811", **options)
    pixels[0] = (255, 128, 0)
    print(*wire.frames[0], pixels[0] == (255, 128, 0))
"""
    if slim:
        (tmp_path / "show.py").write_text(script)
        (tmp_path / "ws28anim").mkdir()
        for name, source in link(tmp_path / "show.py", has_ulab=False).items():
            (tmp_path / name).write_text(source)
    # The last has 9.25 mA to share: 127.5 counts at 18.5 mA for 255.
    expected = ["64 14 0 True", "76 38 0 True", "104 23 0 True"]
    assert run_micropython(script, paths=[tmp_path]).splitlines() == expected


def test_deinit_blanks_once_and_later_writes_are_refused():
    wire = MockOutput()
    pixels = NeoPixel(wire, 2, auto_write=False)
    pixels.fill(0xFF0000)
    pixels.deinit()
    pixels.deinit()
    assert wire.frames == [bytes(6)] and wire.closed
    with pytest.raises(ValueError, match="deinit"):
        pixels.show()


@pytest.mark.parametrize(
    ("missing", "name"), [("adafruit_pixelbuf", "NeoPixel"), ("adafruit_led_animation", "Adafruit")]
)
def test_a_missing_library_says_how_to_get_it(missing, name):
    printed = run_cpython(f"""
import sys
sys.modules[{missing!r}] = None
try:
    from ws28anim.compat import {name}
except ImportError as error:
    print(error)
""")
    assert "ws28anim[adafruit]" in printed and f"circup install {missing}" in printed
