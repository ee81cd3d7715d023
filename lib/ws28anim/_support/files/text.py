"""The one place that turns a user's file into text, and text into JSON's values.

A board reads the plain forms, with its firmware. A computer reads others too: see ``lenient``.
"""

import os

from ws28anim._support import ON_BOARD

if not ON_BOARD:
    from ws28anim._support.files import lenient

if False:
    from ws28anim._support.types import Any, Path

MAX_BYTES = 2_097_152
CONVERT = "make it a module on a computer, with: ws28anim convert"

_DEPLOY = ", or copy it with ws28anim deploy, which converts it"
_FILE_TYPE, _REGULAR_FILE = 0xF000, 0x8000


def read_text(path: "Path", max_bytes: int = MAX_BYTES) -> str:
    """A file's text with plain line feeds. Every fault is a ValueError, without its name."""
    data = read_bytes(path, max_bytes)
    return tidied(_plain_text(data) if ON_BOARD else lenient.decode(data))


def tidied(text: str) -> str:
    while text.startswith("\ufeff"):
        text = text[1:]
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def read_bytes(path: "Path", max_bytes: int) -> bytes:
    try:
        status = os.stat(str(path))
        if status[0] & _FILE_TYPE != _REGULAR_FILE:
            raise ValueError("this is a folder or a device, not a file")
        if status[6] > max_bytes:
            raise ValueError(f"larger than the limit of {max_bytes} bytes")
        with open(str(path), "rb") as file:
            data = file.read()
    except OSError as error:
        missing = error.args[:1] == (2,)  # An M0's errors have no errno
        reason = "no such file" if missing else getattr(error, "strerror", None) or error
        raise ValueError(reason) from None
    if data.startswith(b"{\\rtf"):  # What a Mac's TextEdit saves unless it is told otherwise
        raise ValueError("this is rich text (RTF): save it as plain text")
    return data


def _plain_text(data: bytes) -> str:
    try:
        if b"\0" not in data:
            return str(data, "utf-8")
    except UnicodeError:
        pass
    raise ValueError("a board reads only UTF-8 text: save it so" + _DEPLOY)


def parse_json(text: str) -> "Any":
    try:
        import json  # On a computer too, so that a preview fails where the board would
    except ImportError:
        raise ValueError("this board cannot read JSON: " + CONVERT) from None
    try:
        return json.loads(text) if ON_BOARD else lenient.parse_json(text)
    except ValueError:
        if not ON_BOARD:
            raise
    raise ValueError(
        "it is damaged, or not the plain JSON that a board reads: "
        + "take out comments and use straight double quotes"
        + _DEPLOY
    )
