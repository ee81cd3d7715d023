"""Turning colours into one strip's pixels: linear light, in wire order."""

from ws28anim.color.parsing import parse_color

if False:
    from ws28anim._support.types import Any, Channels, Color

HALF = 128


class Inked:
    """A colour that is a strip's pixel already, and so is quick to draw with."""

    def __init__(self, pixel: bytes) -> None:
        self.data = pixel


class Ink:
    """A strip's colour model."""

    def __init__(
        self, order: str, gamma: float, balance: "Channels", white: str, diode: "Channels"
    ) -> None:
        self.order = order  # "L" for single lamps
        self.gamma = gamma
        self.balance = balance
        self.white = white
        self.diode = diode  # The white diode's light, as linear R, G and B
        self.bias = HALF  # Added in 256ths before rounding down; dithering varies it
        self._places = bytes(["RGBWL".find(letter) for letter in order])
        self._last: tuple[Color, bytes] = (0, bytes(len(order)))

    def convert(self, color: "Channels") -> bytes:
        """Gamma, then white extraction, then white balance, rounded once."""
        # Written out, as a palette takes 256 of these and loops are slow on a board.
        gamma, places = self.gamma, self._places
        red = (color[0] / 255) ** gamma
        green = (color[1] / 255) ** gamma
        blue = (color[2] / 255) ** gamma
        white = folded = 0.0
        diode_red, diode_green, diode_blue = self.diode
        if len(color) == 4:
            white = (color[3] / 255) ** gamma
            if len(places) < 4:
                folded = white
        elif len(places) == 4 and self.white != "off":
            # A diode as warm as a flame has no blue.
            white = min(red / diode_red, green / diode_green, 1)
            if diode_blue:
                white = min(white, blue / diode_blue)
            if self.white == "extract":
                folded = -white
        if folded:
            red = min(red + folded * diode_red, 1)
            green = min(green + folded * diode_green, 1)
            blue = min(blue + folded * diode_blue, 1)
        light, balance = (red, green, blue, white), self.balance
        if len(places) == 1:
            return bytes([int(max(light) * 255 + 0.5)])
        pixel = []
        for at in places:
            pixel.append(int(light[at] * balance[at] * 255 + 0.5))
        return bytes(pixel)

    def pixel(self, color: "Color") -> bytes:
        """The pixel of a colour in any form. The last is kept, as it often comes again."""
        if isinstance(color, Inked):
            return color.data
        # A list may have changed since, and True equals 1 but is not a colour.
        reusable = type(color) in (tuple, str, int)
        if reusable and color == self._last[0]:
            return self._last[1]
        pixel = self.convert(parse_color(color))
        if reusable:
            self._last = (color, pixel)
        return pixel

    def pixels(self, source: "Any") -> list[bytes]:
        """The pixel of a colour, or of each of a palette's colours."""
        colors = (source,) if isinstance(source, tuple) else source.colors
        return [self.convert(color) for color in colors]

    def fade(self, level: int) -> int:
        """The fraction of light that looks like ``level``. Both are 0 to 65536."""
        return int((level / 65536) ** self.gamma * 65536)

    def dim(self, pixel: bytes, level: int) -> bytes:
        """A pixel that looks ``level`` (0 to 65536) as bright."""
        light, bias = self.fade(level), self.bias << 8
        return bytes([(byte * light + bias) >> 16 for byte in pixel])
