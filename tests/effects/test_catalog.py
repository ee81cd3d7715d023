"""The guarantees of effect_guarantees.py, for every effect, on CPython and on MicroPython."""

import inspect
from pathlib import Path

import effect_guarantees as guarantees
import pytest
from effect_rig import NAMES, PLANAR, Show, build, sample

from firmware import needs_firmware, run_on_firmware
from interpreters import LIB, run_cpython, run_micropython, run_ulab
from ws28anim import effects

HERE = Path(__file__).parent
every_effect = pytest.mark.parametrize("name", NAMES)

ON_MICROPYTHON = """
import sys
import effect_guarantees as guarantees
for check in guarantees.CHECKS:
    try:
        guarantees.run(check, {!r})
        print("kept", check)
    except Exception as error:
        sys.print_exception(error)
"""


@every_effect
@pytest.mark.parametrize("interpreter", ["CPython", "MicroPython"])
def test_guarantees(interpreter, name):
    if interpreter == "CPython":
        for check in guarantees.CHECKS:
            guarantees.run(check, name)
    else:
        printed = run_micropython(ON_MICROPYTHON.format(name), paths=[HERE], heap=4_000_000)
        assert printed.splitlines() == [f"kept {check}" for check in guarantees.CHECKS], printed


@pytest.mark.parametrize(("period", "share"), [(0.35, 0), (0.25, 1)])
def test_the_flash_meter_tells_three_a_second_from_four(period, share):
    assert guarantees.flashing_share(Show(effects.Blink(period=period)).film(80, 25), 40) == share


DIGESTS = """
from effect_guarantees import digest
from effect_rig import NAMES
for name in NAMES:
    print(name, digest(name))
"""


@pytest.fixture(scope="module")
def on_numpy():
    return [f"{name} {guarantees.digest(name)}" for name in NAMES]


@pytest.mark.parametrize("run", [run_micropython, run_ulab])
def test_every_back_end_gives_the_same_bytes(run, on_numpy):
    assert run(DIGESTS, paths=[HERE]).splitlines() == on_numpy


SMALL = """
import small_integers
from effect_rig import NAMES, PLANAR, Show, build, period_ms
from ws28anim.animation.timing import portion

for name in NAMES:
    for shape in (1, 2000) + (((45, 44), (2, 1000), (1000, 2)) if name in PLANAR else ()):
        effect = build(name)
        show, period = Show(effect, shape), period_ms(effect)
        show.film(40, period // 37)
        show.film(6, 5 * 86_400_000)
        show = Show(effect, shape)
        for _ in range(4):
            show.after(4095 * period)
        show.film(40, period // 9)
    for option, low, high, _ in getattr(build(name), "_options", ()):
        for value in (low, high):
            for shape in (1, 2, 2000) + (((1, 2), (40, 50)) if name in PLANAR else ()):
                Show(build(name, **{option: value}), shape).film(7, period // 6)
try:
    portion(2**29, 1, 4)
except OverflowError:
    print("watched")
"""


def test_no_integer_passes_2_to_the_30_at_any_age_or_setting():
    assert run_cpython(SMALL, paths=[HERE]) == "watched\n"


def test_the_catalog_lists_every_module_and_they_all_differ():
    modules = {path.stem.replace("_", "") for path in (LIB / "ws28anim/effects").glob("[a-z]*.py")}
    assert modules == {name.lower() for name in NAMES}
    looks = {tuple(Show(build(name, "rainbow")).film(20, 130)) for name in NAMES}
    assert len(looks) == len(NAMES) >= 30


@every_effect
def test_only_effects_made_for_a_matrix_differ_from_row_to_row(name):
    effect = build(name, speed=3) if name == "Text" else build(name)
    frames = sample(effect, (8, 8))
    assert any(frame != frame[:24] * 8 for frame in frames) == (name in PLANAR)


@every_effect
def test_a_bad_argument_is_refused_by_name(name):
    effect = getattr(effects, name)
    with pytest.raises(ValueError, match="'rde'.*'red'"):
        effect("rde")
    for option, parameter in list(inspect.signature(effect).parameters.items())[1:]:
        if not isinstance(parameter.default, bool | str):
            for bad in (-1, "fast", float("nan")):
                with pytest.raises(ValueError, match=f"{option} is {bad!r}: use a"):
                    effect(**{option: bad})


def test_importing_one_effect_loads_no_other():
    source = """
import sys
for name in %r:
    for module in [each for each in sys.modules if each.startswith("ws28anim")]:
        del sys.modules[module]
    getattr(__import__("ws28anim.effects").effects, name)()
    print([key for key in sys.modules if key.startswith("ws28anim.effects.") and key[17] != "_"])
"""
    loaded = run_micropython(source % NAMES).replace("_", "").splitlines()
    assert loaded == [f"['ws28anim.effects.{name.lower()}']" for name in NAMES]


ON_FIRMWARE = """
import gc
from effect_rig import Show, build

for name, is_planar in %r:
    for shape in (12, (4, 8)) if is_planar else (12,):
        gc.collect()  # Code that loads among an old show's garbage breaks the heap into scraps
        print(name, *(Show(build(name, "#ff8020"), shape, gamma=1).after(1234)))
"""


@needs_firmware
@pytest.mark.parametrize("start", range(0, len(NAMES), 3))  # A board cannot hold them all
def test_circuitpython_draws_the_same_frames(start):
    """To within 1, as its 30-bit floats may round a palette's colour the other way."""
    rig = {"effect_rig.py": (HERE / "effect_rig.py").read_text(encoding="utf-8")}
    code = ON_FIRMWARE % [(name, name in PLANAR) for name in NAMES[start : start + 3]]
    console = run_on_firmware(code, files=rig, seconds=60).console
    expected = run_cpython(code, paths=[HERE]).splitlines()
    for ours, theirs in zip(expected, console.splitlines()[: len(expected)], strict=True):
        (name, *levels), (heard, *drawn) = ours.split(), theirs.split()
        assert heard == name
        assert list(map(int, drawn)) == pytest.approx(list(map(int, levels)), abs=1), name
