"""One animation over several strips. This file runs on boards too."""

import pytest

from compose.rig import BLACK, RED, Numbered, mock_strip
from ws28anim import Player, Span, Strip, Supply
from ws28anim.effects import Solid
from ws28anim.testing import FakeClock, MockOutput


def played(span, animation):
    player = Player(span, animation, fps=None, clock=FakeClock())
    player.update()
    return player


@pytest.mark.parametrize("chip, order", [("WS2811", "BRG"), ("WS2814C", "GRBW")])
def test_pixels_run_on_from_strip_to_strip_whatever_their_order_and_direction(chip, order):
    outputs, strips = [MockOutput() for _ in range(4)], []
    for at, output in enumerate(outputs):
        options = {"order": order if at % 2 else None, "skip": at // 3}
        strips.append(Strip(output, at + 1, chip=chip, gamma=1, white="off", **options))
    played(Span(*strips, reverse=strips[2:]), Numbered())
    for at, numbers in enumerate([[1], [2, 3], [6, 5, 4], [0, 10, 9, 8, 7]]):
        pixels = [{"R": number, "B": number and 10} for number in numbers]
        wire = [pixel.get(letter, 0) for pixel in pixels for letter in strips[at].order]
        assert outputs[at].frames == [bytes(wire)]


def test_each_strip_keeps_its_brightness_and_one_limit_dims_all():
    one, first = mock_strip(2, brightness=0.5)
    two, second = mock_strip(10, budget_ma=60, channel_ma=20)
    span = Span(first, second)
    span.brightness = 0.5
    played(span, Solid("red"))
    assert abs(one[0][0] - two[0][0] / 2) <= 1 and first.brightness == 0.5
    assert 55 < 10 + 200 * two[0][0] / 255 <= 60
    assert span.limiting and 0.45 < span.limit <= 0.5
    assert abs(span.milliamps - first.milliamps - second.milliamps) < 0.01


@pytest.mark.parametrize("wiring", ["own", "shared", "apart"])
def test_strings_of_different_lengths_dim_as_one(wiring):
    shared, outputs, strips = Supply(6000), [], []
    for count in (10, 15, 10):
        limits = {
            "own": {"budget_ma": 240},
            "shared": {"budget_ma": 240, "supply": shared},
            "apart": {"supply": Supply(240)},
        }[wiring]
        outputs.append(MockOutput())
        strips.append(Strip(outputs[-1], count, channel_ma=20, **limits))
    played(Span(*strips), Solid("white"))
    # The longest has 225 mA for 45 channels of 20, which is 63.75 of 255.
    assert [set(output.frames[-1]) for output in outputs] == [{63}] * 3
    assert all(0.24 < strip.limit < 0.25 for strip in strips)


@pytest.mark.parametrize("span_first", [True, False])
def test_a_supply_holds_after_every_write_though_a_strip_is_outside_the_span(span_first):
    supply, lit, totals = Supply(230), {}, []

    class Metered(MockOutput):
        def write(self, data):
            lit[id(self)] = sum(data) * 20 / 255
            totals.append(30 + sum(lit.values()))

    a, b, c = [Strip(Metered(), 10, supply=supply, channel_ma=20) for _ in range(3)]
    both = [Span(a, b), c] if span_first else [c, Span(a, b)]
    player = played(both[0], Solid("black"))
    player.add(both[1], Solid("black"))
    for turn in range(6):
        player.play(Solid("white"), strip=both[turn % 2])
        player.play(Solid("black"), strip=both[1 - turn % 2])
        player.update()
    assert 220 < max(totals) <= 230.01


def test_it_can_be_drawn_on_by_hand_and_closed():
    (one, first), (two, second) = mock_strip(1), mock_strip(2)
    with Span(first, second) as span:
        span[len(span) - 1] = "red"
        span.show()
        assert one.colors() + two.colors() == [BLACK, BLACK, RED]
    assert one.closed and two.closed and two[1] == BLACK


@pytest.mark.parametrize(
    "act, kind, words",
    [
        (lambda strip: Span(), ValueError, "needs strips"),
        (lambda strip: Span([strip]), TypeError, "is not a Strip"),
        (lambda strip: Span(strip, strip), ValueError, "twice"),
        (lambda strip: Span(strip, mock_strip(1, chip="WS2814C")[1]), ValueError, "differs"),
        (lambda strip: Span(strip, mock_strip(1, gamma=2)[1]), ValueError, "differs"),
        (lambda strip: Span(strip, reverse=strip), ValueError, "list some"),
        (lambda strip: setattr(Span(strip), "budget_ma", 9), ValueError, "set its strips'"),
    ],
)
def test_mistakes_are_named(act, kind, words):
    with pytest.raises(kind, match=words):
        act(mock_strip(1)[1])
