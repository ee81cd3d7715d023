"""Expected figures are worked by hand from the datasheets and the boards' source code."""

from pathlib import Path

import pytest
from PIL import Image

from ws28anim_host.hardware.boards import find_board
from ws28anim_host.hardware.profiles import find_profile
from ws28anim_host.hardware.timing import better_output, is_unreadable, parameters
from ws28anim_host.show import mistakes

OWN_BOARD = Path(__file__).parent.parent / "format1" / "board.toml"

STEADY = """
import board
from ws28anim import Player, Strip
from ws28anim.effects import Solid
from ws28anim.outputs.pio import PioOutput
from ws28anim.outputs.spi import SpiOutput
Player(Strip({}), Solid("white")).run()
"""
RAW = """
import board, digitalio, neopixel_write
line = digitalio.DigitalInOut(board.{})
line.switch_to_output()
while True:
    neopixel_write.neopixel_write(line, b"\\xff" * {})
"""


def found(result):
    return {(each["level"], each["kind"]) for each in result.json["findings"]}


@pytest.mark.parametrize(
    "board, chip, misses",
    [
        ("m0", "WS2811", {"T1H": 22, "T1L": -4}),
        ("m0", "WS2811F", {"T0H": -32, "T0L": 20, "T1L": -84}),
        ("m4", "WS2811", {}),
        ("m4", "WS2811-M", {"T1H": -12}),
        ("m4", "WS2811C", {"T1L": -32, "period": -14}),
        ("rp2040", "WS2811-M", {}),
        ("rp2040", "WS2814C", {"T1L": -33}),
        ("rp2350", "WS2811F", {"T1L": -33}),
        ("esp32-s3", "WS2814C", {}),
        ("esp32-v2", "WS2811-M", {"T1L": 37.5}),
        ("nrf52840", "WS2811", {}),
        ("nrf52840", "WS2811C", {"T1L": -80}),
        ("stm32f405", "WS2814C", {"T1L": -168, "period": -70}),
        ("pi4", "WS2811", {"T0H": 7, "T0L": -35, "T1H": 65, "T1L": -93}),
        ("pi4", "WS2811C", {"T0H": 27, "T1L": -173, "period": -28}),
        ("pi5", "WS2811", {"T1H": 125, "T1L": -125}),
        ("pi5", "WS2811F", {"T1L": -205}),
    ],
)
def test_each_waveform_against_each_window(board, chip, misses):
    waveform, profile = find_board(board).waveform, find_profile(chip)
    assert {each.name: each.miss for each in parameters(waveform, profile) if each.miss} == misses
    assert not is_unreadable(waveform, profile)
    assert is_unreadable(waveform, find_profile("WS2811-400"))


@pytest.mark.parametrize("board, chip", [("rp2040", "WS2814C"), ("pi4", "WS2811F")])
def test_the_output_that_it_names_is_inside_every_window(cli, show, board, chip):
    output = better_output(find_board(board), find_profile(chip), "D5")
    show(STEADY.format(f"{output}, 2, chip={chip!r}, brightness=0.3"))
    result = cli("check --json --strict --level-shifter --seconds 0.2 --board", board)
    times = {each["name"]: each["ns"] for each in result.json["strips"][0]["timing"]}
    assert 280 <= times["T0H"] <= 440 and all(580 <= times[key] <= 1000 for key in ("T0L", "T1L"))
    assert (result.code, found(result)) == (0, set())


def test_current_limiter_and_ceiling(cli, show):
    show("""
        import time, board
        from ws28anim import Strip
        strip = Strip(board.D5, 50, chip="WS2814C", volts=12, budget_ma=1800)
        print("this is not JSON")
        for color in ((0, 0, 0, 255), (255, 255, 255, 255), "black", "black"):
            strip.fill(color)
            strip.show()
            time.sleep(1)
    """)
    result = cli("check --json --board rp2040 --seconds 4 --plot current.png")
    (supply,), (strip,) = result.json["supplies"], result.json["strips"]
    peak = 50 + 3500 * 127 / 255  # the most that whole bytes allow under 1800
    assert supply["peak_ma"] == pytest.approx(peak)
    assert supply["peak_watts"] == pytest.approx(peak * 0.012)
    assert supply["mean_ma"] == pytest.approx((925 + peak + 50 + 50) / 4, rel=0.005)
    assert supply["mean_watts"] == pytest.approx(supply["mean_ma"] * 0.012)
    assert (strip["frames"], strip["limited_frames"]) == (4, 1)
    assert strip["hardest_limit"] == pytest.approx(0.5, abs=0.01)
    assert strip["ceiling_fps"] == pytest.approx(1e6 / (2000 + 977))
    assert (result.code, found(result)) == (0, {("warning", "timing"), ("warning", "logic")})
    with Image.open("current.png") as plot:
        # The top of the trace, in each of the four seconds.
        tops = [
            max(y for y in range(50, 356) if plot.getpixel((x, y)) == (11, 98, 181))
            for x in (180, 390, 610, 820)
        ]
    heights = [355 - top for top in tops]
    assert heights[0] / heights[1] == pytest.approx(925 / peak, abs=0.02)
    assert heights[2] == heights[3] < 10


