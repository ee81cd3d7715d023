"""``neopixel.NeoPixel``, with a chip profile, gamma and the current limit."""

from ws28anim._support.checks import MAX_PIXELS, bad_number, bad_value, whole
from ws28anim.chips import find_chip
from ws28anim.compat._pixelbuf import Pixels
from ws28anim.compat._strip import BridgeStrip

if False:
    from ws28anim._support.types import Any, Pin
    from ws28anim.chips import Chip


class NeoPixel(Pixels):
    """Takes the place of ``neopixel.NeoPixel``::

        pixels = NeoPixel(board.D5, 60, chip="WS2814C", budget_ma=2000)
        pixels[0] = (255, 128, 0)

    :param pin: A pin, or an output such as ``PioOutput(pin)``.
    :param pixel_order: By default the chip's, or with no chip, GRB or GRBW by ``bpp``.
    :param chip: A profile's name, or a ``Chip``. By default the WS2812B or SK6812-RGBW.
    :param gamma: 1 switches it off.
    :param budget_ma: What the supply and wires can carry: 500 unless given; None for no limit.
    """

    def __init__(
        self,
        pin: "Pin",
        n: int,
        *,
        bpp: int = 3,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: "str | tuple[int, ...] | None" = None,
        chip: "Chip | str | None" = None,
        gamma: float = 2.2,
        budget_ma: "float | None | Any" = ...,
    ) -> None:
        if isinstance(pixel_order, tuple):
            pixel_order = "".join(["RGBW"[whole("pixel_order", at, 0, 3)] for at in pixel_order])
        if not isinstance(brightness, (int, float)) or brightness != brightness:
            raise bad_number("brightness", brightness, 0, 1, False)
        channels = len(pixel_order) if pixel_order else whole("bpp", bpp, 3, 4)
        if chip is None:
            chip = "SK6812-RGBW" if channels == 4 else "WS2812B"
        elif channels == 4 and not pixel_order:
            _check_has_white(chip)
        self.pin = pin
        self._strip = strip = BridgeStrip(
            pin,
            whole("n", n, 1, MAX_PIXELS),
            chip=chip,
            order=pixel_order or None,
            gamma=gamma,
            budget_ma=budget_ma,
        )
        order = strip.take_whole_frames()
        # As with the real class, a script may light the strip and end.
        self._watch_exit = getattr(strip.output, "blank_at_exit", False)
        if self._watch_exit:
            strip.output.blank_at_exit = False  # type: ignore[attr-defined]
        super().__init__(len(strip), order, brightness, auto_write)

    @property
    def n(self) -> int:
        """How many pixels there are."""
        return len(self)

    def write(self) -> None:
        """The old name of ``show``."""
        self.show()

    def deinit(self) -> None:
        """Switch the LEDs off and free the pin."""
        try:
            if not self._strip.closed:
                self.fill(0)
        finally:
            self._strip.deinit()

    def __enter__(self) -> "NeoPixel":
        return self

    def __exit__(self, *error: object) -> None:
        self.deinit()

    def _transmit(self, buffer: bytearray) -> None:
        self._strip.show_colors(buffer, self._light)
        if self._watch_exit:
            from ws28anim.outputs.signals import call_if_stopped

            self._watch_exit = False
            call_if_stopped(self.deinit)


def _check_has_white(chip: "Chip | str") -> None:
    chip = find_chip(chip)
    if len(chip.order) != 4:
        raise bad_value("bpp", 4, f"the {chip.name} has 3 channels: check chip=, or drop bpp=")
