"""The examples that use the network, on simulated boards with Wi-Fi.

Only their addresses are changed, to this computer's own, where a real Mosquitto, a real browser
and a real sender are.
"""

import re
import socket
import threading
from contextlib import contextmanager
from datetime import datetime
from types import SimpleNamespace

import pytest
from broker import HOST, SECRET, free_port, soon
from playwright.sync_api import expect

from interpreters import ROOT
from ws28anim_host.hardware.boards import all_boards
from ws28anim_host.sim.events import SECOND, Ended, Frame, Notice, Settings
from ws28anim_host.sim.session import Session

WIFI = [board for board in all_boards() if "wifi" not in board.lacks]
EACH_PORT = list({board.port: board for board in reversed(WIFI)}.values())


def on(boards):
    return pytest.mark.parametrize("board", boards, ids=lambda board: board.aliases[0])


@contextmanager
def running(name, board, folder, edits):
    """Gives an object whose ``data`` is the latest frame's bytes."""
    source = (ROOT / "examples" / name).read_text(encoding="utf-8")
    for old, new in edits.items():
        source = source.replace(old, new)
    assert set(re.findall(r"\d+\.\d+\.\d+\.\d+", source)) == {HOST}
    (folder / "code.py").write_text(source, encoding="utf-8")
    passwords = f'LIGHT_PASSWORD = "sesame"\nMQTT_PASSWORD = "{SECRET}"\n'
    (folder / "settings.toml").write_text(passwords, encoding="utf-8")
    show, faults = SimpleNamespace(data=b""), []

    def watch():
        for event in run:
            if isinstance(event, Frame):
                show.data = event.data
            elif isinstance(event, Ended) or (isinstance(event, Notice) and event.kind == "error"):
                faults.append(event)

    with Session(Settings(folder / "code.py", None, board, real_time=True, network=True)) as run:
        thread = threading.Thread(target=watch)
        thread.start()
        try:
            soon(lambda: show.data or faults)
            assert not faults
            yield show
            assert not faults
        finally:
            run.stop()
            thread.join()


def unlock(phone, port):
    phone.goto(f"http://{HOST}:{port}/")
    phone.get_by_label("Password").fill("sesame")
    phone.get_by_role("button", name="Unlock").tap()


@on([board for board in WIFI if "A2" in board.pins])
def test_the_kitchen(board, tmp_path, broker, phone):
    port, client = free_port(), broker.client()
    edits = {
        '"0.0.0.0"': f'"{HOST}", port={port}',
        "192.168.1.20": HOST,
        "BROKER, ": f"BROKER, port={broker.port}, ",
    }
    with running("smart_kitchen.py", board, tmp_path, edits) as show:
        unlock(phone, port)
        phone.get_by_role("button", name="All off").tap()
        soon(lambda: '"OFF"' in client.seen.get("ws28anim/kitchen/state", ""))
        client.publish("ws28anim/plinth/set", '{"state": "ON", "transition": 0}')
        soon(lambda: show.data == bytes(80) + b"\xff\0\0\0" * 20)  # Its first byte is white


@on(EACH_PORT)
def test_the_sign(board, tmp_path, phone):
    port = free_port()
    with running("sign.py", board, tmp_path, {'"0.0.0.0"': f'"{HOST}", port={port}'}) as show:
        unlock(phone, port)
        expect(phone.get_by_label("Message")).to_have_value("Hello!")
        soon(lambda: any(show.data))
        phone.get_by_label("Message").fill("")
        with phone.expect_response("**/api/lights/sign") as reply:
            phone.keyboard.press("Enter")
        assert reply.value.json()["controls"] == {"Message": ""}
        soon(lambda: not any(show.data))


@on(EACH_PORT)
def test_live_frames(board, tmp_path):
    port, frame = free_port(), b"\1\1\1" * 100
    with (
        running("live_wifi.py", board, tmp_path, {'"0.0.0.0"': f'"{HOST}", {port}'}) as show,
        socket.socket(type=socket.SOCK_DGRAM) as sender,
    ):
        packet = bytes.fromhex("41 00 0b 01 00000000 012c") + frame
        soon(lambda: sender.sendto(packet, (HOST, port)) and show.data == frame)


@on(EACH_PORT)
@pytest.mark.parametrize("name", ["roofline.py", "live_send.py"])
def test_those_that_reach_out_light_up_on_the_simulators_own_network(name, board, tmp_path):
    (tmp_path / "code.py").write_bytes((ROOT / "examples" / name).read_bytes())
    (tmp_path / "settings.toml").write_text('LIGHT_PASSWORD = "sesame"', encoding="utf-8")
    settings = Settings(tmp_path / "code.py", 2 * SECOND, board, date=datetime(2026, 12, 24, 20))
    with Session(settings) as run:
        events = list(run)
    assert [each.crash for each in events if isinstance(each, Ended)] == [None]
    assert any(any(each.data) for each in events if isinstance(each, Frame))
