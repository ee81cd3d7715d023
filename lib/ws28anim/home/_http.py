"""As much of HTTP/1.1 as one page and its API need: reading a request, and wording a reply.

adafruit_httpserver holds up a frame for too long, even when it is handed only whole requests.
"""

import json

if False:
    from ws28anim._support.types import Any

    Reply = tuple[bytes, Any]  # What to send first, and then any open file

MOST_HEAD = 4096
MOST_BODY = 1536  # Room for the longest Words

BAD = "400 Bad Request"
_EVERY_REPLY = (
    "Connection: close\r\nCache-Control: no-store\r\nX-Content-Type-Options: nosniff\r\n\r\n"
)


class Refusal(Exception):
    """Its arguments are those of ``error_reply``."""


class Request:
    """Made from the lines before the blank one. The body is then ``length`` bytes."""

    def __init__(self, lines: bytes) -> None:
        self._head = lines + b"\r\n"
        self._lower = self._head.lower()
        words = self._head[: self._head.find(b"\r\n")].split(b" ", 3)
        if len(words) != 3 or words[2] not in (b"HTTP/1.1", b"HTTP/1.0"):
            raise Refusal(BAD, "this is not an HTTP/1.1 request")
        self.method, self.path = words[0], words[1].split(b"?", 1)[0]
        if self.header(b"transfer-encoding"):
            raise Refusal("411 Length Required", "send the body whole, with a Content-Length")
        length = self.header(b"content-length") or b"0"
        if not length.isdigit():
            raise Refusal(BAD, "Content-Length is not a number")
        if len(length) > 8 or int(length.decode()) > MOST_BODY:
            raise Refusal("413 Content Too Large", f"a body may have {MOST_BODY} bytes")
        self.length = int(length.decode())
        self.body = b""

    def header(self, name: bytes) -> bytes:
        """Its value, or nothing. It is searched for, so that many headers cost no more time."""
        label = b"\r\n" + name + b":"
        start = self._lower.find(label)
        if start < 0:
            return b""
        end = self._lower.find(b"\r\n", start + 2)
        if self._lower.find(label, end) >= 0:
            raise Refusal(BAD, name.decode() + " is there twice")
        return self._head[start + len(label) : end].strip()


class Reader:
    """Gathers one request as its bytes arrive."""

    def __init__(self) -> None:
        self._data = b""
        self._request: Request | None = None

    def feed(self, data: bytes) -> "Request | None":
        """Returns the request once it is whole."""
        searched = max(len(self._data) - 3, 0)
        self._data += data
        request = self._request
        if request is None:
            end = self._data.find(b"\r\n\r\n", searched, MOST_HEAD)
            if end < 0:
                if len(self._data) >= MOST_HEAD:
                    raise Refusal("431 Headers Too Large", f"headers may have {MOST_HEAD} bytes")
                return None
            request = self._request = Request(self._data[:end])
            self._data = self._data[end + 4 :]
        if len(self._data) < request.length:
            return None
        request.body = self._data[: request.length]
        return request


def head(status: str, kind: str, size: int, headers: str) -> bytes:
    lines = f"HTTP/1.1 {status}\r\nContent-Type: {kind}\r\nContent-Length: {size}\r\n"
    return (lines + headers + _EVERY_REPLY).encode()


def json_reply(value: object, status: str = "200 OK", headers: str = "") -> "Reply":
    body = json.dumps(value).encode()
    return head(status, "application/json", len(body), headers) + body, None


def error_reply(status: str, why: str, headers: str = "") -> "Reply":
    return json_reply({"error": why}, status, headers)
