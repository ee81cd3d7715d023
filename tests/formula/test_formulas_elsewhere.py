"""Formulas on the other back ends and on a board."""

from pathlib import Path

import float_maths
import pytest

from animation.test_depth import DEEPEST, STACK_OF_10, UNDER_ASYNCIO
from compose.elsewhere import adafruit_asyncio
from firmware import needs_firmware, run_on_firmware
from interpreters import run_cpython, run_micropython, run_ulab

HERE = Path(__file__).parent
RIG = {"formula_rig.py": (HERE / "formula_rig.py").read_text(encoding="utf-8")}

EVERY_STEP = """
from formula_rig import WORDS, Show
from ws28anim.effects import Rainbow
from ws28anim.layout import Matrix, Points, Ring

tree = Points([(at, at * at % 7, at % 3) for at in range(30)])
for text in (
    "Paint((wave(3 * x - t / 2) + wave(7 * y + t / 3)) / 2, 'ocean')",
    "Paint(x + t / 10, wrap=True, light=noise(8 * x, t, seed=1) ** 2, saturation=1 - radius)",
    "Paint(2 * noise(5 * x - t, seed=2) - noise(3 * y + t, 2 * x, seed=3), 'orange')",
    "Paint(abs(triangle(angle + t) - z) ** 1.5 * square(pixel / 5 - t), 'fire')",
    "Paint(mix(x ** 0.5, noise(pixel, t, seed=4), smoothstep(0.2, 0.9, wave(x * (t % 9)))))",
    "Paint(minimum(1 / (1 + x + wave(y - t)), noise(x + wave(x - t), y, seed=5)))",
    "Paint(where((x < wave(t)) & ~(around >= 0.7), hypot(x - wave(t), y), floor(y + t) % 3 / 3))",
    "Paint(direction(x - wave(t), y - 0.4), light=1 - abs(90 * pixel - 999 * wave(t)) / 80)",
    "Paint(0.5 + 0.05 / (x - wave(t)), light=(pixel * 99 + t) // 7 % 5 != 1)",
    "Mask(Rainbow(), clamp(9 * (x - t % 1)) * (lambda: 0.7) + noise(t, seed=6) / 4)",
):
    for layout in (None, Matrix(6, 5), Ring(30), tree):
        animation = eval(text, dict(WORDS, Rainbow=Rainbow))
        show = Show(animation.on(layout) if layout else animation, 30, 2, "WS2814C")
        for ms in (0, 130, 2700, 900_000):
            print(*show.after(ms))
"""


@pytest.mark.parametrize(
    "run",
    [
        run_ulab,
        run_micropython,
        lambda source, paths: run_cpython(source, paths=paths, numpy=False),
    ],
)
def test_every_back_end_gives_the_same_bytes(run):
    expected = run_cpython(EVERY_STEP, paths=[HERE]).splitlines()
    assert len(set(expected)) > len(expected) * 3 // 4
    assert run(EVERY_STEP, paths=[HERE]).splitlines() == expected


# These rates are exact in a board's floats, so it must agree with a computer however long it runs.
OLD = (
    "(wave(3 * x - 0.375 * t) + triangle(x + 1.3125 * t)) / 2",
    "where((pixel + floor(5.25 * t)) % 3 == 1, 1, floor(2 * x - 1.75 * t + 0.01) % 5 / 8)",
)
AFTER_30_DAYS = """
from formula_rig import gray
show = gray({!r}, count=8)
for _ in range(180):
    show.after(4 * 3_600_000)
for _ in range(30):
    print(*show.levels(70))
"""


@needs_firmware
@pytest.mark.parametrize("text", OLD)
def test_a_boards_short_floats_keep_time_for_30_days(text):
    lines = run_on_firmware(AFTER_30_DAYS.format(text), files=RIG).console.splitlines()
    for frame in range(30):
        expected = float_maths.levels(text, float_maths.strip(8), 30 * 86_400 + 0.07 * (frame + 1))
        assert list(map(int, lines[frame].split())) == pytest.approx(expected, abs=8)


MISTAKES = """
import math
from formula_rig import gray
from ws28anim.formula import t, wave, x
for mistake in (
    lambda: 1 if x > 0.5 else 0,
    lambda: math.sin(x),
    lambda: gray(sum(wave(at * x - t) for at in range(30)) / 30, count=1500),
    lambda: sum(wave(at * x - t) for at in range(1000)),
):
    try:
        mistake()
    except (TypeError, MemoryError) as error:
        print(error)
"""


@needs_firmware
def test_a_board_refuses_mistakes_and_a_formula_that_is_too_large():
    console = run_on_firmware(MISTAKES, files=RIG, seconds=60).console
    compared, converted, large, long = console.splitlines()[:4]
    assert "where(" in compared and "Formula" in converted
    assert "too large" in large and "too large" in long


def nested(kind):
    """The deepest nesting of one kind, around a formula whose planning goes deep."""
    hungry = "Paint(2 * wave(x - t) * t, 'red', light=wave(x * x - t) ** 2)"
    show = DEEPEST.replace('Fire(lambda: "2700K", seed=1)', hungry).replace("Fire, ", "")
    words = "from ws28anim.formula import Paint, t, wave, x"
    return words + show + UNDER_ASYNCIO.format(kind=kind)


@needs_firmware
@pytest.mark.parametrize("kind", [1, 2, 5])
def test_the_deepest_nesting_fits_the_stack_under_asyncio(kind):
    run = run_on_firmware(nested(kind), libraries=adafruit_asyncio(), files=STACK_OF_10, seconds=60)
    assert "lit True" in run.console
