"""Pretend boards, each with its own crystal, and one time server. Times are ms of the world's."""

import random
import struct
import sys
from datetime import UTC, datetime
from types import SimpleNamespace

from board_network import become_board
from compose.rig import Rig
from lan import Lan
from ws28anim import WallClock
from ws28anim.animation.chance import Dice
from ws28anim.effects import Solid

BERLIN = "CET-1CEST,M3.5.0,M10.5.0/3"
SECOND, MINUTE, HOUR, DAY = 1000, 60_000, 3_600_000, 86_400_000
MIDNIGHT = datetime(2027, 7, 1, tzinfo=UTC)
_1900 = 2_208_988_800


def time_reply(question, moment, first=0x24, stratum=2):
    """As in figure 1 of RFC 4330. ``moment`` is seconds since 1970."""
    assert len(question) == 48 and question[0] & 7 == 3
    stamp = int((moment + _1900) * 2**32) % 2**64
    return struct.pack("!BB22x8sQQ", first, stratum, question[40:], stamp, stamp)


class Board(Rig):
    """It is its own ``rtc.RTC()``, and has a port's sockets on a network in memory."""

    def __init__(self, monkeypatch, animation=None, count=1, port="espressif"):
        super().__init__(animation or Solid("green"), count, start=False)
        self.lan = Lan()
        self.network = become_board(monkeypatch, self.lan, port)
        monkeypatch.setitem(sys.modules, "rtc", SimpleNamespace(RTC=lambda: self))

    @property
    def datetime(self):
        return tuple(self.clock.localtime()[:6])

    @datetime.setter
    def datetime(self, now):
        self.clock.set_time(*now[3:6], date=now[:3])

    def question(self):
        """What it has sent since the last look, and to where."""
        udp = self.lan.sockets[-1] if self.lan.sockets else None
        return udp.sent.pop() if udp and udp.sent else None

    def answer(self, reply):
        self.lan.sockets[-1].waiting.append((reply, "192.0.2.1"))


class InStepBoard:
    """``show()`` gives its animation, and ``more(player)`` sets up the rest, before its clock."""

    def __init__(self, monkeypatch, on_at, show, more=None, count=24, ppm=0, server="192.0.2.1"):
        Dice.in_step, Dice.count = False, 0  # As at power-up
        random.seed(on_at)
        self.board = Board(monkeypatch, show(), count)
        self.player, self.on_at, self.now, self._rate = self.board.player, on_at, on_at, ppm / 1e6
        self.made = more and more(self.player)
        self.clock = WallClock(self.player, BERLIN, server, in_step=True)
        self.asked, self.server_ahead, self.reply = [], 0, time_reply
        self.at(on_at)

    def at(self, moment):
        """The colours of a frame at this moment. A question is answered, and read, at once."""
        self.now = moment
        ticks = round((moment - self.on_at) * (1 + self._rate))
        colors, asked = self.board.at(ticks), self.board.question()
        if asked:
            self.asked.append(moment)
            if self.reply:
                seconds = MIDNIGHT.timestamp() + (moment + self.server_ahead + 0.5) / 1000
                self.board.answer(self.reply(asked[0], seconds))
                colors = self.board.at(ticks)
        return colors

    def until(self, moment, step):
        return [self.at(each) for each in range(self.now + step, moment + 1, step)]
