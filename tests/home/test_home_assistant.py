"""HomeAssistant, with a real Mosquitto on loopback."""

import json
import os
import re
import ssl
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import pytest
from broker import HOST, SECRET, USER, until
from home_rig import Rig
from mqtt_fuzz import WELCOME, fuzz, order

from board_network import LAN_FILES, board_pool, lan_in
from firmware import needs_firmware, run_on_firmware
from interpreters import ROOT, run_micropython
from lan import PORTS, Lan
from ws28anim import Player
from ws28anim.home import HomeAssistant
from ws28anim.testing import MockPixels
from ws28anim_host.sim.board.radio import SSLContext

HERE = Path(__file__).parent
CONFIG = "homeassistant/light/ws28anim-kitchen/config"
SET, STATE, POWER, THERE = (
    "ws28anim/kitchen/" + end for end in ("set", "state", "power", "availability")
)


@pytest.fixture
def rig():
    rig = Rig(name="Kitchen", strip={"channel_ma": 20, "idle_ma": 1, "volts": 12})
    yield rig
    rig.player.deinit()


def join(rig, broker, **options):
    options = {"port": broker.port, "username": USER, "password": SECRET, **options}
    return HomeAssistant(rig.light, HOST, **options)


def reported(client):
    return json.loads(client.seen.get(STATE, "{}"))


@pytest.mark.parametrize("port", [None, *PORTS])
def test_it_is_discovered_obeys_reports_and_leaves(rig, broker, port):
    client, remote = broker.client(), join(rig, broker, pool=board_pool(port))
    until(rig, lambda: reported(client))
    config = json.loads(client.seen[CONFIG])
    assert (config["command_topic"], config["effect_list"]) == (SET, ["Blue", "Red"])
    assert client.seen[config["availability_topic"]] == "online" and remote.connected

    client.publish(SET, '{"state": "ON", "brightness": 51, "color_temp": 3000}')
    wanted = {"state": "ON", "brightness": 51, "color_mode": "color_temp", "color_temp": 3000}
    until(rig, lambda: reported(client) == {**wanted, "effect": None})
    assert (rig.light.brightness, rig.light.kelvin) == (0.2, 3000)
    client.publish(SET, '{"state": "ON", "brightness": 255, "effect": "Red", "transition": 0}')
    until(rig, lambda: rig.light.scene == "Red")
    assert rig.pixels[0] == (255, 0, 0) or rig.frames(1) == (255, 0, 0)
    until(rig, lambda: client.seen.get(POWER) == "1.0")  # 4 x 21 mA at 12 V

    rig.light.set(on=False, color=(10, 20, 250, 30))
    until(rig, lambda: reported(client)["state"] == "OFF")
    assert reported(client)["color"] == {"r": 40, "g": 50, "b": 255}
    remote.cancel()
    until(rig, lambda: client.seen[THERE] == "offline")


@pytest.mark.parametrize("port", [None, *PORTS])
def test_it_plays_through_a_dead_broker_and_a_restart_of_either_side(rig, broker, port):
    broker.stop()
    remote = join(rig, broker, pool=board_pool(port))
    assert rig.frames(200) == (0, 0, 255)
    for _ in range(2):
        broker.stop()
        until(rig, lambda: not remote.connected)
        broker.start()
        client = broker.client()
        until(rig, lambda client=client: {CONFIG, STATE, POWER, THERE} <= client.seen.keys())
        client.loop_stop()
    client = broker.client()
    until(rig, lambda: {CONFIG, STATE, POWER, THERE} <= client.seen.keys())
    client.seen.clear()
    client.publish("homeassistant/status", "online")
    until(rig, lambda: {CONFIG, STATE} <= client.seen.keys())


def test_bad_and_stale_orders_change_nothing(rig, broker, capsys):
    client = broker.client(STATE)
    client.publish(SET, '{"state": "OFF"}', qos=1, retain=True).wait_for_publish()
    join(rig, broker)
    until(rig, lambda: reported(client))
    off = '{"state": "OFF", %s}'
    for message in ["", "OFF", b"\xff", "[" * 900, off % '"brightness": 999', off % '"effect": 1']:
        client.publish(SET, message)
    client.publish(SET, (off % '"brightness": 9').ljust(200_000))
    client.publish(SET, '{"effect": "Red"}')
    until(rig, lambda: rig.light.scene == "Red")
    assert (rig.light.on, rig.light.brightness) == (True, 1)
    assert capsys.readouterr().out.count("\n") == 1


