"""The phone page under a finger, in Chromium, served from an ESP32's sockets."""

import threading
import time
from contextlib import contextmanager

import pytest
from broker import HOST, SECRET, USER, free_port, soon
from homes import ODD_WORDS, Kitchen, Tree
from nvm_rig import cut_power, fit_nvm
from playwright.sync_api import expect

from board_network import board_pool
from ws28anim.home import HomeAssistant, WebRemote


@contextmanager
def playing(home, port, password=False, broker=None):
    """Play in the background. It ends as a power cut would, with no chance to save."""
    pool, stop = board_pool("espressif"), threading.Event()
    remotes = [WebRemote(home.lights, HOST, port=port, password=password, pool=pool)]
    if broker:
        login = {"port": broker.port, "username": USER, "password": SECRET}
        remotes.append(HomeAssistant(home.lights, HOST, pool=pool, **login))

    def play():
        while not stop.wait(0.01):
            home.frames(1)

    thread = threading.Thread(target=play)
    thread.start()
    try:
        yield home
    finally:
        stop.set()
        thread.join()
        for remote in remotes:
            remote.cancel()
        cut_power()


@pytest.fixture
def port():
    return free_port()


def visit(phone, port):
    phone.goto(f"http://{HOST}:{port}/")
    expect(phone.get_by_label("Brightness")).to_be_visible()


def touch(phone, label, start, end=None, up=0):
    """Put a finger this far along a slider, move it to ``end`` and ``up`` pixels, and lift it."""
    slider = phone.get_by_label(label)
    slider.scroll_into_view_if_needed()
    box, screen = slider.bounding_box(), phone.context.new_cdp_session(phone)
    thumb, end = box["height"], start if end is None else end
    for step in range(11 if up or end != start else 1):
        x = box["x"] + thumb / 2 + (box["width"] - thumb) * (start + (end - start) * step / 10)
        point = {"x": x, "y": box["y"] + thumb / 2 - up * step / 10}
        kind = "touchMove" if step else "touchStart"
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
    time.sleep(0.15)  # Or it is a fling, which the next tap would only stop
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def test_a_swipe_only_scrolls_and_a_drag_or_a_tap_sets(phone, port):
    with playing(Tree(on=False), port) as tree:
        visit(phone, port)
        changes = tree.light._changes
        touch(phone, "Brightness", 0.3, 0.33, up=120)
        phone.wait_for_function("scrollY > 50")
        with phone.expect_response("**/api/lights"):
            assert phone.get_by_label("Brightness").input_value() == "100"
        assert tree.light._changes == changes

        touch(phone, "Brightness", 0.9, 1 / 3)
        expect(phone.locator("#percent")).to_have_text("34%")
        assert tree.light.on and tree.light.scene == "Fire"
        touch(phone, "White", (2700 - 2000) / 4500)  # Where it rests
        expect(phone.locator("#degrees")).to_have_text("2700 K")
        assert tree.light.scene is None


def test_each_kind_of_control_and_words_stay_text(phone, port):
    with playing(Tree(), port) as tree:
        visit(phone, port)
        touch(phone, "Height", 0.5, 0.8)
        phone.get_by_role("switch", name="Star").tap()
        phone.get_by_label("Mood").select_option("<b>")
        phone.get_by_label("Message").fill(ODD_WORDS)
        phone.keyboard.press("Enter")
        soon(lambda: tree.message() == ODD_WORDS)
        assert (tree.height(), tree.star(), tree.mood()) == (0.8, True, "<b>")
        tree.mood.value = "None"
        phone.reload()
        expect(phone.get_by_label("Mood")).to_have_value("None")
        expect(phone.get_by_text(f"{len(ODD_WORDS)} of 255")).to_be_visible()
        assert phone.locator("img, b").count() == 0
        assert phone.evaluate("document.documentElement.scrollWidth") == 360

        phone.get_by_label("Message").fill("a\tb")
        phone.keyboard.press("Enter")
        expect(phone.get_by_role("alert")).to_contain_text("use one line of text")
        expect(phone.get_by_label("Message")).to_have_value(ODD_WORDS)


