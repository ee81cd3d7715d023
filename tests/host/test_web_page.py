"""``preview --web``, in a real browser."""

import http.client
import json
import re
import socket
import subprocess
import sys
from contextlib import closing, contextmanager
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from interpreters import ROOT

SHOW = """
import board
from ws28anim import Player, Strip
from ws28anim.effects import Solid
print("<img src=x>")
Player(Strip(board.D5, 9, budget_ma=2000), Solid("{}")).run()
"""
CENTER_IS = """([red, green, blue]) => {
    const canvas = document.querySelector("#leds canvas");
    if (!canvas?.width) return false;
    const [r, g, b] = canvas.getContext("2d").getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data;
    return [r - red, g - green, b - blue].every((error) => Math.abs(error) < 30);
}"""  # noqa: E501
INKED_ROWS = """() => {
    const canvas = document.getElementById("plot");
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const rows = new Set();
    for (let at = 3; at < data.length; at += 4) if (data[at]) rows.add(Math.floor(at / 4 / canvas.width));
    return [...rows].map((row) => 1 - row / canvas.height);
}"""  # noqa: E501


@contextmanager
def served(path):
    command = [sys.executable, "-m", "ws28anim_host", "preview", path, "--web", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture
def address(show):
    with served(show(SHOW.format("#ff0000"))) as address:
        yield address


def until(page, function, argument):
    """Playwright's own wait needs ``eval``, which the page's policy forbids."""
    for _ in range(1200):
        if page.evaluate(function, argument):
            return
        page.wait_for_timeout(50)
    pytest.fail(f"never true of {argument}: {function}")


def test_the_page_plays_pauses_reloads_and_shows_errors(page, address, show):
    problems, requests = [], []
    page.on("pageerror", problems.append)
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address)
    until(page, CENTER_IS, [255, 0, 0])
    expect(page.locator("#supplies")).to_have_text("D5: 176 mA of 2000, 0.9 W")  # 9 x 19.5
    expect(page.locator("#console")).to_have_text("<img src=x>")
    # The plot runs to 1.25 times the budget.
    for milliamps in (2000, 175.5):
        near = f"(height) => ({INKED_ROWS})().some((row) => Math.abs(row - height) < 0.03)"
        until(page, near, milliamps / 2500)

    page.get_by_role("button", name="Pause").click()
    expect(page.get_by_role("status")).to_have_text("Paused")
    readings = []
    while len(readings) < 4 or len(set(readings[-4:])) > 1:  # a frame may still be on its way
        assert len(readings) < 50, "the clock never stopped"
        page.wait_for_timeout(200)
        readings.append(page.locator("#time").text_content())
    page.get_by_role("button", name="Resume").click()
    expect(page.locator("#time")).not_to_have_text(readings[-1])

    show('x = 1\nraise ValueError("<script>alert(1)</script>")')
    expect(page.locator("#crash-place")).to_have_text("code.py, line 2")
    expect(page.locator("#crash-message")).to_have_text("ValueError: <script>alert(1)</script>")
    assert page.locator("body script, body img").count() == 0

    show(SHOW.format("#0000ff"))
    until(page, CENTER_IS, [0, 0, 255])
    expect(page.get_by_role("alert")).to_be_hidden()
    assert not problems and all(url.startswith(address) for url in requests)


def test_the_server_answers_only_its_own_page(address):
    def status(method, path, **headers):
        with closing(http.client.HTTPConnection(urlsplit(address).netloc, timeout=60)) as server:
            server.request(method, path, headers=headers)
            return server.getresponse().status

    assert status("GET", "/") == status("GET", "/page.js") == 200
    assert status("GET", "/code.py") == status("GET", "/../server.py") == 404
    assert status("GET", "/events", Host="other.invalid") == 403
    assert status("POST", "/pause", Origin="http://other.invalid") == 403


