"""Rejoining Wi-Fi and announcing by mDNS, on the simulator's radio."""

import pytest
from home_rig import Rig, request

from board_network import become_board
from lan import PORTS, Lan, Stream
from ws28anim._support import wifi_link
from ws28anim.effects import Solid
from ws28anim.home import HomeAssistant, WebRemote
from ws28anim.live import DDP


@pytest.fixture
def board(monkeypatch):
    def make(port="espressif", joined=True, **options):
        rig = Rig(name="Back Porch")
        rig.lan, rig.tries = Lan(b"\x20\x02\x00\x00"), []

        def wait(ms):  # Only joining waits
            rig.tries.append(rig.clock.ticks_ms() // 1000)
            rig.clock.advance(ms / 1000)

        vars(rig).update(vars(become_board(monkeypatch, rig.lan, port, wait=wait, **options)))
        rig.radio.enabled = rig.radio.connected = rig.radio.router_is_up = joined
        monkeypatch.setattr(wifi_link, "Clock", lambda: rig.clock)
        return rig

    monkeypatch.setenv("CIRCUITPY_WIFI_SSID", "home")
    monkeypatch.setenv("CIRCUITPY_WIFI_PASSWORD", "12345678")
    return make


@pytest.fixture
def rig(board):
    """As after a failed join at start-up."""
    return board(joined=False)


def test_a_board_that_is_up_before_the_router_plays_and_tries_ever_less_often(rig, capsys):
    for _ in range(2):  # Two users make no more tries than one
        WebRemote(rig.light, "0.0.0.0", password=False)
    assert rig.frames(1100, 1) == (0, 0, 255)
    waits = [b - a - 6 for a, b in zip([-6] + rig.tries, rig.tries, strict=False)]
    assert waits == [15, 30, 60, 120, 240, 300, 300]
    assert capsys.readouterr().out.count("\n") == 1 and not rig.mdns.servers
    rig.radio.router_is_up = True
    rig.frames(301, 1)
    assert "http://back-porch.local/ and http://192.0.2.5/" in capsys.readouterr().out
    assert rig.lan.ask(rig, request()).status() == 200
    assert rig.radio.power_management == 1


@pytest.mark.parametrize("version, saving", [(9, 1), (10, 0)])
def test_live_input_rejoins_after_the_router_restarts_and_stays_awake(board, version, saving):
    rig = board(version=version)
    rig.player.play(DDP("0.0.0.0", fallback=Solid("red")))
    rig.frames(60, 1)
    assert rig.tries == [] and rig.radio.power_management == saving
    for _ in range(2):
        rig.radio.connected = False
        assert rig.frames(20, 1) == (255, 0, 0) and rig.radio.connected
    assert rig.tries == [76, 96]


def test_a_pool_of_your_own_leaves_the_radio_alone(rig):
    WebRemote(rig.light, "0.0.0.0", password=False, pool=Lan())
    rig.frames(60, 1)
    assert rig.tries == []


def test_without_settings_it_says_what_is_missing(rig, monkeypatch, capsys):
    monkeypatch.delenv("CIRCUITPY_WIFI_SSID")
    WebRemote(rig.light, "0.0.0.0", password=False)
    rig.frames(60, 1)
    assert rig.tries == [] and "CIRCUITPY_WIFI_SSID" in capsys.readouterr().out


@pytest.mark.parametrize("port", PORTS)
def test_mdns_gets_the_name_and_port(board, port):
    rig = board(port)
    WebRemote(rig.light, "0.0.0.0", port=8080, password=False)
    rig.frames(5)
    (server,) = rig.mdns.servers
    assert server.hostname == "back-porch"
    assert server.services == {("_http", "_tcp"): ("back-porch", 8080)}


@pytest.mark.parametrize("port", PORTS)
def test_the_web_workflows_name_outlasts_the_remote(board, port):
    rig = board(port, web_workflow=True)
    remote = WebRemote(rig.light, "0.0.0.0", port=8080, password=False)
    rig.frames(1)
    remote.cancel()
    (server,) = rig.mdns.servers
    assert server.hostname == "back-porch"
    server.hostname = "BACK PORCH".lower()
    assert server.hostname == "(freed memory)"


def test_mdns_that_is_taken_costs_only_the_name(board, capsys):
    rig = board()
    rig.mdns.Server(rig.radio)
    WebRemote(rig.light, "0.0.0.0", password=False)
    assert rig.lan.ask(rig, request()).status() == 200
    assert "Back Porch is at http://192.0.2.5/" in capsys.readouterr().out


@pytest.mark.parametrize("port", PORTS)
def test_with_no_socket_left_the_show_plays_on_and_the_remotes_come_back(board, port):
    rig = board(port)
    WebRemote(rig.light, "0.0.0.0", password=False)
    remote = HomeAssistant(rig.light, "192.0.2.1")
    others = [rig.pool.socket() for _ in range(7)]
    rig.lan.waiting.append(Stream(request()))
    assert rig.frames(50) == (0, 0, 255) and not remote.connected
    with pytest.raises(OSError, match="sockets are in use"):
        DDP("0.0.0.0")
    for each in others:
        each.close()
    rig.frames(20, 1)
    assert remote.connected and rig.lan.ask(rig, request()).status() == 200