def test_the_report_says_what_by_how_much_how_it_is_known_and_the_mend(cli, show):
    show(STEADY.format("board.D5, 100, chip='WS2811C'"))
    result = cli("check --strict --board rp2040 --seconds 1")
    for said in (
        "T1L 547 ns; needs 580 to 1000: 33 ns too short",
        "computed from the PIO program",
        "give Strip PioOutput(board.D5)",
        "D5 gives 3.3 V, and the WS2811C needs 3.5 V",
        "acted on 100% of frames, dimming them to 3%",  # 400 mA of 11,400
    ):
        assert said in result.words
    assert result.code == 1 and result.out.startswith("0 faults, 3 warnings.")


def test_pulses_that_are_inside_their_windows_are_listed_only_when_asked(cli, show):
    show(STEADY.format("board.D5, 2, chip='WS2811'"))
    assert "T0H" not in cli("check --board m4 --seconds 0.1").out
    assert "T0H" in cli("check --board m4 --seconds 0.1 --timings").out


def test_leds_across_a_network_are_not_held_to_a_usb_port(cli, show):
    output = "from ws28anim.outputs.ddp import DDPOutput"
    show(output + STEADY.format("DDPOutput('127.0.0.1'), 100, budget_ma=None"))
    result = cli("check --json --seconds 0.1")
    assert result.json["peak_ma"] > 500 and ("warning", "no_budget") not in found(result)


def test_a_crash_comes_with_the_mistakes_that_lie_beyond_it(cli, show):
    show("from ws28anim.effects import Rainbow\nRainbw()\nFier()")
    findings = cli("check --json").json["findings"]
    first, second = (each["message"] for each in findings if each["level"] == "fault")
    assert "line 2: NameError" in first and first.endswith("Did you mean Rainbow?")
    assert "line 3" in second and second.endswith("from ws28anim.effects import Fire")


@pytest.mark.parametrize(
    "source, options, faults",
    [
        (STEADY.format("board.D5, 50"), "rp2040 --chip WS2811C", "over_budget"),
        (STEADY.format("board.D5, 8"), "rp2040 --chip WS2814C --supply-ma 99", "order over_supply"),
        (STEADY.format("board.D5, 5"), "rp2040 --chip WS2811-400 --order BRG", "timing order"),
        (
            STEADY.format("board.D5, 5, chip='WS2812B', volts=12"),
            "m4 --fps 900",
            "volts frame_rate",
        ),
        (RAW.format("D5", 4098), "nrf52840", "length"),
        (RAW.format("D5", 3), "pi4", "pin"),
        (RAW.format("EXTERNAL_NEOPIXELS", 3), "prop-maker", "power_pin"),
        ("import board", "m4", "no_frames"),
        ("import board\nboard.D6", "esp32-v2", "crash"),
        ("import json", "m0", "module"),
    ],
    ids=lambda value: value if "\n" not in value else "",
)
def test_faults(cli, show, source, options, faults):
    show(source)
    result = cli("check --json --seconds 0.2 --board", options)
    kinds = [each["kind"] for each in result.json["findings"] if each["level"] == "fault"]
    assert (result.code, sorted(kinds)) == (1, sorted(faults.split()))


def test_a_reset_that_is_too_short_on_an_own_board(cli, show):
    show(RAW.format("D5", 60))
    result = cli("check --json --seconds 0.1 --chip WS2811C --board", OWN_BOARD)
    assert result.json["strips"][0]["reset_us"] == 150
    assert {("fault", "reset"), ("warning", "no_budget")} <= found(result)


