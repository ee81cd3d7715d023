"""Reading WLED palettes, GIMP palettes and lists of hex colours."""

from ws28anim._support.files import kinds
from ws28anim._support.files.kinds import shown, whole_number

if False:
    from ws28anim._support.types import Any, Path
    from ws28anim.palette import Palette

MAX_BYTES = 65_536
MAX_COLORS = 256

_HEX = "0123456789abcdef"
_KINDS_READ = "give a WLED palette, a GIMP .gpl file or a list of hex colours"


def load_palette(path: "Path", make: "type[Palette]") -> "Palette":
    """Read a file. Any fault, in making the palette too, starts with the file's name."""

    def interpret(kind: str, content: "Any") -> "Palette":
        colors, positions = read_colors(kind, content, MAX_COLORS)
        return make(colors, positions=positions)

    palette: Palette = kinds.read(path, MAX_BYTES, interpret)
    return palette


def read_colors(kind: str, content: "Any", most: int) -> "tuple[list[Any], list[float] | None]":
    """Up to ``most`` colours, and their positions unless they are evenly spaced."""
    positions = None
    if kind == kinds.WLED_PALETTE:
        colors, positions = _wled(content["palette"], most)
    elif kind == kinds.GIMP_PALETTE:
        colors = _gimp(content, most)
    elif kind == kinds.HEX_LIST:
        words = content["colors"] if isinstance(content, dict) else content
        _check_count(len(words), most)
        colors = _hex_colors([(f"colour {at + 1}", word) for at, word in enumerate(words)])
    elif kind in (kinds.PLAIN_TEXT, kinds.COORDINATES):  # Rows of numbers may be meant as colours
        from_paint_net = "paint.net palette" in content.lower()
        colors = _hex_colors(_hex_words(content, most), from_paint_net)
    else:
        fix = "read it with ws28anim.layout.load()" if kind in kinds.MAPS else _KINDS_READ
        raise ValueError(f"this is {kind}, not a palette: {fix}")
    if not colors:
        raise ValueError("there is no colour in it")
    return colors, positions


def _check_count(colors: int, most: int) -> None:
    if colors > most:
        raise ValueError(f"more colours than the limit of {most}: ws28anim convert can thin it")


def _channels(values: "list[Any]", where: str) -> "tuple[int, ...]":
    named = zip(values, ("red", "green", "blue"))
    return tuple([whole_number(value, f"{where}: {name}", 0, 255) for value, name in named])


def _hex_digits(word: "Any", where: str) -> str:
    """The 6 or 8 digits of a colour. Three need a #, or 255 would pass for one."""
    text = word.strip().lower() if isinstance(word, str) else ""
    digits = text[1:] if text[:1] == "#" else text[2:] if text[:2] == "0x" else text
    if len(digits) == 3 and text[0] == "#":
        digits = "".join([digit * 2 for digit in digits])
    if len(digits) not in (6, 8) or digits.strip(_HEX):
        raise ValueError(f"{where}: {shown(word)} is not a hex colour such as #ff8800")
    return digits


def _wled(values: "list[Any]", most: int) -> "tuple[list[Any], list[float]]":
    second = values[1] if len(values) > 1 else None
    as_hex = isinstance(second, str) and len(second.strip()) > 3
    size = 2 if as_hex else 4
    _check_count(len(values) // size, most)
    if len(values) % size:
        form = 'position, "rrggbb"' if as_hex else "position, red, green, blue"
        raise ValueError(f'"palette" has {len(values)} values, but each stop has {size}: {form}')
    colors: list[Any] = []
    positions = []
    previous = 0
    for at in range(0, len(values), size):
        where = f"stop {at // size + 1}"
        position = whole_number(values[at], where + ": the position", 0, 255)
        if position < previous:
            raise ValueError(f"{where}: position {position} follows {previous}: put them in order")
        previous = position
        positions.append(position / 255)
        if as_hex:  # WLED's palettes have no white, so it ignores a fourth pair of digits
            colors.append("#" + _hex_digits(values[at + 1], where)[:6])
        else:
            colors.append(_channels(values[at + 1 : at + 4], where))
    return colors, positions


def _lines(text: str) -> "list[tuple[str, str]]":
    """Each line that has something on it, with "line N" for errors."""
    lines = enumerate(text.replace("\u00a0", " ").split("\n"))
    return [(f"line {at + 1}", line.strip()) for at, line in lines if line.strip()]


def _gimp(text: str, most: int) -> "list[Any]":
    colors = []
    for where, line in _lines(text):
        line = line.split("#")[0].split("//")[0].lower()
        words = line.replace(",", " ").split()
        is_heading = line.split(":")[0].strip() in ("name", "columns", "channels")
        if not words or is_heading or words[:2] == ["gimp", "palette"]:
            continue
        if len(words) < 3:
            raise ValueError(f"{where}: {shown(line)} needs three numbers: red, green and blue")
        colors.append(_channels(words, where))
        _check_count(len(colors), most)
    return colors


def _is_comment(word: str, alone: bool) -> bool:
    """Whether a word opens a comment. One that may be a mistyped colour does not."""
    if word[0] != "#":
        return False
    rest = word[1:].lower()
    if not rest or not rest[0].isalpha():
        return not rest[:1].isdigit()
    could_be_color = not rest.strip(_HEX) or any(letter.isdigit() for letter in rest)
    return not could_be_color and not (alone and len(rest) in (3, 6, 8))


def _hex_words(text: str, most: int) -> "list[tuple[str, str]]":
    found: list[tuple[str, str]] = []
    for where, line in _lines(text):
        if line[0] == ";":
            continue
        line = line.split("//")[0]
        for separator in ",;\"'":
            line = line.replace(separator, " ")
        words = line.split()
        for word in words:
            if _is_comment(word, len(words) == 1):
                break
            try:
                _hex_digits(word, where)
            except ValueError as error:
                fix = "start a comment with // or with # and a space" if found else _KINDS_READ
                raise ValueError(f"{error}: {fix}") from None
            found.append((where, word))
            _check_count(len(found), most)
    return found


def _hex_colors(words: "list[tuple[str, Any]]", from_paint_net: bool = False) -> "list[Any]":
    colors = [_hex_digits(word, where) for where, word in words]
    if from_paint_net:  # aarrggbb
        return ["#" + digits[-6:] for digits in colors]
    # Other programs keep opacity in the first or last pair, where it is nearly always ff.
    opaque = any(
        all(len(digits) == 8 and digits[at : at + 2] == "ff" for digits in colors) for at in (0, 6)
    )
    for (where, word), digits in zip(words, colors):
        if len(digits) == 8 and (opaque or "#" not in word):
            raise ValueError(
                f"{where}: two digits of {shown(word)} may be opacity or the white diode: "
                "write #rrggbb, or give colours with white to Palette([...]) in code.py"
            )
    return ["#" + digits for digits in colors]
