"""``socketpool`` as CircuitPython 9.2.9 and 10.2.1 have it on an ESP32 and on a Pico W.

It follows shared-bindings/socketpool, and each port's common-hal/socketpool. The bytes travel on
a ``stack``, which is CPython's ``socket`` or something like it. Tests also run this file on
MicroPython and CircuitPython, so it imports nothing that they lack.
"""

import errno

if False:
    from collections.abc import Callable
    from typing import Any

    Address = tuple[str, int]

_MOST_SOCKETS = 8  # CONFIG_LWIP_MAX_SOCKETS on one port, and MAX_SOCKETS on the other
_STEP_MS = 10
_CONNECT_STEP_MS = 100
_MOST_READS = 500  # To empty the stack's own queue, even in a flood
_LATER = (errno.EAGAIN, errno.EINPROGRESS, 10035, 2, 3)  # Then Windows's, and the two of TLS
_UNNAMED = {"EPIPE": 32, "EISCONN": 106}  # A board's errno lacks these
_LWIP_JOIN, _LWIP_LEAVE = 3, 4


def _error(name: str) -> OSError:
    return OSError(_UNNAMED.get(name) or getattr(errno, name), name)


class SocketPool:
    """``wait(ms)`` lets time pass. ``port`` is "espressif" or "raspberrypi"."""

    AF_INET, AF_INET6 = 2, 10
    SOCK_STREAM, SOCK_DGRAM, SOCK_RAW = 1, 2, 3
    SOL_SOCKET, SO_REUSEADDR, TCP_NODELAY, IP_MULTICAST_TTL = 0xFFF, 4, 1, 5
    IPPROTO_IP, IPPROTO_ICMP, IPPROTO_TCP, IPPROTO_UDP = 0, 1, 6, 17
    EAI_NONAME = -2

    class gaierror(OSError):
        pass

    def __init__(
        self, port: str, stack: "Any", wait: "Callable[[int], object]", version: int = 10
    ) -> None:
        self._kind = {"espressif": _Espressif, "raspberrypi": _RaspberryPi}[port]
        self._stack, self._wait, self._version = stack, wait, version
        self._free = _MOST_SOCKETS

    def socket(self, family: int = AF_INET, type: int = SOCK_STREAM, proto: int = 0) -> "Socket":
        if not self._free:
            raise RuntimeError("Out of sockets")
        stack = self._stack
        kind = stack.SOCK_STREAM if type == self.SOCK_STREAM else stack.SOCK_DGRAM
        return self._kind(self, stack.socket(stack.AF_INET, kind), type)

    def getaddrinfo(
        self, host: str, port: int, family: int = 0, type: int = 0, proto: int = 0, flags: int = 0
    ) -> "list[Any]":
        try:
            address = self._stack.getaddrinfo(host, port, self._stack.AF_INET)[0][-1]
        except OSError:
            raise self.gaierror(self.EAI_NONAME, "Name or service not known") from None
        return [(self.AF_INET, type or self.SOCK_STREAM, 0, "", address)]


