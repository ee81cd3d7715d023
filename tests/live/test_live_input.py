"""What the three inputs share: they are animations, and they are careful listeners."""

import gc
import sys
import tracemalloc

import pytest
from live_packets import adalight, ddp, pattern, sacn
from live_rig import Rig, Show

from board_network import become_board
from interpreters import run_cpython
from lan import PORTS, SENDER, Datagrams, Lan
from ws28anim import Strip
from ws28anim.compose import Layers, Playlist, Zones
from ws28anim.effects import Solid
from ws28anim.layout import Matrix
from ws28anim.live import DDP, SACN, Adalight, _input
from ws28anim.testing import FakeClock, MockOutput

PACKETS = {
    DDP: lambda data, count=0: ddp(data),
    SACN: lambda data, count=0: sacn(data, 1, count % 256),
    Adalight: lambda data, count=0: adalight(data),
}
each_input = pytest.mark.parametrize("kind", PACKETS)
RED, BLUE = b"\xff\0\0", b"\0\0\xff"


@pytest.fixture(autouse=True)
def real_time(monkeypatch):
    """The clock by which an input judges what waited while it was not playing."""
    clock = FakeClock()
    monkeypatch.setattr(_input, "Clock", lambda: clock)
    return clock


@each_input
def test_frames_take_the_chips_order_and_white_but_no_gamma(kind):
    rig = Rig(kind, 1, strip={"chip": "WS2814C", "order": None}, channels=3)
    assert rig.send(PACKETS[kind]([200, 128, 50])) == bytes([50, 150, 78, 0])


@each_input
def test_gamma_can_be_switched_on(kind):
    expected = round((128 / 255) ** 2.2 * 255)
    assert Rig(kind, 1, gamma=2.2).send(PACKETS[kind]([255, 128, 0])) == bytes([255, expected, 0])


@each_input
def test_it_cuts_in_holds_then_fades_back_to_the_local_show(kind):
    rig = Rig(kind, 1, fallback=Solid("red"))
    assert rig.after() == RED and not rig.live.active
    assert rig.send(PACKETS[kind](BLUE)) == BLUE
    assert rig.after(2.499) == BLUE and rig.live.active
    assert list(rig.after(0.251)) == pytest.approx([64, 0, 191], abs=1)
    assert not rig.live.active
    assert list(rig.after(0.5)) == pytest.approx([191, 0, 64], abs=1)
    assert rig.after(0.25) == RED
    assert rig.send(PACKETS[kind](BLUE)) == BLUE


def test_no_timeout_holds_the_last_frame():
    rig = Rig(DDP, 1, timeout=None, fallback=Solid("red"))
    rig.send(ddp(BLUE))
    assert {rig.after(86_400) for _ in range(30)} == {BLUE}


def test_a_stream_that_ended_stays_ended_for_a_month():
    rig = Rig(DDP, 1)
    rig.send(ddp(BLUE))
    assert {rig.after(2**29 / 8000) for _ in range(40)} == {bytes(3)}


def test_faulty_packets_do_not_keep_the_stream_alive():
    rig = Rig(DDP, 1, fade=0)
    rig.send(ddp(BLUE))
    assert [rig.send(b"junk", ddp(b""), seconds=1) for _ in range(3)] == [BLUE, BLUE, bytes(3)]


def test_a_new_stream_does_not_bring_back_the_old_ones_pixels():
    rig = Rig(DDP, 2)
    rig.send(ddp(BLUE * 2))
    rig.after(5)
    assert rig.send(ddp(RED)) == RED + bytes(3)


def test_the_local_show_waits_where_it_was_and_is_black_once_it_ends():
    rig = Rig(DDP, 1, fallback=Solid("red").lasting(1), timeout=5, fade=0)
    rig.send(ddp(BLUE))
    rig.after(4.9)
    assert rig.after(0.2) == RED
    assert rig.after(1) == bytes(3)
    assert not rig.player.finished


