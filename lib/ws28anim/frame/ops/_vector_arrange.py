"""``_plain_arrange`` on ulab or NumPy."""

from ws28anim._support import ON_BOARD
from ws28anim.frame.ops import np
from ws28anim.frame.ops.arrays import as_bytes

if False:
    from ws28anim._support.types import Array, Buffer, Callable, Run, Sequence, Strays
    from ws28anim.frame.canvas import Canvas

_PART = 200  # Pixels that a board gathers at a time, so that they fit in a small block


class _Lookup:
    """ulab cannot index by an array. A board's fastest way is to add each pixel to a row.

    Cutting a table into its pixels is slow and takes 5 kB, so each table is copied into one
    that is cut already.
    """

    def __init__(self, channels: int) -> None:
        table = self.table = memoryview(bytearray(256 * channels))
        self._row = bytearray(_PART * channels)
        self._pixels = [table[at : at + channels] for at in range(0, 256 * channels, channels)]

    def row_of(self, levels: memoryview) -> bytearray:
        row, pixels = self._row, self._pixels
        row[:] = b""  # It keeps its room, so there is no garbage
        for level in levels:
            row += pixels[level]
        return row


_lookups: dict[int, _Lookup] = {}


def gatherer(target: "Canvas", table: "Buffer") -> "Callable[[Buffer], None]":
    data, channels = target.data, target.channels
    if not ON_BOARD:
        rows, result = _as_rows(table, channels), _as_rows(data, channels)
        return lambda levels: rows.take(as_bytes(levels), axis=0, out=result, mode="clip")
    if channels not in _lookups:
        _lookups[channels] = _Lookup(channels)
    lookup = _lookups[channels]

    def gather(levels: "Buffer") -> None:
        lookup.table[: len(table)] = table
        levels = memoryview(levels)
        for start in range(0, len(levels), _PART):
            row = lookup.row_of(levels[start : start + _PART])
            data[start * channels : (start + _PART) * channels][:] = row

    return gather


def _as_rows(data: "Buffer", channels: int) -> "Array":
    return as_bytes(data).reshape((-1, channels))


def _stepped(planes: "Array", start: int, step: int, count: int) -> "Array":
    """Every so many pixels, from an array with a row for each channel."""
    if not step:
        return planes[:, start : start + 1]
    stop = start + step * (count - 1) + (1 if step > 0 else -1)
    return planes[:, start : stop if stop >= 0 else None : step]


def mover(
    target: "Canvas", source: "Canvas", runs: "Sequence[Run]", strays: "Strays" = ((), ())
) -> "Callable[[], None]":
    channels, (places, origins) = target.channels, strays
    data, pixels = target.data, source.data
    rows, source_rows = _as_rows(data, channels), _as_rows(pixels, channels)
    planes, source_planes = rows.transpose(), source_rows.transpose()  # For long inner loops
    copies, pairs = [], []
    for start, step, origin, origin_step, count in runs:
        if step == origin_step == 1:  # Far quicker as bytes, to set up and to move
            into = data[start * channels : (start + count) * channels]
            copies.append((into, pixels[origin * channels : (origin + count) * channels]))
        elif count:
            run = _stepped(source_planes, origin, origin_step, count)
            pairs.append((_stepped(planes, start, step, count), run))

    def move() -> None:
        target.clear()
        for part, stretch in copies:
            part[:] = stretch
        for into, run in pairs:
            into += run
        if ON_BOARD:
            for at in range(len(places)):
                place, origin = places[at] * channels, origins[at] * channels
                data[place : place + channels][:] = pixels[origin : origin + channels]
        elif places:
            rows[np.asarray(places)] = source_rows[np.asarray(origins)]

    return move