class Socket:
    """What the two ports share."""

    _MOST_DATAGRAMS: int  # Any more are lost, until the program reads

    def __init__(self, pool: SocketPool, raw: "Any", type: int) -> None:
        self.type = type
        self._pool, self._raw = pool, raw
        self._timeout_ms: int | None = None
        self._connected = False
        self._datagrams: list[tuple[bytes, Address]] = []
        self._secure: Callable[[Any], Any] | None = None  # What ``ssl`` does once it connects
        raw.setblocking(False)
        pool._free -= 1

    def __enter__(self) -> "Socket":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        if self._raw:
            self._raw.close()
            self._raw, self._connected = None, False
            self._pool._free += 1

    def setblocking(self, flag: bool) -> None:
        self._timeout_ms = None if flag else 0

    def settimeout(self, seconds: float | None) -> None:
        self._timeout_ms = None if seconds is None else int(1000 * seconds)

    def setsockopt(self, level: int, option: int, value: "Any") -> None:
        stack = self._pool._stack
        if (level, option) == (SocketPool.SOL_SOCKET, SocketPool.SO_REUSEADDR):
            self._open().setsockopt(stack.SOL_SOCKET, stack.SO_REUSEADDR, value)
        elif (level, option) != (SocketPool.IPPROTO_TCP, SocketPool.TCP_NODELAY):
            self._set_other_option(level, option, value)

    def bind(self, address: "Address") -> None:
        self._open().bind(self._resolve((address[0] or "0.0.0.0", address[1])))

    def listen(self, backlog: int) -> None:
        self._open().listen(backlog)

    def accept(self) -> "tuple[Socket, Address]":
        raw, address = self._patiently(self._open().accept)
        if not self._pool._free:
            raw.close()
            raise self._no_socket_to_accept_with()
        link = type(self)(self._pool, raw, self.type)
        link._connected, link._timeout_ms = True, self._timeout_of_accepted()
        return link, address

    def connect(self, address: "Address") -> None:
        try:
            self._open().connect(self._resolve(address))
        except OSError as error:
            if error.errno not in _LATER:
                raise
            self._await_connection()
        self._connected = True
        if self._secure:
            self._raw = self._secure(self._raw)

    def send(self, data: "Any") -> int:
        self._open()
        if not self._is_connected():
            raise _error("EPIPE")
        return self._send(data)

    def sendall(self, data: "Any") -> None:
        while data:
            data = data[self.send(data) :]

    def recv_into(self, buffer: "Any", size: int = 0) -> int:
        self._open()
        buffer = memoryview(buffer)[: size or len(buffer)]
        if self.type == SocketPool.SOCK_STREAM:
            return self._receive(buffer) if len(buffer) else 0
        return self.recvfrom_into(buffer)[0]

    def recvfrom_into(self, buffer: "Any") -> "tuple[int, Address]":
        data, address = self._patiently(self._next_datagram)
        size = min(len(data), len(buffer))
        memoryview(buffer)[:size][:] = data[:size]
        return size, address

    def _open(self) -> "Any":
        if not self._raw:
            raise _error("EBADF")
        return self._raw

    def _resolve(self, address: "Address") -> "Any":
        return self._pool.getaddrinfo(*address)[0][-1]

    def _patiently(self, attempt: "Callable[..., Any]", *arguments: object) -> "Any":
        waited_ms = 0
        while True:
            try:
                return attempt(*arguments)
            except OSError as error:
                if error.errno not in _LATER:
                    raise
            if self._timeout_ms is not None and waited_ms >= self._timeout_ms:
                raise _error("ETIMEDOUT" if self._timeout_ms else "EAGAIN")
            self._pool._wait(_STEP_MS)
            waited_ms += _STEP_MS

    def _next_datagram(self) -> "tuple[bytes, Address]":
        raw = self._open()
        for _ in range(_MOST_READS):
            try:
                datagram = raw.recvfrom(2048)
            except OSError:
                break
            if len(self._datagrams) < self._MOST_DATAGRAMS:
                self._datagrams.append(datagram)
        if not self._datagrams:
            raise _error("EAGAIN")
        return self._datagrams.pop(0)

    def _has_answered(self) -> bool:
        """Whether the connection is made. It raises if that has failed."""
        stack = self._pool._stack
        if self._raw.getsockopt(stack.SOL_SOCKET, stack.SO_ERROR):
            raise _error("ECONNRESET")  # As lwIP reports a refusal
        try:
            return bool(self._raw.getpeername())
        except OSError:
            return False

    def _answers_within(self, steps: int | None) -> bool:
        while steps != 0:
            if self._has_answered():
                return True
            self._pool._wait(_CONNECT_STEP_MS)
            steps = steps and steps - 1
        return False

    def _set_other_option(self, level: int, option: int, value: "Any") -> None:
        raise NotImplementedError

    def _no_socket_to_accept_with(self) -> Exception:
        raise NotImplementedError

    def _timeout_of_accepted(self) -> int | None:
        raise NotImplementedError

    def _await_connection(self) -> None:
        raise NotImplementedError

    def _is_connected(self) -> bool:
        raise NotImplementedError

    def _send(self, data: "Any") -> int:
        raise NotImplementedError

    def _receive(self, buffer: memoryview) -> int:
        raise NotImplementedError


