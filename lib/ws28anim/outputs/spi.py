"""Output through the data pin of an SPI bus."""

from ws28anim._support import ON_BOARD, PLATFORM
from ws28anim.outputs import _spi_encoders, _waveform

if not ON_BOARD:
    from ws28anim.outputs import _spidev, signals
if False:
    from ws28anim._support.types import Any
    from ws28anim.chips import Chip

# Clocks to ask for at 800 kHz, best first. 6.25 MHz spells a bit as one byte, so a pause between
# bytes can only lengthen a low. It and 12.5 MHz are exact on every Pi, where Linux reports the
# clock asked for and not the clock given. The rest are for boards that only divide by two.
_CLOCKS = (6_250_000, 12_500_000, 16_000_000, 25_000_000)
_NRF_TRANSFER = 8192


class SpiOutput:
    """Sends frames on the MOSI pin of an SPI bus, inside the chip's datasheet timing::

        from ws28anim.outputs.spi import SpiOutput
        strip = Strip(SpiOutput(board.SPI()), 100, chip="WS2811C")

    The strip would show any other traffic, so the bus stays locked until the strip is closed.
    ``frequency``, in Hz, replaces the automatic choice of clock.
    """

    blank_at_exit = not ON_BOARD

    def __init__(self, spi: "Any", *, frequency: "int | None" = None) -> None:
        if not hasattr(spi, "try_lock") or not hasattr(spi, "configure"):
            raise TypeError(f"{spi!r} is not an SPI bus. Use SpiOutput(board.SPI()).")
        if frequency is not None and not (
            type(frequency) is int and 1_000_000 <= frequency <= 50_000_000
        ):
            raise ValueError(
                f"frequency={frequency!r} must be a whole number of Hz from 1 to 50 million, "
                "such as 6_250_000."
            )
        self._spi = spi
        self._frequency = frequency
        self._encode: Any = None

    def open(self, chip: "Chip", size: int) -> None:
        if not self._spi.try_lock():
            raise RuntimeError(
                "The SPI bus is in use, and a strip needs one to itself. "
                "Use another bus, or deinit() what holds this one."
            )
        try:
            self._prepare(chip, size)
        except BaseException:
            self._spi.unlock()
            raise
        if not ON_BOARD:
            signals.hold(self)

    def write(self, data: bytearray) -> None:
        self._encode(data)
        self._spi.write(self._buffer)

    def close(self) -> None:
        if self._encode is None:
            return
        self._encode = None
        self._buffer = bytearray()
        self._spi.unlock()
        if not ON_BOARD:
            signals.release(self)

    def _prepare(self, chip: "Chip", size: int) -> None:
        hertz, bit = self._choose_clock(chip)
        slots = bit[0]
        # A reset goes at both ends, because some boards leave MOSI high between transfers.
        reset = int(_waveform.reset_ns(chip) / 8e9 * hertz) + 1
        length = size * slots + 2 * reset

        def most_pixels(room: int) -> int:
            return max(0, room - 2 * reset) // (slots * len(chip.order))

        if PLATFORM.startswith("nRF") and length > _NRF_TRANSFER:
            raise ValueError(
                f"This board's SPI would pause in mid-frame after {most_pixels(_NRF_TRANSFER)} "
                "pixels. For a longer strip, give Strip the pin itself."
            )
        if not ON_BOARD:
            _spidev.check_unsplit(self._spi, length, most_pixels)
        self._buffer = bytearray(length)
        self._encode = _spi_encoders.fastest(bit, size, self._buffer, reset)

    def _choose_clock(self, chip: "Chip") -> "tuple[int, tuple[int, int, int]]":
        """Leave the bus at the first clock that can spell the chip's bits."""
        # This is clock * khz / 800, kept exact and under 2^30.
        requests = [clock // 50 * int(chip.khz) // 16 for clock in _CLOCKS]
        # With phase 0, the RP2040 and RP2350 pause after every byte.
        phase = 1 if PLATFORM in ("RP2040", "RP2350") else 0
        tried = []
        for request in [self._frequency] if self._frequency else requests:
            self._spi.configure(baudrate=request, polarity=0, phase=phase, bits=8)
            hertz = self._reported_clock() or request
            bit = _waveform.fit(chip, 1e9 / hertz)
            # A coarser clock can only come near the middle of the windows by luck.
            if bit and (bit[0] >= 8 or self._frequency):
                return hertz, bit
            tried.append(str(hertz))
        raise ValueError(
            f"An SPI clock of {' or '.join(tried)} Hz cannot meet the timing of "
            + f"{_waveform.describe(chip)}. Try another frequency=, or another output."
        )

    def _reported_clock(self) -> int:
        try:
            return int(self._spi.frequency)
        except (AttributeError, NotImplementedError):
            return 0
