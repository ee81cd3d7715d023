"""Loops of smooth noise or waves that slide past the pixels."""

from ws28anim.animation.chance import scramble
from ws28anim.animation.timing import TURN
from ws28anim.effects._levels import summer
from ws28anim.effects._motion import ease
from ws28anim.frame.runs import repeat

if False:
    from ws28anim._support.types import Buffer, Sequence
    from ws28anim.effects._levels import Term
    from ws28anim.frame.canvas import Canvas


class Tape:
    """A loop of levels that slides along the pixels, or up a grid ``stride`` bytes at a step.

    ``data`` has room for the loop, a frame and one step more.
    """

    def __init__(self, data: memoryview, loop: "Buffer", count: int, stride: int = 1) -> None:
        self._data, self._count, self._stride = data, count, stride
        self._steps = len(loop) // stride
        repeat(data, loop)

    def at(self, phase: int, weight: int) -> "list[Term]":
        """Terms for a sum: the steps on either side of a phase, so that it glides.

        As the phase rises, the pattern moves towards the first pixel.
        """
        place = phase % TURN * self._steps
        start = place // TURN * self._stride
        after, ahead = start + self._stride, place % TURN * weight // TURN
        data, count = self._data, self._count
        return [(data[start : start + count], weight - ahead), (data[after : after + count], ahead)]


def tape(canvas: "Canvas", loop: "Buffer", longest: int = 0) -> Tape:
    """A tape for a strip. Give the ``longest`` that the loop can be, if an option decides it."""
    return Tape(canvas.store.take((longest or len(loop)) + canvas.count + 1), loop, canvas.count)


def through(knots: "Sequence[int]", size: int) -> bytearray:
    """A smooth loop through some levels, ``size`` steps apart."""
    fractions = [ease(at * TURN // size) // 256 for at in range(size)]
    loop, at, start = bytearray(len(knots) * size), 0, knots[-1]
    for end in knots:
        rise = end - start
        for part in fractions:
            loop[at] = start + (rise * part >> 8)
            at += 1
        start = end
    return loop


def hills(seed: int, knots: int, size: int, shrink: int = 1) -> bytearray:
    """A loop of noise. Its knots are high and low by turns, so that no stretch of it is dull."""
    levels = [(scramble(seed, at) // 256 * 5 // 8 + at % 2 * 96) // shrink for at in range(knots)]
    return through(levels, size)


def drift(canvas: "Canvas", seed: int, knots: int, size: int, most: int = 0) -> Tape:
    """Noise that slides along the pixels, in blobs of about ``size``, which is up to ``most``."""
    return tape(canvas, hills(seed, knots, size), knots * most)


def clouds(canvas: "Canvas", seed: int, knots: int, down: int, across: int, most: int) -> Tape:
    """``drift``, but on a grid it slides upwards, in blobs of ``down`` (up to ``most``) rows."""
    if canvas.height == 1:
        return drift(canvas, seed, knots, down, most)
    width, line = canvas.width, hills(seed, 10, across, down)
    sheet, size = canvas.store.take((knots + 1) * most * width + canvas.count), down * width
    part = canvas.blank(channels=1)
    first = part.data[:width]
    for at in range(knots + 1):
        repeat(first, line, scramble(~seed, at % knots) % len(line))
        repeat(sheet[at * size : (at + 1) * size], first)
    # Adding the rows below to each row blurs the blocks into each other.
    total = summer(part)
    for start in range(0, knots * size, part.count):
        rows = range(start, start + size, width)
        total(0, [(sheet[row : row + part.count], 256) for row in rows])
        sheet[start : start + part.count][:] = part.data
    return Tape(sheet, sheet[: knots * size], canvas.count, width)


def wave(canvas: "Canvas", length: int, slant: int = 1) -> Tape:
    """A wave about ``length`` pixels long. On a grid each row is ``slant`` pixels further on."""
    loop, width = through((255, 0), max(length // 2, 2)), canvas.width
    if canvas.height == 1:
        return tape(canvas, loop)
    sheet = canvas.store.take((len(loop) + 1) * width + canvas.count)
    _slant(canvas, sheet, loop, slant, len(loop))
    return Tape(sheet, sheet[: len(loop) * width], canvas.count, width)


def still_wave(canvas: "Canvas", length: int, slant: int) -> memoryview:
    """A ``wave`` that never moves, and so needs no more than a level for each pixel."""
    levels = canvas.store.take(canvas.count)
    _slant(canvas, levels, through((255, 0), max(length // 2, 2)), slant, canvas.height)
    return levels


def _slant(canvas: "Canvas", sheet: memoryview, loop: "Buffer", slant: int, rows: int) -> None:
    width, length = canvas.width, len(loop)
    line = canvas.store.take(width + length)
    repeat(line, loop)
    for row in range(rows):
        start = row * slant % length
        sheet[row * width : (row + 1) * width][:] = line[start : start + width]
