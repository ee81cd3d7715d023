"""A live input playing on a mock strip, with a fake clock."""

import time

from live_packets import FakeSerial

from lan import SENDER, Lan
from ws28anim import Player, Strip
from ws28anim.live import Adalight
from ws28anim.testing import FakeClock, MockOutput


class Show:
    """By default the wire's order is plain R, G, B (and W), and nothing is dimmed."""

    def __init__(self, animation, count, *, rgbw=False, **strip):
        plain = {"chip": "WS2814C", "order": "RGBW"} if rgbw else {"order": "RGB"}
        self.output, self.clock = MockOutput(), FakeClock()
        self.strip = Strip(self.output, count, **{"budget_ma": None, **plain, **strip})
        self.player = Player(self.strip, animation, fps=None, clock=self.clock)
        self.player.update()

    def after(self, seconds=0.01):
        """The bytes on the wire after one more frame."""
        self.clock.advance(seconds)
        self.player.update()
        del self.output.frames[:-1]
        return self.output.frames[-1]

    def until(self, condition):
        """Play, with the show's time held, until something sent on a real socket has arrived."""
        deadline = time.monotonic() + 20
        while True:
            wire = self.after(0)
            if condition():
                return wire
            assert time.monotonic() < deadline, "nothing arrived"
            time.sleep(0.001)


class Rig(Show):
    """An input on a pretend socket or serial port."""

    def __init__(self, kind, count, *, rgbw=False, strip=None, wrap=None, **options):
        if kind is Adalight:
            self.port = FakeSerial()
            self.live = Adalight(self.port, **options)
        else:
            pool = Lan()
            self.live = kind("0.0.0.0", pool=pool, **options)
            self.port = pool.sockets[0]
        super().__init__(wrap(self.live) if wrap else self.live, count, rgbw=rgbw, **(strip or {}))

    def send(self, *packets, sender=SENDER, seconds=0.01):
        if isinstance(self.port, FakeSerial):
            self.port.data += b"".join(packets)
        else:
            self.port.waiting += [(packet, sender) for packet in packets]
        return self.after(seconds)