def test_it_says_when_the_show_is_down_and_recovers_with_storage_blocked(phone, port):
    phone.add_init_script(
        """Object.defineProperty(window, "localStorage",
            { get() { throw new DOMException("denied", "SecurityError"); } })"""
    )
    alert, power = phone.get_by_role("alert"), phone.locator("#power")
    with playing(Tree(), port, "sesame"):
        phone.goto(f"http://{HOST}:{port}/")
        phone.get_by_label("Password").fill("sesame")
    phone.get_by_role("button", name="Unlock").tap()
    expect(alert).to_contain_text("does not answer")
    with playing(Tree(), port, "sesame"):
        expect(power).to_contain_text("On")
        expect(alert).to_be_empty()
        phone.locator("#white").scroll_into_view_if_needed()
    expect(power).to_have_text("Not connected")
    expect(alert).to_be_in_viewport(ratio=1)
    phone.evaluate("scrollTo(0, 0)")
    expect(alert).to_be_in_viewport(ratio=1)
    with playing(Kitchen(on=False), port, "sesame"):
        expect(power).to_contain_text("Off")
        expect(phone.get_by_label("Height")).to_have_count(0)


@pytest.fixture
def nvm(monkeypatch):
    return fit_nvm(monkeypatch)


def settle(home):
    """Play for long enough to save."""
    for seconds in (0, 6):
        home.clock.advance(seconds)
        began = home.clock.ticks_ms()
        soon(lambda began=began: home.clock.ticks_ms() > began + 100)


def test_a_trees_speed_and_palette_come_back_after_a_power_cut(phone, port, broker, nvm):
    client = broker.client()
    with playing(Tree(remember=True), port, broker=broker) as tree:
        visit(phone, port)
        phone.get_by_role("button", name="ice", exact=True).tap()
        touch(phone, "Speed", 0.5, 0.65)
        soon(lambda: float(client.seen.get("ws28anim/tree/speed", 0)) == 2)
        client.publish("ws28anim/tree/set", '{"effect": "Helix"}')
        client.publish("ws28anim/tree/speed/set", "0.5")
        client.publish("ws28anim/tree/palette/set", "candy")
        expect(phone.locator("#palette")).to_have_text("candy")
        settle(tree)
    client.seen.clear()
    with playing(Tree(remember=True), port, broker=broker) as tree:
        soon(lambda: client.seen.get("ws28anim/tree/palette") == "candy")
        assert (tree.light.scene, tree.light.speed) == ("Helix", 0.5)
        visit(phone, port)
        phone.get_by_role("button", name="Fire", exact=True).first.tap()
        expect(phone.locator("#times")).to_have_text("×2")
        expect(phone.get_by_role("button", name="ice", pressed=True)).to_be_visible()
        touch(phone, "one colour", 120 / 359)
        expect(phone.locator("#palette")).to_have_text("#00ff00")
        phone.get_by_role("button", name="Reset").tap()
        soon(lambda: (tree.light.speed, tree.light.palette) == (1, "original"))


def test_both_of_a_kitchens_zones_come_back_after_a_power_cut(phone, port, broker, nvm):
    client, red, green = broker.client(), (255, 0, 0), (0, 255, 0)
    with playing(Kitchen(remember=True), port, broker=broker) as kitchen:
        visit(phone, port)
        phone.get_by_role("button", name="All off").tap()
        soon(lambda: not any(light.on for light in kitchen.lights))
        phone.get_by_role("button", name="Red", exact=True).tap()
        phone.get_by_role("button", name="Plinth").tap()
        expect(phone.get_by_role("heading")).to_have_text("Plinth")
        touch(phone, "Brightness", 0.5, 1 / 3)
        soon(lambda: '"brightness": 87' in client.seen.get("ws28anim/plinth/state", ""))
        order = '{"brightness": 255, "color": {"r": 0, "g": 255, "b": 0}}'
        client.publish("ws28anim/plinth/set", order)
        expect(phone.locator("#hex")).to_have_text("#00ff00")
        client.publish("ws28anim/cabinet/speed/set", "3")
        soon(lambda: kitchen.cabinet.speed == 3)
        settle(kitchen)
    kitchen = Kitchen(remember=True)
    kitchen.frames(50)
    assert list(kitchen.pixels) == [red] * 4 + [green] * 6 and kitchen.cabinet.speed == 3
