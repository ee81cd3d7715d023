"""Sending frames to other controllers."""

from ws28anim._support import ON_BOARD
from ws28anim._support.checks import MAX_PIXELS, bad_value, whole
from ws28anim._support.notice import notice
from ws28anim.outputs.udp import find_pool, make_room, resolve, udp_socket

if False:
    from ws28anim._support.types import Any, Buffer
    from ws28anim.chips import Chip

_PORT = 4048
_HEADER = 10
_MOST_DATA = 1440  # Whole pixels of 3 or of 4 bytes, in one Ethernet frame
_VERSION_1 = 0x40
_PUSH = 0x01
_TYPES = {3: 0x0B, 4: 0x1B}
_DISPLAY = 1
_RETRY_SECONDS = 5


class _Node:
    def __init__(self, node: "Any") -> None:
        self.pixels = 0
        name = node
        if isinstance(node, tuple) and len(node) == 2 and not isinstance(node[0], str):
            self.pixels, name = whole("a node's pixels", node[0], 1, MAX_PIXELS), node[1]
        parts = name.split(":") if isinstance(name, str) else [""]
        port = parts[1] if len(parts) == 2 else str(_PORT)
        if len(parts) > 2 or len(parts[0].split()) != 1 or not port or port.strip("0123456789"):
            fix = "write it as 'address', 'address:port' or (pixels, 'address')"
            if isinstance(node, list):
                fix = "put * before a list to pass its items"
            raise bad_value("a node", node, fix)
        self.host, self.port = parts[0].strip(), whole("a node's port", int(port), 1, 65535)
        self.address: Any = None
        self.socket: Any = None
        self.start = self.end = self.sequence = self.unsent = 0


class DDPOutput:
    """Sends a strip over the network, to WLED, FPP or ``ws28anim.live.DDP``::

        nodes = DDPOutput((300, "192.168.1.51"), (200, "192.168.1.52"))
        strip = Strip(nodes, 500, budget_ma=None)

    Each node takes the next pixels, and nodes with no length share the rest equally. All get
    their pixels before any is told to show them. Each puts the bytes in its own chip's order.

    :param nodes: Each ``"address"``, ``"address:port"``, or ``(pixels, address)``.
    :param pool: A ``SocketPool``. By default the Wi-Fi radio's, or the computer's sockets.
    """

    plain_order = True
    blank_at_exit = not ON_BOARD

    def __init__(self, *nodes: "str | tuple[int, str]", pool: "Any" = None) -> None:
        if not nodes:
            raise ValueError("DDPOutput() has no node: give one, like DDPOutput('192.168.1.51')")
        self._nodes = [_Node(node) for node in nodes]
        self._pool = pool
        self._sockets: list[Any] = []
        self._packet = memoryview(bytearray(_HEADER + _MOST_DATA))

    @property
    def unsent(self) -> tuple[int, ...]:
        """For each node, how many frames the system would not send. DDP has no reply."""
        return tuple(node.unsent for node in self._nodes)

    def open(self, chip: "Chip", size: int) -> None:
        if self._sockets:
            raise ValueError("this DDPOutput already has a Strip: make one for each")
        channels = len(chip.order)
        self._share_out(size // channels, channels)
        self._packet[2], self._packet[3] = _TYPES[channels], _DISPLAY
        self._pool = pool = find_pool(self._pool)
        lost = [node for node in self._nodes if not self._find(node)]
        if lost and (ON_BOARD or len(lost) == len(self._nodes)):
            raise bad_value("a node", lost[0].host, "that name was not found: use its address")
        for node in self._nodes:
            # Packets for a dead node fill their socket's buffer, so no other node may share it.
            # A board has too few sockets for that, and drops such packets instead.
            if not (ON_BOARD and self._sockets):
                self._sockets.append(udp_socket(pool))
            node.socket = self._sockets[-1]
            make_room(pool, node.socket, "SO_SNDBUF", node.end - node.start)
        for node in lost:
            notice("network", f"{node.host} was not found. Playing without it until it is.")
            threading = __import__("threading")
            threading.Thread(target=self._keep_looking, args=(node,), daemon=True).start()

    def write(self, data: bytearray) -> None:
        pixels, alone = memoryview(data), len(self._nodes) == 1
        ready = []
        for node in self._nodes:
            for start in range(node.start, node.end, _MOST_DATA):
                end = min(start + _MOST_DATA, node.end)
                push = alone and end == node.end
                if not self._send(node, start - node.start, pixels[start:end], push):
                    break
            else:
                ready.append(node)
        if not alone:
            for node in ready:
                self._send(node, 0, b"", True)

    def close(self) -> None:
        while self._sockets:
            self._sockets.pop().close()

    def _share_out(self, count: int, channels: int) -> None:
        lengths = [node.pixels for node in self._nodes]
        sharers, rest = lengths.count(0), count - sum(lengths)
        if rest < sharers or (rest and not sharers):
            raise ValueError(
                f"the nodes take {sum(lengths) + sharers} pixels, and the strip has {count}: "
                "make the two agree"
            )
        start = 0
        for node, length in zip(self._nodes, lengths):
            if not length:
                length = -(-rest // sharers)
                rest, sharers = rest - length, sharers - 1
            node.start, node.end = start, start + length * channels
            start = node.end

    def _find(self, node: _Node) -> bool:
        try:
            node.address = resolve(self._pool, node.host, node.port)
        except (OSError, ValueError):  # CPython's IDNA codec refuses some names
            return False
        return True

    def _keep_looking(self, node: _Node) -> None:
        """A name such as wled.local is found only while its node is on, and asking takes time."""
        pause = __import__("threading").Event().wait
        pause(_RETRY_SECONDS)
        while self._sockets and not self._find(node):
            pause(_RETRY_SECONDS)

    def _send(self, node: _Node, offset: int, data: "Buffer", push: bool) -> bool:
        packet, size = self._packet, len(data)
        node.sequence = node.sequence % 15 + 1
        packet[0], packet[1] = _VERSION_1 | (_PUSH if push else 0), node.sequence
        packet[5], packet[6], packet[7] = offset >> 16, offset >> 8 & 255, offset & 255
        packet[8], packet[9] = size >> 8, size & 255
        packet[_HEADER : _HEADER + size][:] = data
        try:
            if node.address:
                node.socket.sendto(packet[: _HEADER + size], node.address)
                return True
        except OSError:
            pass  # The node is down or the network is, and the next frame tries again
        node.unsent += 1
        return False
