"""Help, errors and the three lists."""

import pkgutil
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from interpreters import ROOT
from ws28anim import Strip, effects
from ws28anim.testing import MockOutput
from ws28anim_host.cli import commands, main

COMMANDS = [module.name for module in pkgutil.iter_modules(commands.__path__)]
OWN_CHIP = Path(__file__).parent.parent / "format1" / "chip.toml"


@pytest.mark.parametrize("command", [name for name in COMMANDS if name[0] != "_"])
def test_help_has_examples_that_parse(cli, command):
    result = cli(command, "--help")
    examples = re.findall(rf"^ +ws28anim ({command}\b.*?)(?:  .*)?$", result.out, re.MULTILINE)
    assert result.code == 0 and examples
    for example in examples:
        assert main._parser([command]).parse_args(shlex.split(example)).run


def test_with_no_command_it_lists_them(cli):
    result = cli()
    assert result.code == 2
    assert all(name in result.out for name in ("preview", "check", "plan", "chips", "boards"))


@pytest.mark.parametrize(
    "line, problem",
    [
        ("prevue", "Did you mean preview?"),
        ("code.py", "run `ws28anim preview code.py`"),
        ("chips --colour", "unrecognized arguments"),
        ("chips ws2813", "unknown chip 'ws2813'"),
        ("boards uno", "`ws28anim boards` lists them"),
        ("effects comit", "Did you mean Comet?"),
    ],
)
def test_errors_are_one_line(cli, line, problem):
    assert problem in cli(line).error()


def test_python_m_works_beside_a_code_py(show):
    folder = show("raise SystemExit('the show was imported')").parent
    command = [sys.executable, "-m", "ws28anim_host", "chips"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "") and "WS2814C" in done.stdout


def test_chips(cli):
    assert "WS2814C WRGB 17.5 5, 12, 24 800 280 3.5" in cli("chips").words
    words = cli("chips ws2811c").words
    assert "30 min, 34 typical, 38 max; budgets use 38" in words
    assert "T0H 220 to 380 ns" in words and "longest hop 5 m" in words


def test_an_own_profile_is_printed_as_code_that_runs(cli):
    lines = cli("chips", OWN_CHIP).out.partition("In code.py:\n")[2].splitlines()
    wire = MockOutput()
    names = {"Strip": Strip, "pin": wire, "count": 1}
    exec("\n".join(line.strip() for line in lines), names)
    names["strip"].fill((0, 0, 0, 255))
    names["strip"].show()
    assert (wire.frames[-1], names["strip"].milliamps) == (b"\0\xff\0\0", 30.5)


def test_boards(cli):
    listing = cli("boards")
    assert len(listing.out.partition("\n\n")[0].splitlines()) == 1 + len(
        list((ROOT / "boards").glob("*.toml"))
    )
    assert "prop-maker Feather RP2040 Prop-Maker EXTERNAL_NEOPIXELS 5 264" in listing.words
    words = cli("boards rp2040").words
    assert "WS2811 inside every window" in words
    assert "WS2811-400 cannot be read; PioOutput fits" in words
    assert "WS2814C T1L 33 ns too short; PioOutput fits" in words


def test_effects(cli):
    listing = cli("effects").out
    for name in effects.__all__:
        assert re.search(rf"^{name} +\S", listing, re.MULTILINE)
        assert f"\n{name}(" in cli("effects", name.upper()).out
    assert "sunset" in listing.partition("Palettes:")[2]
    assert "bounce=False" in cli("effects comet").out
