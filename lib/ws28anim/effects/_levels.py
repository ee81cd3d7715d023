"""One byte a pixel, summed in bulk from prepared rows: the stuff of fire, waves and clouds.

A level is 0 to 255. A term is a row of levels and its weight, where a weight of 256 is all of it.
"""

from array import array

from ws28anim._support import ON_BOARD
from ws28anim.frame.ops import blend, np

if np:
    from ws28anim.frame.ops.arrays import as_bytes, as_words, bytes_of

if False:
    from ws28anim._support.types import Buffer, Callable, Iterable
    from ws28anim.frame.canvas import Canvas

    Term = tuple[Buffer, int]
    Sum = Callable[[int, Iterable[Term]], None]


def summer(levels: "Canvas") -> "Sum":
    """Returns ``total(base, terms)``, which sets a one-channel frame from (row, weight) pairs.

    Each byte becomes (base + the sum of row x weight) / 256, and wraps past 255.
    A row that is short is repeated.
    """
    return (_vector_summer if np else _plain_summer)(levels)


def _plain_summer(levels: "Canvas") -> "Sum":
    data = levels.data

    def total(base: int, terms: "Iterable[Term]") -> None:
        terms = list(terms)
        for at in range(len(data)):
            value = base
            for row, weight in terms:
                value += row[at % len(row)] * weight
            data[at] = value >> 8 & 255

    return total


def _vector_summer(levels: "Canvas") -> "Sum":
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


def look_up(table: bytes, levels: "bytearray | memoryview") -> None:
    """Replace each level with its byte in a table of 256."""
    if not ON_BOARD:
        levels[:] = bytes(levels).translate(table)
        return
    at = 0
    for level in levels:  # enumerate() would allocate for each
        levels[at] = table[level]
        at += 1


def draw_ramp(row: memoryview, start: int, end: int) -> memoryview:
    """Make a row run evenly from one level to another. What is past 0 or 255 stops there."""
    count = len(row)
    step = (abs(end - start) << 16) // (count - 1 or 1) or 1
    level = (min(start, end) << 16) + 0x8000 if count > 1 else (start + end) << 15
    for at in range(count) if start <= end else range(count - 1, -1, -1):
        row[at] = 0 if level < 0 else 255 if level > 0xFFFFFF else level >> 16
        level += step
    return row


def ramp(count: int, start: int, end: int) -> bytes:
    """``draw_ramp`` for a table, whose size does not depend on the strip."""
    return bytes(draw_ramp(memoryview(bytearray(count)), start, end))


def by_rows(canvas: "Canvas", levels: memoryview) -> "Canvas":
    """One level for each row of a grid, as one for each pixel."""
    grid = canvas.blank(channels=1)
    rows = grid.view(grid.data, grid.width)  # Each as one wide pixel, to dim from full
    rows.tile(b"\xff")
    blend.multiply(rows, grid.view(levels, 1))
    return grid


def from_middle(row: memoryview, middle: int, ends: int) -> memoryview:
    """Make a row run evenly from its middle to both of its ends."""
    draw_ramp(row[len(row) // 2 :], middle, ends if len(row) > 2 else middle)
    for at in range(len(row) // 2):
        row[at] = row[-1 - at]
    return row


def bowl(canvas: "Canvas", count: int) -> memoryview:
    """A row that curves up from 0 in its middle to nearly 255 at both ends."""
    row = canvas.store.take(count)
    for at in range((count + 1) // 2):
        row[at] = row[-1 - at] = ((count - 1 - 2 * at) * 255 // count) ** 2 // 255
    return row