def test_it_layers_and_takes_modifiers():
    rig = Rig(DDP, 2, wrap=lambda live: Layers(Solid("red"), live.reversed()))
    assert rig.send(ddp(BLUE + bytes(3))) == RED + BLUE
    assert rig.after(4) == RED * 2


def test_it_fills_a_zone():
    rig = Rig(DDP, 3, wrap=lambda live: Zones((2, Solid("red")), (1, live)))
    assert rig.send(ddp(BLUE * 3)) == RED * 2 + BLUE


def test_on_a_matrix_it_takes_rows_from_the_top_left():
    rig = Rig(DDP, 4, wrap=lambda live: live.on(Matrix(2, 2, serpentine=True)))
    assert rig.send(ddp(b"aaabbbcccddd")) == b"aaabbbdddccc"


@pytest.mark.parametrize("kind", [DDP, SACN])
def test_one_stream_feeds_two_strips_on_one_timeout(kind):
    rig, second = Rig(kind, 1, fade=0), MockOutput()
    rig.player.add(Strip(second, 2, order="RGB"), rig.live.from_pixel(1, fallback=Solid("red")))
    assert rig.send(PACKETS[kind](b"aaabbbccc")) == b"aaa"
    assert (rig.after(2.4), second.frames[-1]) == (b"aaa", b"bbbccc")
    assert (rig.after(0.1), second.frames[-1]) == (bytes(3), RED * 2)


@each_input
def test_what_piled_up_during_another_playlist_item_is_not_shown(kind, real_time):
    rig = Rig(kind, 1, wrap=lambda live: Playlist(Solid("red"), live, duration=60))
    assert rig.send(PACKETS[kind](BLUE, 9)) == RED
    real_time.advance(60)
    assert rig.after(60) == bytes(3)
    assert rig.send(PACKETS[kind](b"new", 8)) == b"new"


def test_starting_again_while_it_plays_leaves_no_gap():
    rig = Rig(DDP, 1, wrap=lambda live: Playlist(live, duration=1))
    rig.send(ddp(BLUE))
    assert {rig.after(0.25) for _ in range(9)} == {BLUE}


@each_input
def test_a_flood_of_white_starves_nothing_and_stays_in_the_budget(kind):
    rig = Rig(kind, 100, strip={"chip": "WS2811", "budget_ma": 1000})
    rig.port.flood = lambda count: PACKETS[kind](b"\xff" * 300, count)
    for _ in range(5):
        before, wire = rig.port.reads, rig.after()
        assert rig.port.reads - before < 500
        # The datasheet's 18.5 mA a channel, and 1 mA for each idle IC.
        assert 800 < sum(wire) / 255 * 18.5 + 100 <= 1000


FLOODS = [
    (DDP, lambda count: ddp(pattern(30), count * 4099, sequence=count % 16, push=count % 2)),
    (SACN, lambda count: sacn(b"abc", count % 3, count % 256, cid=count % 251, sync=count % 999)),
    (Adalight, lambda count: b"Ada" * 50),
    (Adalight, lambda count: adalight(pattern(90), announce=40_000)),
]


@pytest.mark.parametrize(("kind", "flood"), FLOODS, ids=range(4))
def test_a_flood_does_not_grow_memory(kind, flood):
    rig = Rig(kind, 10)
    rig.port.flood = flood
    rig.after()
    tracemalloc.start()
    try:
        while rig.port.reads < 4000 and rig.live._receiver.now < 2000:
            rig.after()
        gc.collect()
        kept = tracemalloc.take_snapshot().filter_traces([tracemalloc.Filter(True, "*/ws28anim/*")])
    finally:
        tracemalloc.stop()
    assert rig.port.reads > 500
    assert sum(trace.size for trace in kept.traces) < 4000


@pytest.mark.parametrize("kind", [DDP, SACN])
@pytest.mark.parametrize("allow", ["192.0.2.9", ["192.0.2.8", "192.000.002.009"]])
def test_only_allowed_senders_are_heard(kind, allow):
    rig = Rig(kind, 1, allow=allow)
    assert rig.send(PACKETS[kind](RED), sender="192.0.2.99") == bytes(3)
    assert rig.live.dropped == 1 and "192.0.2.99" in rig.live.problem
    assert rig.send(PACKETS[kind](BLUE), sender="192.0.2.9") == BLUE


