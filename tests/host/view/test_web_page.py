"""``preview --web``, in a real browser."""

import re
import socket
import textwrap
from urllib.parse import urlsplit

import pytest
from pages import served, status, until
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


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("show")


@pytest.fixture(scope="module")
def address(folder):
    """One preview for all. It keeps inputs as they were left, so each test has pins of its own."""
    (folder / "code.py").write_text("")
    with served("preview", folder / "code.py") as address:
        yield address


@pytest.fixture
def save(page, address, folder):
    """Saves a file of the show's, with the page open."""

    def write(source, name="code.py"):
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(textwrap.dedent(source).lstrip("\n"), encoding="utf-8")

    write("print('empty')")
    page.goto(address)
    expect(page.locator("#console")).to_have_text("empty")
    return write


def control(page, name):
    return page.get_by_role("group", name=name)


def test_the_page_plays_pauses_reloads_and_shows_errors(page, address, save):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    save(SHOW.format("#ff0000"))
    page.reload()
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

    save('x = 1\nraise ValueError("<script>alert(1)</script>")')
    expect(page.locator(".crash h2")).to_have_text("code.py, line 2")
    expect(page.locator(".crash p")).to_have_text("ValueError: <script>alert(1)</script>")
    assert page.locator("body script, body img").count() == 0

    save(SHOW.format("#0000ff"))
    until(page, CENTER_IS, [0, 0, 255])
    expect(page.get_by_role("alert")).to_be_hidden()
    assert all(url.startswith(address) for url in requests)


def test_the_server_answers_only_its_own_page(address):
    assert status(address, "/", method="GET") == status(address, "/page.js", method="GET") == 200
    assert {status(address, path, method="GET") for path in ("/code.py", "/../server.py")} == {404}
    assert status(address, "/news", 0, Host="other.invalid") == 403
    assert status(address, "/pause", Origin="http://other.invalid") == 403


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
    now = presses, dimmer.value, dial.position
    if now != before:
        print(*now)
    before = now
    time.sleep(0.02)
