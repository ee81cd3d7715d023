"""The array views that the vector back end works on.

In ulab only in-place arithmetic and buffer copies are fast, and making a view costs as much
as using it, so views are cut once.
"""

from array import array

from ws28anim.frame.ops import np

if False:
    from ws28anim._support.types import Array, Buffer
    from ws28anim.frame.canvas import Canvas

_ROWS = 256  # As many bytes as a uint16 can add up
_MOST_SHAPES = 8


def as_bytes(data: "Buffer") -> "Array":
    """A buffer as an array of uint8, without a copy."""
    return np.frombuffer(data, dtype=np.uint8)


def as_words(data: "Buffer | array[int]") -> "Array":
    """A buffer as an array of uint16, without a copy."""
    return np.frombuffer(data, dtype=np.uint16)


def as_planes(whole: "Array", channels: int) -> "Array":
    """An array of pixels as a row for each channel, without a copy."""
    # ulab's reshape changes the array that it is called on, so it gets a view of its own.
    return whole[:].reshape((-1, channels)).transpose()


class Arrays:
    """The work space, cut for canvases of one size, which all share it.

    ``wide`` is a uint16 for each byte, ``high`` and ``low`` are its bytes, ``planes`` is it by
    channel, and ``table`` is it padded with zeros to a shape that sums by channel.
    To clear it, copy ``zeros`` to its ``front`` and ``back`` halves.
    """

    high_planes: "tuple[Array, list[Array]] | None" = None  # The first and the rest, if needed

    def __init__(self, canvas: "Canvas") -> None:
        size = len(canvas.data)
        columns = -(-canvas.count // _ROWS) * canvas.channels
        rows = -(-size // columns)
        padded = rows * columns
        work, self.zeros = canvas.work.words[: padded * 2], canvas.work.zeros[:padded]
        self.front, self.back = work[:padded], work[padded:]
        words, halves = as_words(work), as_bytes(work)
        self.wide = words[:size]
        self.planes = as_planes(self.wide, canvas.channels)
        self.table = words.reshape((rows, columns))
        self.low, self.high = halves[0 : size * 2 : 2], halves[1 : size * 2 : 2]
        # ulab allocates for a plain number, so set number[0] and use operand.
        self.number = array("H", [0])
        self.operand = as_words(self.number)


def bytes_of(canvas: "Canvas") -> "Array":
    """Just a canvas's own view, which is all that an operation needs to read it."""
    if canvas.array is None:
        canvas.array = as_bytes(canvas.data)
    return canvas.array


def arrays_of(canvas: "Canvas") -> Arrays:
    """The work space for a canvas. From then on it has its own ``array`` too."""
    if not canvas.arrays:
        shape, shapes = (canvas.count, canvas.channels), canvas.work.shapes
        if shape not in shapes:
            if len(shapes) == _MOST_SHAPES:
                shapes.clear()
            shapes[shape] = Arrays(canvas)
        bytes_of(canvas)
        canvas.arrays = shapes[shape]
    return canvas.arrays


def widen(canvas: "Canvas") -> Arrays:
    """Copy a canvas into its work space."""
    arrays = canvas.arrays or arrays_of(canvas)
    arrays.front[:] = arrays.back[:] = arrays.zeros
    arrays.wide += canvas.array
    return arrays


def narrow(canvas: "Canvas", result: "Array") -> None:
    """Set a canvas from a byte view of the work space."""
    canvas.data[:] = canvas.zeros
    target = bytes_of(canvas)
    target += result