def test_a_port_in_use_is_one_line(cli, show):
    show("")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = cli(f"preview --web --no-browser --port {taken.getsockname()[1]}")
    assert "Choose another with --port" in result.error(1)


INPUTS = """
import time
import analogio, board, keypad, neopixel, rotaryio
neopixel.NeoPixel(board.D5, 9).fill(0xFF0000)
neopixel.NeoPixel(board.D6, 300).fill(0x0000FF)
keys = keypad.Keys([board.D9], value_when_pressed=False)
dimmer, dial = analogio.AnalogIn(board.A0), rotaryio.IncrementalEncoder(board.D10, board.D11)
presses, before = 0, None
while True:
    event = keys.events.get()
    presses += bool(event and event.pressed)
    now = presses, dimmer.value, dial.position, time.localtime()[:3]
    if now != before:
        print(*now)
    before = now
    time.sleep(0.02)
"""


def test_each_input_has_a_control_and_each_strip_a_picture_on_a_phone(page, show):
    def control(name):
        return page.get_by_role("group", name=name)

    page.set_viewport_size({"width": 360, "height": 700})
    with served(show(INPUTS)) as address:
        page.goto(address)
        expect(page.locator("figcaption")).to_contain_text(["D5: 9 x", "D6: 300 x"])
        control("Button D9").get_by_role("button", name="Press").dblclick()
        control("dimmer A0").get_by_role("slider").fill("1")
        control("dial D10").get_by_role("button", name="Turn left").click()
        control("Date and time").locator("input").fill("2031-12-31T23:00")
        expect(page.locator("#console")).to_contain_text("2 65535 -1 (2031, 12, 31)")
        control("Fast-forward").get_by_role("button", name="3600x").click()
        expect(page.locator("#console")).to_contain_text("2 65535 -1 (2032, 1, 1)")
        assert page.evaluate("document.documentElement.scrollWidth") == 360
        page.get_by_role("button", name="Restart").click()
        expect(page.locator("#console")).to_contain_text("0 65535 0")

        def status(body, **headers):
            server = http.client.HTTPConnection(urlsplit(address).netloc, timeout=60)
            with closing(server):
                text = body if isinstance(body, str) else json.dumps(knob | body)
                server.request("POST", "/input", text, headers)
                return server.getresponse().status

        knob = {"kind": "knob", "name": "A0", "value": 0}
        assert status({}, Origin="http://other.invalid") == 403
        bad = [{"name": "A1"}, {"kind": []}, {"value": 2}, {"value": "1"}, {"value": float("nan")}]
        bad += [{"kind": "turn", "name": "D10", "value": 0.5}, {"more": "x" * 256}, "", "[", "7"]
        assert [status(body) for body in bad] == [400] * len(bad)
        assert status({}) == 204


def test_the_lightsaber_can_be_played(page):
    with served(ROOT / "examples" / "lightsaber.py") as address:
        page.goto(address)
        current, button = page.locator("#supplies"), page.get_by_role("group", name="BUTTON D9")
        expect(current).to_have_text(re.compile(r"D5: [4-6]\d\d mA"))
        page.get_by_role("group", name="Shake").get_by_role("button", name="Keep on").click()
        expect(current).to_have_text(re.compile(r"D5: 1\d\d\d mA"))
        button.get_by_role("button", name="Press").click()
        expect(current).to_have_text(re.compile(r"D5: \d\d mA"))


def test_the_kitchen_light_can_be_played(page):
    with served(ROOT / "examples" / "kitchen.py") as address:
        page.goto(address)
        current = page.locator("#supplies")
        page.get_by_role("slider", name="brightness A2").fill("1")
        lit = re.compile(r"D5: 3\d\d mA")  # 20 x 16.5, and a little for the ICs
        expect(current).to_have_text(lit)
        expect(current).to_have_text(re.compile(r"D5: \d\d mA"))
        page.get_by_role("group", name="motion A1").get_by_role("button", name="Press").click()
        expect(current).to_have_text(lit)
