"""Serving several clients a little at a time, one request each."""

from ws28anim._support import ON_BOARD
from ws28anim._support.clock import TICKS_MASK, Clock
from ws28anim.home._http import Reader, Refusal, error_reply
from ws28anim.home._tcp import CLOSED, receive, send

if False:
    from ws28anim._support.types import Any, Callable
    from ws28anim.home._http import Reply, Request

    Answer = Callable[[Request, "str | bytes"], Reply]

_MOST_CLIENTS = 4 if ON_BOARD else 16  # An ESP32 has 8 sockets in all
_TURN_MS = 2  # Once this much of a frame has gone, the other clients wait for the next
_PATIENCE_MS = 5000  # For a whole request and its reply
_CROWDED_MS = 500  # The same, when a newcomer needs the place
_LINGER_MS = 250
_CHUNK = 1000 if ON_BOARD else 8192  # The most to read or send in one go


class _Client:
    def __init__(self, link: "Any", address: "Any") -> None:
        self._link = link
        # MicroPython's Unix port gives a raw address.
        self.address = address[0] if isinstance(address, tuple) else bytes(address[4:8])
        self.age_ms = 0
        self._reader: Reader | None = Reader()
        self._unsent = memoryview(b"")
        self._file: Any = None
        self._file_sent = 0
        self._lingers = False

    def read(self, buffer: memoryview) -> "Request | None":
        """Returns the request, once, when it is whole."""
        if self._unsent or self._file:
            return None
        size, reader = receive(self._link, buffer), self._reader
        if size == CLOSED:
            self._reader, self._lingers = None, False
        elif reader:
            try:
                request = reader.feed(bytes(buffer[:size])) if size else None
                if request or self.age_ms < _PATIENCE_MS:
                    return request
                raise Refusal("408 Request Timeout", "the request took too long to arrive")
            except Refusal as refusal:
                self.begin(error_reply(*refusal.args))
                # To close with bytes unread would throw the reply away.
                self._lingers, self.age_ms = True, _PATIENCE_MS - _LINGER_MS
        return None

    def begin(self, reply: "Reply") -> None:
        self._reader, self._unsent, self._file = None, memoryview(reply[0]), reply[1]

    def write(self, buffer: memoryview) -> bool:
        """Send some more, and say whether there is more to come."""
        if self._unsent:
            sent = send(self._link, self._unsent[:_CHUNK])
            self._unsent = self._unsent[sent:]
        elif self._file:
            self._file.seek(self._file_sent)
            size = self._file.readinto(buffer)
            sent = send(self._link, buffer[:size]) if size else CLOSED
            self._file_sent += sent
        else:
            sent = 0
        has_more = self._reader or self._unsent or self._file or self._lingers
        return sent != CLOSED and self.age_ms < _PATIENCE_MS and bool(has_more)

    def close(self) -> None:
        self._link.close()
        if self._file:
            self._file.close()


class Server:
    """``answer(request, address)`` returns a reply, or raises a ``Refusal``."""

    def __init__(self, listener: "Any", answer: "Answer") -> None:
        self._listener, self._answer = listener, answer
        self._clients: list[_Client] = []
        self._buffer = memoryview(bytearray(_CHUNK))
        self._ticks_ms = Clock().ticks_ms

    def poll(self, elapsed_ms: int) -> None:
        clients, began = self._clients, self._ticks_ms() & TICKS_MASK
        for client in clients:
            client.age_ms += elapsed_ms
        self._admit()
        for _ in range(len(clients)):
            client, stays = clients.pop(0), False
            try:  # The answer is called from here, as a board's stack has little room
                request = client.read(self._buffer)
                if request:
                    try:
                        client.begin(self._answer(request, client.address))
                    except Refusal as refusal:
                        client.begin(error_reply(*refusal.args))
                stays = client.write(self._buffer)
            finally:
                if stays:
                    clients.append(client)
                else:
                    client.close()
            if ((self._ticks_ms() & TICKS_MASK) - began) & TICKS_MASK > _TURN_MS:
                break

    def close(self) -> None:
        while self._clients:
            self._clients.pop().close()
        self._listener.close()

    def _admit(self) -> None:
        clients = self._clients
        for _ in range(_MOST_CLIENTS):
            oldest = None
            if len(clients) == _MOST_CLIENTS:
                oldest = max(clients, key=lambda client: client.age_ms)
                if oldest.age_ms < _CROWDED_MS:
                    return
            try:
                link, address = self._listener.accept()
                link.setblocking(False)
            except (OSError, RuntimeError):  # No one is waiting, or a Pico W is out of sockets
                return
            if oldest:
                clients.remove(oldest)
                oldest.close()
            clients.append(_Client(link, address))
