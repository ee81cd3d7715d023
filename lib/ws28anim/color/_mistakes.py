"""The errors for a colour that cannot be read, which work out what was meant."""

from ws28anim._support.checks import bad_choice, bad_number, bad_value, shown
from ws28anim.color._names import NAMES

if False:
    from ws28anim._support.types import Iterable


def unknown_color(text: str, common: str, palettes: "Iterable[str]") -> Exception:
    """``common`` holds the names that ``NAMES`` does not, in the same form."""
    digits = text.strip().lower().replace("0x", "")
    if len(digits) in (6, 8) and not digits.strip("0123456789abcdef"):
        return bad_value("colour", text, f"write hex as '#{digits}'")
    if "." in text[-5:]:
        return bad_value("colour", text, f"to read a file, write Palette.load({text!r})")
    names = [entry.split(":")[0] for entry in (common + NAMES).split()]
    return bad_choice("colour or palette" if palettes else "colour", text, names + list(palettes))


def bad_channel(channel: object, color: object) -> Exception:
    error = bad_number(f"in {shown(color)}, a channel", channel, 0, 255, False)
    if isinstance(channel, int) and channel > 255:
        return ValueError(f"{error}. For several 0xRRGGBB colours, use a list")
    return error
