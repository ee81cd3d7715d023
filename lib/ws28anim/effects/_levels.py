"""One byte a pixel, summed in bulk from prepared rows: the stuff of fire, waves and clouds.

A level is 0 to 255, and stands for a fraction from 0 to 1. A term is a row of levels and its
weight, which is a fixed number as in ``_motion``.
"""

from array import array

from ws28anim.frame.ops import blend, np

if np:
    from ws28anim.frame.ops.arrays import as_bytes, as_words, bytes_of

if False:
    from ws28anim._support.types import Buffer, Callable, Iterable
    from ws28anim.frame.canvas import Canvas

    Term = tuple[Buffer, int]
    Total = Callable[[int, Iterable[Term]], None]

LEVELS = 256
LEVEL = 256  # One level, as a fixed number
TOP = 255 * LEVEL  # A higher sum goes round to 0


def level(fraction: float) -> int:
    return round(fraction * 255)


def stepped(weight: int) -> int:
    """A weight as a sum will count it, which is in whole levels."""
    return weight >> 8 << 8


def gliding(row: "Buffer", next_row: "Buffer", weight: int, part: int) -> "list[Term]":
    """The terms that are a ``part`` of the way from one row to the next."""
    ahead = (weight >> 8) * part >> 16 << 8
    return [(row, weight - ahead), (next_row, ahead)]


def summer(levels: "Canvas") -> "Total":
    """Returns ``total(base, terms)``, which sets a one-channel frame from (row, weight) pairs.

    Each pixel becomes the base plus the sum of row x weight, and goes round to 0 at 1.
    A row that is short is repeated.
    """
    return (_vector_summer if np else _plain_summer)(levels)


def _plain_summer(levels: "Canvas") -> "Total":
    data = levels.data

    def total(base: int, terms: "Iterable[Term]") -> None:
        terms = list(terms)
        for at in range(len(data)):
            value = base
            for row, weight in terms:
                value += row[at % len(row)] * (weight >> 8)
            data[at] = value >> 8 & 255

    return total


def _vector_summer(levels: "Canvas") -> "Total":
    data, size = levels.data, levels.count * 2
    levels.work.make_room(size)
    work, zeros = levels.work.words, levels.work.zeros[:size]
    sum_data, term_data = work[:size], work[size : size * 2]
    number = array("H", [0])  # ulab allocates for a plain number
    arrays = as_words(sum_data), as_words(term_data), as_words(number)
    bytewise = bytes_of(levels), as_bytes(sum_data)[1::2]

    def total(base: int, terms: "Iterable[Term]") -> None:
        (wide, term, operand), (narrow, high) = arrays, bytewise
        sum_data[:] = zeros
        into = wide  # The first term needs no work space
        for row, weight in terms:
            if len(row) == len(data):  # As most are, and quicker than a call
                data[:] = row
            else:
                levels.tile(row)
            weight >>= 8
            if weight == 256:
                high += narrow
            elif weight:
                if into is term:
                    term_data[:] = zeros
                into += narrow
                number[0] = weight & 0xFFFF
                into *= operand
                if into is term:
                    wide += term
            into = term
        if base:
            number[0] = base & 0xFFFF
            wide += operand
        levels.clear()
        narrow += high

    return total


def ramp(row: memoryview, start: float, end: float) -> memoryview:
    """Make a row run evenly from one fraction to another. What is past 0 or 1 stops there."""
    count, first, last = len(row), level(start), level(end)
    step = (abs(last - first) << 16) // (count - 1 or 1) or 1
    height = (min(first, last) << 16) + 0x8000 if count > 1 else (first + last) << 15
    for at in range(count) if first <= last else range(count - 1, -1, -1):
        row[at] = 0 if height < 0 else 255 if height > 0xFFFFFF else height >> 16
        height += step
    return row


def graph(*points: "tuple[float, float]") -> bytes:
    """What each level becomes, by straight lines between (from, to) fractions in rising order.

    It is flat before the first and after the last. Points that are past 1 count as at 1.
    """
    table, start, before = memoryview(bytearray(LEVELS)), 0, points[0][1]
    for place, height in points + ((1, points[-1][1]),):
        end = min(round(place * LEVELS), LEVELS)
        if height == before:
            table[start:end][:] = bytes((level(height),)) * (end - start)
        else:
            ramp(table[start:end], before, height)
        start, before = end, height
    return bytes(table)


def by_rows(canvas: "Canvas", levels: memoryview) -> "Canvas":
    """One level for each row of a grid, as one for each pixel."""
    grid = canvas.blank(channels=1)
    rows = grid.view(grid.data, grid.width)  # Each as one wide pixel, to dim from full
    rows.tile(b"\xff")
    blend.multiply(rows, grid.view(levels, 1))
    return grid


def from_middle(row: memoryview, middle: float, ends: float) -> memoryview:
    """Make a row run evenly from its middle to both of its ends."""
    ramp(row[len(row) // 2 :], middle, ends if len(row) > 2 else middle)
    for at in range(len(row) // 2):
        row[at] = row[-1 - at]
    return row


def bowl(canvas: "Canvas", count: int) -> memoryview:
    """A row that curves up from 0 in its middle to nearly 1 at both ends."""
    row = canvas.store.take(count)
    for at in range((count + 1) // 2):
        row[at] = row[-1 - at] = ((count - 1 - 2 * at) * 255 // count) ** 2 // 255
    return row
