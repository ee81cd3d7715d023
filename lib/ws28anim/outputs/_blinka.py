"""The default output under CPython: Blinka's neopixel_write, or the preview's."""

import time

from ws28anim.outputs import _blinka_drivers, signals

if False:
    from ws28anim._support.types import Any, Pin
    from ws28anim.chips import Chip

_INSTALL = 'pip install "ws28anim[pi]"'
_PREVIEW = "To watch the show without LEDs, run: ws28anim preview code.py"

_loaded: "tuple[object, _blinka_drivers.Driver] | None" = None


def _load() -> "tuple[Any, Any, _blinka_drivers.Driver]":
    global _loaded
    try:
        import digitalio
        import neopixel_write
    except ImportError as error:
        raise RuntimeError(
            f"This computer has no LED driver ({error}). On a Raspberry Pi, run: {_INSTALL}. "
            + _PREVIEW
        ) from error
    except NotImplementedError as error:
        raise RuntimeError(
            "Blinka has no LED driver for this computer. On a Linux board with SPI, use "
            f"ws28anim.outputs.spi.SpiOutput. {_PREVIEW}"
        ) from error
    except RuntimeError as error:
        raise RuntimeError(
            f"The LED driver is not ready. Run: {_INSTALL}\nBlinka says: {error}"
        ) from error
    # Each preview brings its own simulated module, and its own clock.
    if _loaded is None or _loaded[0] is not neopixel_write:
        _loaded = neopixel_write, _blinka_drivers.detect(neopixel_write)
    return digitalio, neopixel_write, _loaded[1]


class BlinkaOutput:
    """Sends frames through neopixel_write, clear of the traps of each driver behind it."""

    blank_at_exit = True

    def __init__(self, pin: "Pin") -> None:
        self.pin = pin
        self._gpio = getattr(pin, "id", pin)
        self._line: Any = None

    def open(self, chip: "Chip", size: int) -> None:
        digitalio, self._module, self._driver = _load()
        if self.pin is None or isinstance(self.pin, (int, str)):
            raise TypeError(
                f"{self.pin!r} is not a pin. Use one from board, like board.D5 (board.D18 on a Pi)."
            )
        self._driver.check(self._gpio, chip, size)
        self._reset_seconds = chip.reset_us / 1e6
        spare = -size % self._driver.padding
        self._padded = bytearray(size + spare) if spare else None
        self._started = False
        self._failure = ""
        self._line = digitalio.DigitalInOut(self.pin)
        self._line.direction = digitalio.Direction.OUTPUT
        self._driver.gpios.append(self._gpio)
        signals.hold(self)

    def write(self, data: bytearray) -> None:
        if self._failure:
            raise RuntimeError(self._failure)
        if self._padded:
            self._padded[: len(data)] = data
            data = self._padded
        self._wait_for_latch()
        driver = self._driver
        called = time.monotonic()
        try:
            # On a Pi 0-4, any buffer but the last one restarts the driver.
            self._module.neopixel_write(self._line, data)
        except BaseException as error:
            # The frame may have only just begun.
            wire = len(data) * _blinka_drivers.SECONDS_A_BYTE
            driver.idle_at = time.monotonic() + wire + self._reset_seconds
            if not self._started:
                self._failure = driver.start_failed(self._gpio, error)
                if isinstance(error, (RuntimeError, OSError)):
                    raise RuntimeError(self._failure) from error
            raise
        self._started = True
        driver.idle_at = driver.frame_end(len(data), called, time.monotonic()) + self._reset_seconds

    def close(self) -> None:
        if self._line is None:
            return
        self._wait_for_latch()
        line, self._line = self._line, None
        self._driver.gpios.remove(self._gpio)
        signals.release(self)
        line.deinit()

    def _wait_for_latch(self) -> None:
        wait = self._driver.idle_at - time.monotonic()
        if wait > 0:
            time.sleep(wait)
