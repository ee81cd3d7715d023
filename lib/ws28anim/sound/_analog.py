"""An analogue microphone."""

import time
from array import array

from ws28anim._support import PLATFORM
from ws28anim.sound._input import Input

if False:
    from ws28anim._support.types import Block, Iterator, Pin

_SIZE = 256
_UNWRITTEN = 0xFFFF  # In the background, samples have only 12 bits


class AnalogMicrophone(Input):
    """A microphone with an amplifier, such as a MAX4466 or MAX9814, on an analogue pin::

        AnalogMicrophone(board.A2)

    An RP2040 or RP2350 records in the background. An ESP32 waits while it records.
    """

    def __init__(self, pin: "Pin") -> None:
        try:
            from analogbufio import BufferedIn
            from microcontroller import delay_us
        except ImportError:
            raise RuntimeError(
                "this board cannot record from an analogue pin: use a PDM Microphone, an RP2040"
                + " or an ESP32, or on a computer a SoundCard"
            )
        # The buffer fills within a frame at 60 a second, and the first ESP32 goes no slower.
        self._rate = 20_000 if PLATFORM == "Espressif" else 17_000
        self._adc, self._delay_us = BufferedIn(pin, sample_rate=self._rate), delay_us
        self._ring, self._marks = array("H", bytes(2 * _SIZE)), array("H", [_UNWRITTEN] * _SIZE)
        self._owed_ms = 0.0
        self._in_background = self._adc.readinto(self._ring, loop=True) == 0
        if self._in_background:
            self._full = 2048
            time.sleep(0.02)
        if not 0.05 < sum(self._ring) / _SIZE / self._full < 1.95:
            self.deinit()
            raise RuntimeError(
                f"no microphone answers on {pin}, which is stuck at 0 V or 3.3 V:"
                + " check its power, and that its OUT goes to this pin"
            )

    def deinit(self) -> None:
        """Stop recording and free its pin."""
        self._adc.deinit()

    def _read(self, elapsed_ms: float) -> "Iterator[Block]":
        self._owed_ms += elapsed_ms
        if self._in_background:
            samples = self._oldest_first()
        else:
            samples = self._ring if self._adc.readinto(self._ring) == _SIZE else None
        if samples:
            ms, self._owed_ms = self._owed_ms, 0
            yield samples, ms

    def _oldest_first(self) -> "array[int] | None":
        """The ring in order of time, once all of it is new.

        The board does not say where it is writing. So mark every place, and see which goes first.
        """
        if b"\xff\xff" in bytes(self._ring):  # A place is still unwritten
            return None
        heard = self._ring[:]
        memoryview(self._ring)[:] = self._marks
        self._delay_us(70)  # A little over one sample
        oldest = _SIZE - (len(bytes(self._ring).lstrip(b"\xff")) + 1) // 2
        return heard[oldest:] + heard[:oldest]
