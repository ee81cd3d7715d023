"""Rows: a 16-bit word for each pixel, in which 0 to 65535 stands for 0 to 1.

In ulab only copying and ``+=``, ``-=`` and ``*=`` are fast and need no new block, so all is made
of those. They wrap round at 65536, and reading a word's high byte divides it by 256 for free.
"""

from array import array

from ws28anim._support import ON_BOARD
from ws28anim.frame.ops import np

if not np:
    from ws28anim.formula._plain import Lane

if False:
    from ws28anim._support.types import Any, Buffer
    from ws28anim.frame.canvas import Canvas

WORD = 0x10000
FULL = 0xFFFF
PER_LEVEL = FULL // 255  # Turns a byte into the word that stands for the same
_FIRST_WORDS = memoryview(bytes(array("H", range(256))))


def _words(data: "Any") -> "Any":
    return np.frombuffer(data, dtype=np.int16) if np else Lane(data, 0, 2, wide=True)


def _bytes(data: "Buffer", first: int, step: int, signed: bool = False) -> "Any":
    if not np:
        return Lane(data, first, step, signed=signed)
    return np.frombuffer(data, dtype=np.int8 if signed else np.uint8)[first::step]


class Row:
    """``words`` and their ``high`` bytes, as arrays on the same ``data``."""

    fine = True  # Whether the low bytes are worth reading
    _low = _signed = None  # A board is slow to make an array, so these wait until they are used

    def __init__(self, bench: "Bench", data: memoryview) -> None:
        self.bench, self.data = bench, data
        self.words, self.high = _words(data), _bytes(data, 1, 2)

    def low(self) -> "Any":
        if self._low is None:
            self._low = _bytes(self.data, 0, 2)
        return self._low

    def signed(self) -> "Any":
        """The high bytes, read as -128 to 127."""
        if self._signed is None:
            self._signed = _bytes(self.data, 1, 2, True)
        return self._signed

    def clear(self) -> None:
        self.data[:] = self.bench.zeros

    def number_pixels(self) -> None:
        """Set the words to 0, 1, 2 and so on."""
        size = len(_FIRST_WORDS)
        for start in range(0, len(self.data), size):
            part = self.data[start : start + size]
            part[:] = _FIRST_WORDS[: len(part)]
            if start:
                self.bench.number[0] = start // 2
                words = _words(part)
                words += self.bench.operand

    def load(self, lane: "Any") -> None:
        """Set the words to an array's values."""
        self.data[:] = self.bench.zeros
        self.words += lane

    def add(self, number: int) -> None:
        self.bench.number[0] = number & FULL
        self.words += self.bench.operand

    def times(self, number: int) -> None:
        self.bench.number[0] = number & FULL
        self.words *= self.bench.operand

    def add_scaled(self, lane: "Any", factor: float) -> None:
        """Add bytes times a factor. What is lost to rounding is lost towards 0."""
        spare, whole = self.bench.spare, int(factor)
        if whole:
            spare.load(lane)
            spare.times(whole)
            self.words += spare.words
        part = int((factor - whole) * 256)
        if part:
            spare.load(lane)
            spare.times(abs(part))
            if part > 0:
                self.words += spare.high
            else:
                self.words -= spare.high

    def add_row(self, other: "Row", factor: float) -> None:
        """Add all 16 bits of another row times a factor."""
        if factor % 1:
            self.add_scaled(other.high, factor * 256)
            self.add_scaled(other.low(), factor)
        else:
            self.add_scaled(other.words, factor)

    def flip(self) -> None:
        """Make negative words positive, and the others 0."""
        spare = self.bench.spare
        spare.load(self.signed())  # A negative byte widens to a word whose high byte is -1
        self.words *= spare.signed()

    def cut(self, most: int) -> None:
        """Add ``most`` to words with a sign, and stop them at 0 and at ``most``."""
        self.flip()
        self.add(-most)
        self.flip()

    def drop_sign(self) -> None:
        """Make negative words positive, and double them all to fill the range again."""
        negatives = self.bench.other
        negatives.data[:] = self.data
        negatives.flip()
        self.words += negatives.words
        self.words += negatives.words
        self.times(2)


class Levels:
    """A byte for each pixel, as ``data`` and as the array ``lane``."""

    def __init__(self, bench: "Bench", data: memoryview) -> None:
        self.data, self.lane, self._zeros = data, _bytes(data, 0, 1), bench.zeros[: len(data)]

    def read(self, row: Row, table: "Buffer | None" = None) -> memoryview:
        """Take a row's high bytes, or a table's entries for them."""
        data = self.data
        data[:] = self._zeros
        self.lane += row.high
        if table and ON_BOARD:
            at = 0
            for level in data:  # In place, as a full heap may have no room for a list
                data[at] = table[level]
                at += 1
        elif table:
            data[:] = bytes(data).translate(table)
        return data


class Bench:
    """Lends rows of ``count`` words. Any step may use ``spare`` and ``other`` while it runs."""

    def __init__(self, canvas: "Canvas", count: int) -> None:
        size = 2 * count
        self._store, self.count = canvas.store, count
        self.unused: list[Row] = []
        self._scratch: list[Row] = []
        canvas.work.make_room(size)
        self.zeros = canvas.work.zeros[:size]
        self.number = array("H", [0])  # ulab allocates for a plain number, so use its operand
        self.operand = _words(self.number) if np else Lane(self.number, 0, 1)
        work = self._work = canvas.work.words if np else canvas.store.take(2 * size)
        self.spare, self.other = Row(self, work[:size]), Row(self, work[size : 2 * size])

    def take(self, fine: bool = True) -> Row:
        row = self.unused.pop() if self.unused else Row(self, self._store.take(2 * self.count))
        if row.fine != fine:
            row.fine = fine
        return row

    def scratch(self, total: int) -> list[Row]:
        """More rows that keep nothing from one step to the next."""
        while len(self._scratch) < total:
            size, at = 2 * self.count, 2 + len(self._scratch)  # After spare and other
            data = self._work[at * size : (at + 1) * size]
            self._scratch.append(Row(self, data) if len(data) == size else self.take())
        return self._scratch[:total]
