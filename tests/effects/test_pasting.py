"""`ws28anim effects NAME --source`: what it prints can be pasted into code.py, and changed."""

import ast
import re
import sys

import numpy as np
import pytest
from effect_rig import NAMES, Show, build, is_random

from firmware import needs_firmware, run_on_firmware
from interpreters import ROOT, run_cpython, run_micropython
from ws28anim_host.cli.main import main
from ws28anim_host.deploy.linker import LinkError
from ws28anim_host.view.effect_words import WORDS

sys.path += [str(ROOT / "tests" / folder) for folder in ("small", "sound")]

import linked  # noqa: E402
import sound_rig  # noqa: E402
import tracks  # noqa: E402

SECTION = (ROOT / "docs/effects.md").read_text("utf-8").split("## Copy one")[1].split("\n## ")[0]
ROWS = " ".join(re.findall(r"(?m)^\|.*", SECTION))
TO_START_FROM = [name for name in WORDS if re.search(rf"\b{name}\b", ROWS)]


@pytest.fixture
def source(capsys):
    def printed(name):
        assert main(["effects", name, "--source"]) == 0
        return capsys.readouterr().out

    return printed


def pasted(source, name, **constants):
    for constant, value in constants.items():
        source, changes = re.subn(rf"(?m)^{constant} = \S+", f"{constant} = {value}", source)
        assert changes == 1
    code = {"__name__": "__main__"}
    exec(source, code)
    return code[name]


def levels(effect, shape):
    frames = Show(effect, shape, gamma=1).film(200, 50)
    return np.frombuffer(b"".join(frames), np.uint8).reshape(200, -1, 3).max(axis=2)


@pytest.mark.parametrize("name", NAMES)
def test_a_pasted_effect_plays_as_the_built_in_one(source, name):
    ours = pasted(source(name), name)(**({"seed": 7} if is_random(name) else {}))
    for shape in (24, (8, 8)):
        assert Show(ours, shape).film(5, 730) == Show(build(name), shape).film(5, 730)


@pytest.mark.parametrize("name", sound_rig.NAMES)
def test_so_does_a_pasted_sound_effect(source, name, tmp_path):
    song, kind = (
        tracks.save(tmp_path / "a.wav", tracks.track(120, 1)[0]),
        pasted(source(name), name),
    )
    seed = {"seed": 7} if "seed" in source(name) else {}
    frames = sound_rig.film(lambda sound: kind(sound, **seed), song, 1, fps=20)
    assert any(b"".join(frames)) and frames == sound_rig.film(
        sound_rig.effect(name), song, 1, fps=20
    )


def test_those_that_the_manual_offers_use_only_public_names(source):
    api = (ROOT / "docs/api.md").read_text("utf-8")
    public = set(re.findall(r"(?m)^::: (\S+)", api))
    public |= {"ws28anim.formula." + word for word in re.findall(r"`(\w+)`", api)}
    assert len(TO_START_FROM) >= 20
    for name in TO_START_FROM:
        nodes = list(ast.walk(ast.parse(source(name))))
        for node in nodes:
            if isinstance(node, ast.ImportFrom) and node.module != "math":
                assert {f"{node.module}.{each.name}" for each in node.names} <= public, name
        used = [node for node in nodes if isinstance(node, ast.Attribute)]
        own = {node.attr for node in used if isinstance(node.ctx, ast.Store)} | {"__init__"}
        assert {node.attr for node in used if node.attr[0] == "_"} <= own, name


def program(source, name):
    """A code.py with the effect pasted in, which prints a frame."""
    effect = f"{name}('#ff8020', speed=2{', seed=7' * is_random(name)})"
    return source(name) + (
        "from ws28anim import Player, Strip\n"
        "from ws28anim.testing import FakeClock, MockOutput\n"
        "wire, clock = MockOutput(), FakeClock()\n"
        f"player = Player(Strip(wire, 8, gamma=1), {effect}, clock=clock)\n"
        "for _ in range(3):\n"
        "    player.update()\n"
        "    clock.advance(0.25)\n"
        "print(*wire.frames[-1])\n"
    )


def test_they_keep_a_boards_rules(source):
    programs = [program(source, name) for name in NAMES if name != "Solid"]
    code = f"for program in {programs!r}:\n    exec(program, {{}})"
    assert run_micropython(code, heap="4M") == run_cpython(code)


@pytest.mark.parametrize("name", ["Blade", "Snow", "Spiral"])
def test_a_pasted_effect_plays_on_a_slimmed_library(source, name, tmp_path):
    code = program(source, name)
    assert run_micropython(code, paths=[linked.slim(code, tmp_path)]) == run_cpython(code)


def test_one_on_private_helpers_is_not_slimmed(source, tmp_path):
    with pytest.raises(LinkError, match="needs the whole library"):
        linked.slim(program(source, "Comet"), tmp_path)


@needs_firmware
@pytest.mark.parametrize("name", ["Blade", "Snow", "Spiral", "Fire"])
def test_a_pasted_effect_plays_when_it_is_deployed(source, name):
    code = program(source, name)
    drawn = run_on_firmware(code, form="deployed").console.splitlines()[0].split()
    assert [*map(int, drawn)] == pytest.approx([*map(int, run_cpython(code).split())], abs=1)


@pytest.mark.parametrize("shape", [120, (16, 16)])
def test_one_number_makes_rains_streaks_longer(source, shape):
    usual, longer = (pasted(source("Rain"), "Rain", _LONGEST=n, _DROPS=1)(seed=1) for n in (1, 2))
    assert (levels(longer, shape) > 0).mean() > 1.5 * (levels(usual, shape) > 0).mean()
    levels(pasted(source("Rain"), "Rain", _LONGEST=20)(tail=1), shape)


@pytest.mark.parametrize("shape", [120, (16, 16)])
def test_one_number_makes_fire_gustier(source, shape):
    fires = [pasted(source("Fire"), "Fire", _GUSTINESS=n)("white", seed=1) for n in (0.06, 0.6, 1)]
    usual, gusty, wild = (levels(fire, shape).mean(axis=1) for fire in fires)
    assert 1.5 * usual.std() < gusty.std() < wild.std()


def test_the_source_keeps_its_comments_and_loses_its_annotations(source):
    text = source("snow")
    assert "# Near flakes" in text and "def draw(self, frame, time):" in text
    assert "flakes=None," in text and "if False" not in text


def test_every_effect_has_search_words():
    assert list(WORDS) == sorted([*NAMES, *sound_rig.NAMES])


@pytest.mark.parametrize(
    ("word", "found"),
    [
        ("flicker", "Candle Fire"),
        ("water", "Ocean Pool Rain Ripple"),
        ("Halloween", "Candle Lightning"),
        ("cylon", "Scanner"),
        ("pacifica", "Ocean"),
        ("Fire 2012", "Fire"),
        ("music", "Bars Glow"),
    ],
)
def test_a_word_finds_its_effects(word, found, capsys):
    assert main(["effects", word]) == 0
    assert set(found.split()) <= set(re.findall(r"(?m)^\w+", capsys.readouterr().out))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [([], "needs an effect's name"), (["water"], "could be Icicles"), (["snwo"], "mean Snow?")],
)
def test_source_needs_one_effect(arguments, message, capsys):
    assert main(["effects", *arguments, "--source"]) == 2
    assert message in capsys.readouterr().err
