"""How closely 20 simulated boards that are in step agree.

    python bench/in_step/agreement.py [SEED]

Each board runs the library's own WallClock, NTP code and Player, on a crystal that is up to 50 ppm
out. Each packet is lost one time in five, or else takes from 2 to 80 ms, whatever the last took.
While an answer is due, frames come 60 times a second. An effect notes the time that it is asked to
draw, and every 20 s each pair of boards is compared. So a board's wait for its next frame, which is
up to a frame more, is not counted. No name is looked up, and nothing leaves this computer.

In the second run, each crystal also swings by up to 2 ppm each way in a day, as one outdoors may.
docs/measurements.md has the figures.
"""

import math
import random
import struct
import sys
from itertools import combinations
from types import SimpleNamespace

from ws28anim import Effect, Player, Strip, WallClock
from ws28anim.testing import FakeClock, MockOutput

BOARDS, LOOK, FRAME, HOUR, DAY = 20, 20, 1 / 60, 3600, 86_400
START = 4_007_750_400 + 5 * HOUR  # 05:00 on 1 January 2027, as NTP counts


class Network:
    """A pool, its one socket, and the server at the other end."""

    AF_INET = SOCK_DGRAM = 2

    def __init__(self, chance: random.Random) -> None:
        self.now, self.is_up, self.is_open = 0.0, True, False
        self.asked: list[float] = []
        self._chance, self._reply, self._due = chance, b"", math.inf

    def socket(self, *_: int) -> "Network":
        self.is_open = True
        return self

    def getaddrinfo(self, host: str, port: int, *_: int) -> list[tuple[tuple[str, int]]]:
        return [((host, port),)]

    def setblocking(self, flag: bool) -> None:
        pass

    def close(self) -> None:
        self.is_open, self._due = False, math.inf

    def sendto(self, question: bytes, address: object) -> None:
        self.asked.append(self.now)
        there, back = self._trip(), self._trip()
        self._due = self.now + there + back
        if self._due < math.inf:
            stamp = int((START + self.now + there) * 2**32)
            self._reply = struct.pack("!BB22x8sQQ", 0x24, 2, question[40:], stamp, stamp)

    def recv_into(self, buffer: bytearray) -> int:
        if self.now < self._due:
            raise OSError("nothing yet")
        buffer[:48] = self._reply
        return 48

    def is_answering(self) -> bool:
        return self._due < math.inf

    def _trip(self) -> float:
        is_lost = self._chance.random() < 0.2 or not self.is_up
        return math.inf if is_lost else self._chance.uniform(0.002, 0.08)


class Noting(Effect):
    period = 2 * DAY
    time = 0.0

    def draw(self, frame: object, time: float) -> None:
        self.time = time


class Board:
    def __init__(self, chance: random.Random, swing_ppm: float, server: str) -> None:
        self._ppm, self._swing = chance.uniform(-50, 50), chance.uniform(0, swing_ppm)
        self.network, self._clock, self._effect = Network(chance), FakeClock(), Noting()
        self._output = MockOutput()
        self._player = Player(Strip(self._output, 1), self._effect, fps=None, clock=self._clock)
        WallClock(self._player, "UTC0", server, pool=self.network, in_step=True)

    def error_at(self, moment: float) -> float:
        """The ms that its show is then ahead of the world."""
        network = self.network
        while network.now < moment:
            is_hurried = network.is_open or network.now < 120
            step = FRAME if network.is_answering() else 0.5 if is_hurried else 5
            step = min(step, moment - network.now)
            ppm = self._ppm + self._swing * math.sin(2 * math.pi * network.now / DAY)
            network.now += step
            self._clock.advance(step * (1 + ppm / 1e6))
            self._player.update()
        self._output.frames.clear()
        return ((self._effect.time - network.now - HOUR + DAY / 2) % DAY - DAY / 2) * 1000


def gaps(boards: list[Board], moment: float) -> list[float]:
    return [abs(a - b) for a, b in combinations([each.error_at(moment) for each in boards], 2)]


def measure(seed: int, swing_ppm: float, hours: int, server: str) -> None:
    chance = random.Random(seed)
    boards = [Board(chance, swing_ppm, server) for _ in range(BOARDS)]
    looks = [gaps(boards, moment + 0.5) for moment in range(120, hours * HOUR, LOOK)]
    pairs = [gap for look in looks for gap in look]
    print(f"{server}, from 2 minutes to {hours} hours, crystals swinging by up to {swing_ppm} ppm")
    print(f"  a pair within 20 ms     {sum(gap <= 20 for gap in pairs) / len(pairs):.2%}")
    print(f"  all 20 within 20 ms     {sum(max(look) <= 20 for look in looks) / len(looks):.2%}")
    print(f"  median pair             {sorted(pairs)[len(pairs) // 2]:.1f} ms")
    print(f"  questions a board       {max(len(each.network.asked) for each in boards)}")
    for each in boards:
        each.network.is_up = False
    worst = max(gaps(boards, (hours + 1) * HOUR))
    print(f"  worst pair, an hour after the network went  {worst:.0f} ms")


if __name__ == "__main__":
    sys.modules["rtc"] = SimpleNamespace(RTC=SimpleNamespace)  # type: ignore[assignment]
    seed = int(sys.argv[1]) if sys.argv[1:] else 0
    for swing_ppm, hours in ((0, 24), (2, 24), (0, 2)):
        measure(seed, swing_ppm, hours, "192.0.2.1")
    measure(seed, 0, 24, "pool.ntp.org")
