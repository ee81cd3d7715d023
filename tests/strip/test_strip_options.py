"""LEDs per IC, the names that people call chips, and options that do nothing."""

import pytest

from datasheet import sent
from interpreters import run_micropython
from ws28anim import Chip, Strip
from ws28anim.testing import MockOutput


class PixelObject(list):
    byteorder = "GRB"

    def show(self):
        pass


class PlainOutput(MockOutput):
    plain_order = True


@pytest.mark.parametrize(
    ("leds", "volts", "per_ic", "count"),
    [(350, 12, 1, 350), (300, 12, 1, 300), (300, 12, None, 100), (300, 24, 3, 100), (8, 5, 4, 2)],
)
def test_leds_per_ic_turns_leds_into_pixels(leds, volts, per_ic, count):
    assert (
        len(Strip(MockOutput(), leds=leds, volts=volts, leds_per_ic=per_ic, budget_ma=None))
        == count
    )


def test_a_length_that_does_not_divide_offers_leds_per_ic():
    with pytest.raises(ValueError, match="348 or 351, or leds_per_ic=1"):
        Strip(MockOutput(), leds=350, volts=12)


@pytest.mark.parametrize("per_ic", [0, 1.5, "1", True])
def test_a_bad_leds_per_ic_is_refused(per_ic):
    with pytest.raises(ValueError, match="leds_per_ic is"):
        Strip(MockOutput(), 5, leds_per_ic=per_ic)


def test_each_bulb_of_a_12_volt_string_draws_a_whole_ics_current():
    strip = Strip(MockOutput(), leds=350, leds_per_ic=1, volts=12, budget_ma=None)
    strip.fill("white")
    strip.show()
    assert strip.watts == pytest.approx(350 * (3 * 18.5 + 2.6) * 12 / 1000)


@pytest.mark.parametrize(
    ("name", "red"),
    [("neopixel", [0, 255, 0]), ("WS2812", [0, 255, 0]), ("NeoPixel RGBW", [0, 255, 0, 0])],
)
def test_a_common_name_is_its_profile(name, red):
    assert list(sent("red", chip=name)) == red


@pytest.mark.parametrize(
    ("name", "advice"),
    [
        ("WS2815", "leds_per_ic=1"),
        ("ws2813b", "Chip('WS2813', order='GRB', volts=5,"),
        ("WS2812B-V5", "use 'WS2812B'"),
        ("SK6812", "'SK6812-RGBW' if its LEDs have a white diode"),
        ("UCS1903", "Chip('UCS1903'"),
        ("DotStar", "clock wire"),
        ("WS2801", "clock wire"),
        ("WS2816", "cannot send"),
    ],
)
def test_a_known_chip_with_no_profile_is_not_taken_for_a_typo(name, advice):
    with pytest.raises(ValueError) as refusal:
        Strip(MockOutput(), 5, chip=name)
    assert advice in str(refusal.value) and "WS2811" not in str(refusal.value)


def test_the_advice_for_a_ws2815_works_as_written():
    with pytest.raises(ValueError) as refusal:
        Strip(MockOutput(), 5, chip="WS2815")
    call = str(refusal.value).partition("chip=")[2].partition(". ")[0]
    chip = eval(call, {"Chip": Chip})
    assert (list(sent("red", chip=chip)), chip.volts) == ([0, 255, 0], 12)


@pytest.mark.parametrize(
    ("output", "options", "named"),
    [
        (MockOutput, {"count": 3, "white": "add"}, "white='add'"),
        (MockOutput, {"count": 3, "white_kelvin": 3000}, "white_kelvin="),
        (MockOutput, {"count": 3, "balance": (1, 1, 1, 0.5)}, "fourth number of balance="),
        (
            MockOutput,
            {"count": 3, "chip": "WS2814C", "white": "off", "white_kelvin": 3000},
            "white_kelvin=",
        ),
        (MockOutput, {"count": 3, "budget_ma": None, "headroom": 0.2}, "headroom="),
        (MockOutput, {"lamps": 3, "balance": (1, 0.5, 1)}, "balance="),
        (MockOutput, {"count": 3, "leds_per_ic": 3}, "leds_per_ic="),
        (MockOutput, {"lamps": 3, "order": "GRB"}, "order='GRB'"),
        (MockOutput, {"lamps": 3, "chip": "WS2814C", "white": "add"}, "white='add'"),
        (MockOutput, {"lamps": 3, "channel_ma": (5, 10, 20)}, "channel_ma="),
        (PlainOutput, {"count": 3, "order": "GRB"}, "order='GRB'"),
        (lambda: PixelObject([0] * 3), {"count": 3, "order": "BRG"}, "order='BRG'"),
    ],
)
def test_an_ignored_option_is_named_once(capsys, output, options, named):
    for _ in range(2):
        Strip(output(), **options).deinit()
    (line,) = capsys.readouterr().out.splitlines()
    assert named in line.partition(" is ignored: ")[0] and "is ignored" in line


@pytest.mark.parametrize(
    ("output", "options"),
    [
        (MockOutput, {"count": 3, "order": "GRB", "balance": (1, 0.5, 1), "headroom": 0.2}),
        (MockOutput, {"count": 3, "chip": "WS2814C", "white": "add", "white_kelvin": 3000}),
        (MockOutput, {"count": 3, "chip": "WS2814C", "balance": (1, 1, 1, 0.5)}),
        (MockOutput, {"lamps": 3, "channel_ma": 10}),
        (MockOutput, {"count": 3, "white": "off", "leds_per_ic": 1}),
        (lambda: PixelObject([0] * 3), {"count": 3, "order": "grb"}),
    ],
)
def test_an_option_that_works_is_not_mentioned(capsys, output, options):
    Strip(output(), **options).deinit()
    assert capsys.readouterr().out == ""


def test_the_same_on_micropython():
    lines = run_micropython(
        "from ws28anim import Strip, Supply\n"
        "from ws28anim.testing import MockOutput\n"
        "for _ in range(2):\n"
        "    wire = MockOutput()\n"
        "    strip = Strip(wire, leds=200, leds_per_ic=1, volts=12, chip='neopixel', white='add',\n"
        "                  supply=Supply(8000), budget_ma=5000)\n"
        "strip.fill('white')\n"
        "strip.show()\n"
        "print(len(strip), wire.frames[0][0])\n"
        "try:\n"
        "    Strip(wire, 1, chip='WS2815')\n"
        "except ValueError as error:\n"
        "    print(error)\n"
    ).splitlines()
    assert "white='add' is ignored" in lines[0]
    assert lines[1] == "200 102"  # 255 x 4800 mA / 12000 mA
    assert "Chip('WS2815', order='GRB', volts=12," in lines[2]
