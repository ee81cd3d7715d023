"""MultiSync against packets laid out from FPP's MultiSync.h and docs/ControlProtocol.txt."""

import os
import re
import socket
import struct

import pytest
from fpp_leader import BLANK, OPEN, POSITION, START, STOP, follow, on_firmware, packet, ping, sync
from hypothesis import given
from hypothesis import strategies as st
from live_rig import Rig, Show

from firmware import needs_firmware
from fseq_files import fseq
from interpreters import ROOT
from lan import PORTS, SENDER, Lan
from ws28anim.effects import Solid
from ws28anim.live import MultiSync
from ws28anim.live._multisync_receiver import MultiSyncReceiver
from ws28anim_host.cli.main import main

BLUE, DARK = bytes([0, 0, 255] * 2), bytes(6)


def frame(number):
    return bytes([1, number >> 8, number & 255] * 2)


@pytest.fixture(scope="module")
def clips(tmp_path_factory):
    folder = tmp_path_factory.mktemp("show") / "clips"
    folder.mkdir()
    frames = [frame(number) for number in range(400)]
    (folder / "Carol é.fseq").write_bytes(fseq(frames))
    (folder / "short.fseq").write_bytes(fseq([bytes([7, 7, 7])] * 4))
    (folder / "packed.fseq").write_bytes(fseq(frames, compression=1))
    (folder.parent / "secret.fseq").write_bytes(fseq(frames))
    return folder


@pytest.fixture
def rig(clips):
    return Rig(MultiSync, 2, clips=clips, fallback=Solid(0x0000FF), strip={"gamma": 1})


def at(seconds, action=POSITION, name="Carol é.fseq"):
    return sync(action, name, int(seconds * 20), seconds)


def test_it_plays_from_the_start_and_keeps_time_between_packets(rig):
    assert rig.send(at(0, OPEN)) == BLUE
    assert rig.send(at(0, START)) == frame(0)
    assert rig.after(1) == frame(20) and rig.live.active


def test_it_joins_late_and_follows_a_jump_either_way(rig):
    assert [rig.send(at(seconds)) for seconds in (10, 15, 2)] == [frame(n) for n in (200, 300, 40)]


def test_the_frame_counts_only_when_there_is_no_time(rig):
    assert rig.send(sync(POSITION, "Carol é.fseq", 100, 0)) == frame(100)
    assert rig.send(sync(POSITION, "Carol é.fseq", 100, 12)) == frame(240)


def test_a_slow_packet_does_not_put_it_back(rig):
    rig.send(at(5))
    rig.after(0.99)
    assert rig.send(at(5.7)) == frame(120)


def test_a_stop_holds_the_picture_and_then_the_fallback_returns(rig):
    rig.send(at(5))
    assert rig.send(at(0, STOP, "another.fseq"), seconds=0.1) == frame(102)
    rig.send(at(0, STOP))
    assert rig.after(2) == frame(102)
    assert rig.after(2) == BLUE


def test_a_blank_is_dark_at_once(rig):
    rig.send(at(5))
    assert rig.send(packet(BLANK)) == DARK == rig.after(2)
    assert rig.after(2) == BLUE


@pytest.mark.parametrize("seconds, gone", [(0, 14), (19, 5)], ids=["leader gone", "clip over"])
def test_a_lost_stop_does_not_keep_the_strip(rig, seconds, gone):
    rig.send(at(seconds))
    assert [rig.after(0.5) for _ in range(2 * gone)][-1] == BLUE


def test_a_narrower_clip_leaves_none_of_the_last(rig):
    rig.send(at(5))
    assert rig.send(at(0, START, "short.fseq")) == bytes([7, 7, 7, 0, 0, 0])


def test_music_is_ignored(rig):
    assert rig.send(sync(POSITION, "Carol é.fseq", 0, 5, kind=1)) == BLUE


def test_the_strips_gamma_applies_as_it_does_to_a_clip(tmp_path):
    (tmp_path / "a.fseq").write_bytes(fseq([bytes([128] * 3)]))
    rig = Rig(MultiSync, 1, clips=tmp_path, strip={"gamma": 2})
    assert rig.send(at(0, START, "a.fseq")) == bytes([64] * 3)


@pytest.mark.parametrize("name, why", [("gone.fseq", "not in"), ("packed.fseq", "compressed")])
def test_a_clip_that_cannot_play_is_said_once(rig, capsys, name, why):
    for _ in range(3):
        assert rig.send(at(0, START, name), at(1, name=name), at(0, STOP, name)) == BLUE
    (line,) = capsys.readouterr().out.splitlines()
    assert name in line and why in line and why in rig.live.problem


def test_no_name_leads_out_of_the_folder(rig, clips):
    outside = clips.parent / "secret.fseq"
    for name in ("../secret.fseq", "..\\secret.fseq", str(outside), "..", "x/../../secret.fseq"):
        assert rig.send(at(1, name=name)) == BLUE


def test_made_up_names_do_not_fill_the_memory_or_steer_the_console(rig, capsys):
    for number in range(200):
        rig.send(at(1, name=f"\x1b[2J{number}.fseq"))
    said = capsys.readouterr().out
    assert len(said.splitlines()) == 20 and "\x1b" not in said


