"""Asking a time server (SNTP, RFC 4330) without waiting for the answer.

adafruit_ntp waits for it, and a board's ``getaddrinfo`` waits for the server's address, so the
name is looked up here too (DNS, RFC 1035).
"""

import os

from ws28anim._support.checks import bad_value
from ws28anim._support.notice import notice
from ws28anim._support.wifi_link import keeper
from ws28anim.outputs.udp import find_pool, resolve, udp_socket
from ws28anim.player._time_of_day import MINUTE_MS
from ws28anim.player.dates import DAY_MINUTES, day_of

if False:
    from ws28anim._support.types import Any, Callable

    Told = tuple[int, int, int]
    """At the frame's start it was at least this minute of UTC and ms, and at most these ms more."""

_NTP_PORT, _DNS_PORT = 123, 53
_LARGEST = 512  # Bytes of a reply that are read
_ANSWER_MS = 3000  # The longest wait for one
_RETRY_MS, _LONGEST_RETRY_MS, _AGAIN_MS = 16_000, 1_024_000, 3_600_000
_1900 = day_of(1900, 1, 1) * DAY_MINUTES
_ADDRESS_RECORD = b"\0\1\0\1"  # Type A, class IN


def checked_server(name: str) -> str:
    letters = "abcdefghijklmnopqrstuvwxyz0123456789-"
    labels = name.lower().split(".")
    if len(name) > 100 or not all(
        0 < len(each) < 64 and not each.strip(letters) for each in labels
    ):
        raise bad_value("source", name, "give a server's name or address, like 'pool.ntp.org'")
    return name


class TimeServer:
    """Asks once an hour. ``since_frame_ms`` says how far into a frame it is."""

    _keeps_radio_awake = False

    def __init__(self, name: str, pool: "Any", since_frame_ms: "Callable[[], int]") -> None:
        self._name, self._own_pool, self._since_frame_ms = name, pool is not None, since_frame_ms
        try:
            self._pool = find_pool(pool)
        except RuntimeError:
            raise bad_value("source", name, "this board has no Wi-Fi: give a clock chip instead")
        self._stay_joined = keeper(pool, awake=self._keeps_radio_awake)
        self._buffer = bytearray(_LARGEST)
        self._socket: Any = None  # Only while an answer is due, as a board has few
        self._question = b""
        self._address: str | None = None  # What the name was found to mean
        self._is_looking_up = False
        self._sent_ms = 0  # Into the frame in which the question went
        self._wait_ms, self._retry_ms = 0, _RETRY_MS

    def poll(self, elapsed_ms: int) -> "Told | None":
        """Take one step, and return the time when it arrives."""
        self._wait_ms = self._wait_ms - elapsed_ms if elapsed_ms < self._wait_ms else 0
        try:
            if not self._socket:
                if self._stay_joined() and not self._wait_ms:
                    self._begin()
            elif self._wait_ms:
                return self._take_reply()
            else:  # Even an answer that is waiting is stale by now
                self._give_up("no answer")
        except OSError as error:
            self._give_up(error)
        return None

    def close(self) -> None:
        if self._socket:
            self._socket.close()
            self._socket = None

    def _begin(self) -> None:
        self._socket = udp_socket(self._pool)
        is_address = not self._name.strip("0123456789.")
        dns = None if is_address or self._address or self._own_pool else _dns_server()
        if dns:
            self._ask(_name_question(self._name), str(dns), True)
        else:
            self._ask(_time_question(), self._address or self._name, False)

    def _ask(self, question: bytes, host: str, is_looking_up: bool) -> None:
        self._question, self._is_looking_up, self._wait_ms = question, is_looking_up, _ANSWER_MS
        port = _DNS_PORT if is_looking_up else _NTP_PORT
        address = resolve(self._pool, host, port)
        self._sent_ms = self._since_frame_ms()
        self._socket.sendto(question, address)

    def _take_reply(self) -> "Told | None":
        udp = self._socket
        try:
            size = (udp.recv_into if hasattr(udp, "recv_into") else udp.readinto)(self._buffer)
        except OSError:  # Nothing yet
            return None
        read_ms, reply = self._since_frame_ms(), bytes(self._buffer[: size or 0])
        if self._is_looking_up:
            self._address = _address_in(reply, self._question)
            if self._address:
                self._ask(_time_question(), self._address, False)
            return None
        if len(reply) < 48 or reply[24:32] != self._question[40:] or reply[0] & 7 != 4:
            return None
        if not reply[1]:
            self._back_off()
        elif reply[0] >> 6 != 3 and reply[1] <= 15 and any(reply[40:44]):  # It knows the time
            minute, ms = _time_in(reply[40:48])
            held_ms = (ms - _time_in(reply[32:40])[1]) % MINUTE_MS
            trip_ms = _ANSWER_MS - self._wait_ms - self._sent_ms + read_ms
            self.close()
            self._rest()
            minutes, ms = divmod(ms - read_ms, MINUTE_MS)
            return minute + minutes, ms, trip_ms - held_ms * (held_ms <= trip_ms)
        return None

    def _rest(self) -> None:
        self._wait_ms, self._retry_ms, self._address = _AGAIN_MS, _RETRY_MS, None

    def _back_off(self) -> None:
        self._retry_ms = _LONGEST_RETRY_MS
        self._give_up("it asks to be left alone")

    def _give_up(self, reason: object) -> None:
        self.close()
        self._address = None
        self._wait_ms, self._retry_ms = self._retry_ms, min(self._retry_ms * 2, _LONGEST_RETRY_MS)
        notice("clock", f"could not get the time from {self._name}, and will keep trying: {reason}")


def _dns_server() -> object:
    try:
        return __import__("wifi").radio.ipv4_dns
    except (ImportError, AttributeError):
        return None


def _time_question() -> bytes:
    """Version 4, from a client. The server sends the last 8 bytes back, so nobody else can."""
    return b"\x23" + bytes(39) + os.urandom(8)


def _time_in(stamp: bytes) -> tuple[int, int]:
    """Its minute, and the ms since that began."""
    # Long division by 60, as the seconds pass 2^30. They wrap in 2036, clearing the top bit.
    minutes, second = 0, 1 - (stamp[0] >> 7)
    for byte in stamp[:4]:
        more, second = divmod(second * 256 + byte, 60)
        minutes = minutes * 256 + more
    return _1900 + minutes, second * 1000 + ((stamp[4] << 8 | stamp[5]) * 1000 >> 16)


def _name_question(name: str) -> bytes:
    """A random number, then one question, which the server is to follow up for us."""
    labels = [bytes([len(label)]) + label.encode() for label in name.split(".")]
    return os.urandom(2) + b"\1\0\0\1" + bytes(6) + b"".join(labels) + b"\0" + _ADDRESS_RECORD


def _address_in(reply: bytes, question: bytes) -> str | None:
    at = len(question)
    if reply[:2] != question[:2] or reply[12:at] != question[12:] or reply[3] & 15:
        return None
    for _ in range(reply[7]):
        while at < len(reply) and 0 < reply[at] < 64:  # A name ends with 0, or a 2-byte pointer
            at += reply[at] + 1
        at += 1 if reply[at : at + 1] == b"\0" else 2
        record = reply[at : at + 14]
        if len(record) < 14:
            return None
        if record[:4] == _ADDRESS_RECORD and record[8:10] == b"\0\4":
            return ".".join([str(byte) for byte in record[10:]])
        at += 10 + record[8] * 256 + record[9]  # Another name for the server
    return None
