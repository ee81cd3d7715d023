"""The estimates of speed and memory. "Emulated" figures are from bench/model/refresh.py."""

import pytest

from interpreters import ROOT

PLAY = """
import board
from ws28anim import Pattern, Player, Strip
from ws28anim.color import hsv
from ws28anim.compose import Playlist
from ws28anim.effects import Comet, Ocean
Player(Strip(board.D5, {}, chip="WS2812B", budget_ma=None), {}).run()
"""
HUES = "Pattern(lambda at, now: hsv(360 * at + 60 * now))"
LOOP = """
import time, board
from ws28anim import Player, Strip
from ws28anim.effects import Comet
strip = Strip(board.D5, 200, chip="WS2812B")
player = Player(strip, Comet())
while True:
    {}
"""


@pytest.fixture
def check(cli, show):
    def run(source, flags="--board rp2040"):
        path = show(source) if isinstance(source, str) else source
        return cli("check", path, "--seconds 2 --json", flags)

    return run


def said(result, kind):
    findings = (each for each in result.json["findings"] if each["level"] != "note")
    return [f"{each['level']}: {each['message']}" for each in findings if each["kind"] == kind]


@pytest.mark.parametrize("name, emulated_heap", [("lightsaber", 77_456), ("kitchen", 58_608)])
def test_the_examples_fit_and_keep_up(check, name, emulated_heap):
    result = check(ROOT / "examples" / f"{name}.py")
    assert result.code == 0 and not said(result, "memory") + said(result, "slow")
    estimate = result.json["estimate"]
    assert estimate["fps"] == pytest.approx(60, rel=0.05)
    assert emulated_heap < estimate["heap_needed"] < 1.6 * emulated_heap  # With room to load


def test_a_slow_item_is_named_with_the_faster_way(check):
    result = check(PLAY.format(300, f"Playlist(Comet(), {HUES}, duration=0.5)"), "--seconds 6")
    (warning,) = said(result, "slow")
    assert warning.startswith("warning") and "Pattern takes" in warning and "formula" in warning
    assert result.code == 0
    assert result.json["estimate"]["slowest_fps"] == pytest.approx(6.9, rel=0.5)  # Emulated


def test_fps_raises_the_bar(check):
    source = PLAY.format(450, "Ocean()")  # The wire allows 66
    assert not said(check(source), "slow")
    assert "Ocean takes" in said(check(source, "--fps 55"), "slow")[0]


def test_a_loop_over_the_pixels_is_slow_but_a_sleep_is_not(check):
    busy = check(LOOP.format("for at in range(200): strip[at] = (at, 0, 0)\n    strip.show()"))
    assert "outside any effect" in said(busy, "slow")[0]
    asleep = check(LOOP.format("strip.show(); time.sleep(0.25)"))
    assert not said(asleep, "slow")
    assert asleep.json["estimate"]["fps"] == pytest.approx(1 / (0.25 + 200 * 30e-6), rel=0.02)


def test_waiting_for_the_next_frame_is_not_work(check):
    result = check(LOOP.format("player.update()"))
    assert result.json["estimate"]["fps"] == pytest.approx(60, rel=0.05)


def test_another_board_is_scaled_by_its_clock_and_says_so(check):
    source = PLAY.format(150, HUES)
    emulated, scaled = check(source), check(source, "--board feather_nrf52840_express")
    drawing = [1 / each.json["estimate"]["fps"] - 150 * 30e-6 for each in (emulated, scaled)]
    assert drawing[1] / drawing[0] == pytest.approx(125 / 64, rel=0.02)
    assert "scaled from" in said(scaled, "slow")[0]
    assert "scaled from" not in said(emulated, "slow")[0]


@pytest.mark.parametrize(
    "count, flags, levels",
    [
        (1000, "--board rp2040", []),
        (5000, "--board rp2040", []),
        (9000, "--board rp2040", ["fault"]),
        (9000, "--board adafruit_feather_rp2350", []),
        (9000, "", ["warning"]),  # It may be meant for a larger board
    ],
)
def test_memory(check, count, flags, levels):
    source = PLAY.format(count, "Comet()").replace("Pattern, ", "").replace(", Ocean", "")
    result = check(source.replace("from ws28anim.compose import Playlist", ""), flags)
    assert [each.partition(":")[0] for each in said(result, "memory")] == levels
    assert result.code == ("fault" in levels)


def test_what_a_show_adds_later_counts(check):
    source = "kept = []" + LOOP.format("strip.show(); time.sleep(0.1); kept += [bytearray(20_000)]")
    assert said(check(source), "memory")[0].startswith("fault")


def test_an_m0_takes_its_own_example_but_not_the_first_show(check):
    assert check(ROOT / "examples" / "feather_m0.py", "--board m0").code == 0
    (fault,) = said(check(ROOT / "code.py", "--board m0"), "memory")
    assert fault.startswith("fault") and "slims" in fault


def test_a_pi_has_no_estimate(check):
    result = check(PLAY.format(30, HUES).replace("D5", "D18"), "--board pi4")
    assert result.json["strips"] and set(result.json["estimate"].values()) == {None}


def test_preview_gives_both_figures(cli, show):
    words = cli("preview", show(PLAY.format(30, "Comet()")), "--seconds 1").words
    assert "Speed on a Feather RP2040: about 60 frames a second" in words
    assert "of the 195 kB that is free" in words


@pytest.mark.parametrize("wired, faults", [("WS2811", 0), ("WS2811C", 1)])
def test_a_strip_on_a_supply_keeps_to_its_own_budget(check, wired, faults):
    source = """
        import board
        from ws28anim import Player, Strip, Supply
        from ws28anim.effects import Solid
        strip = Strip(board.D5, 50, chip="WS2811", supply=Supply(9000), budget_ma=400)
        Player(strip, Solid("white")).run()
    """
    found = said(check(source, f"--chip {wired}"), "over_budget")
    assert len(found) == faults
    assert all(each.startswith("fault: D5 passes its own budget_ma") for each in found)
