"""Profiles and board files: the bundled ones, and a user's own however it was saved."""

import codecs
import re
import subprocess
import sys
from pathlib import Path

import pytest

from interpreters import ROOT
from ws28anim_host.hardware.boards import all_boards, find_board, load_board
from ws28anim_host.hardware.profiles import all_profiles, find_profile, load_profile
from ws28anim_host.text.errors import CommandError

FORMAT_1 = Path(__file__).parent.parent / "format1"
CHIP = (FORMAT_1 / "chip.toml").read_text(encoding="utf-8")
BOARD = (FORMAT_1 / "board.toml").read_text(encoding="utf-8")


def test_a_format_1_profile_still_opens():
    profile = load_profile(FORMAT_1 / "chip.toml")
    assert (profile.name, profile.order, profile.channel_ma) == ("Café-4", "BWGR", (15, 16, 17, 30))
    assert (profile.windows["t1l"], profile.reset_us, profile.wait_us) == ((400, 700), 80, 300)
    assert (profile.vdd_ohms, profile.logic_high) == ({5: 100, 12: 3300}, 2.9)
    assert profile.notes[1] == "The second, with // and # and true, inside."


def test_a_format_1_board_still_opens():
    board = load_board(FORMAT_1 / "board.toml")
    assert (board.name, board.power_pin, board.long_ints) == ("Café Board", "EXTERNAL_POWER", False)
    assert (board.volts_on("EXTERNAL_NEOPIXELS"), board.volts_on("A0")) == (5, 3.3)
    assert (board.waveform.times_ns["t1h"], board.lacks) == (650.5, {"json", "rp2pio", "ulab"})


@pytest.mark.parametrize(
    "folder, load, listed",
    [("boards", load_board, all_boards), ("profiles", load_profile, all_profiles)],
)
def test_the_bundled_files_pass_the_checks_on_a_users_own(folder, load, listed):
    checked = map(load, (ROOT / folder).glob("*.toml"))
    assert tuple(sorted(checked, key=lambda each: each.name)) == listed()


def test_a_bundled_board_and_chip_need_no_slow_library():
    script = (
        "import sys; from ws28anim_host.cli.main import main;"
        "main('plan --chip ws2812b --count 9 --board m4 --json'.split());"
        "sys.exit(bool({'chardet', 'pydantic'} & set(sys.modules)))"
    )
    done = subprocess.run([sys.executable, "-P", "-c", script], capture_output=True)
    assert done.returncode == 0 and b"WS2812B" in done.stdout


def test_a_board_with_only_its_ram_gets_a_scaled_heap(tmp_path):
    text = re.sub(r"(?m)^ram_kb = .*\n", "", BOARD).replace(
        "format = 1", "format = 1\nram_kb = 528"
    )
    (tmp_path / "old.toml").write_text(text, encoding="utf-8")
    board = load_board(tmp_path / "old.toml")
    assert (board.heap.free_bytes, board.heap.is_scaled) == (2 * 194_672, True)
    assert (board.drive, board.analog, board.port) == (None, None, "")


@pytest.mark.parametrize(
    "board", [each for each in all_boards() if not each.is_linux], ids=lambda b: b.id
)
def test_a_listed_board_states_its_limits(board):
    assert board.ram_kb * 200 < board.heap.left(with_wifi=True) < board.ram_kb * 1024
    assert not board.heap.is_scaled and board.drive and board.port
    assert bool(board.heap.wifi_bytes) == ("wifi" not in board.lacks)
    assert "A0" in board.analog.pins or board.id == "circuitplayground_bluefruit"


def each_line(pattern, replacement):
    return lambda text: re.sub(pattern, replacement, text, flags=re.MULTILINE).encode()


SAVED_AS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-le"),
    "code page": lambda text: text.encode("cp1252"),
    "crlf": each_line("\n", "\r\n"),
    "cr": each_line("\n", "\r"),
    "no last newline": lambda text: text.rstrip().encode(),
    "comments": each_line("$", "  # it's [[[ a.b.c.d.e.f.g.h.i.j"),
    "slash comments": each_line("$", "  // note"),
    "comma in a list": each_line(r"(= \[.*)\]$", r"\1,]"),
    "comma in braces": each_line(r" }$", ", }"),
    "comma after a line": each_line(r"^(\w+ = .*)$", r"\1,"),
    "comma and comment": each_line(r"^(\w+ = .*)$", r"\1, // note\n# more\n"),
    "whole numbers with a point": each_line(r"= (\d+)$", r"= \1.0"),
    "upper-case keys": each_line(r"^\[?\w+", lambda key: key[0].upper()),
    "lower-case values": each_line(r'"(BWGR|D5|EXTERNAL_\w+)"', lambda value: value[0].lower()),
    "True": each_line(r"= (true|false)$", lambda flag: flag[0].title()),
    "curly quotes": each_line(r'^(name = )"(.*)"', "\\1\u201c\\2\u201d"),
    "no-break spaces": each_line(" = ", "\u00a0=\u00a0"),
}


