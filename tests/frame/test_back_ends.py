"""Every bulk operation gives the same bytes in plain Python, on NumPy and on a real ulab."""

import random

import pytest

from interpreters import run_cpython, run_micropython, run_ulab

SCRIPT = """
from ws28anim import Strip
from ws28anim.frame.ops import arrange, blend, gain, np
from ws28anim.testing import MockOutput

print(np is not None)
for chip, first, second in CASES:
    strip = Strip(MockOutput(), len(first) // len(chip[1]), chip=chip[0], budget_ma=None)
    canvas = strip._canvas
    base, top, levels = canvas.blank(), canvas.blank(), canvas.blank(channels=1)
    count = len(strip)

    def show(operation, *arguments):
        base.data[:], top.data[:] = first, second
        levels.data[:] = second[:count]
        operation(*arguments)
        assert bytes(top.data) == second
        print(list(base.data))

    for share in (0, 1, 77, 128, 255, 256):
        show(gain.scale, base, top, share)
        show(gain.scale, base, base, share, 32)
        show(gain.mix, base, top, share)
    for operation in (blend.add, blend.subtract, blend.lighten, blend.multiply, blend.over):
        show(operation, base, top)
    show(blend.multiply, base, levels)
    show(arrange.gatherer(base, (first * 256)[: 256 * len(chip[1])]), levels.data)
    show(arrange.mover(base, top, [(0, 1, count - 1, -1, count)]))
    show(arrange.mover(base, top, [(count - 1, -2, 0, 0, (count + 1) // 2)]))
    blend.peak(levels, top)
    print(list(levels.data))
    print([int(gain.weigh(top, weights)) for weights in ([1], [1, 2, 3, 4][: len(chip[1])])])
"""


def cases():
    rolls = random.Random(1)
    for chip in (("WS2811", "RGB"), ("WS2814C", "WRGB")):
        channels = len(chip[1])

        def picture(count, channels=channels):
            edges = [0, 0, 0, 1, 127, 128, 254, 255]
            pixels = [
                [rolls.choice([*edges, rolls.randrange(256)]) for _ in range(channels)]
                for _ in range(count)
            ]
            return b"".join(bytes(pixel if rolls.random() < 0.8 else channels) for pixel in pixels)

        for count in (1, 2, 7, 256, 257, 600):
            yield chip, picture(count), picture(count)
        yield chip, b"\xff" * 513 * channels, b"\xff" * 513 * channels


def expected(chip, first, second):
    channels = len(chip[1])
    pairs = list(zip(first, second, strict=True))
    below, above = (
        [list(data[at : at + channels]) for at in range(0, len(data), channels)]
        for data in (first, second)
    )
    count = len(below)
    for share in (0, 1, 77, 128, 255, 256):
        yield [int(byte * share / 256 + 0.5) for byte in second]
        yield [int(byte * share / 256 + 0.125) for byte in first]
        yield [int(low + (high - low) * share / 256 + 0.5) for low, high in pairs]
    yield [min(low + high, 255) for low, high in pairs]
    yield [max(low - high, 0) for low, high in pairs]
    yield [max(pair) for pair in pairs]
    yield [-(-low * high // 256) for low, high in pairs]
    yield sum((high if any(high) else low for low, high in zip(below, above, strict=True)), [])
    yield [-(-byte * second[at // channels] // 256) for at, byte in enumerate(first)]
    yield sum((below[level % count] for level in second[:count]), [])
    yield sum(reversed(above), [])
    yield sum((above[0] if (count - at) % 2 else [0] * channels for at in range(count)), [])
    yield [max(pixel) for pixel in above]
    yield [sum(second), sum(byte * (at % channels + 1) for at, byte in enumerate(second))]


@pytest.mark.parametrize(
    ("run", "vector"),
    [
        pytest.param(run_cpython, True, id="numpy"),
        pytest.param(lambda source: run_cpython(source, numpy=False), False, id="plain"),
        pytest.param(run_micropython, False, id="micropython"),
        pytest.param(run_ulab, True, id="ulab"),
    ],
)
def test_operations(run, vector):
    inputs = list(cases())
    lines = run(f"CASES = {inputs}\n{SCRIPT}").splitlines()
    assert lines == [str(vector)] + [str(row) for case in inputs for row in expected(*case)]


@pytest.mark.parametrize("run", [run_cpython, run_ulab])
def test_canvases_of_many_sizes_share_a_work_space_that_grows(run):
    script = """
from ws28anim import Strip
from ws28anim.frame.ops import blend
from ws28anim.testing import MockOutput

strip, canvases = Strip(MockOutput(), 12)._canvas, []
for count in list(range(1, 13)) + [40, 3]:
    canvases.append(strip.blank(count))
    canvases[-1].tile(bytes((count,)))
    blend.add(canvases[-1], canvases[-1])
for canvas in canvases:
    blend.add(canvas, canvas)
print([sorted(set(canvas.data)) for canvas in canvases])
"""
    assert run(script).strip() == str([[4 * count] for count in [*range(1, 13), 40, 3]])