def test_pings_keep_it_connected(rig, broker, capsys):
    remote = join(rig, broker)
    until(rig, lambda: remote.connected)
    for _ in range(200):
        rig.frames(1, 0.25)
        time.sleep(0.01)
    assert remote.connected and capsys.readouterr().out == ""


@pytest.mark.parametrize("port", [None, *PORTS])
def test_tls_with_a_certificate_that_is_trusted(rig, broker, port):
    client, context = broker.client(), SSLContext() if port else ssl.create_default_context()
    context.load_verify_locations(cadata=broker.certificate.read_text())
    join(rig, broker, port=broker.tls_port, tls=context, pool=board_pool(port))
    until(rig, lambda: reported(client))
    client.publish(SET, '{"state": "OFF"}')
    until(rig, lambda: not rig.light.on)


@pytest.mark.parametrize(
    "options, words",
    [({"password": "wrong"}, "check username and password"), ({"tls": True}, "certificate verify")],
)
def test_it_says_why_it_is_not_in(options, words, rig, broker, capsys):
    remote = join(rig, broker, port=broker.tls_port if "tls" in options else broker.port, **options)
    until(rig, lambda: words in capsys.readouterr().out)
    assert not remote.connected


@pytest.mark.parametrize("version", [9, 10])
@pytest.mark.parametrize("port", PORTS)
def test_a_board_connects_without_waiting_and_leaves_a_broker_that_falls_silent(rig, port, version):
    lan = Lan(WELCOME)
    remote = HomeAssistant(rig.light, "192.0.2.1", pool=lan.pool(port, version))
    rig.frames(30, 1)
    assert remote.connected and lan.sockets[0].sent.count(b"\xc0\x00") == 1
    assert lan.sockets[0].sent.count(b"MQTT") == 1
    rig.frames(15, 1)
    assert [link.closed for link in lan.sockets] == [True, False] and lan.waited_ms == 0


@pytest.mark.parametrize("port", PORTS)
def test_a_board_takes_a_full_buffer_for_a_pause_and_a_hang_up_for_the_end(rig, port):
    lan = Lan(WELCOME)
    remote = HomeAssistant(rig.light, "192.0.2.1", pool=lan.pool(port))
    rig.frames(30)
    (link,) = lan.sockets
    link.step, link.sent, rig.light.on = 0, b"", False
    rig.frames(30)
    link.step = 50
    rig.frames(30)
    assert remote.connected and b'"OFF"' in link.sent
    link.hung_up = True
    rig.frames(1)
    assert not remote.connected and link.closed


def obeying(*messages, **options):
    """A light that has taken these orders, each with the seconds that then passed."""
    rig, lan = Rig(**options), Lan(WELCOME)
    remote = HomeAssistant(rig.light, "192.0.2.1", pool=lan.pool())
    for message, seconds in messages:
        while not remote.connected:  # This broker answers no pings
            rig.frames(1)
        lan.sockets[-1].data = order(json.dumps(message).encode())
        rig.frames(1)
        rig.frames(10, seconds / 10)
    return rig


@pytest.mark.parametrize("effect", ["None", "none", "off", "", None])
def test_a_color_shows_though_it_comes_with_no_effect(effect):
    rig = obeying(({"state": "ON", "effect": effect, "color": {"r": 0, "g": 255, "b": 0}}, 1))
    assert rig.pixels[0] == (0, 255, 0)


def test_a_new_white_leaves_a_long_fade_up_alone():
    dawn = {"state": "ON", "brightness": 255, "transition": 1800}, 900
    warmer = {"state": "ON", "color_temp": 2200, "transition": 1}, 2
    rig = obeying(dawn, warmer, on=False, kelvin=3000)
    assert rig.light.kelvin == 2200
    assert rig.pixels[0][0] == pytest.approx(255 * 0.5**2.2, abs=8)
    assert rig.frames(10, 90)[0] == 255


def test_on_gives_light_after_an_off_with_no_brightness():
    off = {"state": "OFF", "brightness": 0}, 1
    assert obeying(off).pixels[0] == (0, 0, 0)
    assert obeying(off, ({"state": "ON"}, 1)).pixels[0] == (0, 0, 255)


