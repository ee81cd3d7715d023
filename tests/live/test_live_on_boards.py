"""The same code on MicroPython, and on CircuitPython in the emulator."""

import threading
from pathlib import Path

import pytest
from live_loopback import HOST, LoopbackPool
from live_packets import adalight, ddp, pattern, sacn

from board_network import LAN_FILES, lan_in
from firmware import needs_firmware, run_on_firmware
from interpreters import run_micropython, run_ulab

HERE = Path(__file__).resolve().parent

PRETEND_NETWORK = """
from lan import SENDER, Lan
from live_packets import *
from ws28anim import Player, Strip
from ws28anim.effects import Solid
from ws28anim.live import DDP, SACN, Adalight
from ws28anim.outputs.ddp import DDPOutput
from ws28anim.testing import FakeClock, MockOutput

FRAME = pattern(600)

def play(live, send):
    wire, clock = MockOutput(), FakeClock()
    player = Player(Strip(wire, 200, order="RGB", budget_ma=None), live, fps=None, clock=clock)
    send()
    for seconds in (0, 3, 1):
        clock.advance(seconds)
        player.update()
    first, fading, last = wire.frames
    halfway = abs(fading[3] - (FRAME[3] + 255) / 2) <= 1
    print(first == FRAME, halfway, last == b"\\xff\\0\\0" * 200, live.dropped, live.ignored)

def network(kind, packets):
    lan = Lan()
    live = kind("127.0.0.1", fallback=Solid("red"), allow=SENDER, pool=lan.pool())
    play(live, lambda: lan.sockets[0].waiting.extend([(each, SENDER) for each in packets]))

lan = Lan()
strip = Strip(DDPOutput((200, "a"), "b", pool=lan.pool()), 201, budget_ma=None)
strip._canvas.data[:600][:] = FRAME
strip.show()
far_off = b"\\x40\\0\\0\\1\\xff\\xff\\xff\\xff\\0\\1x"
network(DDP, [b"junk", far_off] + [data for data, to in lan.sockets[0].sent if to[0] == "a"])
network(SACN, [b"junk", sacn(b"x", 9), sacn(FRAME[:510]), sacn(FRAME[510:], 2)])
port = FakeSerial()
play(Adalight(port, fallback=Solid("red")), lambda: setattr(port, "data", b"?" + adalight(FRAME)))
play(Adalight(port, fallback=Solid("red")), lambda: setattr(port, "data", awa(FRAME, b"AwA")))
network(DDP, [ddp(FRAME[:300], push=False), ddp(FRAME[300:], 300, push=False)])
"""
EXPECTED = [f"True True True {counts}" for counts in ("1 1", "1 1", "1 0", "0 0", "0 0")]

REAL_SOCKET = """
import socket, time
from ws28anim import Player, Strip, live
from ws28anim.testing import MockOutput

wire = MockOutput()
with live.{kind}("{host}", 0, allow="{host}", timeout=None) as show:
    player = Player(Strip(wire, 200, order="RGB", budget_ma=None), show, fps=None)
    # MicroPython cannot say which port it was given, so the test reads it off a packet.
    show._socket.sendto(b"", socket.getaddrinfo("{host}", {port})[0][-1])
    for _ in range(3000):
        player.update()
        if show.frames:
            break
        time.sleep(0.01)
print(wire.frames[-1].hex(), show.dropped)
"""

OVER_USB = """
import board
from ws28anim import Player, Strip
from ws28anim.live import Adalight

live = Adalight()
player = Player(Strip(board.D5, 120, order="GRB", budget_ma=None), live)
print("READY")
while live.frames < 8:
    player.update()
print("dropped", live.dropped)
"""


@pytest.mark.parametrize("run", [run_micropython, run_ulab])
def test_all_three_inputs_and_the_output_on_micropython(run, tmp_path):
    assert run(PRETEND_NETWORK, paths=[HERE, lan_in(tmp_path)]).splitlines() == EXPECTED


@pytest.mark.parametrize("kind", ["DDP", "SACN"])
def test_micropython_receives_on_a_real_socket(kind):
    frame = pattern(600)
    packets = {
        "DDP": [ddp(frame[:300], push=False), ddp(frame[300:], 300)],
        "SACN": [sacn(frame[:510]), sacn(frame[510:], 2)],
    }

    def answer():
        _, address = udp.recvfrom(1)
        if address != udp.getsockname():
            for packet in [bytes(5000), *packets[kind]]:
                udp.sendto(packet, address)

    with LoopbackPool().socket() as udp:
        sender = threading.Thread(target=answer)
        sender.start()
        try:
            source = REAL_SOCKET.format(kind=kind, host=HOST, port=udp.getsockname()[1])
            printed = run_micropython(source)
        finally:
            udp.sendto(b"", udp.getsockname())  # Frees the thread if MicroPython never called
            sender.join()
    assert printed.split() == [frame.hex(), "1"]


@needs_firmware
def test_all_three_inputs_and_the_output_on_circuitpython():
    run = run_on_firmware(PRETEND_NETWORK, libraries=[HERE / "live_packets.py", *LAN_FILES])
    assert run.console.splitlines()[: len(EXPECTED)] == EXPECTED


@needs_firmware
def test_adalight_from_the_usb_data_port_to_the_pin(monkeypatch, tmp_path):
    frames = [pattern(360, seed) for seed in range(8)]
    (tmp_path / "stream").write_bytes(b"noise" + b"".join(map(adalight, frames)))
    monkeypatch.setenv("WS28ANIM_USB_INPUT", str(tmp_path / "stream"))
    monkeypatch.setenv("NODE_OPTIONS", f'--require "{(HERE / "usb_sender.cjs").as_posix()}"')
    boot = "import usb_cdc\nusb_cdc.enable(data=True)\n"
    run = run_on_firmware(OVER_USB, files={"boot.py": boot}, seconds=3)
    assert "dropped 1" in run.console
    green_first = [
        bytes(frame[at - at % 3 + (1, 0, 2)[at % 3]] for at in range(360)) for frame in frames
    ]
    shown = [data for data in run.pin("D5").data if any(data)]
    assert shown[-1] == green_first[-1] and set(shown) <= set(green_first)
