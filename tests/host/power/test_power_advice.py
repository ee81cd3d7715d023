"""``new``, ``plan``, ``preview`` and ``check`` agree about one strip's current."""

import re

import pytest

from interpreters import ROOT

CHECK = "check code.py --board rp2040 --level-shifter --seconds 0.2"
HEAD = "import board\nfrom ws28anim import Strip, Supply\n"


def lit(options, color="white"):
    return HEAD + f"strip = Strip(board.D5, {options})\nstrip.fill({color!r})\nstrip.show()\n"


@pytest.mark.parametrize(
    "chip, volts, dark_ma",
    [
        ("WS2811", 5, 350),
        ("WS2811", 12, 910),  # 7 V across 2.7 kilohm is 2.6 mA
        ("WS2811", 24, 980),  # 19 V across 6.8 kilohm is 2.8 mA
        ("WS2814C", 12, 350),
    ],
)
def test_one_idle_current(cli, show, chip, volts, dark_ma):
    plan = cli(f"plan --json --chip {chip} --volts {volts} --count 350").json
    assert plan["idle_ma"] == pytest.approx(dark_ma)
    show(lit(f"350, chip={chip!r}, volts={volts}, budget_ma=2000", "black"))
    for command in ("preview code.py --seconds 0.2", CHECK):
        assert f"peak {dark_ma} mA" in cli(command).words


def test_a_measured_idle_current_is_believed(cli, show):
    show(lit("350, volts=12, idle_ma=1", "black"))
    assert "peak 350 mA" in cli(CHECK).words


def test_new_refuses_a_budget_that_the_dark_string_would_pass(cli):
    assert "about 910 mA with every LED off" in cli("new --volts 12 --count 350").error()


def test_a_12_volt_string_stays_within_its_budget(cli, show):
    show(lit("150, volts=12"))
    words = cli(CHECK).words
    assert 450 < int(re.search(r"peak (\d+) mA", words)[1]) <= 500


def test_new_writes_a_string_that_stays_within_its_budget(cli):
    words = cli("new --volts 12 --leds 350 --leds-per-ic 1 --budget-ma 5000").words
    assert "350 WS2811 pixels" in words and "dims full white to 21%" in words  # 4090 of 19,425
    words = cli(CHECK).words
    assert 4900 < int(re.search(r"peak (\d+) mA", words)[1]) <= 5000
    assert "passes its budget" not in words


def test_new_offers_leds_per_ic_and_is_otherwise_quiet(cli):
    assert "--leds-per-ic 1" in cli("new a.py --volts 12 --leds 300 --budget-ma 9000").words
    assert "Note" not in cli("new b.py --volts 12 --count 100 --budget-ma 9000").words


def test_idle_current_does_not_excuse_the_wrong_chip(cli, show):
    show(lit("100, chip='WS2814C', channel_ma=5, budget_ma=1000"))
    result = cli(CHECK, "--chip WS2814C")
    assert result.code == 1 and "name the one that is wired" in result.words


def test_a_shared_supply_is_not_held_to_one_strips_own_limit(cli, show):
    show(
        HEAD + "supply = Supply(8000)\n"
        "for pin in (board.D5, board.D6):\n"
        "    strip = Strip(pin, 200, supply=supply, budget_ma=5000)\n"
        "    strip.fill('white')\n"
        "    strip.show()\n"
    )
    result = cli(CHECK)
    assert result.code == 0 and "budget 8000 mA" in result.words


def test_the_readmes_first_circuit_is_the_wiring_pages():
    wiring = (ROOT / "docs" / "wiring.md").read_text("utf-8").split("\n## ")[1]
    readme = (ROOT / "README.md").read_text("utf-8").partition("2. Wire")[2].partition("\n3. ")[0]
    for part in ("5 V", "GND", "DIN", "330 Ω", "USB", "level shifter"):
        assert part in wiring and part in " ".join(readme.split())
