"""The default output."""

import sys
import time

from ws28anim._support import ON_BOARD, PLATFORM

if False:
    from ws28anim._support.types import Pin
    from ws28anim.chips import Chip
    from ws28anim.outputs import Output

_FIRMWARE_RESET_US = 950  # Every CircuitPython port waits at least this long between frames
_NRF_BYTES = 4095


class NeoPixelOutput:
    """Sends with ``neopixel_write``. ``Strip`` makes one when it is given a pin."""

    blank_at_exit = not ON_BOARD

    def __init__(self, pin: "Pin") -> None:
        self.pin = pin
        self._blinka: Output | None = None
        self._pause = 0.0

    def open(self, chip: "Chip", size: int) -> None:
        if chip.khz != 800:
            raise ValueError(
                f"the {chip.name} runs at {chip.khz} kHz, and neopixel_write sends only 800 kHz: "
                + "use PioOutput(pin) on an RP2040 or RP2350, or SpiOutput on other boards"
            )
        if not ON_BOARD:
            from ._blinka import BlinkaOutput

            self._blinka = BlinkaOutput(self.pin)
            self._blinka.open(chip, size)
            return
        if size > _NRF_BYTES and PLATFORM.startswith("nRF"):
            raise ValueError(
                f"{size // len(chip.order)} pixels are {size} bytes, and this board can send "
                + f"{_NRF_BYTES}: use {_NRF_BYTES // len(chip.order)} pixels or fewer on each pin"
            )
        try:
            from digitalio import DigitalInOut
            from neopixel_write import neopixel_write
        except ImportError:
            raise RuntimeError(
                "this firmware has no neopixel_write: install CircuitPython from "
                "circuitpython.org, or see the show on a laptop with: ws28anim preview code.py"
            )
        if chip.reset_us > _FIRMWARE_RESET_US or sys.implementation.name != "circuitpython":
            self._pause = (chip.reset_us // 1000 + 2) / 1000  # A sleep may be one tick short
        self._neopixel_write = neopixel_write
        self._line = DigitalInOut(self.pin)
        self._line.switch_to_output()

    def write(self, data: bytearray) -> None:
        if self._blinka:
            self._blinka.write(data)
            return
        self._neopixel_write(self._line, data)
        if self._pause:
            time.sleep(self._pause)

    def close(self) -> None:
        if self._blinka:
            self._blinka.close()
        else:
            time.sleep(0.002)  # The last frame latches only while the line is held low
            self._line.deinit()
