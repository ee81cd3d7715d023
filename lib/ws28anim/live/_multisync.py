"""Following FPP or xSchedule."""

import os

from ws28anim._support.checks import bad_value
from ws28anim._support.notice import notice
from ws28anim.live._input import checked_channels
from ws28anim.live._listener import Listener
from ws28anim.live._multisync_receiver import HEADER_SIZE, PING, MultiSyncReceiver
from ws28anim.outputs.udp import (
    EVERY_ADDRESS,
    address_bytes,
    checked_address,
    set_member,
)

if False:
    from ws28anim._support.types import Any, Iterable, Path
    from ws28anim.animation import Animation

_PORT = 32320
_GROUP = bytes([239, 70, 80, 80])
_JOIN_AGAIN_MS = 10_000
_PING_SIZE, _PING_VERSION, _OTHER_HARDWARE, _REMOTE = 294, 3, 0xC0, 8
_NAME_BYTES = 64


class MultiSync(Listener):
    """Plays the clip that FPP or xSchedule is playing, from this board's own copy::

        Player(strip, MultiSync("0.0.0.0", clips="clips", fallback=Rainbow())).run()

    See ``DDP`` for the arguments that the two share.

    :param host: ``"0.0.0.0"`` to hear all that a leader sends, or this machine's address to
        hear only what is sent straight to it.
    :param clips: The folder that holds them, under the names that the leader uses.
    :param name: What FPP lists this board as.
    :param timeout: Seconds after a clip stops before the fallback returns.
    :param channels: 4 if the xLights model has RGBW pixels.
    """

    def __init__(
        self,
        host: "Any",
        port: int = _PORT,
        *,
        clips: "Path" = "clips",
        name: str = "Lights",
        fallback: "Animation | None" = None,
        timeout: float | None = 2.5,
        fade: float = 1,
        channels: int = 3,
        allow: "Iterable[str] | str | None" = None,
        pool: "Any" = None,
    ) -> None:
        try:
            os.listdir(str(clips))
        except OSError:
            raise bad_value("clips", clips, "make that folder with ws28anim convert FOLDER")
        if not isinstance(name, str) or not 0 < len(name.encode()) <= _NAME_BYTES:
            raise bad_value("name", name, f"use text of 1 to {_NAME_BYTES} bytes")
        receiver = MultiSyncReceiver(str(clips), checked_channels(channels) or 3)
        super().__init__(receiver, fallback, timeout, fade, None)
        self._listen(host, port, allow, pool)
        host = checked_address("host", host, "")  # As sockets spell it
        self._ping = _ping(name, host)
        self._join_tried_at: int | None = None
        if host == EVERY_ADDRESS:
            self._join()

    def _join(self) -> None:
        try:
            set_member(self._pool, self._socket, _GROUP + bytes(4), True)
            self._join_tried_at = None
        except OSError:  # A Pico W never can. Others can once their network is up
            self._join_tried_at = self._receiver.now
            notice("network", "MultiSync cannot hear multicast here: have the leader broadcast.")

    def _poll(self) -> bool:
        drained, receiver = super()._poll(), self._receiver
        tried_at = self._join_tried_at
        if tried_at is not None and receiver.since(tried_at) >= _JOIN_AGAIN_MS:
            self._join()
        if receiver.asker:
            asker, receiver.asker = (receiver.asker, self._port), None
            try:
                self._socket.sendto(self._ping, asker)
            except OSError:
                pass  # It will ask again
        return drained


def _ping(name: str, host: str) -> bytearray:
    """What lists a board in FPP. For 0.0.0.0, FPP takes the address that it came from."""
    packet = bytearray(HEADER_SIZE + _PING_SIZE)
    fields = (
        (0, b"FPPD" + bytes([PING]) + _PING_SIZE.to_bytes(2, "little")),
        (7, bytes([_PING_VERSION, 0, _OTHER_HARDWARE])),
        (14, bytes([_REMOTE]) + address_bytes(host)),
        (19, name.encode()),
        (125, b"ws28anim"),
    )
    for at, data in fields:
        packet[at : at + len(data)] = data
    return packet
