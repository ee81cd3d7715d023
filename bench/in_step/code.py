"""What being in step, and playing a part of a longer picture, cost a board. On the emulator:

    python bench/emulator/emulator.py bench/in_step/code.py --seconds 120

Frames go nowhere, so the wire's time is left out. The time server is a stand-in that answers at
once, so a real socket's time is left out too.

On an emulated RP2040 with CircuitPython 10.2.1, compiled:
- A frame takes 0.48 ms more, where the aim is under 0.5. The one that takes an answer takes 26 ms.
- Joining a playlist 23 hours late takes as long as starting its item.
- 300 pixels of 900 take 0.8 ms more than 300 alone for Comet, Rainbow or a formula, and twice as
  long for Twinkle or Fire.
"""

import gc
import time

from ws28anim import Player, Span, Strip, WallClock
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import Comet, Fire, Rainbow, Twinkle
from ws28anim.formula import Paint, noise, t, x
from ws28anim.testing import FakeClock

LATE = 4_007_750_400 + 27 * 3600  # As NTP counts. It is 23 hours after shows last began.


class Nowhere:
    open = write = close = lambda self, *arguments: None


class Server:
    AF_INET = SOCK_DGRAM = 2
    setblocking = close = lambda self, *arguments: None

    def __init__(self, clock):
        self._clock, self.answers = clock, 0

    def socket(self, family, kind):
        return self

    def getaddrinfo(self, host, port, family, kind):
        return [[(host, port)]]

    def sendto(self, question, address):
        ms = self._clock.ticks_ms() + self.answers * 7 % 16
        stamp = (((LATE * 1000 + ms) << 32) // 1000).to_bytes(8, "big")
        self._reply = b"\x24\2" + bytes(22) + question[40:] + stamp * 2

    def recv_into(self, buffer):
        buffer[:48] = self._reply
        self.answers += 1
        return 48


def frame_ms(player, frames=1):
    gc.collect()
    began = time.monotonic_ns()
    for _ in range(frames):
        player._clock.advance(0.016)
        player.update()
    return (time.monotonic_ns() - began) / frames / 1e6


def bytes_free():
    gc.collect()
    return gc.mem_free()


def playing(show, total=300):
    strip = Strip(Nowhere(), 300, budget_ma=None)
    part = Span(strip, first=300, of=total) if total > 300 else strip
    return Player(part, show, fps=None, clock=FakeClock())


def in_step():
    player = playing(Comet())
    player.update()
    alone = frame_ms(player, 200)
    free, server = bytes_free(), Server(player._clock)
    WallClock(player, "UTC0", "192.0.2.1", pool=server, in_step=True)
    while server.answers < 40:
        player._clock.advance(64)
        player.update()
        answer_ms = frame_ms(player)
    print("ms for the frame that takes an answer:", answer_ms)
    print("ms more for any other:", frame_ms(player, 200) - alone)
    print("bytes for WallClock, in step:", free - bytes_free())


def joining():
    show = Playlist(Comet(), Fire(), Twinkle(), duration=20, transition=Fade(1))
    player = playing(show)
    player.update()
    starts = [show.next() or frame_ms(player) for _ in range(3)]
    print("ms for a frame that starts an item:", min(starts), "to", max(starts))
    WallClock(player, "UTC0", "192.0.2.1", pool=Server(player._clock), in_step=True)
    player.update()
    print("ms for the frame that joins 23 hours late:", frame_ms(player))


def parts():
    for show in (Comet(), Rainbow(), Twinkle(), Fire(), Paint(noise(12 * x, t), "ocean")):
        costs = []
        for total in (300, 900):
            player = playing(show, total)
            player.update()
            costs.append(frame_ms(player, 20))
            player = None
        print(type(show).__name__, "ms for 300 pixels, and for 300 of 900:", *costs)


in_step()
joining()
parts()
