"""Loops of smooth noise or waves that slide past the pixels."""

from ws28anim.animation.chance import scramble
from ws28anim.effects._levels import gliding, level, summer
from ws28anim.effects._motion import ONE, ease, fixed, spin, times
from ws28anim.frame.runs import repeat
from ws28anim.frame.tables import light

if False:
    from ws28anim._support.types import Buffer, Callable, Sequence
    from ws28anim.effects._levels import Term
    from ws28anim.frame.canvas import Canvas

    Sliding = Callable[..., list[Term]]


class Tape:
    """A loop of levels with so many ``blobs`` in it, which slides along the pixels. On a grid it
    slides a row at a step, which is ``stride`` bytes.

    ``data`` has room for the loop, a frame and one step more.
    """

    def __init__(
        self, data: memoryview, loop: "Buffer", blobs: int, count: int, stride: int = 1
    ) -> None:
        self._data, self._blobs, self._count, self._stride = data, blobs, count, stride
        self._steps = len(loop) // stride
        repeat(data, loop)

    def sliding(self, speed: float, weight: float = 1) -> "Sliding":
        """Returns ``terms(turns, nudge=0, strength=ONE)``, for a sum.

        ``speed`` blobs pass in each period, away from the first pixel or down a grid. ``nudge``
        moves it on by some more, and ``strength`` multiplies its weight.
        """
        turned, full = spin(-speed / self._blobs), fixed(weight)

        def terms(turns: int, nudge: int = 0, strength: int = ONE) -> "list[Term]":
            place = (turned(turns) - nudge // self._blobs) % ONE * self._steps
            data, count, start = self._data, self._count, place // ONE * self._stride
            after = start + self._stride
            row, next_row = data[start : start + count], data[after : after + count]
            return gliding(row, next_row, times(full, strength), place % ONE)

        return terms


def _tape(canvas: "Canvas", loop: "Buffer", blobs: int = 1, longest: int = 0) -> Tape:
    """A tape for a strip. Give the ``longest`` that the loop can be, if an option decides it."""
    data = canvas.store.take((longest or len(loop)) + canvas.count + 1)
    return Tape(data, loop, blobs, canvas.count)


def through(knots: "Sequence[int]", size: int) -> bytearray:
    """A smooth loop through some levels, ``size`` steps apart."""
    fractions = []
    for at in range(size):  # Not a comprehension, which would take a level of the stack
        fractions.append(ease(at * ONE // size) // 256)
    loop, at, start = bytearray(len(knots) * size), 0, knots[-1]
    for end in knots:
        rise = end - start
        for part in fractions:
            loop[at] = start + (rise * part >> 8)
            at += 1
        start = end
    return loop


def _hills(seed: int, knots: int, shrink: int = 1) -> list[int]:
    """Knots for a loop of noise: high and low by turns, so that no stretch of it is dull."""
    return [(scramble(seed, at) // 256 * 5 // 8 + at % 2 * 96) // shrink for at in range(knots)]


def drift(canvas: "Canvas", seed: int, blobs: int, size: int, most: int = 0) -> Tape:
    """Noise that slides along the pixels, in blobs of about ``size``, which is up to ``most``."""
    loop = through(_hills(seed, blobs), size)
    return _tape(canvas, loop, blobs, blobs * most)


def clouds(canvas: "Canvas", seed: int, blobs: int, down: int, across: int, most: int) -> Tape:
    """``drift``, but on a grid a blob is ``down`` rows (up to ``most``) by ``across`` columns."""
    if canvas.height == 1:
        return drift(canvas, seed, blobs, down, most)
    width, line = canvas.width, through(_hills(seed, 10, down), across)
    sheet, size = canvas.store.take((blobs + 1) * most * width + canvas.count), down * width
    part = canvas.blank(channels=1)
    first = part.data[:width]
    for at in range(blobs + 1):
        repeat(first, line, scramble(~seed, at % blobs) % len(line))
        repeat(sheet[at * size : (at + 1) * size], first)
    # Adding the rows below to each row blurs the blocks into each other.
    total = summer(part)
    for start in range(0, blobs * size, part.count):
        rows = range(start, start + size, width)
        total(0, [(sheet[row : row + part.count], ONE) for row in rows])
        sheet[start : start + part.count][:] = part.data
    return Tape(sheet, sheet[: blobs * size], blobs, canvas.count, width)


def stripes(canvas: "Canvas", size: int, darkest: float) -> Tape:
    """Soft stripes of light for a ``dimmer``, with ``size`` pixels from bright to dark."""
    return _tape(canvas, light(canvas, through((255, level(darkest)), size)))


def waves(canvas: "Canvas", length: int, slant: int = 1) -> Tape:
    """Waves about ``length`` pixels long. On a grid each row is ``slant`` pixels further on."""
    loop, width = through((255, 0), max(length // 2, 2)), canvas.width
    if canvas.height == 1:
        return _tape(canvas, loop)
    sheet = canvas.store.take((len(loop) + 1) * width + canvas.count)
    _slant(canvas, sheet, loop, slant, len(loop))
    return Tape(sheet, sheet[: len(loop) * width], 1, canvas.count, width)


def still_waves(canvas: "Canvas", length: int, slant: int) -> memoryview:
    """``waves`` that never move, and so need no more than a level for each pixel."""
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
