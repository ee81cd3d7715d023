"""A digital microphone. Each port's PDMIn has habits of its own."""

from array import array

from ws28anim._support import PLATFORM
from ws28anim._support.checks import shown
from ws28anim._support.clock import Clock
from ws28anim.sound._input import Input

if False:
    from ws28anim._support.types import Any, Block, Iterator

_SIZE = 128  # The board waits while it records: 8 ms, at 16 kHz
_MOST_QUEUED = 16


class Microphone(Input):
    """A PDM microphone, which has a clock pin and a data pin::

        Microphone(audiobusio.PDMIn(board.A0, board.A1, sample_rate=16000, bit_depth=16))

    Each frame waits while it records.
    """

    def __init__(self, pdm: "Any") -> None:
        if not hasattr(pdm, "record"):
            raise TypeError(
                f"{shown(pdm)} cannot record: give audiobusio.PDMIn(clock, data, bit_depth=16),"
                + " or use AnalogMicrophone(pin)"
            )
        self._pdm, self._ticks_ms = pdm, Clock().ticks_ms
        self._samples = array("H", bytes(2 * _SIZE))
        self._owed_ms = 0.0
        # An RP2040 or RP2350 reports twice its true rate.
        self._rate = pdm.sample_rate // (2 if PLATFORM.startswith("RP2") else 1)
        try:
            count = min(pdm.record(self._samples, _SIZE), _SIZE)
        except ValueError:
            raise ValueError("the microphone records 8 bits: give PDMIn bit_depth=16")
        heard = self._samples[:count]
        if not heard or (min(heard) == max(heard) and not 0x1000 < heard[0] < 0xF000):
            raise RuntimeError(
                "no microphone answers: check its power, and that PDMIn has the clock pin first"
                + " and the data pin second"
            )

    def deinit(self) -> None:
        """Free its pins."""
        self._pdm.deinit()

    def _read(self, elapsed_ms: float) -> "Iterator[Block]":
        self._owed_ms += elapsed_ms
        if PLATFORM == "Espressif":
            samples = self._newest_in_queue()
        elif self._pdm.record(self._samples, _SIZE) == _SIZE:
            samples = self._samples
        else:
            return  # Something interrupted it
        ms, self._owed_ms = self._owed_ms, 0
        yield samples, ms

    def _newest_in_queue(self) -> "array[int]":
        """An ESP32 keeps what it heard between calls, and its samples are signed."""
        for _ in range(_MOST_QUEUED):
            before = self._ticks_ms()
            self._pdm.record(self._samples, _SIZE)
            if self._ticks_ms() != before:  # It had to wait, so the queue is empty
                break
        return array("h", bytes(self._samples))