@pytest.mark.parametrize("save", SAVED_AS.values(), ids=SAVED_AS)
@pytest.mark.parametrize("name, load", [("chip.toml", load_profile), ("board.toml", load_board)])
def test_however_it_was_saved(tmp_path, name, load, save):
    (tmp_path / name).write_bytes(save((FORMAT_1 / name).read_text(encoding="utf-8")))
    assert load(tmp_path / name) == load(FORMAT_1 / name)


BAD_FILES = [
    ("chips", CHIP.replace("format = 1", "format = 2"), "upgrade ws28anim"),
    ("chips", CHIP.replace("format = 1", ""), "no line `format = 1`"),
    ("chips", "", "not a chip profile"),
    ("chips", '{"name": "x"}', "not a chip profile in TOML"),
    ("chips", "PK\x03\x04", "a binary file"),
    ("chips", BOARD, "this is a board file"),
    ("chips", CHIP.replace("max_ma", "max_mamps"), "Did you mean max_ma?"),
    ("chips", CHIP.replace("reset_us", "resetus"), "'timing.resetus'. Did you mean reset_us?"),
    ("chips", CHIP.replace("reset_us", "#"), "timing.reset_us is missing"),
    ("chips", CHIP.replace("khz", "max_ma"), "'timing.max_ma': it belongs under another heading"),
    ("chips", CHIP.replace("= 800", "= true"), "timing.khz is True: it should be a whole number"),
    ("chips", CHIP.replace("wait_us = 300", "wait_us = 9"), "wait_us is 9: it should be at least"),
    ("chips", CHIP.replace("12 = 3300", "x = 3300"), "whole volts, such as 12"),
    ("chips", CHIP.replace("14.5", "14,5"), "line 10"),
    ("chips", CHIP.replace("14.5", '"14.5"'), "typical_ma has '14.5': it should be a valid"),
    ("chips", CHIP.replace("14.5", "nan"), "typical_ma has nan"),
    ("chips", CHIP.replace("14.5", "[14, 5]"), "one number, or 4"),
    (
        "chips",
        CHIP.replace("14.5", "145"),
        "is [15, 16, 17, 30]: it should be at least typical_ma",
    ),
    ("chips", CHIP.replace("[200, 400]", "[400, 200]"), "[lowest, highest]"),
    (
        "chips",
        CHIP.replace("[200, 400]", "[0.2, 0.4]"),
        "has 0.2: it should be greater than or equal to 10",
    ),
    ("chips", CHIP.replace("BWGR", "RGBB"), "once each"),
    ("chips", CHIP.replace("khz = 800", "khz = 800\nKHZ = 400"), "given twice"),
    ("chips", CHIP.replace("Café", "\\u001b[2J"), "one line of text"),
    ("chips", CHIP.replace("= 800", "= " + "9" * 5000), "not a chip profile"),
    ("chips", CHIP + "#" * 70_000, "limit of 65536 bytes"),
    ("chips", "a = " + "[" * 30_000, "nested too deeply"),
    ("chips", "a." * 30_000 + "a = 1", "nested too deeply"),
    ("boards", BOARD.replace("format = 1", "format = 3"), "newer than this ws28anim reads (2)"),
    ("boards", BOARD + "[heap]\nfree_bytes = 163", "heap.free_bytes is 163: it should be greater"),
    ("boards", BOARD + '[analog]\npins = ["A9"]', "the pin 'A9' is not in"),
    ("boards", CHIP, "this is a chip profile"),
    ("boards", BOARD.replace('power_pin = "EXTERNAL_POWER', 'power_pin = "D7'), "not in [pins]"),
    ("boards", BOARD.replace('["D6"]', '["D5"]'), "that no other pin has"),
    ("boards", BOARD.replace('"circuitpython"', '"arduino"'), 'or "linux"'),
]


@pytest.mark.parametrize("command, text, problem", BAD_FILES, ids=[row[2] for row in BAD_FILES])
def test_a_bad_file_is_named_with_the_cause(cli, show, command, text, problem):
    show(text, "mine.toml")
    message = cli(command, "mine.toml").error()
    assert message.startswith("ws28anim: mine.toml: ") and problem in message


def test_a_missing_file_and_a_folder(cli, tmp_path):
    assert "no such file" in cli("chips none.toml").error()
    assert "a folder" in cli("boards", tmp_path).error()


@pytest.mark.parametrize("name", ["WS2811-M", "ws2811m", "Ws2811_m"])
def test_chip_names_match_in_any_case(name):
    assert find_profile(name).name == "WS2811-M"


def test_every_name_finds_its_own_board_or_chip():
    for board in all_boards():
        for name in (board.id, board.name.upper(), *board.aliases):
            assert find_board(name) is board
    assert all(find_profile(profile.name) is profile for profile in all_profiles())
    with pytest.raises(CommandError, match="unknown board"):
        find_board("")
