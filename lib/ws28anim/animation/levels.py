"""A level for each pixel, and ways to change them all at once."""

from ws28anim._support.checks import bad_value, read, shown
from ws28anim.animation.chance import checked_seed, scramble
from ws28anim.frame import Frame, filters
from ws28anim.frame.ops import blend, gain

if False:
    from ws28anim._support.types import Any, Sequence
    from ws28anim.frame.canvas import Canvas

# Random bytes, twice over, so that a run may begin anywhere. A prime length suits any matrix.
_RUN = 127
_NOISE = memoryview(bytes([scramble(0, at) >> 8 for at in range(_RUN)]) * 2)


class Levels:
    """A level from 0 to 255 for each pixel of a frame, such as its heat. All start at 0::

        heat = Levels(frame)  # In an Effect's start
        heat[3] = 200  # Or heat[x, y] on a matrix
        frame.levels(heat, "fire")  # In its draw

    The methods need no loop over the pixels, and results stop at 0 and 255.
    A ``seed`` makes what is random the same each time.
    """

    def __init__(self, frame: Frame, *, seed: int | None = None) -> None:
        if not isinstance(frame, Frame):
            raise TypeError(f"{shown(frame)} is not a frame: write Levels(frame), inside start")
        self.width, self.height = frame.width, frame.height
        self._canvas = frame._canvas.blank(channels=1)
        self._scratch = frame._canvas.blank(channels=1)
        self._bytes = self._canvas.data  # What ``frame.levels`` reads
        self._key, self._rolls = checked_seed(seed), 0

    def __len__(self) -> int:
        return len(self._bytes)

    def __getitem__(self, index: "int | tuple[int, int]") -> int:
        return self._bytes[self._place(index)]

    def __setitem__(self, index: "int | tuple[int, int]", level: float) -> None:
        self._bytes[self._place(index)] = _byte(level)

    def fill(self, level: "float | Levels") -> None:
        """Set them all to a number, or to other ``Levels``."""
        self._bytes[:] = self._operand(level).data

    def add(self, amount: "float | Levels") -> None:
        """Raise them all by a number, or by other ``Levels``."""
        blend.add(self._canvas, self._operand(amount))

    def cool(self, amount: "float | Levels", *, at_random: bool = False) -> None:
        """Lower them all by a number or other ``Levels``, or each ``at_random`` by up to that."""
        if at_random:
            if isinstance(amount, Levels):
                raise bad_value("amount", amount, "with at_random, give a number")
            start, drop = self._roll() % _RUN, self._scratch
            drop.tile(_NOISE[start : start + _RUN])
            gain.scale(drop, drop, _byte(amount))
        else:
            drop = self._operand(amount)
        blend.subtract(self._canvas, drop)

    def scale(self, fraction: float) -> None:
        """Multiply them all by a fraction from 0 to 1. It rounds down, so they reach 0."""
        gain.scale(self._canvas, self._canvas, int(read(fraction, 0, 1) * 256), 0)

    def spread(self, fraction: float = 0.5) -> None:
        """Give this fraction of each level to its neighbours. What passes an edge is lost."""
        filters.blur(self._canvas, int(read(fraction, 0, 1) * 128 + 0.5))

    def shift(self, right: int, down: int = 0) -> None:
        """Move them all by whole pixels, leaving 0 behind. Less than 0 is left, or up."""
        if right % 1 or down % 1:
            raise bad_value(
                "the shift", (right, down), "use whole numbers, and set the pace by rate"
            )
        filters.scroll(self._canvas, int(right), int(down))

    def sprinkle(
        self, amount: float, times: float = 1, *, among: "Sequence[int] | None" = None
    ) -> None:
        """Raise one at random, this many ``times``: 0.25 is once in four calls, on average.

        ``among`` is the pixels to choose from, such as ``range(7)``.
        """
        data, amount = self._bytes, _byte(amount)
        places = range(len(data)) if among is None else among
        for _ in range(int(read(times, 0, len(data)) + self._roll() / 0x10000) if places else 0):
            at = places[self._roll() % len(places)]
            if 0 <= at < len(data):  # So that one effect suits a zone of any length
                data[at] = min(data[at] + amount, 255)

    def _roll(self) -> int:
        self._rolls = (self._rolls + 1) & 0xFFFFFFF
        return scramble(self._key + (self._rolls >> 16), self._rolls)

    def _place(self, index: "Any") -> int:
        if isinstance(index, int):
            return index
        if not isinstance(index, tuple):
            raise bad_value("the index", index, "use a whole number, or x, y")
        x, y = index
        if not (0 <= x < self.width and 0 <= y < self.height):
            raise IndexError(f"{index} is outside these {self.width} by {self.height} levels")
        return int(y) * self.width + int(x)

    def _operand(self, value: "float | Levels") -> "Canvas":
        if not isinstance(value, Levels):
            self._scratch.tile(bytes([_byte(value)]))
        elif len(value) != len(self):
            raise ValueError(f"{len(value)} levels do not match {len(self)}: use the same frame")
        elif value is self:  # An operation may change its target before it has read all of it
            self._scratch.data[:] = self._bytes
        else:
            return value._canvas
        return self._scratch


def _byte(level: float) -> int:
    return int(read(level, 0, 255) + 0.5)