def test_a_folder_that_is_not_there_is_an_error_at_set_up(tmp_path):
    with pytest.raises(ValueError, match="clips.*nowhere.*ws28anim convert"):
        Rig(MultiSync, 1, clips=os.path.relpath(tmp_path / "nowhere", tmp_path))


def test_it_joins_fpps_group(rig):
    assert rig.port.address == ("0.0.0.0", 32320)
    assert (
        0,
        socket.IP_ADD_MEMBERSHIP,
        socket.inet_aton("239.70.80.80") + bytes(4),
    ) in rig.port.options


@pytest.mark.parametrize("port", PORTS)
def test_on_each_ports_sockets(clips, port, capsys):
    lan = Lan()
    show = Show(MultiSync("0.0.0.0", clips=clips, pool=lan.pool(port)), 2, gamma=1)
    lan.sockets[0].waiting.append((at(5), SENDER))
    assert show.after() == frame(100) and lan.sockets[0].sent[0][1] == (SENDER, 32320)
    assert ("have the leader broadcast" in capsys.readouterr().out) == (port == "raspberrypi")


def test_a_sender_that_is_not_allowed_is_neither_followed_nor_answered(clips):
    rig = Rig(MultiSync, 2, clips=clips, allow="192.0.2.99")
    assert SENDER != "192.0.2.99" and rig.send(at(5), ping(True)) == DARK and not rig.port.sent


def test_it_answers_a_discovery_and_greets_a_new_leader_on_a_real_socket(clips):
    with (
        MultiSync("127.0.0.1", 0, clips=clips, name="Porch") as live,
        socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as leader,
    ):
        leader.bind(("127.0.0.2", live.port))
        leader.settimeout(5)
        show = Show(live, 2, gamma=1)
        for packets in ([ping(False), ping(True)], [at(5), at(5)]):
            ignored = live.ignored
            for each in (*packets, packet(5, b"plug-in\0")):
                leader.sendto(each, ("127.0.0.1", live.port))
            wire = show.until(lambda ignored=ignored: live.ignored > ignored)
            fields = struct.unpack("<4sBHBBB4xB4s65s41x41s135x", leader.recv(2000))
            assert fields[:7] == (b"FPPD", 4, 294, 3, 0, 0xC0, 8)
            assert socket.inet_ntoa(fields[7]) == "127.0.0.1"
            assert [text.rstrip(b"\0") for text in fields[8:]] == [b"Porch", b"ws28anim"]
        assert wire == frame(100)
        leader.setblocking(False)
        with pytest.raises(BlockingIOError):
            leader.recv(2000)


def test_it_stays_within_a_frame_on_a_poor_network(tmp_path):
    errors = follow(tmp_path, step_ms=50, seconds=60, seed=1)
    assert len(errors) > 3000 and max(map(abs, errors)) <= 1


NAMES = st.sampled_from(["Carol é.fseq", "short.fseq", "packed.fseq", ""]) | st.text(max_size=9)
SOUND = st.builds(
    sync, st.integers(0, 4), NAMES, st.integers(0, 2**32 - 1) | st.just(3), st.floats(width=32)
)
ANY = st.builds(packet, st.integers(0, 6), st.binary(max_size=30)) | st.binary(max_size=30)


@given(st.lists(st.tuples(SOUND | ANY, st.sampled_from([0, 30, 400, 20_000])), max_size=12))
def test_no_packet_stops_it_from_following_the_next_leader(clips, steps):
    receiver = MultiSyncReceiver(str(clips), 3)
    receiver.resize(2)
    for data, wait in (*steps, (packet(BLANK), 0)):
        receiver.now += wait
        receiver.feed(memoryview(data), SENDER)
        receiver.settle()
        assert all(abs(each) < 2**30 for each in vars(receiver).values() if type(each) is int)
    receiver.feed(memoryview(at(5)), SENDER)
    receiver.settle()
    assert receiver.front == frame(100)


@needs_firmware
def test_on_circuitpython():
    odd = [packet(1, b"\2\0\1\0\0\0\0\0\0\0\xff\xfe\0"), sync(2, "a", 2**32 - 1, float("nan"))]
    script = f"""
wire = MockOutput()
player = Player(Strip(wire, 100, gamma=1, budget_ma=None), live, fps=None, clock=clock)
port.waiting += [(data, SENDER) for data in {odd} + [PACKETS[4]]]
for seconds in (0, 1):
    clock.advance(seconds)
    player.update()
print("frames", [set(frame) for frame in wire.frames], [len(data) for data, _ in port.sent])
"""
    assert "frames [{40}, {60}] [301]" in on_firmware(script)


def test_the_sample_on_its_page(tmp_path, monkeypatch):
    (tmp_path / "clips").mkdir()
    page = (ROOT / "docs" / "fpp.md").read_text(encoding="utf-8")
    (tmp_path / "code.py").write_text(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1])
    monkeypatch.chdir(tmp_path)
    assert main(["preview", "--seconds", "1", "--board", "adafruit_feather_esp32s2"]) == 0
