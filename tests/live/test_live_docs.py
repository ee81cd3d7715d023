"""The samples in docs/live.md and examples/live_*.py, on mock pins, sockets and ports."""

import re
import sys
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
from live_packets import FakeSerial, adalight, ddp, sacn

from board_network import become_board
from interpreters import ROOT
from lan import Lan
from ws28anim import Player, player
from ws28anim.outputs.ddp import DDPOutput
from ws28anim.testing import FakeClock, MockPixels

PAGE = (ROOT / "docs" / "live.md").read_text(encoding="utf-8")
SAMPLES = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)
SAMPLES += [path.read_text(encoding="utf-8") for path in sorted(ROOT.glob("examples/live_*.py"))]
DIM_RED = bytes([9, 0, 0])


@pytest.fixture
def feather(monkeypatch):
    """An ESP32 Feather, on which a sender starts six seconds into ``run``."""
    pool, pins = Lan(), SimpleNamespace(D5=MockPixels(), A0=MockPixels())
    usb = SimpleNamespace(data=FakeSerial(), enable=Mock())
    become_board(monkeypatch, pool)
    for name, module in {"board": pins, "usb_cdc": usb}.items():
        monkeypatch.setitem(sys.modules, name, module)
    monkeypatch.setattr(player, "Clock", FakeClock)
    monkeypatch.setattr(DDPOutput, "blank_at_exit", False)
    run = Player.run

    def play_then_send(self):
        run(self, 6)
        usb.data.data = adalight(DIM_RED * 60)
        for udp in pool.sockets:
            packets = [ddp(DIM_RED * 150)]
            if udp.address == ("0.0.0.0", 5568):
                packets = [sacn(DIM_RED * 170, 5), sacn(DIM_RED * 130, 6)]
            udp.waiting = [(packet, "192.168.1.10") for packet in packets]
        run(self, 2)  # Long enough for the limit to recover from the fallback

    monkeypatch.setattr(Player, "run", play_then_send)
    return SimpleNamespace(pool=pool, pins=pins, usb=usb)


@pytest.mark.parametrize("sample", SAMPLES, ids=range(len(SAMPLES)))
def test_sample(sample, feather):
    exec(sample, {})
    if "Player" not in sample:
        feather.usb.enable.assert_called_once_with(data=True)
    elif "DDPOutput" in sample:
        sent = [udp.sent for udp in feather.pool.sockets]
        firsts = [(len(packets[0][0]) - 10, packets[0][1]) for packets in sent]
        assert firsts == [(900, ("192.168.1.51", 4048)), (600, ("192.168.1.52", 4048))]
        assert all(any(any(data[10:]) for data, _ in packets) for packets in sent)
    else:
        names = re.findall(r"board\.([AD]\d)", sample.replace("data_pin()", "board.D5"))
        assert names
        for name in names:
            # Blue is left out, as one sample has navy below.
            assert {color[:2] for color in getattr(feather.pins, name)} == {(9, 0)}
