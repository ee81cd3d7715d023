"""A network in memory, with the calls of CPython's ``socket``. It runs on boards too.

A program takes it as a computer's ``pool``, or takes ``lan.pool(port)`` as a board's.
"""

import errno
import json

PORTS = ("espressif", "raspberrypi")
SENDER = "192.0.2.1"


def _not_yet():
    return OSError(errno.EAGAIN, "EAGAIN")


class _Socket:
    closed, blocking, address = False, True, None

    def __init__(self):
        self.options = []

    def setblocking(self, flag):
        self.blocking = flag

    def settimeout(self, seconds):
        self.blocking = seconds != 0

    def setsockopt(self, level, option, value):
        self.options.append((level, option, value))

    def getsockopt(self, level, option):
        return 0

    def bind(self, address):
        self.address = address

    def close(self):
        self.closed = True


class Datagrams(_Socket):
    """``waiting`` and ``sent`` hold packets with their hosts. ``flood(count)`` makes one more."""

    def __init__(self):
        super().__init__()
        self.waiting, self.sent, self.flood, self.reads = [], [], None, 0

    def recvfrom(self, size):
        assert not self.blocking and not self.closed
        self.reads += 1
        if not (self.waiting or self.flood):
            raise _not_yet()
        data, sender = self.waiting.pop(0) if self.waiting else (self.flood(self.reads), SENDER)
        return data[:size], (sender, 50_000)

    def recvfrom_into(self, buffer):
        data, address = self.recvfrom(len(buffer))
        buffer[: len(data)] = data
        return len(data), address

    def sendto(self, data, address):
        assert not self.blocking and not self.closed
        self.sent.append((bytes(data), address))
        return len(data)


class Stream(_Socket):
    """The program reads ``data`` and writes to ``sent``, ``step`` bytes at a time."""

    hung_up = False
    _rings = 0  # Times that the program must look before the other end answers

    def __init__(self, data=b"", step=10_000, address="192.0.2.7", lan=None):
        super().__init__()
        self.data, self.sent, self.step, self.address, self._lan = data, b"", step, address, lan

    def listen(self, backlog):
        pass

    def accept(self):
        assert not self.blocking
        if not self._lan.waiting:
            raise _not_yet()
        link = self._lan.waiting.pop(0)
        return link, (link.address, 50_000)

    def connect(self, address):
        self.address, self.data, self._rings = address, self._lan.greeting, 3
        raise OSError(errno.EINPROGRESS, "EINPROGRESS")

    def getpeername(self):
        if self._is_ringing():
            raise OSError(errno.ENOTCONN, "ENOTCONN")
        return self.address

    def recv_into(self, buffer):
        assert not self.blocking and not self.closed
        size = 0 if self._is_ringing() else min(len(buffer), len(self.data), self.step)
        if not size and not self.hung_up:
            raise _not_yet()
        buffer[:size], self.data = self.data[:size], self.data[size:]
        return size

    def send(self, data):
        assert not self.blocking and not self.closed
        if self._is_ringing() or not self.step:
            raise _not_yet()
        self.sent += bytes(data[: self.step])
        return min(len(data), self.step)

    def _is_ringing(self):
        self._rings = max(self._rings - 1, 0)
        return self._rings > 0

    def status(self):
        return int(self.sent[9:12].decode())

    def json(self):
        return json.loads(self.sent.split(b"\r\n\r\n", 1)[1].decode())


class Lan:
    """``waiting`` holds callers. Whoever the program calls answers with ``greeting``."""

    AF_INET, SOCK_STREAM, SOCK_DGRAM = 2, 1, 2
    SOL_SOCKET, SO_REUSEADDR, SO_ERROR, IP_ADD_MEMBERSHIP = 1, 2, 4, 35

    def __init__(self, greeting=b""):
        self.sockets, self.waiting, self.unknown, self.greeting = [], [], set(), greeting
        self.waited_ms = 0

    def pool(self, port="espressif", version=10):
        try:
            from ws28anim_host.sim.board.sockets import SocketPool
        except ImportError:  # On a board, where the file is copied by itself
            from sockets import SocketPool

        return SocketPool(port, self, self.wait, version)

    def wait(self, ms):
        self.waited_ms += ms

    def socket(self, family, kind):
        self.sockets.append(Stream(lan=self) if kind == self.SOCK_STREAM else Datagrams())
        return self.sockets[-1]

    def getaddrinfo(self, host, port, family=0, kind=0):
        if host in self.unknown:
            raise OSError(-2, "Name or service not known")
        return [(family, kind, 0, "", (host, port))]

    def ask(self, rig, data, **options):
        """Send a request, and play until its connection is closed."""
        link = Stream(data, **options)
        self.waiting.append(link)
        while not link.closed:
            rig.frames(1)
        return link
