"""The steps that work on every pixel. Each function here is a node's ``start``.

A sum's inputs are an offset, and then a weight and a value for each term. That value is a row, or
a blend: ``[first, its fraction, second, its fraction]``, where the two are buffers of words from 0
to 255, and any fraction left over is mid-grey. The list is reused, to make no garbage.
"""

from math import cos, pi, sin

from ws28anim.formula._plan import EXACT, TIME
from ws28anim.formula._program import TABLE_SIZE
from ws28anim.formula._rows import FULL, PER_LEVEL, WORD, Levels

if False:
    from ws28anim._support.types import Any, Buffer, Callable, Sequence
    from ws28anim.formula._program import Inputs, Program, Step
    from ws28anim.formula._rows import Row

_GRAY = 127.5
_STEEP = 2  # Past this weight, a row's high bytes alone would show as steps
_MARGIN = 8  # Words by which results stay clear of wrapping round, whatever the rounding
_SAFE = WORD - 2 * _MARGIN
_SLACK = _MARGIN / WORD / 2
_SIGNED = 0x7FF0  # The most that a word with a sign can hold, less a margin
_COARSEST = 1024  # With fewer words than this from 0 to 1, a steep clamp takes more trouble
_NEAR = 0x2000  # Words either side of 0 within which add_up_steep() is exact
STEEPEST = 1024 * 0x6000  # The most words that it can stand for, before its rounding swamps those
_WAVE_HEIGHT = 0.994  # Two rounded tables could otherwise add up to a little over 1

SINE = bytes([int(128 + _GRAY * sin((level + 0.5) * pi / 128)) for level in range(TABLE_SIZE)])
_COSINE = SINE[64:] + SINE[:64]


def table_of(function: "Callable[[float], float]") -> bytes:
    """A function from 0..1 to 0..1, as a level for each level."""
    return bytes([int(function(level / 255) * 255 + 0.5) for level in range(TABLE_SIZE)])


def add_up(row: "Row", start: float, terms: "Sequence[Any]", scale: float, precise: bool) -> None:
    """Set a row to ``start`` words plus the terms times ``scale``.

    ``precise`` works with all 16 bits, which is too slow for every frame.
    """
    bench, words, per_level = row.bench, row.words, scale / 255
    spare, number = bench.spare, bench.number
    row.clear()
    for at in range(0, len(terms), 2):
        weight, value = terms[at], terms[at + 1]
        if type(value) is list:
            whole = left = int(weight * per_level)
            for half in (0, 2):
                part = int(whole * value[half + 1])
                if part:
                    spare.data[:] = value[half]
                    number[0] = part & FULL  # times(), written out as this runs most of all
                    spare.words *= bench.operand
                    words += spare.words
                    left -= part
            start += left * _GRAY
        elif weight * scale == WORD:
            words += value.words
        elif precise or (value.fine and abs(weight) > _STEEP):
            row.add_row(value, weight * scale / WORD)
        else:
            spare.load(value.high)
            spare.times(int(weight * per_level))
            words += spare.words
    row.add(int(start))


def add_up_steep(
    row: "Row", start: float, terms: "Sequence[Any]", scale: float, most: float
) -> None:
    """``add_up`` for a sum of up to ``most`` words either way, which is more than a word holds.

    It is exact near 0, and elsewhere has the right sign: a shrunken sum says how much to take off.
    """
    rough, shrink = row.bench.other, int(most / (0x8000 - _NEAR)) + 1
    near = _NEAR // shrink
    add_up(row, start - 2 * near * shrink, terms, scale, True)
    add_up(rough, start / shrink - near, terms, scale / shrink, True)
    row.add_scaled(rough.words, -shrink)
    rough.cut(2 * near)
    row.add_scaled(rough.words, shrink)


def limits_of(offset: float, terms: "Sequence[Any]", step: int = 2) -> tuple[float, float]:
    """The least and the most that a sum could be. Its weights are ``step`` apart in ``terms``."""
    low = high = offset
    for at in range(0, len(terms), step):
        if terms[at] < 0:
            low += terms[at]
        else:
            high += terms[at]
    return low, high


def _is_precise(flags: int) -> bool:
    return flags & (TIME | EXACT) != TIME


