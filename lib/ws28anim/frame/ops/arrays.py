"""The array views that the vector back end works on.

In ulab only in-place arithmetic and buffer copies are fast, and making a view costs as much
as using it, so each canvas cuts its views once.
"""

from array import array

from ws28anim.frame.ops import np

if False:
    from ws28anim._support.types import Array, Buffer, Canvas

_ROWS = 256  # As many bytes as a uint16 can add up


def as_bytes(data: "Buffer") -> "Array":
    """A buffer as an array of uint8, without a copy."""
    return np.frombuffer(data, dtype=np.uint8)


def as_words(data: "Buffer | array[int]") -> "Array":
    """A buffer as an array of uint16, without a copy."""
    return np.frombuffer(data, dtype=np.uint16)


class Arrays:
    """``bytes`` is the canvas. ``wide`` is work space of as many uint16, ``high`` and ``low``
    are its bytes, and ``table`` is it padded with zeros to a shape that sums by channel.

    To clear that space, copy ``zeros`` to its ``front`` and ``back`` halves.
    """

    def __init__(self, canvas: "Canvas") -> None:
        size = len(canvas.data)
        columns = -(-canvas.count // _ROWS) * canvas.channels
        rows = -(-size // columns)
        padded = rows * columns
        work, self.zeros = canvas.work.words[: padded * 2], canvas.work.zeros[:padded]
        self.front, self.back = work[:padded], work[padded:]
        words, halves = as_words(work), as_bytes(work)
        self.table = words.reshape((rows, columns))
        self.wide = words[:size]
        self.low, self.high = halves[0 : size * 2 : 2], halves[1 : size * 2 : 2]
        self.bytes = bytes_of(canvas)
        # ulab allocates for a plain number, so set number[0] and use operand.
        self.number = array("H", [0])
        self.operand = as_words(self.number)
        self._channels = canvas.channels
        self._planes: dict[int, list[Array]] = {}
        canvas.arrays = self

    def planes(self, whole: "Array") -> "list[Array]":
        """One of these arrays as a view for each channel."""
        if id(whole) not in self._planes:
            self._planes[id(whole)] = [whole[at :: self._channels] for at in range(self._channels)]
        return self._planes[id(whole)]


def bytes_of(canvas: "Canvas") -> "Array":
    """Just a canvas's own view, which is all that an operation needs to read it."""
    if canvas.array is None:
        canvas.array = as_bytes(canvas.data)
    return canvas.array


def arrays_of(canvas: "Canvas") -> Arrays:
    """A canvas's views, which are cut on first use."""
    return canvas.arrays or Arrays(canvas)


def widen(canvas: "Canvas") -> Arrays:
    """Copy a canvas into its work space."""
    arrays = canvas.arrays or Arrays(canvas)
    arrays.front[:] = arrays.back[:] = arrays.zeros
    arrays.wide += arrays.bytes
    return arrays


def narrow(canvas: "Canvas", result: "Array") -> None:
    """Set a canvas from a byte view of the work space."""
    canvas.data[:] = canvas.zeros
    arrays_of(canvas).bytes += result
