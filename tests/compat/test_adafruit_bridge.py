"""compat.Adafruit as one of our animations."""

import re
import time
from types import SimpleNamespace

import adafruit_led_animation
import numpy
import pytest
from adafruit_led_animation.animation import Animation
from adafruit_led_animation.group import AnimationGroup
from adafruit_led_animation.sequence import AnimateOnce, AnimationSequence
from adafruit_led_animation.timedsequence import TimedAnimationSequence
from all_nineteen import (
    Blink,
    Chase,
    ColorCycle,
    Decoder,
    PixelGrid,
    PixelSubset,
    Rainbow,
    Solid,
    Sparkle,
)
from real_adafruit import neopixel

from interpreters import ROOT
from ws28anim import Player, Strip, compose, effects, layout
from ws28anim.compat import Adafruit
from ws28anim.compose import Fade, Layers, Playlist, Zones
from ws28anim.layout import Matrix
from ws28anim.testing import FakeClock, MockPixels

RED, GREEN, BLUE, BLACK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (0, 0, 0)


class Rig:
    def __init__(self, show, count=4, **options):
        self.wire, self.clock = MockPixels(), FakeClock()
        strip = Strip(self.wire, count, **{"gamma": 1, "budget_ma": None, **options})
        self.player = Player(strip, show, fps=None, clock=self.clock)
        self.player.update()

    def after(self, seconds, frames=1):
        for _ in range(frames):
            self.clock.advance(seconds / frames)
            self.player.update()
        return self.wire.colors()


class Counter(Animation):
    """Shows how many steps it has drawn, in red."""

    def draw(self):
        self.pixel_object.fill((self.draw_count, 0, 0))


def counter(speed):
    return Adafruit(lambda pixels: Counter(pixels, speed, RED))


def solid(color):
    return Adafruit(lambda pixels: Solid(pixels, color))


def test_it_takes_the_strips_order_and_gamma():
    rig = Rig(solid((255, 128, 0)), 1, chip="WS2814C", gamma=2.2)
    assert rig.wire.frames == [bytes([0, 255, 56, 0])]


@pytest.mark.parametrize(
    ("color", "shown"),
    [((9, 9, 9), (0, 0, 0, 9)), ((9, 9, 8), (9, 9, 8, 0)), ((9, 9, 9, 1), (9, 9, 9, 1))],
)
def test_white_follows_adafruits_rule(color, shown):
    assert Rig(solid(color), chip="WS2814C").wire[0] == shown


def test_it_can_be_layered_zoned_and_faded():
    layers = Layers(effects.Solid("blue"), Zones((1, solid(RED)), (3, solid(BLACK))))
    rig = Rig(Playlist(layers.lasting(1), solid(GREEN), transition=Fade(1)))
    assert rig.wire.colors()[0][0] == 255 and rig.wire.colors()[1:] == [BLUE] * 3
    assert rig.after(1.5, 15)[3] == pytest.approx((0, 128, 128), abs=2)
    assert rig.after(1, 10) == [GREEN] * 4
    assert len(rig.wire.frames) == 26


@pytest.mark.parametrize("fps", [51, 60, 100, 240])
def test_steps_keep_their_speed_at_any_higher_frame_rate(fps):
    assert Rig(counter(0.02)).after(2, 2 * fps)[0][0] in (100, 101)


def test_a_quicker_speed_or_a_stall_makes_one_step_a_frame():
    rig = Rig(counter(0.001))
    assert rig.after(1, 50)[0][0] == 51
    rig = Rig(counter(0.1))
    assert rig.after(60)[0][0] == 2
    assert rig.after(0.09, 9)[0][0] == 2


def test_it_follows_the_players_time():
    assert Rig(counter(0.1).faster(2)).after(1, 50)[0][0] == 21
    rig = Rig(counter(0.1))
    rig.player.pause()
    assert rig.after(5, 50)[0][0] == 1
    rig.player.resume()
    assert rig.after(0.5, 25)[0][0] == 6


def test_a_month_on_the_rainbow_is_where_it_began():
    rig = Rig(Adafruit(lambda pixels: Rainbow(pixels, 0.01, period=5)))
    first = rig.wire.colors()
    assert rig.after(30 * 86400, 30) == first != rig.after(1)


def test_the_librarys_clock_is_put_back_even_after_an_error():
    rig = Rig(Adafruit(lambda pixels: ColorCycle(pixels, 1, [RED, "no colour"])))
    with pytest.raises(ValueError):
        rig.after(1)
    assert adafruit_led_animation.monotonic_ns is time.monotonic_ns
    assert adafruit_led_animation.animation.pacman.time is time


def test_a_board_without_long_integers_follows_the_player_too(monkeypatch):
    # These two are what the library defines there.
    library = adafruit_led_animation
    monkeypatch.setattr(library, "time", SimpleNamespace(monotonic=lambda: 8.0), raising=False)
    for module in (library, library.animation):
        monkeypatch.setattr(module, "monotonic_ms", lambda: int(library.time.monotonic() * 1000))
    assert Rig(counter(0.25)).after(1, 8)[0][0] == 5


@pytest.mark.parametrize("sync", [False, True])
def test_a_group_is_one_whole_picture_a_frame(sync):
    def build(pixels):
        parts = [Blink(PixelSubset(pixels, at, at + 1), 0.1, RED) for at in range(4)]
        return AnimationGroup(*parts, sync=sync)

    rig = Rig(Adafruit(build))
    rig.after(0.3, 3)
    assert rig.wire.frames == [bytes(RED) * 4, bytes(12)] * 2


