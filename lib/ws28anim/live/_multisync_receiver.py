"""FPP's MultiSync packets: which clip the leader is playing, and how far it has got.

A packet is ``FPPD``, its type, the length of the rest, and the rest. Numbers are low byte first.
FPP's docs/ControlProtocol.txt gives each field.
"""

import os
from struct import unpack_from

from ws28anim._support.checks import MAX_SECONDS
from ws28anim._support.notice import notice
from ws28anim.clip.reading import playable_header, reader
from ws28anim.live._receiver import Receiver

if False:
    from ws28anim._support.types import Callable
    from ws28anim.clip.fseq import Header

HEADER_SIZE, PING = 7, 4
_SYNC, _BLANK = 1, 3
_START, _STOP, _POSITION = range(3)  # The fourth action, "open", is a warning that we do not need
_SEQUENCE = 0  # The other kind of file is music
_NAME_AT = 17

_SAMPLES = 16  # Positions to remember, which is 4 to 8 seconds of them
_SEEK_MS = 500  # A position that is further off than this was a jump, and not a slow packet
_LEADER_GONE_MS = 10_000  # Its "stop" may have been lost
_MOST_NOTICES = 20  # Each is remembered, and a sender chooses the names


class MultiSyncReceiver(Receiver):
    """``asker`` is the address of a machine that is owed a ping, or None."""

    def __init__(self, folder: str, channels: int) -> None:
        super().__init__(channels, 0)
        self.asker: str | None = None
        self._folder, self._leader = folder, ""
        self._name = b""  # What the leader is playing
        self._clip: tuple[str, Header] | None = None  # Its path and header, if we have it
        self._read: Callable[[int], bool] | None = None
        self._heard_at = self._position_ms = 0  # Its last position, and when that was read
        self._leads_ms: list[int] = []  # How far ahead of that each recent one says that it is
        self._read_at = 0  # When the socket was last emptied
        self._frame = -1
        self._missed: set[bytes] = set()

    def resize(self, pixels: int) -> None:
        super().resize(pixels)
        self._read, self._frame = None, -1

    def packets_a_frame(self) -> int:
        return 1

    def feed(self, packet: memoryview, sender: str) -> None:
        size = len(packet) - HEADER_SIZE
        if size < 0 or bytes(packet[:4]) != b"FPPD" or packet[5] + 256 * packet[6] != size:
            return self.drop("not a MultiSync packet")
        kind = packet[4]
        if kind == PING:
            if size > 1 and packet[8]:
                self.asker = sender
        elif kind == _BLANK:
            self._choose(b"")
            self.clear()
            self.pending = True
            self.show()
        elif kind != _SYNC:
            self.ignore("a command or a plug-in's packet")
        elif len(packet) <= _NAME_AT:
            self.drop("a short packet")
        elif packet[8] != _SEQUENCE:
            self.ignore("a position in music or video")
        else:
            if sender != self._leader:  # FPP seldom asks, and would not list a board that is new
                self._leader = self.asker = sender
            self._sync(packet, bytes(packet[_NAME_AT:]).split(b"\0")[0])

    def _sync(self, packet: memoryview, name: bytes) -> None:
        action = packet[7]
        if action == _STOP and name == self._name:
            self._choose(b"")
        if action not in (_START, _POSITION):
            return
        seconds = unpack_from("<f", packet, 13)[0]
        if not 0 <= seconds <= MAX_SECONDS or packet[12]:
            return self.drop("a position past the longest clip")
        if name != self._name:
            self._choose(name)
        position_ms = int(seconds * 1000 + 0.5)
        if self._clip and not position_ms:  # FPP also goes by the frame only if there is no time
            step_ms = self._clip[1].step_ms
            position_ms = min(unpack_from("<I", packet, 9)[0], self._clip[1].frames) * step_ms
        self._note(position_ms)

    def _note(self, position_ms: int) -> None:
        """A packet is only ever late, so the one that puts the leader furthest on is the truest."""
        position_ms += min(self.since(self._read_at), _SEEK_MS) // 2  # It waited to be read
        moved_ms = self._position_ms + self.since(self._heard_at) - position_ms
        leads = [lead + moved_ms for lead in self._leads_ms[1 - _SAMPLES :]]
        self._leads_ms = [lead for lead in leads if -_SEEK_MS < lead < _SEEK_MS] + [0]
        self._heard_at, self._position_ms = self.now, position_ms

    def _choose(self, name: bytes) -> None:
        self._clip = self._read = None
        self._leads_ms, self._frame = [], -1
        if name:
            try:
                self._clip = self._find(str(name, "utf-8"))
            except (OSError, ValueError) as error:
                self.ignore(str(error))
                if len(self._missed) < _MOST_NOTICES:
                    self._missed.add(name)
                    notice("clip", f"the leader's clip cannot play: {error}")
        self._name = name

    def _find(self, name: str) -> "tuple[str, Header]":
        if name not in os.listdir(self._folder):  # So no name can lead out of the folder
            raise ValueError(f"{name!r} is not in {self._folder}: make it with ws28anim convert")
        path = self._folder + "/" + name
        return path, playable_header(path)

    def settle(self) -> None:
        self._read_at = self.now
        if self._name and self.since(self._heard_at) >= _LEADER_GONE_MS:
            self._choose(b"")
        if not self._clip:
            return
        path, header = self._clip
        now_ms = self._position_ms + self.since(self._heard_at) + max(self._leads_ms)
        frame = now_ms // header.step_ms
        # A small step back is waited out, as the picture would stutter.
        if frame >= header.frames or 0 <= self._frame - frame < _SEEK_MS // header.step_ms // 2 + 1:
            return
        if not self._read:
            self.clear()
            self._read = reader(path, header, self.back, False)
        self._frame = frame
        self.pending = self._read(frame)
        self.show()