def test_a_toggle_and_a_step():
    light = obeying(({"state": "TOGGLE", "brightness_step": -51}, 1)).light
    assert (light.on, light.brightness) == (False, pytest.approx(0.8))


def test_a_flash_shows_while_it_is_off_and_leaves_it_off():
    rig = obeying(({"state": "ON", "flash": 2, "color": {"r": 255, "g": 0, "b": 0}}, 0), on=False)
    assert (255, 0, 0) in [rig.frames(1) for _ in range(100)]
    assert rig.frames(50) == (0, 0, 0) and (rig.light.on, rig.light.scene) == (False, "Blue")


def test_a_try_that_holds_up_the_show_is_rare(rig, monkeypatch):
    lan, tries = Lan(), []

    def slow_look_up(*arguments):
        tries.append(rig.clock.advance(5))
        raise OSError(-2, "Name or service not known")

    lan.getaddrinfo = slow_look_up
    monkeypatch.setattr("ws28anim.home._dial.Clock", lambda: rig.clock)
    HomeAssistant(rig.light, "broker.example", pool=lan.pool())
    rig.frames(1000, 1)
    assert len(tries) == 4


@pytest.mark.parametrize(
    "options, words",
    [
        ({"broker": "mqtt://host:1883"}, "only its address"),
        ({"broker": None}, "broker is None"),
        ({"password": "x"}, "needs a username"),
        ({"tls": "cert.pem"}, "SSLContext"),
        ({"port": 0}, "port is 0"),
    ],
)
def test_bad_arguments(options, words, rig):
    with pytest.raises(ValueError, match=words):
        HomeAssistant(rig.light, **{"broker": HOST, **options})


def test_fuzz():
    connections, obeyed = fuzz(2000)
    assert connections > 100 and obeyed > 20


FUZZ = "from mqtt_fuzz import fuzz\nprint('obeyed', fuzz(%d)[1] > 0)"


def test_fuzz_on_micropython(tmp_path):
    assert "obeyed True" in run_micropython(FUZZ % 1000, paths=[HERE, lan_in(tmp_path)])


@needs_firmware
def test_fuzz_on_firmware():
    libraries = [HERE / f"{name}.py" for name in ("home_rig", "web_fuzz", "mqtt_fuzz")] + LAN_FILES
    assert "obeyed True" in run_on_firmware(FUZZ % 150, libraries=libraries, seconds=40).console


def test_micropython_joins_the_real_broker(broker):
    source = f"""
import time
from home_rig import Rig
from ws28anim.home import HomeAssistant
rig = Rig(name="Kitchen")
HomeAssistant(rig.light, "{HOST}", port={broker.port}, username="{USER}", password="{SECRET}")
for _ in range(3000):
    rig.frames(1)
    time.sleep(0.01)
    if rig.light.scene == "Red":
        print("obeyed")
        break
"""
    client = broker.client(STATE)
    client.on_message = lambda *_: client.publish(SET, '{"effect": "Red"}')
    assert run_micropython(source, paths=[HERE]) == "obeyed\n"


def test_the_manuals_program(broker, monkeypatch):
    page = (ROOT / "docs" / "home-assistant.md").read_text(encoding="utf-8")
    sample = re.search(r"```python\n(.*?)```", page, re.DOTALL)[1]
    assert sample.count('"192.168.1.20"') == 1
    monkeypatch.setitem(sys.modules, "board", SimpleNamespace(D5=MockPixels()))
    monkeypatch.setenv("MQTT_PASSWORD", SECRET)
    client, run = broker.client(), Player.run

    def run_until_seen(player):
        for _ in range(300):
            if CONFIG not in client.seen:
                run(player, 0.1)
        player.deinit()

    monkeypatch.setattr(Player, "run", run_until_seen)
    exec(sample.replace('"192.168.1.20"', f'"{HOST}", port={broker.port}'), {})
    assert json.loads(client.seen[CONFIG])["effect_list"] == ["Candle", "Ocean"]


@pytest.mark.skipif("WS28ANIM_HA_PYTHON" not in os.environ, reason="WS28ANIM_HA_PYTHON is not set")
def test_home_assistants_own_schema_and_light_agree():
    command = [os.environ["WS28ANIM_HA_PYTHON"], "-B", HERE / "real_home_assistant.py"]
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "lib")}
    assert subprocess.check_output(command, env=environment, text=True) == "agreed\n"
