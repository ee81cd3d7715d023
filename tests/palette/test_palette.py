import pytest

from datasheet import wired
from ws28anim import Player
from ws28anim.color import parse
from ws28anim.color.palette_table import palette_names
from ws28anim.effects import Solid
from ws28anim.palette import Palette


def test_a_gradient_runs_through_its_colours():
    palette = Palette(["red", "blue", (0, 100, 0)])
    assert [palette.at(place / 4) for place in range(5)] == [
        (255, 0, 0),
        (127.5, 0, 127.5),
        (0, 0, 255),
        (0, 50, 127.5),
        (0, 100, 0),
    ]


def test_a_cyclic_gradient_leads_back_to_its_start():
    assert Palette([(200, 0, 0), (0, 0, 100)]).at(1.75, cyclic=True) == (100, 0, 50)


def test_positions_place_colours_and_make_edges():
    palette = Palette([(0, 0, 0), (100, 0, 0), "blue", "blue"], positions=[0.2, 0.6, 0.6, 1])
    assert palette.at(0) == (0, 0, 0)
    assert palette.at(0.5) == pytest.approx((75, 0, 0))
    assert palette.at(0.6) == (0, 0, 255)


def test_a_gradient_into_explicit_white():
    assert Palette([(100, 0, 0), (0, 0, 0, 200)]).at(0.5) == (50, 0, 0, 100)


def test_hard_steps_share_a_strip_equally():
    strip, frames = wired(6)
    Player(strip, Solid(Palette(["red", "green", "blue"], hard=True))).update()
    assert frames[0].hex(" ", 3) == "ff0000 ff0000 00ff00 00ff00 0000ff 0000ff"


def test_one_palette_serves_strips_of_different_chips():
    palette = Palette(["red", "red"])
    for chip, expected in (("WS2812B", b"\0\xff\0"), ("WS2814C", b"\0\xff\0\0")):
        strip, frames = wired(chip=chip)
        Player(strip, Solid(palette)).update()
        assert frames == [expected]


@pytest.mark.parametrize("name", ["", "ire", "fire:", "ff0000", "candy: | ff0014 ffffff\nretro"])
def test_only_a_whole_name_finds_a_built_in_palette(name):
    with pytest.raises(ValueError, match="unknown palette"):
        Palette.named(name)


def test_a_dozen_built_in_palettes_that_no_colour_name_hides():
    names = palette_names()
    assert len({Palette.named(name.upper()).colors for name in names}) == len(names) >= 12
    for name in names:
        with pytest.raises(ValueError, match="unknown colour"):
            parse(name)