class _Espressif(Socket):
    _MOST_DATAGRAMS = 6  # ESP-IDF's LWIP_UDP_RECVMBOX_SIZE

    def sendto(self, data: "Any", address: "Address") -> int:
        """lwIP takes this on a stream too. The port has one error for whatever goes wrong."""
        address = self._resolve(address)
        try:
            if self.type == SocketPool.SOCK_STREAM:
                return int(self._open().send(data))
            return int(self._open().sendto(data, address))
        except OSError:
            raise _error("EPIPE") from None

    def _set_other_option(self, level: int, option: int, value: "Any") -> None:
        if level == SocketPool.IPPROTO_IP and option in (_LWIP_JOIN, _LWIP_LEAVE):
            join = self._pool._stack.IP_ADD_MEMBERSHIP
            self._open().setsockopt(level, join + option - _LWIP_JOIN, value)

    def _no_socket_to_accept_with(self) -> Exception:
        return _error("EAGAIN")

    def _timeout_of_accepted(self) -> int | None:
        return 0

    def _await_connection(self) -> None:
        timeout_ms = self._timeout_ms
        if not self._answers_within(timeout_ms and -(-timeout_ms // _CONNECT_STEP_MS)):
            raise _error("ETIMEDOUT")  # It goes on connecting, but never counts as connected

    def _is_connected(self) -> bool:
        return self._connected

    def _send(self, data: "Any") -> int:
        try:
            return int(self._raw.send(data))  # It never waits, whatever the timeout
        except OSError as error:
            if error.errno in _LATER:
                raise _error("EAGAIN") from None
            self._connected = False
            raise

    def _receive(self, buffer: memoryview) -> int:
        try:
            size = int(self._patiently(self._raw.recv_into, buffer))
        except OSError as error:
            if self._timeout_ms == 0 and error.errno != errno.ENOTCONN:
                raise _error("EAGAIN") from None
            raise
        if self._timeout_ms == 0 and not size:
            self._connected = False
            raise _error("ENOTCONN")
        return size


class _RaspberryPi(Socket):
    _MOST_DATAGRAMS = 1
    _is_connecting = False
    _early = b""

    def sendto(self, data: "Any", address: "Address") -> int:
        address = self._resolve(address)
        if self.type != SocketPool.SOCK_STREAM:
            return int(self._open().sendto(data, address))
        self._settle()
        if not self._is_connecting:
            return self._send(data)
        if self._pool._version > 9:
            raise _error("EAGAIN")
        self._early += bytes(data)
        return len(data)

    def _set_other_option(self, level: int, option: int, value: "Any") -> None:
        raise _error("EOPNOTSUPP")

    def _no_socket_to_accept_with(self) -> Exception:
        return RuntimeError("Out of sockets")

    def _timeout_of_accepted(self) -> int | None:
        return self._timeout_ms

    def _await_connection(self) -> None:
        timeout_ms = self._timeout_ms
        if not self._answers_within(timeout_ms and timeout_ms // _CONNECT_STEP_MS):
            self._is_connecting = True
            raise _error("EINPROGRESS")

    def _settle(self) -> None:
        """On the board, lwIP does this in the background."""
        if self._is_connecting and self._open() and self._has_answered():
            self._is_connecting, self._connected = False, True
            if self._early:
                self._send(self._early)

    def _is_connected(self) -> bool:
        self._settle()
        return self._connected

    def _send(self, data: "Any") -> int:
        return int(self._patiently(self._open().send, data))

    def _receive(self, buffer: memoryview) -> int:
        self._settle()
        if self._is_connecting:
            raise _error("EAGAIN")
        size = int(self._patiently(self._raw.recv_into, buffer))
        self._connected = self._connected and size > 0
        return size
