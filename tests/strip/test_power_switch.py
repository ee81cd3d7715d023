"""A relay that cuts the supply: what happens on its pin and the data line, and in what order."""

import sys
from types import SimpleNamespace

import pytest

from firmware import needs_firmware, run_on_firmware
from ws28anim import Player, PowerSwitch, Span, Strip, Supply
from ws28anim.effects import Blink, Solid
from ws28anim.strip import power_switch
from ws28anim.testing import FakeClock, MockOutput


@pytest.fixture
def rig(monkeypatch):
    clock, log = FakeClock(), []

    class Line:
        def __init__(self, pin):
            self.switch_to_output = lambda value: setattr(self, "value", value)
            self.deinit = lambda: log.append((clock.ticks_ms(), "freed"))

        value = property(fset=lambda _, high: log.append((clock.ticks_ms(), high)))

    class Wire(MockOutput):
        def write(self, data):
            log.append((clock.ticks_ms(), "lit" if any(data) else "dark"))

    monkeypatch.setitem(sys.modules, "digitalio", SimpleNamespace(DigitalInOut=Line))
    monkeypatch.setattr(power_switch, "Clock", lambda: clock)
    monkeypatch.setattr(power_switch, "time", clock)

    def events():
        """Each change, with the ms since the event before it."""
        pairs = zip([(log[0][0], None), *log], log, strict=False)
        return [(what, at - then) for (then, before), (at, what) in pairs if what != before]

    return SimpleNamespace(clock=clock, log=log, wire=Wire, events=events)


def test_dark_then_off_and_on_before_light(rig):
    player = Player(Strip(rig.wire(), 3, power="A0"), Solid("red"), fps=50, clock=rig.clock)
    for color, seconds in [("red", 1), ("black", 60), ("red", 1)]:
        player.play(Solid(color))
        player.run(seconds)
    player.deinit()
    kinds, gaps = zip(*rig.events(), strict=True)
    assert kinds == (False, True, "lit", "dark", False, True, "lit", "dark", False, "freed")
    assert gaps[2] == gaps[6] == 200 and 5000 < gaps[4] <= 5020


def test_a_flashing_show_does_not_rattle_the_relay(rig):
    strip = Strip(rig.wire(), 3, power=PowerSwitch("A0", value_when_on=False))
    Player(strip, Blink("red", period=8), fps=10, clock=rig.clock).run(30)
    assert [what for _, what in rig.log if isinstance(what, bool)] == [True, False]


def test_strips_share_it_until_the_last_is_dark(rig):
    relay, supply = PowerSwitch("A0", off_after=1), Supply(500)
    left, right, other = [Strip(rig.wire(), 3, power=relay, supply=supply) for _ in range(3)]
    player = Player(Span(left, right), Solid("black"), clock=rig.clock)
    player.add(other, Solid("blue"))
    player.run(3)
    assert relay.on
    player.play(Solid("black"), strip=other)
    player.run(3)
    assert not relay.on
    rig.log.clear()
    player.deinit()
    assert [what for _, what in rig.log] == [False, "freed"]


def test_a_bad_time_is_named():
    with pytest.raises(ValueError, match="off_after"):
        PowerSwitch("A0", off_after=0)


@needs_firmware
def test_on_the_firmware_no_frame_is_sent_while_it_is_off():
    code = """
import board
from ws28anim import Player, PowerSwitch, Strip
from ws28anim.effects import Solid
relay = PowerSwitch(board.A1, off_after=0.5)
player = Player(Strip(board.D5, 2, power=relay), Solid("red"), fps=10)
for color, seconds in (("red", 0.3), ("black", 1), ("blue", 0.3)):
    player.play(Solid(color))
    player.run(seconds)
    print(relay.on)
"""
    run = run_on_firmware(code, seconds=10)
    assert run.console.split()[:3] == ["True", "False", "True"]
    assert run.pin("D5").data.count(bytes(6)) == 1
