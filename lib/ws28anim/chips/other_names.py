"""Names that people give for chips and their orders, but that no profile has."""

from ws28anim._support.checks import bad_choice, shown

OTHER_NAMES = {
    "NEOPIXEL": "WS2812B",
    "NEOPIXELS": "WS2812B",
    "NEOPIXELRGB": "WS2812B",
    "WS2812": "WS2812B",
    "NEOPIXELRGBW": "SK6812-RGBW",
}

_DEFINE = "import Chip from ws28anim, and give chip=Chip('{}', order='{}', volts={}, reset_us=300)"
_CLOCKED = ("APA102", "DOTSTAR", "SK9822", "HD107", "WS2801", "LPD8806", "P9813")
_OTHER_FORMAT = ("WS2805", "WS2816", "TM1814", "UCS8903", "UCS8904")
_RGB_ORDER_VARIES = ("WS2818", "UCS1903", "SM16703", "TM1804", "TM1809", "GS8208", "APA106")


def usual_name(name: str, typed: str, profiles: list[str]) -> str:
    """The profile that a name (``typed``, as a key) stands for, or an error with what to do."""
    if typed in OTHER_NAMES:
        return OTHER_NAMES[typed]
    fix = advice(typed, _DEFINE, "leds_per_ic=1 if you give leds=")
    if fix:
        raise ValueError(f"unknown chip {name!r}: {fix}.")
    raise bad_choice("chip", name, profiles, "For another part, give a ws28anim.Chip(...).")


def usual_order(order: object) -> str:
    """A real order that is like a mistyped one."""
    typed = order.upper() if isinstance(order, str) else shown(order).upper()
    letters = "RGBW" if len(typed) > 3 else "RGB"
    given = [letter for letter in typed + letters if letter in letters]
    return "".join(letter for at, letter in enumerate(given) if letter not in given[:at])


def advice(typed: str, define: str, one_led: str) -> str:
    """What to do about a well-known chip that has no profile, or "" for any other name.

    ``define`` says how to describe a chip, with places for its name, order and volts.
    ``one_led`` is the option that says that each IC drives one LED.
    """

    def is_among(*families: str) -> bool:
        return any(typed.startswith(family) for family in families)

    if is_among("WS2812"):
        return "for any WS2812, use 'WS2812B'"
    if is_among("SK6812"):
        return "use 'SK6812-RGBW' if its LEDs have a white diode, and 'WS2812B' if they do not"
    if is_among("WS2814"):
        return "did you mean 'WS2814C'? Use it for any WS2814, and check the colour order"
    if is_among("WS2813"):
        return define.format("WS2813", "GRB", 5)
    if is_among("WS2815"):
        check = ". Check your strip's order. Each LED has its own IC, so add "
        return define.format("WS2815", "GRB", 12) + check + one_led
    if is_among(*_RGB_ORDER_VARIES):
        return define.format(typed, "RGB", 5) + ". Check your strip's order, volts and current"
    if is_among(*_CLOCKED):
        return "it has a clock wire, so give Strip the pixel object from that chip's own library"
    if is_among(*_OTHER_FORMAT):
        return "its data has a different format, which ws28anim cannot send"
    return ""
