import struct
import threading
from contextlib import ExitStack

import pytest
from live_loopback import HOST, LoopbackPool
from live_packets import pattern
from live_rig import Show

from lan import Lan
from ws28anim import Strip
from ws28anim.live import DDP
from ws28anim.outputs import ddp
from ws28anim.outputs.ddp import DDPOutput


def sending(count, *nodes, pool, **options):
    return Strip(DDPOutput(*nodes, pool=pool), count, **{"gamma": 1, "budget_ma": None, **options})


def send(strip, frame):
    channels = len(strip.order)
    strip[:] = [tuple(frame[at : at + channels]) for at in range(0, len(frame), channels)]
    strip.show()


def headers(udp):
    return [struct.unpack(">BBBBIH", packet[:10]) for packet, _ in udp.sent]


def test_one_node_gets_plain_rgb_with_the_push_on_the_last_packet():
    pool = Lan()
    with sending(500, "192.0.2.1", pool=pool, order="GRB") as strip:
        send(strip, pattern(1500))
        (udp,) = pool.sockets
        assert headers(udp) == [(0x40, 1, 0x0B, 1, 0, 1440), (0x41, 2, 0x0B, 1, 1440, 60)]
        assert b"".join(packet[10:] for packet, _ in udp.sent) == pattern(1500)
        assert {address for _, address in udp.sent} == {("192.0.2.1", 4048)}
    assert udp.sent[-1][0][10:] == bytes(60) and udp.closed


def test_a_white_first_chip_is_sent_as_rgbw():
    pool = Lan()
    with sending(1, "192.0.2.1:5000", pool=pool, chip="WS2814C") as strip:
        send(strip, b"\1\2\3\4")
        packet = bytes.fromhex("41 01 1b 01 00000000 0004 01020304")
        assert pool.sockets[0].sent == [(packet, ("192.0.2.1", 5000))]


def test_sequence_numbers_skip_0_and_offsets_pass_16_bits():
    pool = Lan()
    with sending(24_000, "192.0.2.1", pool=pool) as strip:
        strip.show()
        found = [(header[1], header[4]) for header in headers(pool.sockets[0])]
    assert found == [(at % 15 + 1, at * 1440) for at in range(50)]


def test_every_node_has_its_pixels_before_any_is_pushed():
    pool, sent = Lan(), []
    with sending(6, (1, "a"), "b", "c", pool=pool) as strip:
        for udp in pool.sockets:
            udp.sent = sent
        send(strip, b"aaabbbBBBbbbcccCCC")
        assert [(host, packet[0], packet[4:8], packet[10:]) for packet, (host, _) in sent] == [
            ("a", 0x40, bytes(4), b"aaa"),
            ("b", 0x40, bytes(4), b"bbbBBBbbb"),
            ("c", 0x40, bytes(4), b"cccCCC"),
            *[(host, 0x41, bytes(4), b"") for host in "abc"],
        ]


def test_the_budget_applies_before_the_network():
    pool = Lan()
    with sending(100, "a", pool=pool, budget_ma=1000) as strip:
        send(strip, b"\xff" * 300)
        assert 800 < sum(pool.sockets[0].sent[0][0][10:]) / 255 * 18.5 + 100 <= 1000


def test_a_node_that_cannot_be_sent_to_gets_no_push_and_recovers():
    def full(*_):
        raise BlockingIOError

    pool = Lan()
    with sending(2, "a", "b", pool=pool) as strip:
        down, up = pool.sockets
        down.sendto = full
        strip.show()
        assert (strip.output.unsent, len(up.sent)) == ((1, 0), 2)
        del down.sendto
        strip.show()
        assert (strip.output.unsent, len(down.sent)) == ((1, 0), 2)


def test_a_name_that_is_not_found_is_looked_for_in_the_background(monkeypatch, capsys):
    monkeypatch.setattr(ddp, "_RETRY_SECONDS", 0.001)
    pool, before = Lan(), set(threading.enumerate())
    pool.unknown = {"porch.local"}
    with sending(2, "porch.local", "b", pool=pool) as strip:
        (seeker,) = set(threading.enumerate()) - before
        strip.show()
        assert [len(udp.sent) for udp in pool.sockets] == [0, 2]
        assert "porch.local was not found" in capsys.readouterr().out
        pool.unknown = set()
        seeker.join(20)
        strip.show()
        assert [len(udp.sent) for udp in pool.sockets] == [2, 4]


@pytest.mark.parametrize("chip", ["WS2811", "WS2814C"])
def test_nodes_on_loopback_show_their_parts_while_another_is_down(chip):
    with LoopbackPool().socket() as gone, ExitStack() as stack:
        lives = [stack.enter_context(DDP(HOST, 0)) for _ in range(2)]
        ports = [lives[0].port, gone.getsockname()[1], lives[1].port]
        nodes = [f"{HOST}:{port}" for port in ports]
        strip = stack.enter_context(sending(1500, *nodes, pool=LoopbackPool(), chip=chip))
        gone.close()
        part = 500 * len(strip.order)
        shows = [Show(live, 500, rgbw=chip == "WS2814C") for live in lives]
        for number in range(1, 8):
            frame = pattern(part * 3, number)
            send(strip, frame)
            for live, show, start in zip(lives, shows, (0, part * 2), strict=True):
                wire = show.until(lambda live=live, number=number: live.frames == number)
                assert wire == frame[start : start + part]


@pytest.mark.parametrize(
    ("nodes", "message"),
    [
        ((), "has no node"),
        ((("a", 4048),), r"\('a', 4048\): write it as .*\(pixels, 'address'\)"),
        (("a", 4048), "a node is 4048: .*'address:port'"),
        ((["a", "b"],), r"put \* before a list"),
        (("http://a",), "a node is 'http://a'"),
        (("",), "a node is ''"),
        (("a:0",), "port is 0"),
        (((0, "a"),), "pixels is 0"),
        (((4, "a"), (4, "b")), "take 8 pixels, and the strip has 10"),
        (((10, "a"), "b"), "take 11 pixels, and the strip has 10"),
        (("nowhere",), "'nowhere': that name was not found"),
    ],
)
def test_a_bad_node_is_named_before_any_socket_opens(nodes, message):
    pool = Lan()
    pool.unknown = {"nowhere"}
    with pytest.raises(ValueError, match=message):
        sending(10, *nodes, pool=pool)
    assert pool.sockets == []


def test_one_output_serves_one_strip():
    with sending(2, "a", pool=Lan()) as strip, pytest.raises(ValueError, match="one for each"):
        Strip(strip.output, 2)