def test_strips_on_neopixel_write_take_turns_and_share_a_supply(cli, show):
    show("""
        import board
        from ws28anim import Player, Strip, Supply
        from ws28anim.effects import Solid
        supply = Supply(9000)
        player = Player(Strip(board.D5, 600, supply=supply), Solid("red"))
        player.add(Strip(board.D6, 600, supply=supply), Solid("red"))
        player.run()
    """)
    result = cli("check --json --board rp2040 --seconds 0.3")
    assert result.json["ceiling_fps"] == pytest.approx(1e6 / (2 * (18_000 + 977)))
    assert ("warning", "frame_rate") in found(result)
    (supply,) = result.json["supplies"]
    assert supply["name"] == "D5 + D6" and 8800 < supply["peak_ma"] <= 9000


def survey_of(path, board):
    return mistakes.survey(path, find_board(board))


def test_modules_that_the_run_would_not_reach(show):
    show("import re\nimport helper", "helper.py")
    show("", "lib/adafruit_ticks.mpy")
    path = show("""
        import time, neopixel, adafruit_ticks, helper
        try:
            import ulab
        except (ValueError, ImportError):
            pass
        if False:
            import typing
        def later():
            import json
        if __name__ == "__main__":
            from os.path import join
            import datetime
    """)
    survey = survey_of(path, "m0")
    assert [(each.level, each.message.partition(":")[0]) for each in survey.findings] == [
        ("fault", "helper.py, line 1"),
        ("warning", "code.py, line 9"),
        ("fault", "code.py, line 12"),
    ]
    assert (survey.lacking, survey.libraries) == (["re", "json", "datetime"], ["neopixel"])
    assert survey_of(path, "pi5").findings == []


@pytest.mark.parametrize(
    "source, is_refused",
    [
        ("match 1:\n    case 1: pass", True),
        ("def f(a, /): pass", True),
        ("a = [*b, 1]", True),
        ("a = {**b}", True),
        ("\ufeffimport board", True),
        ("a, *b = f(*c, **d)", False),
        ("a = f'{(b := 1)!r}'", False),
    ],
)
def test_syntax_that_circuitpython_lacks(show, source, is_refused):
    path = show(source + "\nb = c = d = f = 0")
    assert [each.kind for each in survey_of(path, "m4").findings] == ["syntax"] * is_refused
    assert survey_of(path, "pi4").findings == []


@pytest.mark.parametrize(
    "options, problem",
    [
        ("--board rp2004", "Did you mean rp2040?"),
        ("--board m4 --plot current.svg", "must end in .png"),
        ("--board m4 --plot missing/current.png", "a folder that exists"),
        ("other.py --board m4", "other.py: no such file"),
    ],
)
def test_bad_input(cli, show, options, problem):
    show("")
    assert problem in cli("check", options).error()


@pytest.mark.parametrize("gamma", [1, 2.2])
def test_the_limiter_of_the_neopixel_bridge_is_reported(cli, show, gamma):
    show(f"""
        import board
        from ws28anim.compat import NeoPixel
        pixels = NeoPixel(board.D5, 10, gamma={gamma}, budget_ma=310)
        pixels.fill((255, 0, 0))
        pixels.fill((255, 255, 255))
        pixels.brightness = 0.2
    """)
    (strip,) = cli("check --json --board m4 --seconds 1").json["strips"]
    assert strip["limited_frames"] == 1
    assert strip["hardest_limit"] == pytest.approx(300 / 600, abs=0.01)


@pytest.mark.parametrize(
    "action, warnings",
    [
        ("light.set(scene='Halloween')", 0),
        ("light.set(scene='halloween')", 1),
        ("light.scene = 'Haloween'", 1),
    ],
)
def test_a_mistyped_scene_is_found_before_its_day(cli, show, action, warnings):
    show(f"""
        import board
        from ws28anim import Player, Strip
        from ws28anim.effects import Solid
        from ws28anim.home import Light
        player = Player(Strip(board.D5, 8), Solid("black"))
        light = Light(player, {{"Halloween": Solid("orange")}})
        def in_october():
            {action}
        player.run()
    """)
    findings = cli("check --seconds 1 --json").json["findings"]
    found = [each["message"] for each in findings if each["kind"] == "scene"]
    assert len(found) == warnings
    assert all("line 8" in each and "'Halloween'?" in each for each in found)
