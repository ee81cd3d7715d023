"""Expected figures are worked by hand from the datasheets, or by solving the circuit."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ws28anim import Strip
from ws28anim.testing import MockOutput
from ws28anim_host.power.power import Load, feeds

OWN_CHIP = Path(__file__).parent.parent / "format1" / "chip.toml"

# From the standard table for copper at 20 C.
OHMS_PER_KM = {22: 52.96, 20: 33.31, 18: 20.95, 16: 13.17, 14: 8.286, 12: 5.211}
LARGEST_FUSE = {22: 3, 20: 5, 18: 7, 16: 10, 14: 15, 12: 20}


@pytest.mark.parametrize(
    "options, milliamps, watts, supply_amps",
    [
        ("WS2814C --count 50 --volts 5", 50 * 71, 17.75, 4.5),
        ("WS2814C --count 50 --volts 12", 50 * 71, 42.6, 4.5),
        ("WS2814C --count 50 --volts 24", 50 * 71, 85.2, 4.5),
        ("WS2811C --count 100 --volts 5", 100 * 115, 57.5, 15),
        ("WS2811F --count 100 --volts 12", 5620, 67.44, 7.5),
        ("WS2811 --count 100 --volts 5", 5650, 28.25, 7.5),
        # 7 V across the 2.7 kilohm VDD resistor is 2.6 mA, lit or not.
        ("WS2811-M --count 100 --volts 12", 5550 + 260, 69.72, 7.5),
        ("WS2811 --count 100 --volts 24", 5550 + 280, 139.92, 7.5),
        ("WS2812B --count 100 --channel-ma 13 --idle-ma 1", 4000, 20, 5),
    ],
)
def test_worst_case_and_supply(cli, options, milliamps, watts, supply_amps):
    plan = cli("plan --json --chip", options).json
    assert plan["worst_ma"] == pytest.approx(milliamps)
    assert plan["worst_watts"] == pytest.approx(watts)
    assert plan["supply_amps"] == supply_amps


@pytest.mark.parametrize(
    "length, count, metres",
    [
        ("--volts 12 --leds 300", 100, 5),
        ("--volts 24 --leds 300", 50, 5),
        ("--volts 12 --metres 5 --leds-per-metre 30", 50, 5),
        ("--volts 5 --meters 1.1 --leds-per-meter 30", 33, 1.1),
        ("--volts 12 --count 50 --metres 4", 50, 4),
    ],
)
def test_a_length_in_any_form(cli, length, count, metres):
    plan = cli("plan --json --chip ws2811", length).json
    assert (plan["count"], plan["metres"]) == (count, metres)


def test_a_short_strip_has_one_feed(cli):
    # 30 x 61 mA over 0.5 m: 61 mA x 5 milliohm x (1 + ... + 30), and 1.83 A in 2 m of 22 AWG.
    (feed,) = cli("plan --json --chip WS2812B --count 30").json["feeds"]
    assert (feed["after_ic"], feed["fuse_amps"], feed["wire"]["awg"]) == (0, 3, 22)
    assert feed["drop_volts"] == pytest.approx(0.061 * 0.005 * 465 + 1.83 * 0.10592, abs=0.001)


def test_a_reel_is_fed_at_both_ends_and_between(cli):
    words = cli("plan --chip WS2814C --count 100 --volts 12").words
    assert "carry 7.10 A and lose 5.4 V (45%)" in words  # 71 mA x 15 milliohm x 5050
    # 80% of a 3 A fuse is 33 ICs, so three feeds fall one IC short.
    assert "0 m 1-25 1.78 A 3 A 22 AWG" in words
    assert "1.85 m, after IC 37 26-50 1.78 A 3 A 22 AWG" in words
    assert "5 m, after IC 100 76-100 1.78 A 3 A 20 AWG" in words
    assert "a short lead of 16 AWG" in words
    assert "Cut the strip's + rail" in words
    for assumed in ("17.5 mA a channel (the datasheet's maximum)", "0.3 ohm", "60 LEDs", "80%"):
        assert assumed in words.partition("Assumed")[2]


def solve(load, ics):
    """Walk a run from its far end, lighting what the budget allows. Return amps and volts."""
    spare = float("inf") if load.budget_ma is None else load.budget_ma - load.count * load.idle_ma
    amps = volts = 0
    for _ in range(ics):
        lit = min(spare, load.lit_ma)
        spare -= lit
        amps += (lit + load.idle_ma) / 1000
        volts += amps * load.ohms_per_m * load.metres / load.count
    return amps, volts


@settings(max_examples=150)
@given(
    count=st.integers(1, 1500),
    volts=st.sampled_from([5, 12, 24]),
    lit_ma=st.sampled_from([55.5, 70, 114, 600]),
    pitch=st.floats(0.005, 0.3),
    ohms=st.floats(0.05, 1),
    spare_ma=st.none() | st.floats(1, 20_000),
    strip_amps=st.just(3) | st.floats(1, 20),
)
def test_every_feed_is_safe(count, volts, lit_ma, pitch, ohms, spare_ma, strip_amps):
    budget_ma = spare_ma and count + spare_ma
    load = Load(count, volts, lit_ma, 1, count * pitch, ohms, budget_ma, strip_amps)
    found = feeds(load)
    powered = [ic for feed in found for ic in range(feed.first_ic, feed.last_ic + 1)]
    assert powered == list(range(1, count + 1))
    for feed in found:
        sides = (feed.after_ic - feed.first_ic + 1, feed.last_ic - feed.after_ic)
        side_volts = solve(load, max(sides))[1]
        amps, awg = solve(load, sum(sides))[0], feed.wire.awg
        assert min(sides) >= 0
        assert feed.amps == pytest.approx(amps)
        assert amps * 1.25 - 1e-6 <= feed.fuse_amps <= min(LARGEST_FUSE[awg], strip_amps)
        in_wire = amps * 2 * (1 + feed.after_ic * pitch) * OHMS_PER_KM[awg] / 1000
        assert feed.drop_volts == pytest.approx(side_volts + in_wire, rel=0.002)
        assert feed.too_far == (feed.drop_volts > volts / 10)


@pytest.mark.parametrize(
    "options, largest",
    [
        ("", 3),
        ("--strip-ohms 0.106", 3),  # 22 AWG, there and back
        ("--strip-ohms 0.168", 2),  # 24 AWG
        ("--strip-ohms 0.27", 1),  # 26 AWG
        ("--strip-ohms 5", 0.25),
        ("--strip-ohms 0.27 --strip-amps 3", 3),
        ("--strip-awg 24 --strip-amps 10", 2),
        ("--strip-awg 18", 3),  # its plugs
        ("--strip-awg 18 --strip-amps 10", 5),  # 7.5 is the next fuse, and 18 AWG allows 7
        ("--strip-awg 22 --budget-ma 9000", 3),
    ],
)
def test_no_fuse_is_larger_than_the_strips_own_wire_allows(cli, options, largest):
    plan = cli("plan --json --chip WS2811 --count 300 --volts 12 --metres 30", options).json
    assert max(feed["fuse_amps"] for feed in plan["feeds"]) == largest
    assert all(feed["amps"] <= 0.8 * feed["fuse_amps"] for feed in plan["feeds"])


def test_an_ic_that_is_too_much_for_the_wire_gets_no_larger_fuse(cli):
    plan = cli("plan --json --chip WS2812B --count 3 --channel-ma 400 --strip-awg 26").json
    assert [feed["fuse_amps"] for feed in plan["feeds"]] == [1, 1, 1]
    assert "one IC draws 1.21 A" in plan["warnings"][0]


@pytest.mark.parametrize(
    "length",
    [
        "--leds 350 --leds-per-ic 1",
        "--count 350 --leds-per-ic 1",
        "--metres 35 --leds-per-metre 10 --leds-per-ic 1",
        "--leds 350 --strip-awg 22",
    ],
)
def test_a_12_volt_string_with_an_ic_in_each_bulb(cli, length):
    words = cli("plan --chip WS2811 --volts 12", length).words
    assert words.startswith("350 x WS2811 at 12 V: 350 LEDs over 35 m")
    assert "worst case 20.34 A" in words  # 350 x (3 x 18.5 + 2.6) mA
    assert "541 ohm in series, for 1 LED" in words  # 10 V / 18.5 mA
    assert "If every LED has its own" not in words


def test_a_common_name_is_its_profile(cli):
    assert cli("plan --json --chip NeoPixel --count 5").json["chip"] == "WS2812B"


def test_a_budget_shrinks_the_supply_but_may_fall_on_one_feed(cli):
    plan = cli("plan --json --chip WS2812B --count 300 --budget-ma 2000").json
    assert (plan["worst_ma"], plan["supply_amps"]) == (18_300, 2.5)
    assert all(feed["amps"] > 1.7 for feed in plan["feeds"])  # 2000 mA less 300 of idle
    assert "a budget is software" in plan["warnings"][0]


@pytest.mark.parametrize(
    "options, warning",
    [
        ("WS2811 --volts 24 --count 10", "outputs stand only 12 V"),
        ("WS2811F --volts 24 --count 10", "VDD takes 10.5 to 13.5 V"),
        ("WS2811 --volts 12 --leds 300", "If every LED has its own"),
        ("WS2812B --count 1200", "the supply is too far"),
    ],
)
def test_warnings(cli, options, warning):
    assert warning in cli("plan --chip", options).words


def test_a_nearer_supply_ends_the_warning(cli):
    plan = cli("plan --json --chip WS2812B --count 1200 --feed-metres 1").json
    assert not plan["warnings"] and plan["main_wire"] is None  # 92 A: no single lead will do


@pytest.mark.parametrize(
    "options, vdd, data, red, hop, shifter",
    [
        ("WS2811 --volts 5", 100, 33, None, 10, True),
        ("WS2811 --volts 12", 2700, 33, 324, 10, True),
        ("WS2811 --volts 24", 6800, 33, None, 10, True),
        ("WS2811-M --volts 12", 2700, 33, 324, 3, True),
        ("WS2811C --volts 12", None, None, None, 5, True),
        ("WS2811F --volts 12", None, None, None, 3, False),
        ("WS2814C --volts 12 --board scorpio", None, None, None, 2, False),
    ],
)
def test_the_datasheets_circuit(cli, options, vdd, data, red, hop, shifter):
    plan = cli("plan --json --count 9 --chip", options).json
    keys = ("vdd_ohms", "data_ohms", "red_ohms", "longest_hop_metres", "needs_level_shifter")
    assert [plan[key] for key in keys] == [vdd, data, red, hop, shifter]


@pytest.mark.parametrize(
    "options, ceiling, lanes",
    [
        ("WS2811C --count 1024", 32.3, 1),
        ("WS2814C --count 1024", 24.2, 2),
        ("WS2811-400 --count 512", 32.3, 1),
        ("WS2811F --count 1024", 31.6, 1),  # a one takes 1280 ns
        ("WS2811C --count 1024 --fps 100", 32.3, 4),
        ("WS2811C --count 20000 --fps 60", 1.7, 38),
    ],
)
def test_frame_rate_and_lanes(cli, options, ceiling, lanes):
    plan = cli("plan --json --volts 12 --chip", options).json
    assert (round(plan["ceiling_fps"], 1), plan["lanes"]) == (ceiling, lanes)


def test_a_boards_own_limits(cli):
    words = cli("plan --chip WS2814C --volts 12 --count 1100 --board nrf52840").words
    assert "21.3 with the Feather nRF52840" in words  # 44 ms and a latch of 2.93
    assert "at most 1023 ICs on a pin" in words


def test_the_line_for_code_py_lets_full_white_through(cli):
    out = cli("plan --chip WS2811 --volts 12 --count 33").out
    names = {"Strip": Strip, "pin": MockOutput()}
    exec(out.partition("In code.py\n")[2].splitlines()[0].strip(), names)
    names["strip"].fill("white")
    names["strip"].show()
    assert not names["strip"].limiting
    assert names["strip"].milliamps == pytest.approx(33 * 58.1)


def test_an_own_profile(cli):
    plan = cli("plan --json --volts 5 --count 10 --chip", OWN_CHIP).json
    assert plan["worst_ma"] == 10 * (15 + 16 + 17 + 30 + 0.5)


@pytest.mark.parametrize(
    "options, problem",
    [
        ("--chip WS2811 --count 5", "give --volts"),
        ("--chip WS2812B --count 5 --volts 12", "the WS2812B is for 5 V"),
        ("--chip WS2811 --count 5 --volts 9", "5 or 12 or 24"),
        (
            "--chip WS2811 --leds 100 --volts 12",
            "102. If each LED has its own IC, give --leds-per-ic 1",
        ),
        ("--chip WS2812B", "give the length"),
        ("--chip WS2812B --metres 5", "needs --leds-per-metre"),
        ("--chip WS2812B --count 5 --metres 5 --leds-per-metre 30", "not all three"),
        ("--chip WS2812B --metres 9000 --leds-per-metre 144", "may have 100000"),
        ("--chip WS2812B --count 0", "from 1 to"),
        ("--chip WS2812B --count 2.5", "whole number"),
        ("--chip WS2812B --count 5 --fps nan", "not a number"),
        ("--chip WS2812B --count 600 --budget-ma 500", "600 mA with every LED off"),
        ("--chip WS2815 --count 5", "a .toml profile for the WS2815"),
        ("--chip WS2841C --count 5", "Did you mean WS28"),
    ],
)
def test_bad_input(cli, options, problem):
    assert problem in cli("plan", options).error()