def test_a_show_without_live_input_loads_no_socket_code():
    source = """
import sys
import ws28anim.live
from ws28anim import Player, Strip
from ws28anim.live import Adalight
print([name for name in sys.modules if name == "socket" or name.endswith(("_udp", "_listener"))])
"""
    assert run_cpython(source, numpy=False).strip() == "[]"


@pytest.mark.parametrize("port", PORTS)
@pytest.mark.parametrize(("kind", "number"), [(DDP, 4048), (SACN, 5568)])
def test_a_wifi_board_listens_on_the_address_named(monkeypatch, kind, number, port):
    lan = Lan()
    with kind(become_board(monkeypatch, lan, port).radio.ipv4_address) as live:
        (udp,), show = lan.sockets, Show(live, 1)
        assert udp.address == ("192.0.2.5", number) and live.port == number
        udp.waiting.append((PACKETS[kind](RED), SENDER))
        assert show.after() == RED
    assert udp.closed


def test_a_board_with_no_network_is_pointed_to_adalight(monkeypatch):
    for name in ("socket", "socketpool"):
        monkeypatch.setitem(sys.modules, name, None)
    with pytest.raises(RuntimeError, match="no Wi-Fi.*Adalight"):
        DDP("127.0.0.1")


def test_after_deinit_it_fades_back_and_reads_no_more():
    rig = Rig(DDP, 1, fallback=Solid("red"))
    rig.send(ddp(BLUE))
    rig.live.deinit()
    rig.live.deinit()
    assert rig.send(ddp(BLUE), seconds=1) == RED
    assert Show(rig.live, 2).after() == RED * 2


def test_windows_reports_an_oversized_packet_as_an_error(monkeypatch):
    errors = [OSError(11, "EAGAIN"), OSError(10040, "WSAEMSGSIZE")]

    def read(self, buffer):
        raise errors.pop()

    monkeypatch.setattr(Datagrams, "recvfrom_into", read)
    assert Rig(DDP, 1).live.problem == "an oversized packet"


@pytest.mark.parametrize(
    ("kind", "host", "options", "message"),
    [
        (DDP, None, {}, "host is None: connect to Wi-Fi first"),
        (DDP, "", {}, "host is '': .*'0.0.0.0' for all"),
        (DDP, 4048, {}, "host is 4048"),
        (DDP, "127.0.0.256", {}, "host is '127.0.0.256'"),
        (DDP, "127.0.0.1", {"port": 70000}, "port is 70000"),
        (DDP, "127.0.0.1", {"channels": 300}, "channels is 300: use 3 for RGB or 4"),
        (DDP, "127.0.0.1", {"start_channel": 0}, "start_channel is 0"),
        (DDP, "127.0.0.1", {"timeout": 0}, "timeout is 0"),
        (DDP, "127.0.0.1", {"fade": -1}, "fade is -1"),
        (DDP, "127.0.0.1", {"gamma": 0}, "gamma is 0"),
        (DDP, "127.0.0.1", {"allow": []}, "leave it out to allow all"),
        (DDP, "127.0.0.1", {"allow": ["laptop"]}, "allow is 'laptop'"),
        (DDP, "127.0.0.1", {"fallback": Solid}, "needs its brackets"),
        (SACN, "127.0.0.1", {"universe": 0}, "universe is 0"),
        (SACN, "127.0.0.1", {"universe_size": 513}, "universe_size is 513"),
        (SACN, "127.0.0.1", {"multicast": True}, "multicast reaches only '0.0.0.0'"),
        (SACN, "0.0.0.0", {"multicast": "wlan0"}, "multicast is 'wlan0'"),
    ],
)
def test_a_bad_argument_is_named_before_any_socket_opens(kind, host, options, message):
    pool = Lan()
    with pytest.raises((ValueError, TypeError), match=message):
        kind(host, pool=pool, **options)
    assert pool.sockets == []
