"""The date and time in the simulated room, and on the board. Neither has a time zone."""

import calendar
import struct
import sys
import traceback
from datetime import datetime
from typing import Any

from ws28anim_host.sim import timetables
from ws28anim_host.sim.clock import Clock
from ws28anim_host.sim.events import RANGES, SECOND, Change, Control
from ws28anim_host.sim.inputs import Inputs
from ws28anim_host.sim.link import Link

_NTP_PORT = 123
_NTP_1970 = 2_208_988_800  # NTP counts from 1900
_2000 = 946_684_800  # A WallClock counts from then
_NTP_HEADER = bytes([0b00_100_100, 1, 4, 0])  # version 4, a server, stratum 1, ask every 16 s


class Calendar:
    """Times are seconds since 1970. Clock chips and time servers tell the room's."""

    def __init__(self, link: Link, clock: Clock, inputs: Inputs, start: datetime | None) -> None:
        self._link, self._clock, self._inputs = link, clock, inputs
        self._is_given = start is not None
        self._at_zero: float = calendar.timegm((start or datetime.now()).timetuple())
        self._rate = 1.0
        self._board_ahead = 0.0
        self._is_read = False
        inputs.watchers.append(self._change)
        clock.afterward(lambda: timetables.report(link))

    def in_room(self) -> float:
        now = self._clock.poll()
        self._inputs.settle()
        return min(self._at_zero + self._rate * now / SECOND, RANGES["time"][1])

    def on_board(self) -> float:
        return self.in_room() + self._board_ahead

    def set_board(self, seconds: int) -> None:
        self._board_ahead = seconds - int(self.in_room())
        self._publish()

    def offer_controls(self) -> None:
        """Call this when the show asks the time of day, and not merely how much has passed."""
        if self._is_read:
            return
        self._inputs.settle()
        self._is_read = True
        self._publish()
        self._inputs.read("fast-forward")
        if not self._is_given:
            self._link.note(
                "The show reads the time of day, which is this computer's. "
                "Give --time 18:30 to see what it does at another."
            )

    def for_asker(self) -> float:
        """The time that a chip or a server must tell, for the board to end up with the room's."""
        now = self.in_room()
        for frame, _ in traceback.walk_stack(sys._getframe()):
            asker: Any = frame.f_locals.get("self")
            if frame.f_globals.get("__name__") == "adafruit_ntp":
                return now - float(getattr(asker, "_tz_offset", 0))
            if type(asker).__name__ == "WallClock" and hasattr(asker, "_zone"):
                return now - 60 * int(asker._zone.offset_at_local(int(now - _2000) // 60))
        return now

    def ntp_reply(self, question: bytes, address: object) -> bytes:
        """Return what a time server would answer, or nothing if the address is not one's."""
        if not isinstance(address, tuple) or address[1:2] != (_NTP_PORT,):
            return b""
        self.offer_controls()
        stamp = int((self.for_asker() + _NTP_1970) * 2**32) % 2**64
        echo = bytes(question[40:48]).ljust(8, b"\0")
        return _NTP_HEADER + bytes(20) + echo + struct.pack("!QQ", stamp, stamp)

    def _change(self, change: Change) -> None:
        seconds = change.time / SECOND
        if change.kind == "time":
            self._at_zero, self._board_ahead = change.value - self._rate * seconds, 0
        elif change.kind == "fast-forward":
            self._at_zero += (self._rate - change.value) * seconds
            self._rate = change.value
        else:
            return
        self._publish()

    def _publish(self) -> None:
        """The control's value is what the board would have read at 0 s, at this rate."""
        if self._is_read:
            self._link.send(Control("time", "", self._at_zero + self._board_ahead))
