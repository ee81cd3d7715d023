"""UDP sockets that never wait, on CPython, MicroPython and CircuitPython's ``socketpool``."""

from ws28anim._support import ON_BOARD
from ws28anim._support.checks import bad_value

if False:
    from ws28anim._support.types import Any

EVERY_ADDRESS = "0.0.0.0"
_USUAL_BUFFER = 200_000
_LWIP_JOIN = 3  # socketpool passes options to lwIP, but has no name for this one


def checked_address(name: str, address: "Any", fix: str) -> str:
    """An IPv4 address as sockets spell it, from text or from ``wifi.radio.ipv4_address``."""
    parts = ("127.0.0.1" if address == "localhost" else str(address)).split(".")
    digits = all(0 < len(part) < 4 and not part.strip("0123456789") for part in parts)
    if len(parts) != 4 or not digits or max(map(int, parts)) > 255:
        raise bad_value(name, address, fix)
    return ".".join([str(int(part)) for part in parts])


def address_bytes(address: str) -> bytes:
    return bytes([int(part) for part in address.split(".")])


def find_pool(pool: "Any") -> "Any":
    """Whatever makes sockets here, unless the user gave their own."""
    if pool is not None:
        return pool
    try:
        import socket

        return socket
    except ImportError:
        pass
    try:
        import socketpool
        import wifi
    except ImportError:
        raise RuntimeError(
            "this board has no Wi-Fi: use a Feather ESP32 or a Raspberry Pi, "
            "or take frames over USB with ws28anim.live.Adalight()"
        )
    return socketpool.SocketPool(wifi.radio)


def open_socket(pool: "Any", kind: int) -> "Any":
    try:
        return pool.socket(pool.AF_INET, kind)
    except RuntimeError:  # Callers treat an OSError as a network that is down for now
        raise OSError("all 8 of the board's sockets are in use")


def udp_socket(pool: "Any") -> "Any":
    udp = open_socket(pool, pool.SOCK_DGRAM)
    udp.setblocking(False)
    return udp


def resolve(pool: "Any", host: str, port: int) -> "Any":
    return pool.getaddrinfo(host, port, pool.AF_INET, pool.SOCK_DGRAM)[0][-1]


def set_member(pool: "Any", udp: "Any", group_and_interface: bytes, member: bool) -> None:
    """Join or leave a multicast group. On every system, the second option follows the first."""
    option = getattr(pool, "IP_ADD_MEMBERSHIP", _LWIP_JOIN) + (not member)
    udp.setsockopt(0, option, group_and_interface)


def make_room(pool: "Any", udp: "Any", option: str, frame_bytes: int) -> None:
    """Ask for a buffer that holds a few frames. The system counts its own overhead in it."""
    wanted = frame_bytes * 8
    if wanted > _USUAL_BUFFER and not ON_BOARD and hasattr(pool, option):
        try:
            udp.setsockopt(pool.SOL_SOCKET, getattr(pool, option), wanted)
        except OSError:
            pass  # The usual buffer will have to do