def wrapped(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """A sum's fraction."""
    row, precise = program.bench(flags).take(), _is_precise(flags)

    def step(offset: float, *terms: "Any") -> "Row":
        add_up(row, offset % 1 * WORD + _MARGIN, terms, WORD, precise)
        return row

    return step


def clamped(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """A sum, stopped at 0 and at 1."""
    row, precise = program.bench(flags).take(), _is_precise(flags)

    def step(offset: float, *terms: "Any") -> "Row":
        low, high = limits_of(offset, terms)
        if high <= 0 or low >= 1:
            add_up(row, FULL if high > 0 else 0, (), 0, False)
        elif low > -_SLACK and high < 1 + _SLACK:
            add_up(row, offset * _SAFE + _MARGIN, terms, _SAFE, precise)
        else:
            # Shrink the sum until it fits words with a sign, cut it, and stretch it back.
            reach = max(high, 1 - low)
            one = FULL // int(min(reach * FULL / _SIGNED + 1, FULL))
            if one < _COARSEST and flags & EXACT and reach < STEEPEST / _COARSEST:
                one = _COARSEST - 1
                add_up_steep(row, (offset - 1) * one, terms, one, reach * one)
            else:
                scale = min(one, _SIGNED / reach)
                add_up(row, offset * scale - one, terms, scale, precise)
            row.cut(one)
            row.times(FULL // one)
        return row

    return step


def magnitude(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """A sum from -1 to 1, without its sign."""
    row, precise = program.bench(flags).take(), _is_precise(flags)

    def step(offset: float, *terms: "Any") -> "Row":
        add_up(row, offset * _SIGNED, terms, _SIGNED, precise)
        row.drop_sign()
        return row

    return step


def product(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """One row times another."""
    row = program.bench(flags).take()

    def step(a: "Row", b: "Row") -> "Row":
        row.load(a.high)
        row.words *= b.high
        if not _is_precise(flags):
            row.words += a.high  # So that 255 x 255 has a high byte of 255
        else:
            spare = row.bench.spare
            for one, other in ((a, b), (b, a)):
                spare.load(one.high)
                spare.words *= other.low()
                row.words += spare.high
        return row

    return step


def centered_product(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """The same for rows that stand for -1 to 1, as the result does."""
    row = program.bench(flags).take()
    spare = row.bench.spare

    def step(a: "Row", b: "Row") -> "Row":
        spare.load(b.high)
        spare.words += b.high
        spare.add(-255)
        row.load(a.high)
        row.add(-128)
        row.words *= spare.words
        row.add(WORD // 2)
        return row

    return step


def curve(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """A table's entries for a row."""
    bench = program.bench(flags)
    row, levels = bench.take(fine=False), Levels(bench, bench.spare.data[: bench.count])

    def step(source: "Row", table: "Buffer") -> "Row":
        levels.read(source, table)
        row.load(levels.lane)
        row.times(PER_LEVEL)
        return row

    return step


def exact_curve(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """A function of one row or two, called for each pixel: slow, and precise."""
    row = program.bench(flags).take()

    def step(function: "Callable[..., float]", source: "Row", second: "Row | None" = None) -> "Row":
        given, more, data = source.data, second and second.data, row.data
        for at in range(0, len(data), 2):
            part = (given[at] + given[at + 1] * 256) / FULL
            part = (
                function(part, (more[at] + more[at + 1] * 256) / FULL) if more else function(part)
            )
            word = int(part * FULL)
            data[at], data[at + 1] = word & 255, word >> 8
        return row

    return step


def sines_and_cosines(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """The two waves of a row of phases, for ``sliding_wave``."""
    bench = program.bench(flags)
    sines, cosines = bench.take(), bench.take()
    levels = Levels(bench, bench.spare.data[: bench.count])

    def step(phases: "Row") -> "list[Any]":
        for row, table in ((sines, SINE), (cosines, _COSINE)):
            levels.read(phases, table)
            row.load(levels.lane)
        return [sines.data, 0, cosines.data, 0]

    return step


def sliding_wave(waves: "list[Any]", turn: float) -> "list[Any]":
    """A wave that only slides is a blend on any layout: sin(a + b) = sin a cos b + cos a sin b."""
    angle = 2 * pi * turn
    waves[1], waves[3] = cos(angle) * _WAVE_HEIGHT, sin(angle) * _WAVE_HEIGHT
    return waves
