"""Reading the forms that a colour may be written in."""

from ws28anim._support.checks import bad_value

if False:
    from ws28anim._support.types import Any, Channels, Iterable

# Common names, so that most shows never load the long list.
_COMMON = (
    " black:000000 white:ffffff red:ff0000 green:00ff00 blue:0000ff yellow:ffff00 cyan:00ffff"
    " magenta:ff00ff orange:ffa500 purple:800080 navy:000080 gold:ffd700 amber:ffbf00"
    " warmwhite:ffb05e"
)


def _from_hex(digits: str) -> "Channels":
    value = int(digits[:6], 16)
    color = (value >> 16, value >> 8 & 255, value & 255)
    return color + (int(digits[6:], 16),) if len(digits) > 6 else color


def _look_up(table: str, name: str) -> "Channels | None":
    at = table.find(" " + name + ":")
    start = at + len(name) + 2
    return None if at < 0 else _from_hex(table[start : start + 6])


def common_color(name: str) -> "Channels | None":
    """A colour from the short list."""
    return _look_up(_COMMON, name)


def parse_text(text: str) -> "Channels | None":
    """A name, hex or a temperature as channels, or None if it is none of those."""
    text = text.strip().lower()
    if text.startswith("#"):
        if len(text) == 4:
            text = "#" + text[1] * 2 + text[2] * 2 + text[3] * 2
        if len(text) not in (7, 9) or text[1:].strip("0123456789abcdef"):
            raise bad_value("colour", text, "write hex as '#rrggbb' or '#rrggbbww'")
        return _from_hex(text[1:])
    name = text.replace(" ", "").replace("_", "").replace("-", "")
    if name.endswith("k") and name[:-1].isdigit():
        from .blackbody import white_color

        return white_color(int(name[:-1]))
    found = common_color(name)
    if found is None:
        from ._names import NAMES

        found = _look_up(NAMES, name)
    return found


def parse_color(color: "Any") -> "Channels":
    """Any form of one colour as its channels."""
    if isinstance(color, str):
        found = parse_text(color)
        if found is None:
            raise bad_name(color, ())
        return found
    if isinstance(color, int) and not isinstance(color, bool):
        if not 0 <= color <= 0xFFFFFF:
            fix = "use 0xRRGGBB, or (r, g, b, w) or '#rrggbbww' for a colour with white"
            raise bad_value("colour", hex(color), fix)
        return (color >> 16, color >> 8 & 255, color & 255)
    if not isinstance(color, (tuple, list, bytes, bytearray)) or len(color) not in (3, 4):
        if hasattr(color, "pack"):  # FancyLED's CRGB and CHSV
            return parse_color(color.pack())
        raise bad_value("colour", color, "use a name, '#rrggbb', (r, g, b) or (r, g, b, w)")
    for channel in color:
        if not isinstance(channel, (int, float)) or not 0 <= channel <= 255:
            from ._mistakes import bad_channel

            raise bad_channel(channel, color)
    return tuple(color)


def bad_name(text: str, palettes: "Iterable[str]") -> Exception:
    """The error for text that is no colour, and none of these palettes."""
    from ._mistakes import unknown_color

    return unknown_color(text, _COMMON, palettes)
