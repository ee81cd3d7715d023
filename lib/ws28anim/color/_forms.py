"""Colours from a hue or a temperature."""

from ws28anim._support.checks import number
from ws28anim.color.parsing import parse_color

if False:
    from ws28anim._support.types import Channels, Color


def parse(color: "Color") -> "Channels":
    """Any form of colour as ``(r, g, b)``, or ``(r, g, b, w)`` when it has its own white."""
    return parse_color(color)


def hsv(hue: float, saturation: float = 1, value: float = 1) -> tuple[int, ...]:
    """A colour from its hue in degrees, which wraps, and saturation and value from 0 to 1."""
    sixths = number("hue", hue, -1e9, 1e9) / 60
    number("saturation", saturation, 0, 1)
    peak = 255 * number("value", value, 0, 1)
    sector, swing = int(sixths // 1) % 6, peak * saturation
    high, low = int(peak + 0.5), int(peak - swing + 0.5)
    middle = int(peak - swing * abs(sixths % 2 - 1) + 0.5)
    color = (middle, high, low) if sector % 2 else (high, middle, low)
    turn = -(sector // 2)
    return color[turn:] + color[:turn]


def kelvin(temperature: float) -> tuple[int, ...]:
    """The colour of white light from 1000 K (flame) to 15000 K (blue sky). 6500 K is neutral."""
    from .blackbody import white_color

    return white_color(temperature)
