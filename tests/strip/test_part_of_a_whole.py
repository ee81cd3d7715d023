"""A Span that is one board's part of a longer picture."""

import pytest

from compose.rig import Rig, mock_strip
from ws28anim import Player, Span, effects
from ws28anim.compose import Layers, Playlist, Wipe, Zones
from ws28anim.effects import Comet, Rainbow, Solid
from ws28anim.formula import Mask, Paint, _rows, angle, noise, pixel, radius, t, wave, x, y
from ws28anim.layout import Matrix, Points, Ring
from ws28anim.testing import FakeClock

WHOLE, PARTS = 48, [(0, 13), (13, 20), (33, 15)]
SCATTERED = Points([(at * 7 % 11, at * 5 % 13) for at in range(WHOLE)])
ROLLING = Paint(wave(2 * x + y - t), light=wave(pixel / 7 + angle + radius))


def film(animation, first, count, **options):
    pixels, strip = mock_strip(count, **options)
    clock = FakeClock()
    player = Player(Span(strip, first=first, of=WHOLE), animation, fps=None, clock=clock)
    for _ in range(6):
        player.update()
        clock.advance(0.23)
    return [pixels.colors(frame) for frame in range(6)]


def largest_difference(make):
    rig = Rig(make(), WHOLE)
    whole = [rig.pixels.colors(), *rig.until(1150, 230)]
    films = [film(make(), *part) for part in PARTS]
    joined = [[color for each in films for color in each[frame]] for frame in range(6)]
    return max(
        abs(ours - theirs)
        for frames in zip(joined, whole, strict=True)
        for colors in zip(*frames, strict=True)
        for ours, theirs in zip(*colors, strict=True)
    )


@pytest.mark.parametrize(
    "make",
    [
        lambda: ROLLING,
        lambda: ROLLING.reversed(),
        lambda: ROLLING.offset(9),
        lambda: ROLLING.on(Matrix(8, 6)),
        lambda: ROLLING.on(Matrix(8, 6, vertical=True)),
        lambda: ROLLING.on(Ring(WHOLE)),
        lambda: ROLLING.on(SCATTERED),
        lambda: Rainbow().on(SCATTERED, along="rows"),
        lambda: Paint(noise(4 * x, t, seed=1), light=noise(pixel, seed=2)),
        lambda: Mask(Rainbow(), wave(x - t)),
        lambda: Layers(ROLLING, Comet()),
        lambda: Zones(ROLLING, Comet()),
        lambda: Playlist(ROLLING, Comet(), duration=0.5, transition=Wipe(0.4)),
    ],
)
def test_the_parts_make_up_the_whole(make):
    assert largest_difference(make) == 0


@pytest.mark.parametrize("layout", [None, Matrix(8, 6)])
@pytest.mark.parametrize("name", effects.__all__)
def test_each_effect(name, layout):
    def make():
        try:
            effect = getattr(effects, name)(seed=1)
        except TypeError:
            effect = getattr(effects, name)()
        return effect.on(layout) if layout else effect

    assert largest_difference(make) == 0


def test_noise_that_slides_differs_only_by_rounding():
    assert largest_difference(lambda: Paint(noise(4 * x - t, seed=1), "white")) <= 4


@pytest.mark.parametrize("animation", [Paint(wave(x - t)), Paint(wave(x - t)).on(SCATTERED)])
def test_a_formula_is_worked_out_only_for_the_part(monkeypatch, animation):
    counts, build = set(), _rows.Bench.__init__

    def note(bench, canvas, count):
        counts.add(count)
        build(bench, canvas, count)

    film(animation, 0, WHOLE)  # Planning may work on the whole, once
    monkeypatch.setattr(_rows.Bench, "__init__", note)
    film(animation, 13, 20)
    assert counts - {256} == {20}


def test_only_its_own_pixels_count_against_the_budget():
    show = Zones((13, Solid("white")), (35, Solid((20, 0, 0))))
    assert film(show, 13, 20, budget_ma=100)[-1] == [(20, 0, 0)] * 20


@pytest.mark.parametrize(
    "options, words",
    [({"first": 5}, "of=900"), ({"of": 9}, "of is 9"), ({"first": 11, "of": 20}, "first is 11")],
)
def test_mistakes_are_named(options, words):
    with pytest.raises(ValueError, match=words):
        Span(mock_strip(10)[1], **options)
