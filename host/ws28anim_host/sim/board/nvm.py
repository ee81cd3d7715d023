"""Simulated ``microcontroller.nvm``, written as each port's ByteArray.c writes it."""

from array import array
from typing import Any

from ws28anim_host.hardware.boards import Board

_ERASED = b"\xff"
_NORDIC_PAGE = 4096


class Nvm:
    """Every change to the flash goes through ``program``, where a test can cut the power."""

    def __init__(self, board: Board) -> None:
        self._port = board.port
        # An ESP32 keeps it as one entry in a store of Espressif's, and reads no entry as zeros.
        self._blank = b"\0" if board.port == "espressif" else _ERASED
        self._page = _NORDIC_PAGE if board.port == "nordic" else board.nvm_bytes
        self.data = bytearray(self._blank * board.nvm_bytes)
        self.writes = self.erases = 0

    def __len__(self) -> int:
        return len(self.data)

    def __getitem__(self, where: int | slice) -> Any:
        return self.data[self._checked(where) if isinstance(where, slice) else where]

    def __setitem__(self, where: int | slice, value: Any) -> None:
        if not isinstance(where, slice):
            if not 0 <= value <= 255:
                raise ValueError("bytes must be 0-255")
            self._write(range(len(self))[where], bytes([value]))
            return
        where = self._checked(where)
        if not isinstance(value, array | bytearray | bytes | memoryview):
            raise NotImplementedError("array/bytes required on right side")
        if memoryview(value).nbytes != where.stop - where.start:
            raise ValueError("Slice and value different lengths.")
        if memoryview(value).itemsize != 1:
            raise ValueError("Array values should be single bytes.")
        self._write(where.start, bytes(value))

    def program(self, start: int, values: bytes, *, at_once: bool = False) -> None:
        """Store bytes. A power cut may leave only the first few, unless they go ``at_once``."""
        self.data[start : start + len(values)] = values

    def _checked(self, where: slice) -> slice:
        start, stop, step = where.indices(len(self))
        if step != 1:
            raise NotImplementedError("only slices with step=1 (aka None) are supported")
        return slice(start, max(start, stop))

    def _write(self, start: int, values: bytes) -> None:
        stop, page, at_once = start + len(values), self._page, self._port == "espressif"
        self.writes += 1
        if self._port == "raspberrypi" and not self.data[start:stop].strip(_ERASED):
            self.program(start, values)
            return
        wanted = bytes(self.data[:start] + values + self.data[stop:])
        for first in range(start // page * page, stop, page):
            self.erases += 1
            self.program(first, self._blank * page, at_once=at_once)
            self.program(first, wanted[first : first + page], at_once=at_once)
