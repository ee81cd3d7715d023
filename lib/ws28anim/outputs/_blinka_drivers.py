"""The limits and habits of each LED driver behind Blinka's neopixel_write. CPython only."""

from ws28anim.outputs import _spidev

if False:
    from ws28anim.chips import Chip

SECONDS_A_BYTE = 8 / 800_000


class Driver:
    """A driver that returns when the frame is out, as the preview's does.

    One instance stands for the driver in the whole process, so strips share its state.
    """

    padding = 1  # frames are padded to a multiple of this many bytes

    def __init__(self) -> None:
        self.gpios: list[object] = []
        self.idle_at = 0.0  # when the last frame will have latched

    def check(self, gpio: object, chip: "Chip", size: int) -> None:
        """Raise unless a strip of `size` bytes can be opened on this pin."""

    def frame_end(self, size: int, called: float, returned: float) -> float:
        """The latest that a frame can end, given when the driver was called and returned."""
        return max(called + size * SECONDS_A_BYTE, returned)

    def start_failed(self, gpio: object, error: BaseException) -> str:
        """Note that a strip's first write failed, and say what to do."""
        return f"The LED driver did not start: {error!r}."


class Bridge(Driver):
    """Blinka's USB bridges and its mock board, which take three bytes at a time."""

    padding = 3


class Pi4(Driver):
    """rpi_ws281x, on a Pi 0 to 4."""

    _PWM, _PCM, _SPI = (12, 13, 18, 19), 21, 10
    _DMA_BYTES = 65535

    _failure = ""

    def check(self, gpio: object, chip: "Chip", size: int) -> None:
        if self._failure:
            # Blinka keeps the half-built driver, and the next call would crash Python.
            raise RuntimeError(f"{self._failure} Then restart Python.")
        if gpio not in self._PWM and gpio not in (self._PCM, self._SPI):
            raise ValueError(
                f"This Raspberry Pi cannot send LED data on GPIO{gpio}. "
                "Move the wire to board.D18, or to D10, D12, D13, D19 or D21."
            )
        if self.gpios:
            # Blinka would restart the driver at every frame, and two PWM pins can carry the
            # same data, which would defeat each strip's current limit.
            raise RuntimeError(
                f"This Raspberry Pi drives one Strip at a time, and GPIO{self.gpios[0]} has one. "
                "Chain the strips as one and split it with Zones, put the second on SpiOutput, "
                "or deinit() the first."
            )
        self._check_length(gpio, len(chip.order), size)

    def _check_length(self, gpio: object, width: int, size: int) -> None:
        if gpio == self._SPI:
            room = _spidev.kernel_limit()
        else:
            # PWM interleaves two channels in the one DMA block.
            room = self._DMA_BYTES // (2 if gpio in self._PWM else 1)
        needed = self._encoded_size(size)
        if needed <= room:
            return
        most = (room - 24) // 12 * 3 // width
        while self._encoded_size((most + 1) * width) <= room:
            most += 1
        if gpio == self._SPI:
            fix = f"Use board.D18, or {_spidev.kernel_fix(needed)}."
        elif gpio == self._PCM:
            fix = "Use a shorter strip."
        else:
            fix = "Use board.D21, which sends twice as many, or a shorter strip."
        raise ValueError(
            f"{size // width} pixels are too many for GPIO{gpio}, which can send {most}. {fix}"
        )

    @staticmethod
    def _encoded_size(size: int) -> int:
        # Blinka guesses the pixel count. rpi_ws281x keeps 12 bytes for each, a reset and padding.
        guess = size // 4 if size % 3 else size // 3
        return (guess * 12 + 16) // 8 * 8 + 8

    def start_failed(self, gpio: object, error: BaseException) -> str:
        text = str(error)
        if not isinstance(error, Exception):
            fix = "Let its first frame finish."
        elif gpio == self._SPI:
            fix = "Enable SPI in raspi-config, and join the spi and gpio groups."
        elif "sudo" in text or "code -9" in text:
            fix = (
                f"GPIO{gpio} needs root: run this with sudo and the full path of your "
                "environment's python, or use SpiOutput, which needs no root."
            )
        else:
            fix = "Upgrade rpi_ws281x, or use SpiOutput."
        self._failure = f"{super().start_failed(gpio, error)} {fix}"
        return self._failure


class Pi5(Driver):
    """The RP1's PIO. Some kernels return at once, and others when the rest is in its FIFO."""

    _MOST_BYTES = 65532
    _FIFO_SECONDS = 17 * 4 * SECONDS_A_BYTE

    _started = False
    _returns_early = False

    def check(self, gpio: object, chip: "Chip", size: int) -> None:
        if gpio not in range(28):
            raise ValueError(f"GPIO{gpio} is not on the Pi 5's header. Use board.D0 to D27.")
        if gpio in self.gpios:
            raise ValueError(f"GPIO{gpio} already has a Strip. Use another pin, or deinit() it.")
        if size > self._MOST_BYTES:
            width = len(chip.order)
            raise ValueError(
                f"{size // width} pixels are too many for one pin of a Pi 5, which can send "
                + f"{self._MOST_BYTES // width}. Split them between two pins."
            )

    def frame_end(self, size: int, called: float, returned: float) -> float:
        wire = (size + 3) // 4 * 4 * SECONDS_A_BYTE
        # The first call is slowed by start-up, and a short frame looks the same on any kernel.
        telling = self._started and wire > 3 * self._FIFO_SECONDS
        self._started = True
        if telling and returned - called < wire / 2:
            self._returns_early = True
        if telling and not self._returns_early:
            return max(called + wire, returned + self._FIFO_SECONDS)
        return returned + wire

    def start_failed(self, gpio: object, error: BaseException) -> str:
        return (
            f"{super().start_failed(gpio, error)} A Pi 5 needs /dev/pio0. If that is missing, "
            "update the system and its firmware. If it belongs to root, add the udev rule "
            'SUBSYSTEM=="*-pio", GROUP="gpio", MODE="0660" and join the gpio group.'
        )


def detect(neopixel_write: object) -> Driver:
    # Asking the module itself keeps a preview that runs on a Pi clear of the Pi's limits.
    detector = getattr(neopixel_write, "detector", None)
    if detector is None:
        return Driver()
    if detector.board.any_raspberry_pi_5_board:
        return Pi5()
    return Pi4() if detector.board.any_raspberry_pi else Bridge()
