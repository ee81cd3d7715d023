"""Buttons, knobs, encoders, accelerometers and clocks, worked by flags."""

import re
import shutil

import pytest

from interpreters import ROOT

PAGE = (ROOT / "docs" / "preview.md").read_text(encoding="utf-8")
G = 9.80665


def printed(cli, show, setup, expression, flags, times=2):
    """What an expression is at 0.5 s, 1.5 s and so on."""
    loop = f"time.sleep(0.5)\nfor _ in range({times}):\n print(repr({expression}))\n time.sleep(1)"
    show(f"import board, time\n{setup}\n{loop}")
    result = cli("preview", flags)
    assert result.code == 0, result
    return [eval(line) for line in result.out.splitlines()[:times]]


def test_a_knob(cli, show):
    setup = "import analogio; knob = analogio.AnalogIn(board.A0)"
    flags = "--knob A0=0@2 --knob board.a0=1@1"
    assert printed(cli, show, setup, "knob.value", flags, 3) == [32768, 65535, 0]


def test_an_encoder_counts_on_from_where_the_show_put_it(cli, show):
    setup = "import rotaryio; dial = rotaryio.IncrementalEncoder(board.D10, board.D11)"
    flags = "--turn D10=7 --turn D10=+3@1 --turn D10=-5@2"
    setup += "; dial.position = 100"
    assert printed(cli, show, setup, "dial.position", flags, 3) == [100, 103, 98]


def test_presses_that_overlap_are_one_press(cli, show):
    setup = "import touchio; pad = touchio.TouchIn(board.A1)"
    flags = "--press A1@1-2 --press A1@1.2-3 --press A1@1.3"
    assert printed(cli, show, setup, "pad.value", flags, 4) == [False, True, True, False]


ACCELEROMETERS = [
    "import adafruit_lis3dh as a; chip = a.LIS3DH_I2C(board.I2C())",
    "import adafruit_lis3dh as a; chip = a.LIS3DH_I2C(board.I2C(), address=0x19); chip.range = 3",
    "import adafruit_adxl34x as a; chip = a.ADXL343(board.I2C())",
    "import adafruit_msa3xx as a; chip = a.MSA301(board.I2C())",
    "import adafruit_msa3xx as a; chip = a.MSA311(board.I2C())",
]


@pytest.mark.parametrize("setup", ACCELEROMETERS)
def test_adafruits_library_reads_a_tilt(cli, show, setup):
    flags = "--tilt x=30@1 --tilt x=0@2 --tilt y=-90@2"
    readings = printed(cli, show, setup, "tuple(chip.acceleration)", flags, 3)
    wanted = [(0, 0, G), (G / 2, 0, G * 3**0.5 / 2), (0, -G, 0)]
    assert readings == [pytest.approx(each, abs=0.05) for each in wanted]


def test_a_shake_is_felt_and_is_one_tap(cli, show):
    setup = (
        "import adafruit_lis3dh as a, digitalio\n"
        "chip = a.LIS3DH_I2C(board.I2C(), int1=digitalio.DigitalInOut(board.D6))\n"
        "chip.set_tap(1, 80)"
    )
    readings = printed(cli, show, setup, "(chip.tapped, chip.shake())", "--shake 1-3", 4)
    assert readings == [(False, False), (True, True), (False, True), (False, False)]


@pytest.mark.parametrize(
    "setup",
    [
        "from adafruit_ds3231 import DS3231 as Chip",
        "from adafruit_ds1307 import DS1307 as Chip",
        "from adafruit_pcf8523.pcf8523 import PCF8523 as Chip",
    ],
)
def test_a_clock_chip_tells_the_time_and_can_be_set(cli, show, setup):
    setup += "; chip = Chip(board.I2C())"
    flags = "--time 2026-12-27T23:59:59"  # a Sunday
    assert printed(cli, show, setup, "chip.datetime[:7]", flags) == [
        (2026, 12, 27, 23, 59, 59, 6),
        (2026, 12, 28, 0, 0, 0, 0),
    ]
    setup += "; chip.datetime = time.struct_time((2030, 2, 3, 4, 5, 6, 6, -1, -1))"
    assert printed(cli, show, setup, "chip.datetime[:6]", flags)[1] == (2030, 2, 3, 4, 5, 7)


@pytest.mark.parametrize(
    "clock",
    [
        "adafruit_ds3231.DS3231(board.I2C())",
        "adafruit_ntp.NTP(socketpool.SocketPool(wifi.radio), tz_offset=1)",
    ],
)
def test_a_clock_chip_and_a_time_server_give_the_time_that_was_chosen(cli, show, clock):
    show(f"""
        import {clock.partition(".")[0]}, board, rtc, socketpool, wifi
        rtc.RTC().datetime = {clock}.datetime
        print(rtc.RTC().datetime.tm_hour)
    """)
    result = cli("preview --time 18:30")
    assert result.out.startswith("18\n") and "network" not in result.out


def test_fast_forward_moves_the_calendar_and_nothing_else(cli, show):
    both = "(time.localtime()[3:5], round(time.monotonic(), 1))"
    readings = printed(cli, show, "", both, "--time 23:00 --fast-forward 3600")
    assert readings == [((23, 30), 0.5), ((0, 30), 1.5)]


WAITING = """
import analogio, board, digitalio, neopixel
pixels = neopixel.NeoPixel(board.D5, 3)
knob, button = analogio.AnalogIn(board.A0), digitalio.DigitalInOut(board.D9)
while not (button.value or knob.value > 60000):
    pass
pixels.fill(255)
"""


@pytest.mark.parametrize("command", ["preview --seconds 2", "check --board rp2040 --seconds 2"])
def test_a_show_that_waits_names_its_inputs_and_a_flag_that_it_ignores(cli, show, command):
    show(WAITING)
    words = cli(command, "--press D6@1").words
    assert "it read a button or sensor on D9, a knob on A0. Try --press D9@1." in words
    assert "--press D6 did nothing" in words
    words = cli(command, "--press D9@1").words
    assert "waiting" not in words and "did nothing" not in words


@pytest.mark.parametrize(
    ("flags", "problem"),
    [
        ("--knob A0=80", "from 0 to 1"),
        ("--knob A0=nan", "from 0 to 1"),
        ("--knob A0", "like A0=0.8@2"),
        ("--knob A9=1 --board rp2040", "--knob: the Feather RP2040 has no pin A9"),
        ("--turn D10=1.5@1", "whole clicks"),
        ("--tilt z=10", "like x=45@2"),
        ("--shake 3-2", "like 2, or 2-3.5"),
        ("--fast-forward 0", "from 1 to 3600"),
    ],
)
def test_bad_flags(cli, show, flags, problem):
    show("")
    assert problem in cli("preview", flags).error()


def test_the_manuals_commands_run(cli, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    lines = re.findall(r"(?m)^ws28anim (.*--seconds.*)", PAGE)
    results = [cli(line) for line in lines]
    assert results and all(each.code == 0 and "did nothing" not in each.words for each in results)
