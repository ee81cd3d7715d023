"""An MQTT client that never waits, and keeps coming back.

adafruit_minimqtt waits for the broker's reply to a connection, a subscription and a ping.
"""

from ws28anim._support import ON_BOARD
from ws28anim._support.notice import notice
from ws28anim.home._mqtt_packets import CONNACK, PING, PUBLISH, SUBACK, Splitter
from ws28anim.home._tcp import CLOSED, receive, send

if False:
    from ws28anim._support.types import Any, Callable
    from ws28anim.home._dial import Dial

KEEP_ALIVE_SECONDS = 30
_PING_MS = 15_000
_SILENCE_MS = 35_000  # Two pings with no answer
_GREETING_MS = 12_000
_FIRST_WAIT_MS, _LONGEST_WAIT_MS = 1000, 30_000
_PLAY_PER_BLOCK = 60  # A try that held up the show is followed by this many times as much play
_PACKETS_A_FRAME = 1 if ON_BOARD else 16
_CHUNK = 1000


class Client:
    """Sends ``hello`` on each connection, then calls ``on_connect()`` if the broker agrees.

    ``on_message(topic, message, was_kept)`` takes bytes. ``news()`` gives more to send, and is
    asked only when all else has gone, so that nothing piles up behind a slow broker.
    """

    def __init__(
        self,
        dial: "Callable[[], Dial]",
        hello: bytes,
        on_connect: "Callable[[], None]",
        on_message: "Callable[[bytes, bytes, bool], None]",
        news: "Callable[[], bytes]",
    ) -> None:
        self._new_dial, self._hello = dial, hello
        self._on_connect, self._on_message, self._news = on_connect, on_message, news
        self._buffer = memoryview(bytearray(_CHUNK))
        self._wait_ms, self._next_wait_ms = 0, _FIRST_WAIT_MS
        self._dial: Dial | None = None
        self.close()

    def close(self) -> None:
        """Hang up without a word, so that the broker publishes the will."""
        if self._dial:
            self._dial.close()
        self._dial, self._splitter = None, Splitter()
        self.unsent = [self._hello]
        self.connected = self._has_sent = False
        self._quiet_ms = self._since_ping_ms = 0

    def poll(self, elapsed_ms: int, network_is_up: bool) -> None:
        dial = self._dial
        if dial is None:
            self._wait_ms = max(self._wait_ms - elapsed_ms, 0)
            if network_is_up and not self._wait_ms:
                self._dial = self._new_dial()
            return
        self._quiet_ms += elapsed_ms
        self._since_ping_ms += elapsed_ms
        try:
            if dial.error:
                raise OSError(str(dial.error))
            if dial.link:
                self._write(dial)
            if self._has_sent:
                self._read(dial.link)
            if self._quiet_ms > (_SILENCE_MS if self.connected else _GREETING_MS):
                raise OSError("it does not answer")
        except (OSError, ValueError, MemoryError) as error:
            notice("network", f"no link to the MQTT broker, so it will be tried again: {error}")
            self.close()
            self._wait_ms = max(self._next_wait_ms, dial.blocked_ms * _PLAY_PER_BLOCK)
            self._next_wait_ms = min(self._next_wait_ms * 2, _LONGEST_WAIT_MS)

    def _write(self, dial: "Dial") -> None:
        unsent = self.unsent
        if self._since_ping_ms >= _PING_MS:  # It has lasted, so a later failure is a new one
            self._since_ping_ms, self._next_wait_ms = 0, _FIRST_WAIT_MS
            if PING not in unsent:
                unsent.append(PING)
        if self.connected and not unsent:
            news = self._news()
            if news:
                unsent.append(news)
        if unsent:
            sent = send(dial.link, unsent[0][:_CHUNK], dial.pending)
            if sent == CLOSED:
                raise OSError("it hung up" if self._has_sent else "it refused the connection")
            if sent:
                self._has_sent, unsent[0] = True, unsent[0][sent:]
                if not unsent[0]:
                    unsent.pop(0)

    def _read(self, link: "Any") -> None:
        for _ in range(_PACKETS_A_FRAME):
            packet = self._splitter.take()
            if packet is None:
                size = receive(link, self._buffer)
                if size == CLOSED:
                    raise OSError("it hung up, as it does if two lights have one name")
                if not size:
                    return
                self._quiet_ms = 0
                self._splitter.feed(bytes(self._buffer[:size]))
                packet = self._splitter.take()
            if packet:
                self._take(packet[0], packet[1])

    def _take(self, first: int, body: bytes) -> None:
        if not self.connected:
            if first != CONNACK or len(body) != 2:
                raise ValueError("what answers there is not an MQTT broker")
            if body[1]:
                fix = "check username and password" if body[1] in (4, 5) else f"code {body[1]}"
                raise ValueError("it refused the light: " + fix)
            self.connected = True
            self._on_connect()
        elif first == SUBACK and b"\x80" in body[2:]:
            notice("network", "the MQTT broker will not let this user read the light's topics.")
        elif first & 0xFE == PUBLISH and len(body) >= 2:
            end = 2 + (body[0] << 8 | body[1])
            self._on_message(body[2:end], body[end:], bool(first & 1))
