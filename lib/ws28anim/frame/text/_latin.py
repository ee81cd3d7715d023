"""The built-in font beyond ASCII. Columns are in hex, with the top row in the lowest bit."""

from ws28anim.frame.text._accents import taken_apart
from ws28anim.frame.text._ascii import ascii_columns, from_hex

_OTHERS = {
    "°": b"020502",
    "£": b"487e494142",
    "€": b"143e555541",
    "♥": b"0c1e3e7c3e1e0c",
    "ß": b"7e01453a",
    "ł": b"087f44",
    "Ł": b"107f484440",
    "ø": b"7864544c3c",
    "Ø": b"7e615d433f",
    "đ": b"30484a7f02",
    "Đ": b"087f49413e",
    "æ": b"20545438545458",
    "Æ": b"7e09097f494941",
    "œ": b"38444438545458",
    "Œ": b"3e41417f494941",
    "ð": b"304d4a3d",
    "þ": b"ff242418",
    "Þ": b"7f22221c",
    "ħ": b"027f0a0870",
    "Ħ": b"027f0a0a7f02",
    "ŧ": b"147f54",
    "Ŧ": b"01097f0901",
    "ŋ": b"7c048478",
    "Ŋ": b"7f0201413e",
    "ĳ": b"7d00807d",
    "Ĳ": b"1f4040403f",
    "ı": b"7c",
    "¡": b"7d",
    "¿": b"30484d40",
    "«": b"08140814",
    "»": b"14081408",
    "…": b"4000400040",
    "·": b"08",
    "µ": b"fc40403c",
    "×": b"140814",
}
# Each letter here is drawn as the one below it.
_LACKING = "‘’‚´“”„–—−❤ÐẞμſĸĿŀŉ\xa0\u2009\u202f"
_STAND_INS = "'','\"\"\"---♥ĐßµskLln   "
_ABOVE = {
    "\u0300": b"010200",  # Grave
    "\u0301": b"000201",  # Acute
    "\u0302": b"020102",  # Circumflex
    "\u0303": b"01010101",  # Tilde: a wave would touch the letter
    "\u0304": b"010101",  # Macron
    "\u0306": b"01020201",  # Breve
    "\u0307": b"01",  # Dot above
    "\u0308": b"010001",  # Diaeresis
    "\u0309": b"010300",  # Hook above
    "\u030a": b"0303",  # Ring above
    "\u030b": b"0002010201",  # Double acute
    "\u030c": b"010201",  # Caron
}
_BELOW = {
    "\u0323": b"80",  # Dot
    "\u0326": b"8000",  # Comma
    "\u0327": b"8080",  # Cedilla
    "\u0328": b"00008080",  # Ogonek
}
_HORN, _CARON = "\u031b", "\u030c"
_SHORTER = (1, 2, 24, 32, 64)  # The rows of a tall letter that each of five shows
_TOP = 3  # The two rows that an accent takes


def plain_and_marks(letter: str) -> "tuple[str, str]":
    """A letter without its accents, or one that stands in for it, and those accents."""
    plain, marks = taken_apart(letter)
    for lacking, stand_in in zip(_LACKING, _STAND_INS):
        if plain == lacking:
            plain = stand_in
    return plain, marks


def plain_columns(plain: str) -> bytes | None:
    """None if the font has no such letter."""
    if plain in _OTHERS:
        return from_hex(_OTHERS[plain])
    return None if plain > "~" else ascii_columns(plain)


def accented(columns: list[int], plain: str, marks: str) -> list[int]:
    """Of two accents on top, the first is drawn."""
    if _CARON in marks and plain in "dlLt":  # Czech and Slovak write it beside these
        return columns + [0, _TOP] if plain in "dt" else _marked(columns + [0], bytes((0, 0, _TOP)))
    above = [_ABOVE[mark] for mark in marks if mark in _ABOVE]
    if above:
        columns = _lowered(plain, columns)
        if plain in "ijuUy" and max(from_hex(above[0])) > 1:  # Their stems would run into it
            columns = [column & ~4 for column in columns]
        columns = _marked(columns, from_hex(above[0]))
    for mark in marks:
        if mark in _BELOW:
            columns = _marked(columns, from_hex(_BELOW[mark]))
    return columns + [6] if _HORN in marks else columns


def _lowered(plain: str, columns: list[int]) -> list[int]:
    """Make room on top: i and j lose their dot, and a tall letter is squeezed to five rows."""
    tall, lowered = False, []
    for column in columns:
        tall = tall or (plain not in "ij" and column & _TOP > 0)
    for column in columns:
        short = 0
        for row, bits in enumerate(_SHORTER):
            short |= 4 << row if column & bits else 0
        lowered.append(short if tall else column & ~_TOP)
    return lowered


def _marked(columns: list[int], mark: bytes) -> list[int]:
    """A letter and a mark, each in the middle of the wider one."""
    both = [0] * max(len(columns), len(mark))
    for part in (columns, mark):
        for at, column in enumerate(part):
            both[(len(both) - len(part) + 1) // 2 + at] |= column
    return both
