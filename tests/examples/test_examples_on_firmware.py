"""code.py and each example that needs no network, on an emulated Feather RP2040."""

import os

import pytest

from firmware import needs_firmware, run_on_firmware
from interpreters import ROOT

# The bytes in one frame: its pixels, times 3 or 4 channels.
FRAME_SIZES = {
    "code.py": 50 * 3,
    "examples/feather_m0.py": 60 * 3,
    "examples/holiday_string.py": 100 * 3,
    "examples/kitchen.py": 20 * 4,
    "examples/lightsaber.py": 60 * 3,
    "examples/live_usb.py": 60 * 3,
    "examples/matrix.py": 256 * 3,
    "examples/prop.py": 30 * 3,
    "examples/ring.py": 24 * 3,
    "examples/stairs.py": 60 * 3,
    "examples/tested_show/main.py": 20 * 4,
    "examples/tree.py": 200 * 3,
    "examples/under_cabinet.py": 20 * 4,
}
NEED_A_NETWORK = {
    "examples/house.py",
    "examples/live_send.py",
    "examples/live_wifi.py",
    "examples/roofline.py",
    "examples/sign.py",
    "examples/smart_kitchen.py",
}
NEED_SOUND = {"examples/music.py", "examples/talking_prop.py"}  # tests/sound runs these
NEED_A_BATTERY = {"examples/wearable.py"}
NOT_PROGRAMS = {"examples/tested_show/show.py", "examples/tested_show/test_show.py"}

# The emulated board has no accelerometer.
LYING_STILL = """
RANGE_8_G = 2
class LIS3DH_I2C:
    acceleration = (0, 0, 9.8)
    def __init__(self, bus): pass
"""

# Goes before a show, and makes run() draw a frame each 0.7 s of an evening, so that every item
# and transition has to fit the board's heap and stack.
FAST_FORWARD = """
import ws28anim
from ws28anim.testing import FakeClock

class Hurried(ws28anim.Player):
    def __init__(self, strip, show):
        self.fake = FakeClock()
        self.fake.set_time(18)
        super().__init__(strip, show, clock=self.fake)

    def run(self):
        for _ in range(%d):
            self.update()
            self.fake.advance(0.7)

ws28anim.Player = Hurried
"""


def source(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_no_example_is_left_out():
    found = {path.relative_to(ROOT).as_posix() for path in ROOT.glob("examples/**/*.py")}
    left_out = NEED_A_NETWORK | NEED_SOUND | NEED_A_BATTERY | NOT_PROGRAMS
    assert {"code.py", *found} == {*FRAME_SIZES, *left_out}


@needs_firmware
@pytest.mark.parametrize("name", FRAME_SIZES)
def test_it_lights_the_strip_unedited(name, monkeypatch):
    files, show = {}, source(name)
    if name == "examples/tested_show/main.py":
        files["show.py"] = source("examples/tested_show/show.py")
    if name == "examples/lightsaber.py":
        files["adafruit_lis3dh.py"] = LYING_STILL
        show = show.replace("board.I2C()", "None")  # Nor the resistors that I2C looks for
    if name == "examples/live_usb.py":
        files["boot.py"] = "import usb_cdc\nusb_cdc.enable(data=True)\n"
        # A computer on the second port that sends nothing. The emulator alone knows of one port.
        sender = ROOT / "tests" / "live" / "usb_sender.cjs"
        monkeypatch.setenv("NODE_OPTIONS", f'--require "{sender.as_posix()}"')
        monkeypatch.setenv("WS28ANIM_USB_INPUT", os.devnull)
    run = run_on_firmware(show, files=files, frames=21, seconds=10)
    frames = run.pin("D5").data[:20]
    assert [len(frame) for frame in frames] == [FRAME_SIZES[name]] * 20, run.console
    assert any(frames[-1])


@needs_firmware
@pytest.mark.parametrize(
    "name, seconds",
    [
        ("code.py", 36),
        ("examples/holiday_string.py", 73),
        ("examples/matrix.py", 26),
        ("examples/ring.py", 24),
    ],
)
def test_its_playlist_plays_all_the_way_round(name, seconds):
    count = round(seconds / 0.7)
    frames = run_on_firmware(FAST_FORWARD % count + source(name), seconds=60).pin("D5").data
    assert [len(frame) for frame in frames[:count]] == [FRAME_SIZES[name]] * count
    assert len(set(frames)) > count / 2
