"""Telling what a file is from its content, as names mislead: ledmaps get saved as gaps files."""

from ws28anim._support.files.text import CONVERT, parse_json, read_text

if False:
    from ws28anim._support.types import Any, Callable, Path

WLED_PALETTE = "a WLED palette"
GIMP_PALETTE = "a GIMP palette"
HEX_LIST = "a list of hex colours"
LEDMAP = "a WLED ledmap"
GAPS = "a WLED gaps file"
POINTS = "a list of points (a Pixelblaze map)"
BACKUP = "a Pixelblaze backup"
COORDINATES = "a list of coordinates"
XML = "XML"
PLAIN_TEXT = "plain text"

PALETTES = (WLED_PALETTE, GIMP_PALETTE, HEX_LIST)
MAPS = (LEDMAP, GAPS, POINTS, BACKUP, COORDINATES)

_EXPORT = ": export it as a GIMP .gpl file or a list of hex colours"
_JAVASCRIPT = (
    "JavaScript, which is never run here: for a Pixelblaze map, save the list of [x, y] that "
    "it returns"
)
_OPENINGS = (
    ("gimp gradient", "a GIMP gradient" + _EXPORT),
    ("jasc-pal", "a Paint Shop Pro palette" + _EXPORT),
    ("<!doctype html", "a web page: download the raw file, not the page that shows it"),
    ("<html", "a web page: download the raw file, not the page that shows it"),
    ("function", _JAVASCRIPT),
    ("(", _JAVASCRIPT),
    ("export ", _JAVASCRIPT),
    ("var ", _JAVASCRIPT),
    ("let ", _JAVASCRIPT),
    ("const ", _JAVASCRIPT),
)


def read(path: "Path", max_bytes: int, interpret: "Callable[[str, Any], Any]") -> "Any":
    """Return ``interpret(kind, content)`` for a file, and put the file's name on any fault."""
    try:
        return interpret(*identify(read_text(path, max_bytes)))
    except MemoryError:
        raise ValueError(f"{path}: too large for this board's memory: {CONVERT}") from None
    except ValueError as error:
        raise ValueError(f"{path}: {error}") from None


def identify(text: str) -> "tuple[str, Any]":
    """The kind of a text, and its content: parsed if it is JSON, and otherwise as it was."""
    text = unfenced(text)
    opening = _opening(text)
    if _is_coordinates(text):
        return COORDINATES, text
    if opening[:1] in ("{", "["):
        content = parse_json(text)
        if isinstance(content, list):
            return _list_kind(content), content
        content = in_lower_case(content)
        return _object_kind(content), content
    if not text.strip():
        raise ValueError("the file is empty")
    for start, what in _OPENINGS:
        if opening.startswith(start):
            raise ValueError("this is " + what)
    if opening.startswith("gimp palette"):
        return GIMP_PALETTE, text
    return XML if opening[:1] == "<" else PLAIN_TEXT, text


def unfenced(text: str) -> str:
    """Without the code fence that comes with a copy from a forum or a chat."""
    if not _opening(text).startswith("```"):
        return text
    return "\n".join(["" if "```" in line[:8] else line for line in text.split("\n")])


def in_lower_case(content: "dict[Any, Any]") -> "dict[str, Any]":
    found = {str(key).strip().lower(): value for key, value in content.items()}
    if len(found) < len(content):
        raise ValueError(f"a key is given twice in {shown(list(content))}: remove one")
    return found


def shown(value: "Any") -> str:
    """A value from a file, short and safe to print."""
    text = repr(value[:8] if isinstance(value, list) else value)
    return text if len(text) <= 40 else text[:37] + "..."


def whole_number(value: "Any", what: str, low: int, high: int) -> int:
    """A value from a file as a whole number. It may be written 7, 7.0 or "7"."""
    number = value
    if isinstance(value, str):
        digits = value.strip().lstrip("-")
        if len(digits) < 10 and digits and not digits.strip("0123456789"):
            number = int(digits, 10) * (-1 if "-" in value else 1)
    if type(number) not in (int, float) or not low <= number <= high or number % 1:
        raise ValueError(f"{what} is {shown(value)}: use a whole number from {low} to {high}")
    return int(number)


def _opening(text: str) -> str:
    """The first words after any comments, in lower case."""
    data, at = bytes(text, "utf-8"), 0
    while at < len(data):
        head = data[at : at + 2]
        if head == b"/*":
            end = data.find(b"*/", at + 2)
            at = len(data) if end < 0 else end + 2
        elif head == b"//" or head[:1] == b"#":
            at = data.find(b"\n", at) + 1 or len(data)
        elif not 32 < head[0] < 128:
            at += 1
        else:
            break
    return " ".join("".join([chr(min(byte, 127)) for byte in data[at : at + 24]]).lower().split())


def _is_coordinates(text: str) -> bool:
    """Whether it opens with headings that name axes, or with numbers that are no colours."""
    lines = [line.strip() for line in text[:2000].lower().split("\n")]
    lines = [line for line in lines if line.strip(",") and line[0] not in "#/"] + ["", ""]
    first = lines[0]
    if first[:1] == "[" == lines[1][:1] and first.count("[") == first.count("]") == 1:
        first = first.rstrip(",").strip("[]")  # JSON would have one list round them all
    for mark in ',;"':
        first = first.replace(mark, " ")
    words = first.split()
    if words == ["index", "u", "v"] or ("x" in words and "y" in words and "(" not in first):
        return words[0][0] not in "{[<"
    numbers = [word for word in words if not word.strip("0123456789+-.e")]
    return len(words) > 1 and numbers == words and not all(map(_may_be_hex, words))


def _may_be_hex(word: str) -> bool:
    return len(word) in (6, 8) and not word.strip("0123456789e")


def _object_kind(content: "dict[str, Any]") -> str:
    if "palette" in content and "map" in content:
        raise ValueError('this has both a "palette" and a "map": put each in a file of its own')
    for key, kind in (("palette", WLED_PALETTE), ("map", LEDMAP), ("colors", HEX_LIST)):
        if key in content:
            if not isinstance(content[key], list) or not content[key]:
                raise ValueError(f'"{key}" is {shown(content[key])}: it must be a list of values')
            return kind
    if isinstance(content.get("files"), dict):
        return BACKUP
    raise ValueError(
        'this JSON has no "palette" (a WLED palette) or "map" (a WLED ledmap), and is not a list '
        f"of [x, y] (a Pixelblaze map). Its keys: {shown(sorted(content))}"
    )


def _list_kind(content: "list[Any]") -> str:
    if not content:
        raise ValueError("the list is empty")
    strays = [value for value in content if value not in (-1, 0, 1, "-1", "0", "1")]
    if not strays:
        return GAPS
    if isinstance(content[0], str) and isinstance(content[-1], str):
        return HEX_LIST
    if any(isinstance(value, (list, dict)) for value in content):
        return POINTS
    # Apart, as a board would take these braces for part of a neighbouring f-string.
    fix = 'For a ledmap write {"map": [...]}, and for a palette {"palette": [...]}'
    problem = f"a bare list is a WLED gaps file, of -1, 0 and 1, but this has {shown(strays[0])}"
    raise ValueError(problem + ". " + fix)
