"""Output through another library's pixel object."""

from ws28anim._support import ON_BOARD
from ws28anim._support.checks import bad_value

if not ON_BOARD:
    from ws28anim.outputs import signals
if False:
    from ws28anim._support.types import Any
    from ws28anim.chips import Chip


class PixelOutput:
    """Sends through a pixel object, such as a seesaw's. ``Strip`` makes one when given it::

        dots = adafruit_dotstar.DotStar(board.SCK, board.MOSI, 72)
        strip = Strip(dots, 72, channel_ma=20, budget_ma=1000)

    The object keeps its own byte order and ``brightness``, and is yours to ``deinit``.
    """

    plain_order = True
    blank_at_exit = not ON_BOARD

    def __init__(self, pixels: "Any") -> None:
        self._pixels = pixels

    def open(self, chip: "Chip", size: int) -> None:
        pixels = self._pixels
        self._channels = channels = len(chip.order)
        self._count = count = size // channels
        try:
            length = len(pixels)
        except TypeError:
            raise TypeError(f"{type(pixels)} has no length: give a pin or a pixel object")
        if length < count:
            fix = f"the pixel object has only {length}: make them agree, counting any skip="
            raise bad_value("count", count, fix)
        order = _order_of(pixels) or chip.order
        if ("W" in order) != (channels == 4):
            example = "WS2814C" if channels == 3 else "WS2811"
            fix = f"the pixel object's order is {order}: name a chip to match, like {example!r}"
            raise bad_value("chip", chip.name, fix)
        # A DotStar has a fourth byte, P, which is no colour.
        self._flat = ON_BOARD and "P" not in order and _is_native(pixels)
        self._auto_write = getattr(pixels, "auto_write", False)
        if self._auto_write:
            pixels.auto_write = False
        # What is lit past the strip's end would be outside its budget.
        for at in range(count, length):
            pixels[at] = (0,) * channels
        if not ON_BOARD:
            signals.hold(self)

    def write(self, data: bytearray) -> None:
        pixels = self._pixels
        if self._flat:
            pixels[: self._count] = data
        else:
            channels = [iter(data)] * self._channels
            for at, color in enumerate(zip(*channels)):
                pixels[at] = color
        pixels.show()

    def close(self) -> None:
        if self._auto_write:
            self._pixels.auto_write = True
        if not ON_BOARD:
            signals.release(self)


def _order_of(pixels: "Any") -> "Any":
    """Its byte order, or that of the strip inside Adafruit's PixelMaps, or None."""
    while pixels is not None and not hasattr(pixels, "byteorder"):
        if any(len(group) > 1 for group in getattr(pixels, "_ranges", ())):
            raise ValueError(
                "this PixelMap lights several pixels as one, which would defeat the current "
                "limit: give Strip the pixels inside it, and use an animation's grouped()"
            )
        pixels = getattr(pixels, "_pixels", None)
    return getattr(pixels, "byteorder", None)


def _is_native(pixels: "Any") -> bool:
    """Whether it is a PixelBuf in C, which takes a slice of bare channels. Python's garbles it."""
    try:
        from adafruit_pixelbuf import PixelBuf
    except ImportError:
        return False
    return isinstance(pixels, PixelBuf) and not hasattr(PixelBuf, "parse_byteorder")
