"""What users build on: FormulaEffect and PaletteEffect. Gamma is off, so bytes are levels."""

import inspect
import textwrap

import pytest
from effect_rig import Show

from ws28anim import PaletteEffect
from ws28anim.compose import Zones
from ws28anim.formula import FormulaEffect, t, wave, x
from ws28anim.layout import Matrix, Ring

RED, BLUE = (255, 0, 0), (0, 0, 255)


def pixels(effect, shape=4, ms=0):
    frame = Show(effect, shape, gamma=1).after(ms)
    return [tuple(frame[at : at + 3]) for at in range(0, len(frame), 3)]


def formula_effect(formula=lambda self, surface: x, **attributes):
    return type("Own", (FormulaEffect,), {"formula": formula, **attributes})


def palette_effect(draw, **attributes):
    return type("Own", (PaletteEffect,), {"draw": draw, **attributes})


@pytest.mark.parametrize(
    ("coloring", "color", "first", "middle"),
    [
        ("rising", RED, (0, 0, 0), (128, 0, 0)),
        ("flat", RED, RED, RED),
        ("shaded", RED, (32, 0, 0), (160, 0, 0)),
        ("glowing", [RED, RED], (0, 0, 0), RED),
        ("stripes", [RED, BLUE, RED], RED, BLUE),
    ],
)
def test_coloring_says_what_values_look_like(coloring, color, first, middle):
    shown = pixels(formula_effect(coloring=coloring)(color))
    assert shown[0] + shown[2] == pytest.approx(first + middle, abs=2)


@pytest.mark.parametrize(
    ("layout", "made_for", "seen"),
    [
        (Matrix(6, 2), "any", (6, 2, False, 3)),
        (Matrix(6, 2), "strip", (6, 1, True, 6)),
        (Ring(12), "any", (12, 1, False, 1)),
    ],
)
def test_a_formula_is_told_its_surface(layout, made_for, seen):
    told = []

    def formula(self, surface):
        told.append((surface.width, surface.height, surface.is_strip, surface.aspect))
        return surface.up

    Show(formula_effect(formula, made_for=made_for)().on(layout), 12)
    assert told == [seen]


def test_an_option_is_checked_then_followed_within_its_range():
    effect = formula_effect(lambda self, surface: self.live("level"))(RED)
    with pytest.raises(ValueError, match="level is 2: use a number from 0 to 0.5"):
        effect.option("level", 2, 0, 0.5)
    effect.level = effect.option("level", 0, 0, 0.5)
    show = Show(effect, 1, gamma=1)
    effect.level = lambda: 9
    assert show.after(1)[0] == pytest.approx(128, abs=1)


def test_each_place_has_a_memory_of_its_own():
    def before_frame(self, memory, passed):
        self.level = memory["level"] = memory.get("level", 0) + passed

    effect = formula_effect(lambda self, _: self.live("level"), before_frame=before_frame)(RED)
    first, second = pixels(Zones((1, effect), (1, effect.faster(2))), 2, ms=250)
    assert (first[0], second[0]) == pytest.approx((64, 128), abs=1)


@pytest.mark.parametrize(("base", "name"), [(FormulaEffect, "Tide"), (PaletteEffect, "Bubbles")])
def test_the_sample_in_the_docstring_moves(base, name):
    names = {base.__name__: base, "t": t, "wave": wave}
    exec(textwrap.dedent(inspect.getdoc(base).split("::")[1].rpartition("\n\n")[0]), names)
    assert len(set(Show(names[name]()).film(5, 150))) == 5


def test_mistakes_say_what_to_write():
    with pytest.raises(ValueError, match="coloring 'glowin'.*glowing"):
        formula_effect(coloring="glowin")()
    with pytest.raises(ValueError, match="made_for 'matrx'.*matrix"):
        formula_effect(made_for="matrx")()
    with pytest.raises(NotImplementedError, match=r"formula\(self, surface\)"):
        Show(FormulaEffect())
    for kind in (formula_effect(), palette_effect(lambda self, frame, time: None)):
        with pytest.raises(TypeError, match=r"call super\(\).__init__\(\)"):
            Show(type("Forgetful", (kind,), {"__init__": lambda self: None})())


@pytest.mark.parametrize(
    ("blends", "expected"),
    [(True, [RED, (0, 0, 0), (0, 0, 128), BLUE]), (False, [RED, BLUE, (0, 0, 128), BLUE])],
)
def test_shade_picks_from_the_palette(blends, expected):
    def draw(self, frame, time):
        frame[0], frame[1] = self.shade(-1), self.shade(0.5)
        frame.rect(2, 0, 1, 1, self.shade(1, light=0.5))
        frame[3:] = self.shade(7, light=7)

    shown = pixels(palette_effect(draw, blends=blends)([RED, "black", BLUE]))
    assert sum(shown, ()) == pytest.approx(sum(expected, ()), abs=1)


def test_particles_are_born_in_turn_and_are_new_for_each_life():
    seen = []
    effect = palette_effect(lambda self, frame, time: seen.append([*self.particles(4)]))
    Show(effect(period=2, seed=1)).film(2, 250)
    start, _, later = seen[-3:]
    assert [each[0] for each in start] == [0, 0.75, 0.5, 0.25]
    assert [each[0] for each in later] == [0.25, 0, 0.75, 0.5]
    assert [a[1:] == b[1:] for a, b in zip(start, later, strict=True)] == [True, False, True, True]
    assert len({number for each in start for number in each[1:]}) == 12


def test_random_numbers_repeat_with_the_seed_and_spread_evenly():
    draws = [[PaletteEffect(seed=seed).random(3, at) for at in range(400)] for seed in (1, 1, 2)]
    assert draws[0] == draws[1] != draws[2]
    assert all(70 < [int(each * 4) for each in draws[0]].count(part) < 130 for part in range(4))
