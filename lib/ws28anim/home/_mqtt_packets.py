"""The MQTT 3.1.1 packets that a light needs, all at quality of service 0."""

CONNACK, PUBLISH, SUBACK = 0x20, 0x30, 0x90
PING = b"\xc0\x00"
MOST_BYTES = 1536  # Room for the longest Words. A longer packet is skipped as it arrives


def _packet(first: int, body: bytes) -> bytes:
    head, size = [first], len(body)
    while size > 127:
        head.append(size & 127 | 128)
        size >>= 7
    return bytes(head + [size]) + body


def _text(text: str) -> bytes:
    data = text.encode()
    return len(data).to_bytes(2, "big") + data


def connect(
    name: str, seconds: int, will: "tuple[str, ...]", username: str | None, password: str | None
) -> bytes:
    """The broker publishes and keeps ``will``, a topic and a message, when the client goes."""
    flags = 0x26 if will else 0x02  # A clean session
    flags |= (username is not None) << 7 | (password is not None) << 6
    texts = [_text(text) for text in (name,) + will + (username, password) if text is not None]
    return _packet(0x10, _text("MQTT") + bytes([4, flags, 0, seconds]) + b"".join(texts))


def subscribe(topics: "list[str]") -> bytes:
    return _packet(0x82, b"\x00\x01" + b"".join([_text(topic) + b"\x00" for topic in topics]))


def publish(topic: str, message: str, keep: bool = True) -> bytes:
    """The broker may keep it for whoever subscribes later."""
    return _packet(PUBLISH | keep, _text(topic) + message.encode())


class Splitter:
    """Cuts a stream into packets."""

    def __init__(self) -> None:
        self._data = b""
        self._skip = 0

    def feed(self, data: bytes) -> None:
        skipped = min(self._skip, len(data))
        self._data += data[skipped:]
        self._skip -= skipped

    def take(self) -> "tuple[int, bytes] | None":
        """The next whole packet's first byte and body. One that is too long has no body."""
        data, size = self._data, 0
        for at in range(1, min(len(data), 5)):
            size |= (data[at] & 127) << 7 * (at - 1)
            if data[at] < 128:
                end = at + 1 + size
                if end > len(data) and size <= MOST_BYTES:
                    return None
                self._data, self._skip = data[end:], max(end - len(data), 0)
                return data[0], data[at + 1 : end] if size <= MOST_BYTES else b""
        if len(data) >= 5:
            raise ValueError("what answers there is not an MQTT broker")
        return None
