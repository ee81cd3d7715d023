"""Bluefruit, with Adafruit's real packet library and a mock radio."""

import re
import sys
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
from adafruit_bluefruit_connect.accelerometer_packet import AccelerometerPacket
from adafruit_bluefruit_connect.button_packet import ButtonPacket
from adafruit_bluefruit_connect.color_packet import ColorPacket
from home_rig import Rig
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from interpreters import ROOT
from ws28anim import Player
from ws28anim.home import Bluefruit
from ws28anim.testing import FakeClock, MockPixels


class Uart:
    data = b""

    @property
    def in_waiting(self):
        return len(self.data)

    def read(self, size):
        assert 0 < size <= len(self.data), "the real one would wait"
        taken, self.data = self.data[:size], self.data[size:]
        return taken


class Radio:
    """As nordic/common-hal/_bleio/Adapter.c. A bonded board advertises by itself when idle."""

    connected = is_bonded = is_ours = False
    offers = 0

    def __init__(self):
        self.connections = [Mock()]

    @property
    def advertising(self):
        return self.is_ours or (self.is_bonded and not self.connected)

    def start_advertising(self, advertisement):
        if self.is_ours:
            raise Exception("Already advertising.")
        self.is_ours, self.offers = True, self.offers + 1

    def stop_advertising(self):
        self.is_ours = False


@pytest.fixture
def app(monkeypatch):
    uart, radio = Uart(), Radio()
    library = Mock(BLERadio=lambda: radio, UARTService=lambda: uart)
    for part in ("", ".advertising.standard", ".services.nordic"):
        monkeypatch.setitem(sys.modules, "adafruit_ble" + part, library)
    return SimpleNamespace(uart=uart, radio=radio)


def test_a_colour_shows_within_two_frames_of_its_last_byte(app):
    rig = Rig(on=False, fade=0)
    Bluefruit(rig.light)
    for byte in ColorPacket((255, 0, 33)).to_bytes():  # 33 is "!", which starts a packet
        assert rig.frames(1) == (0, 0, 0)
        app.uart.data += bytes([byte])
    assert rig.frames(2)[0] == 255 and rig.light.color == (255, 0, 33)


def test_the_control_pad(app):
    rig = Rig(brightness=0.25)
    Bluefruit(rig.light)
    light = rig.light

    def tap(button):
        for pressed in (True, False):
            app.uart.data += ButtonPacket(button, pressed).to_bytes()
        rig.frames(2)
        return light.on, round(light.brightness, 2), light.kelvin or light.scene

    assert tap(ButtonPacket.BUTTON_1) == (False, 0.25, "Blue")
    assert tap(ButtonPacket.RIGHT) == (True, 0.25, "Red")
    assert tap(ButtonPacket.LEFT) == (True, 0.25, "Blue")
    assert tap(ButtonPacket.BUTTON_3) == (True, 0.25, 4000)
    assert [tap(ButtonPacket.DOWN)[1] for _ in range(3)] == [0.15, 0.1, 0.1]
    assert [tap(ButtonPacket.UP)[1] for _ in range(10)][-3:] == [0.9, 1, 1]


SCRAPS = [b"!", b"!C", b"!B", b"!B1", b"!C\0\0\0\0", AccelerometerPacket(1, 2, 3).to_bytes()]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.sampled_from(SCRAPS) | st.binary(max_size=40), max_size=8))
def test_a_colour_is_found_after_any_rubbish(app, scraps):
    rig = Rig()
    Bluefruit(rig.light)
    app.uart.data = b"".join(scraps) + ColorPacket((1, 2, 3)).to_bytes()
    rig.frames(20)
    assert rig.light.color == (1, 2, 3)


@pytest.mark.parametrize("is_bonded", [False, True])
def test_it_is_offered_whenever_no_phone_has_it(app, is_bonded, capsys):
    rig, radio = Rig(name="é" * 20), app.radio
    radio.is_bonded, remote = is_bonded, Bluefruit(rig.light)
    for offers in (1, 2):
        rig.frames(3, 1)
        assert radio.is_ours and radio.offers == offers
        radio.connected, radio.is_ours = True, False  # For one frame only
        rig.frames(1)
        radio.connected = False
    assert capsys.readouterr().out == ""
    remote.cancel()
    assert radio.name == "é" * 13 and radio.connections[0].disconnect.called


def test_missing_libraries_are_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "adafruit_ble", None)
    with pytest.raises(ImportError, match="circup install adafruit_ble"):
        Bluefruit(Rig().light)


def test_the_manuals_program(app, monkeypatch):
    page = (ROOT / "docs" / "bluetooth.md").read_text(encoding="utf-8")
    pixels, run = MockPixels(), Player.run
    monkeypatch.setitem(sys.modules, "board", SimpleNamespace(D5=pixels))
    monkeypatch.setattr("ws28anim.player.Clock", FakeClock)
    monkeypatch.setattr(Player, "run", lambda player: run(player, 1))
    app.uart.data = ColorPacket((0, 255, 0)).to_bytes()
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], {})
    assert pixels[0] == (0, 255, 0)
