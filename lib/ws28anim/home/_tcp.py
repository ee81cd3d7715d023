"""TCP sockets that never wait, on CPython, MicroPython and CircuitPython's ``socketpool``."""

import errno

from ws28anim._support import PLATFORM
from ws28anim.outputs.udp import open_socket

if False:
    from ws28anim._support.types import Any, Buffer

CLOSED = -1
_NOT_YET = (errno.EAGAIN, errno.ETIMEDOUT, 10035, 2, 3)  # Then Windows's, and the two of TLS
_BROKEN_PIPE = 32
_BACKLOG = 16


def listen(pool: "Any", host: str, port: int) -> "Any":
    """A socket that takes connections."""
    listener = open_socket(pool, pool.SOCK_STREAM)
    try:
        if PLATFORM != "win32":  # There it would share a port that is in use
            listener.setsockopt(pool.SOL_SOCKET, pool.SO_REUSEADDR, 1)
        if hasattr(listener, "recv_into"):
            listener.bind((host, port))
        else:  # MicroPython's Unix port wants a raw address
            listener.bind(pool.getaddrinfo(host, port)[0][-1])
        listener.listen(_BACKLOG)
        listener.setblocking(False)
    except OSError:
        listener.close()
        raise
    return listener


def receive(link: "Any", buffer: memoryview) -> int:
    """Read what is waiting. Returns how many bytes that was, or ``CLOSED``."""
    try:
        size = link.recv_into(buffer) if hasattr(link, "recv_into") else link.readinto(buffer)
    except OSError as error:
        return 0 if error.errno in _NOT_YET else CLOSED
    return 0 if size is None else size or CLOSED


def send(link: "Any", data: "Buffer", address: "Any" = None) -> int:
    """Send what there is room for. Returns how many bytes that was, or ``CLOSED``.

    Give the ``address`` of a board's socket that did not wait to connect. An ESP32 refuses its
    ``send`` for ever, and its ``sendto`` has one error for all, so only reading tells of the end.
    """
    try:
        try:
            return int(link.send(data))
        except OSError as error:
            if not address or error.errno != _BROKEN_PIPE:
                raise
        return int(link.sendto(data, address))
    except OSError as error:
        return 0 if error.errno in _NOT_YET or (address and error.errno == _BROKEN_PIPE) else CLOSED
