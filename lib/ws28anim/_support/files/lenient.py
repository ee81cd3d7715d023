"""Text and JSON as people save and type them. Only a computer has the libraries for this."""

import re

if False:
    from ws28anim._support.types import Any

MAX_NESTING = 8

# With every code page to choose from, a short text with one accent is often taken for another.
_ENCODINGS = "utf-8 utf-8-sig utf-16 utf-16-le utf-16-be utf-32 utf-32-le utf-32-be cp1252 latin-1"
_TYPOGRAPHY = {0x200B: "", 0x2212: "-"}
_CURLY_QUOTES = {0x201C: '"', 0x201D: '"'}
# Strings and comments are kept. The rest is what people type and JSON5 lacks: a # comment, a last
# semicolon or comma, zeros in front of a number, and Python's words.
_NOT_JSON5 = re.compile(
    r"""("(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|//[^\n]*|/\*.*?(?:\*/|\Z))"""
    + r"|#[^\n]*|;|,\s*+\Z|(?<![\w.])0+(?=\d)|(?P<word>\b(?i:true|false|null|none)\b)",
    re.DOTALL,
)


def decode(data: bytes) -> str:
    import chardet

    data = data.rstrip(b"\x1a")  # How DOS tools end a file
    found = chardet.detect(data, max_bytes=len(data) + 1, include_encodings=_ENCODINGS.split())
    if not found["encoding"]:
        raise ValueError("this is a binary file, such as a picture or an archive, not plain text")
    return data.decode(found["encoding"], "replace")


def parse_json(text: str) -> "Any":
    """A fault is a ValueError with its line."""
    import pyjson5

    text = text.translate(_TYPOGRAPHY if '"' in text else _TYPOGRAPHY | _CURLY_QUOTES)
    text = _NOT_JSON5.sub(_in_json5, text)
    try:
        return pyjson5.decode(text, maxdepth=MAX_NESTING)
    except pyjson5.Json5NestingTooDeep:
        raise ValueError(f"nested deeper than the limit of {MAX_NESTING}") from None
    except pyjson5.Json5DecoderException as error:
        place = re.search(r"near (\d+)", error.args[0])
        at = max(int(place[1]) - 1, 0) if place else 0
        if isinstance(error, pyjson5.Json5ExtraData):  # Its place is the end of the value
            at = len(text) - len(text[at + 1 :].lstrip())
        line, rest = text.count("\n", 0, at) + 1, text[at : at + 20].partition("\n")[0]
        if isinstance(error, pyjson5.Json5EOF):
            problem = f"{rest!r} is never finished: was the file cut short?"
        else:
            problem = f"{rest!r} is out of place: check the commas, quotes and brackets there"
        raise ValueError(f"line {line}: {problem}") from None


def _in_json5(found: "re.Match[str]") -> str:
    return found[1] or (found["word"] or "").lower().replace("none", "null")
