"""Checking a Strip's arguments, and working out its parts from them."""

from ws28anim._support.checks import MAX_PIXELS, bad_choice, bad_value, number, whole
from ws28anim.chips import channel_currents, checked_order
from ws28anim.color.ink import Ink

if False:
    from ws28anim._support.types import Channels, Milliamps, Pin, Sequence
    from ws28anim.chips import Chip
    from ws28anim.outputs import Output

LEDS_PER_IC = {5: 1, 12: 3, 24: 6}
_WHITE_MODES = ("extract", "add", "off")


def wire_order(chip: "Chip", order: str | None) -> str:
    letters = chip.order if order is None else checked_order(order)
    if len(letters) != len(chip.order):
        fix = f"the {chip.name} has {len(chip.order)} channels: use an order like {chip.order!r}"
        raise bad_value("order", order, fix + ", or name the chip that you have")
    return letters


def pixel_count(
    count: int | None, leds: int | None, lamps: int | None, volts: float, leds_per_ic: int | None
) -> int:
    """How many pixels there are, whichever way the length was given."""
    if volts not in tuple(LEDS_PER_IC):
        raise bad_value("volts", volts, "use 5, 12 or 24")
    if (count, leds, lamps).count(None) != 2:
        raise ValueError("give the length once: as a count of ICs, as leds= or as lamps=")
    per_ic = LEDS_PER_IC[int(volts)]
    if leds_per_ic is not None:
        per_ic = whole("leds_per_ic", leds_per_ic, 1, 100)
    if lamps is not None:
        return whole("lamps", lamps, 1, MAX_PIXELS)
    if leds is None:
        return whole("count", count, 1, MAX_PIXELS)
    fewer = whole("leds", leds, per_ic, MAX_PIXELS * per_ic) // per_ic * per_ic
    if fewer != leds:
        fix = f"each IC drives {per_ic} LEDs: use {fewer} or {fewer + per_ic}"
        raise bad_value("leds", leds, fix + ", or leds_per_ic=1 if each has its own IC")
    return fewer // per_ic


def make_ink(
    order: str, gamma: float, balance: "Sequence[float]", white: str, white_kelvin: float | None
) -> Ink:
    if white not in _WHITE_MODES:
        raise bad_choice("white", white, _WHITE_MODES)
    if not isinstance(balance, (tuple, list)) or len(balance) not in (3, 4):
        raise bad_value("balance", balance, "give a fraction each for R, G, B, like (1, 0.8, 0.9)")
    fractions = tuple(number("a balance fraction", part, 0, 1) for part in balance) + (1,)
    diode: Channels = (1, 1, 1)
    if white_kelvin is not None:
        from ws28anim.color.blackbody import linear_white

        diode = linear_white("white_kelvin", white_kelvin)
    return Ink(order, number("gamma", gamma, 0.5, 5), fractions, white, diode)


def byte_weights(channel_ma: "Milliamps", channels: int, order: str) -> list[float]:
    """The mA of each byte of a pixel, or one figure if that serves for all."""
    currents = channel_currents(channel_ma, channels)
    if order == "L" or min(currents) == max(currents):
        return [max(currents)]
    return [currents["RGBW".find(letter)] for letter in order]


def make_output(pin: "Pin") -> "Output":
    if hasattr(pin, "show"):
        from ws28anim.outputs.pixels import PixelOutput

        return PixelOutput(pin)
    if not hasattr(pin, "write"):
        from ws28anim.outputs.neopixel import NeoPixelOutput

        pin = NeoPixelOutput(pin)
    output: Output = pin
    return output
