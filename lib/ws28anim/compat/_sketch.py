"""The pixel object that a bridged animation draws on. It reaches no wire."""

from ws28anim.compat._pixelbuf import Pixels
from ws28anim.frame.ops import np

if False:
    from ws28anim.frame.canvas import Canvas


class Sketch(Pixels):
    """Gathers all that is drawn between ``_begin`` and ``_finish`` into one picture.

    Sparkle shows a pixel bright, then dims it within the same step. So a byte that a
    ``show`` caught brighter than it began keeps that level in this one picture.
    """

    def __init__(self, canvas: "Canvas") -> None:
        self.width, self.height = canvas.width, canvas.height
        self.n = canvas.count
        order = "RGBW"[: max(canvas.channels, 3)]
        self._before = bytearray(self.n * len(order))
        self._flashes: bytearray | None = None
        super().__init__(self.n, order, 1, False)
        self.show()  # The only way to its buffer

    def _begin(self) -> None:
        self._before[:] = self._colors
        self._flashes = None

    def _transmit(self, buffer: bytearray) -> None:
        self._colors = buffer
        if buffer != self._before and not self.auto_write:
            self._flashes = _brightened(self._flashes, buffer, self._before)

    def _finish(self) -> bytearray:
        if self._flashes is None:
            return self._colors
        return _brightened(self._flashes, self._colors, None)


def _brightened(peaks: bytearray | None, colors: bytearray, floor: bytearray | None) -> bytearray:
    """``peaks``, raised to each byte of ``colors`` that is above any ``floor``."""
    peaks = peaks or bytearray(len(colors))
    if np:
        levels = np.frombuffer(bytearray(colors), dtype=np.uint8)
        if floor:
            # In place, as before CircuitPython 9.2 a product of bytes has 16 bits.
            levels *= levels > np.frombuffer(floor, dtype=np.uint8)
        return bytearray(np.maximum(np.frombuffer(peaks, dtype=np.uint8), levels).tobytes())
    for at, byte in enumerate(colors):
        if byte > peaks[at] and (not floor or byte > floor[at]):
            peaks[at] = byte
    return peaks