class WideningBytes(numpy.ndarray):
    """In CircuitPython 9.0's and 9.1's ulab, 6.4.1, a sum or product of bytes has 16 bits."""

    def __add__(self, other):
        return numpy.add(self, other, dtype=numpy.uint16)

    def __mul__(self, other):
        return numpy.multiply(self, other, dtype=numpy.uint16)


OLD_ULAB = SimpleNamespace(
    frombuffer=lambda data, dtype: numpy.frombuffer(data, dtype).view(WideningBytes),
    maximum=numpy.maximum,
    uint8=numpy.uint8,
)


@pytest.mark.parametrize("np", [numpy, None, OLD_ULAB], ids=["numpy", "plain", "ulab-6.4.1"])
def test_a_sparkle_is_bright_for_a_frame_and_does_not_smear_its_group(monkeypatch, np):
    monkeypatch.setattr("ws28anim.compat._sketch.np", np)

    def build(pixels):
        sparkle = Sparkle(PixelSubset(pixels, 0, 2), 0.1, (200, 0, 0), mask=[0])
        return AnimationGroup(sparkle, Chase(PixelSubset(pixels, 2, 4), 0.1, BLUE, 1, 1))

    rig = Rig(Adafruit(build))
    assert rig.wire.colors() == [(200, 0, 0), BLACK, BLUE, BLACK]
    assert rig.after(0.05) == [(50, 0, 0), BLACK, BLUE, BLACK]
    assert rig.after(0.05) == [(200, 0, 0), BLACK, BLACK, BLUE]


@pytest.mark.parametrize(
    "sequence",
    [
        lambda red, blue: AnimationSequence(red, blue, advance_interval=1),
        lambda red, blue: TimedAnimationSequence(red, 1, blue, 1),
    ],
)
def test_a_sequence_advances_with_no_black_frame(sequence):
    rig = Rig(Adafruit(lambda pixels: sequence(Solid(pixels, RED), Solid(pixels, BLUE))), 1)
    rig.after(1.5, 15)
    assert rig.wire.frames == [bytes(RED)] * 11 + [bytes(BLUE)] * 5


def test_animate_once_ends_and_plays_again_from_its_start():
    once = Adafruit(lambda pixels: AnimateOnce(ColorCycle(pixels, 1, [RED, GREEN, RED])))
    rig = Rig(Playlist(once, effects.Solid("blue").lasting(2)), 1)
    rig.after(5, 5)
    assert rig.wire.frames == [bytes(color) for color in (RED, GREEN, BLUE, BLUE, RED, GREEN)]


def test_on_a_matrix_it_gets_the_rows_in_reading_order():
    class Corner(Animation):
        def draw(self):
            self.pixel_object[0, 1] = self.color

    def build(pixels):
        return Corner(PixelGrid(pixels, pixels.width, pixels.height, alternating=False), 1, RED)

    rig = Rig(Adafruit(build).on(Matrix(3, 2, serpentine=True)), 6)
    assert rig.wire.colors() == [BLACK] * 5 + [RED]


def test_the_pixels_brightness_dims_only_this_animation_and_after_gamma():
    def build(pixels):
        pixels.brightness = 0.25
        return Solid(pixels, RED)

    assert Rig(Zones((1, Adafruit(build)), (1, solid(RED))), 2, gamma=2.2).wire.colors() == [
        (64, 0, 0),
        RED,
    ]


def test_a_change_from_outside_shows():
    made = []
    rig = Rig(Adafruit(lambda pixels: made.append(Solid(pixels, RED)) or made[-1]))
    made[-1].fill(GREEN)
    assert len(rig.wire.frames) == 1 and rig.after(0.01) == [GREEN] * 4


@pytest.mark.parametrize("given", [Solid, Solid(neopixel.NeoPixel([], 1), RED), None])
def test_only_a_function_is_taken(given):
    with pytest.raises(TypeError, match=r"Adafruit\(lambda pixels: "):
        Adafruit(given)


def test_a_function_that_returns_nothing_is_refused_at_set_up():
    with pytest.raises(TypeError, match="returned None"):
        Rig(Adafruit(lambda pixels: None))


def test_an_animation_on_other_pixels_is_refused_before_it_sends():
    sent = []
    stray = Solid(PixelSubset(neopixel.NeoPixel(sent, 4), 0, 2), RED)
    with pytest.raises(ValueError, match="past the current limit"):
        Rig(Adafruit(lambda pixels: AnimationGroup(Solid(pixels, RED), stray)))
    assert not sent


def test_the_manuals_equivalents_all_play():
    page = (ROOT / "docs" / "adafruit.md").read_text(encoding="utf-8")
    table = page.split("| LED_Animation | ws28anim |")[1].split("\n\n")[0]
    samples = re.findall(r"`(.*?)`", " ".join(row.split("|")[2] for row in table.splitlines()[1:]))
    assert len(samples) > 20
    for sample in samples:
        names = {n: getattr(m, n) for m in (effects, compose, layout) for n in m.__all__}
        names |= {"a": effects.Solid("red"), "b": effects.Solid("blue"), "f": print}
        names |= {"decoder": Decoder, "second_strip": Strip(MockPixels(), 1)}
        made = eval(sample, {"player": Rig(names["a"]).player, **names})
        if not sample.startswith("player."):
            rig = Rig(made, 30)
            rig.after(2, 20)
            assert any(map(any, rig.wire.frames)), sample