"""


def test_each_input_has_a_control_and_each_strip_a_picture_on_a_phone(page, address, save):
    page.set_viewport_size({"width": 360, "height": 700})
    save(INPUTS)
    expect(page.locator("figcaption")).to_contain_text(["D5: 9 x", "D6: 300 x"])
    control(page, "Button D9").get_by_role("button", name="Press").dblclick()
    control(page, "dimmer A0").get_by_role("slider").fill("1")
    control(page, "dial D10").get_by_role("button", name="Turn left").click()
    expect(page.locator("#console")).to_contain_text("2 65535 -1")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.get_by_role("button", name="Restart").click()
    expect(page.locator("#console")).not_to_contain_text("-1")
    expect(page.locator("#console")).to_contain_text("0 65535 0")

    knob = {"board": "code.py", "kind": "knob", "name": "A0", "value": 0}
    assert status(address, "/input", knob, Origin="http://other.invalid") == 403
    bad = [{"name": "A1"}, {"kind": []}, {"value": 2}, {"value": "1"}, {"value": float("nan")}]
    bad += [{"kind": "turn", "name": "D10", "value": 0.5}, {"more": "x" * 2048}, {"board": "b"}]
    bodies = [*(knob | each for each in bad), "", "[", "7"]
    assert {status(address, "/input", body) for body in bodies} == {400}
    assert status(address, "/input", knob) == 200


def test_arrow_keys_lose_no_step_and_a_busy_console_can_be_read(page, save):
    save("""
        import analogio, board, time
        knob = analogio.AnalogIn(board.A3)
        for line in range(1_000_000):
            print(line, knob.value)
            time.sleep(0.01)
    """)
    for _ in range(20):
        control(page, "knob A3").get_by_role("slider").press("ArrowRight")
    expect(control(page, "knob A3")).to_contain_text("70%")
    console = page.locator("#console")
    expect(console).to_contain_text("\n50 ")
    text = console.evaluate("(box) => { box.scrollTop = 0; return box.textContent }")
    time = page.locator("#time")
    expect(time).not_to_have_text(time.text_content())
    assert console.evaluate("(box) => [box.scrollTop, box.textContent]") == [0, text]
    console.evaluate("(box) => box.scrollTop = box.scrollHeight")
    expect(console).not_to_have_text(text)


def test_a_new_start_keeps_the_clock_a_held_button_and_nvm(page, save):
    source = """
        import board, digitalio, microcontroller, time
        switch = digitalio.DigitalInOut(board.D12)
        switch.pull = digitalio.Pull.DOWN
        starts = microcontroller.nvm[9] = (microcontroller.nvm[9] + 1) % 256
        while True:
            time.sleep(0.2)
            print("{}", starts, switch.value, time.localtime()[:2])
    """
    save(source.format("first"))
    control(page, "switch D12").get_by_role("button", name="Keep on").click()
    control(page, "Date and time").locator("input").fill("2031-12-31T23:00")
    expect(page.locator("#console")).to_contain_text("first 1 True (2031, 12)")
    fastest = control(page, "Fast-forward").get_by_role("button", name="3600x")
    fastest.click()
    expect(page.locator("#console")).to_contain_text("(2032, 1)")
    save(source.format("second"))
    expect(page.locator("#console")).to_have_text(re.compile(r"^second 2 True \(2032, 1\)"))
    expect(fastest).to_have_class("on")
    control(page, "Fast-forward").get_by_role("button", name="1x").click()


def test_the_lights_are_those_of_the_time_shown(page):
    with served("preview", ROOT / "examples/holiday_string.py", "--time", "20:45") as address:
        page.goto(address)
        current, clock = page.locator("#supplies"), control(page, "Date and time").locator("input")
        dark, lit = re.compile(r": [12]\d\d mA"), re.compile(r": ([3-9]|\d\d)\d\d mA")
        today = clock.input_value()[:10]
        for typed, lights in (("16:25", dark), ("16:40", lit), ("16:25", dark)):
            clock.fill(f"{today}T04:02")  # As if half typed
            clock.fill(f"{today}T{typed}")
            expect(control(page, "Date and time")).to_contain_text(typed)
            expect(current).to_have_text(lights)


def test_saving_a_module_or_a_file_in_a_folder_starts_it_again(page, save):
    save("WORD = 'one'", "parts/words.py")
    save("two", "clips/a.bin")
    save("from parts.words import WORD\nprint(WORD, open('clips/a.bin').read())")
    expect(page.locator("#console")).to_have_text("one two")
    save("WORD = 'three'", "parts/words.py")
    expect(page.locator("#console")).to_have_text("three two")
    save("four", "clips/a.bin")
    expect(page.locator("#console")).to_have_text("three four")


def test_seven_tabs_work(page, address, save):
    save(SHOW.format("red"))
    expect(page.get_by_role("status")).to_have_text("Simulating")
    page.get_by_role("button", name="Pause").click()
    for _ in range(6):
        tab = page.context.new_page()
        tab.goto(address)
        expect(tab.get_by_role("status")).to_have_text("Paused")
    tab.get_by_role("button", name="Resume").click()
    expect(page.get_by_role("status")).to_have_text("Simulating")


def test_a_page_left_paused_follows_a_new_preview_of_an_m0(page, show):
    path = show(SHOW.format("red"))
    with served("preview", path) as address:
        page.goto(address)
        page.get_by_role("button", name="Pause").click()
        expect(page.get_by_role("status")).to_have_text("Paused")
    expect(page.get_by_role("status")).to_contain_text("Not connected")
    show(SHOW.format("blue"))
    with served("preview", path, "--board", "m0", "--port", str(urlsplit(address).port)):
        until(page, CENTER_IS, [0, 0, 255])
        expect(page.get_by_role("status")).to_contain_text("Simulating")


@pytest.mark.parametrize(
    ("slip", "state", "words"),
    [
        ((".run()", ".run"), "fault", "Warning: code.py, line 5: .run does nothing without"),
        (("Solid(", "Solyd("), "fault", "Did you mean Solid?"),
        (("9, budget_ma=2000", "90, budget_ma=None"), "warning", "and a USB port gives 500"),
        (("9, budget", "9000, budget"), "warning", "may stop with a MemoryError"),
    ],
)
def test_the_page_has_the_findings_of_check(page, save, cli, folder, slip, state, words):
    save(SHOW.format("red").replace(*slip).replace("2000", "200_000"))
    expect(page.locator("body")).to_contain_text(words)
    expect(page.get_by_role("status")).to_have_class(state)
    findings = cli("check --json --seconds 1", folder).json["findings"]
    expect(page.locator("#findings :is(.fault, .warning)")).to_have_text(
        [
            re.compile(f"^{each['level'].capitalize()}: {re.escape(each['message'][:20])}")
            for each in findings
            if each["level"] != "note" and each["kind"] not in ("crash", "logic", "timing")
        ]
    )


def test_a_board_sleeps_and_wakes(page, save):
    save("""
        import alarm, board, neopixel
        neopixel.NeoPixel(board.D5, 9).fill(0x0000FF if alarm.wake_alarm else 0xFF0000)
        alarm.exit_and_deep_sleep_until_alarms(alarm.pin.PinAlarm(board.D4, False))
        print("awake")
    """)
    expect(page.locator("#findings")).to_contain_text("deep sleep")
    until(page, CENTER_IS, [255, 0, 0])
    control(page, "D4").get_by_role("button", name="Press").click()
    until(page, CENTER_IS, [0, 0, 255])
    expect(page.locator("#printed")).to_be_hidden()


RED_SIDE = """(side) => {
    const canvas = document.querySelector("#leds canvas");
    if (!canvas?.width) return false;
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const at = data.findIndex((red, at) => at % 4 === 0 && red > 250 && data[at + 3] > 250);
    return at >= 0 && Math.round(((at / 4) % canvas.width - canvas.width / 2) / 1000 * 20) * side > 0;
}"""  # noqa: E501


def test_a_solid_layout_turns(page, save):
    save("""
        import board
        from ws28anim import Player, Strip
        from ws28anim.formula import Paint, z
        from ws28anim.layout import Points
        front_and_back = Points([(1, 1, 0), (0, 0, 4), (2, 0, 4), (1, 2, 4)])
        Player(Strip(board.D5, 4), Paint(0.9 * z, ["red", "blue"]).on(front_and_back)).run()
    """)
    expect(page.locator("figcaption")).to_contain_text("Drag to turn it")
    page.mouse.move(200, 200)
    page.mouse.down()
    page.mouse.move(350, 200)
    page.mouse.up()
    until(page, RED_SIDE, 1)  # The front follows the hand
    for _ in range(20):
        page.keyboard.press("ArrowLeft")
    until(page, RED_SIDE, -1)


def test_lights_own_controls_and_their_phone_page(page, address, save):
    save("""
        import board
        from ws28anim import Player, Strip
        from ws28anim.effects import Solid
        from ws28anim.home import Choice, Light, Slider, Switch, WebRemote, Words
        own = [Slider("Size", 1, 9, step=1), Switch("Glint"), Choice("Team", ["a", "<i>"])]
        own += [Words("Say", limit=20), Slider("Size")]
        player = Player(Strip(board.D5, 8, budget_ma=2000), Solid("black"))
        left = Light(player, name="Left", pixels=range(4), controls=own[:4])
        right = Light(player, name="Right", pixels=range(4, 8), controls=own[4:])
        WebRemote([left, right], "127.0.0.1", port=0, password=False)
        player.button(board.D11, own[1].toggle)
        player.every(0.2, lambda: print(*[each() for each in own]))
        player.run()
    """)
    page.get_by_role("slider", name="Size", exact=True).fill("7")
    page.get_by_role("slider", name="Size (2)").fill("0.25")
    page.get_by_role("switch", name="Glint").check()
    page.get_by_role("combobox", name="Team").select_option("<i>")
    page.get_by_role("textbox", name="Say").fill("<img src=x> é")
    page.keyboard.press("Enter")
    expect(page.locator("#console")).to_contain_text("7 True <i> <img src=x> é 0.25")
    assert page.locator("body img, body i").count() == 0
    control(page, "D11").get_by_role("button", name="Press").click()
    expect(page.get_by_role("switch")).not_to_be_checked()
    bad = [("slider", "Size", 10), ("choice", "Team", "b"), ("words", "Say", "x" * 21)]
    for kind, name, value in bad:
        change = {"board": "code.py", "kind": kind, "name": name, "value": value}
        assert status(address, "/input", change) == 400
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Open the phone page").click()
    expect(opened.value.locator("body")).to_contain_text(re.compile("Left.*Right", re.DOTALL))


def test_the_boards_of_a_house_show_one_picture_at_one_time(page, show):
    path = show("""
        import os, board
        from ws28anim import Player, Strip, WallClock
        from ws28anim.effects import Twinkle
        print("roof", os.getenv("ROOF"))
        player = Player(Strip(board.D5, 30, budget_ma=2000), Twinkle())
        WallClock(player, "UTC0", "pool.ntp.org", in_step=True)
        player.run()
    """)
    with served("preview", path, "--each", "ROOF=0,1") as address:
        page.goto(address)
        expect(page.locator("figcaption")).to_contain_text(["ROOF=0 · D5", "ROOF=1 · D5"])
        expect(page.locator("#console")).to_have_text("ROOF=0 roof 0 ROOF=1 roof 1")
        expect(control(page, "Date and time")).to_have_count(1)
        are_alike = """async () => {
            const { frame } = await (await fetch("news", { method: "POST", body: "0" })).json();
            const [left, right] = frame.colors;
            return frame.seconds > 1 && left === right && new Set(atob(left)).size > 5;
        }"""
        until(page, are_alike)


@pytest.mark.parametrize(
    ("arguments", "problem"),
    [
        ("code.py code.py", "add --web"),
        ("--each A=1,2", "--each goes with --web"),
        ("--web --each A", "not like ROOF=0,1,2"),
        ("--web code.py gone.py", "gone.py: no such file"),
        ("--web --each A=" + ",".join("abcdefghijklm"), "13 boards"),
    ],
)
def test_bad_boards(cli, show, arguments, problem):
    show("")
    assert problem in cli("preview", arguments).error()


def test_the_lightsaber_can_be_played(page):
    with served("preview", ROOT / "examples" / "lightsaber.py") as address:
        page.goto(address)
        current, button = page.locator("#supplies"), page.get_by_role("group", name="BUTTON D9")
        expect(current).to_have_text(re.compile(r"D5: [4-6]\d\d mA"))
        page.get_by_role("group", name="Shake").get_by_role("button", name="Keep on").click()
        expect(current).to_have_text(re.compile(r"D5: 1\d\d\d mA"))
        button.get_by_role("button", name="Press").click()
        expect(current).to_have_text(re.compile(r"D5: \d\d mA"))


def test_the_kitchen_light_can_be_played(page):
    with served("preview", ROOT / "examples" / "kitchen.py") as address:
        page.goto(address)
        current = page.locator("#supplies")
        page.get_by_role("slider", name="brightness A2").fill("1")
        lit = re.compile(r"D5: 3\d\d mA")  # 20 x 16.5, and a little for the ICs
        expect(current).to_have_text(lit)
        expect(current).to_have_text(re.compile(r"D5: \d\d mA"))
        page.get_by_role("group", name="motion A1").get_by_role("button", name="Press").click()
        expect(current).to_have_text(lit)
