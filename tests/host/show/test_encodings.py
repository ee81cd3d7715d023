"""Preview, check and deploy give one cause for a badly saved file, and it is what a board does."""

import os
import subprocess
import sys

import pytest

from firmware import needs_firmware, run_on_firmware

SHOW = """import board
from ws28anim import Player, Strip
from ws28anim.effects import Solid
print(ord("é"))
Player(Strip(board.D5, 2), Solid("red")).run()
"""
SAVED = {
    "bom": (SHOW.encode("utf-8-sig"), "with a byte-order mark", "fault"),
    "utf16": (SHOW.replace("\n", "\r\n").encode("utf-16"), "as UTF-16", "fault"),
    "utf16be": (SHOW.encode("utf-16-be"), "as UTF-16", "fault"),
    "utf32": (SHOW.encode("utf-32"), "as UTF-32", "fault"),
    "dos": (SHOW.encode() + b"\x1a", "with a Ctrl-Z at its end", "fault"),
    "cp1252": (SHOW.encode("cp1252"), "as Windows-1252", "note"),
}


@pytest.mark.parametrize(
    ("form", "name"), [*((form, "code.py") for form in SAVED), ("utf16", "part.py")]
)
def test_every_command_names_the_cause(cli, show, tmp_path, form, name):
    saved, how, level = SAVED[form]
    show("import part")
    (tmp_path / name).write_bytes(saved)
    (tmp_path / "drive").mkdir()
    cause = f"{name} is saved {how}, so a board"

    preview = cli("preview --seconds 0.1")
    assert preview.code == 0 and preview.out.count(cause) == 1 and "\n233\n" in preview.out
    check = cli("check --board m4 --seconds 0.1 --json")
    assert [each["level"] for each in check.json["findings"] if cause in each["message"]] == [level]
    assert check.code == (level == "fault")
    deploy = cli("deploy --drive drive")
    assert deploy.code == 0 and cause in deploy.out
    assert (tmp_path / "drive" / name).read_bytes() == SHOW.encode()


@pytest.mark.parametrize(
    "saved",
    [
        b"\xef\xbb\xbfpass",
        "pass".encode("utf-16"),
        b"'\xe9'",
        b"# coding: cp1252\n'\xe9'",
        b"'\x01'",
    ],
)
def test_a_pi_reads_what_python_does(cli, tmp_path, saved):
    (tmp_path / "show.py").write_bytes(saved)
    python = subprocess.run([sys.executable, "-I", "show.py"], capture_output=True)
    result = cli("preview show.py --board pi4")
    assert result.code == python.returncode
    assert ("show.py is saved as" in result.err) == bool(python.returncode)


def test_a_crash_in_such_a_file_still_has_its_fix(cli, tmp_path):
    (tmp_path / "code.py").write_bytes(SHOW.replace('"red"', "255, 0, 0").encode("utf-16"))
    assert "line 5: TypeError: a colour needs brackets" in cli("preview").error(1)


def test_rich_text(cli, tmp_path):
    (tmp_path / "code.py").write_bytes(rb"{\rtf1\ansi import board}")
    results = [cli(line) for line in ("preview", "check --board m4", "bundle")]
    assert all(each.code and "is rich text" in each.words + each.err for each in results)


def test_an_accent_in_settings_toml_in_an_ascii_locale(show, tmp_path):
    show('import os\nprint(ascii(os.getenv("WIFI")))')
    (tmp_path / "settings.toml").write_text('WIFI = "Café"', encoding="utf-8")
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-P", "-m", "ws28anim_host", "preview"]
    done = subprocess.run(command, cwd=tmp_path, env=os.environ | locale, capture_output=True)
    assert rb"'Caf\xe9'" in done.stdout, done


@needs_firmware
def test_what_a_board_does():
    line = 'import sys\nprint("right" if "é" == chr(233) else "garbled")\n'
    files = {
        "plain.py": line.encode(),
        "bom.py": line.encode("utf-8-sig"),
        "utf16.py": line.encode("utf-16"),
        "dos.py": line.encode() + b"\x1a",
        "cp1252.py": line.encode("cp1252"),
    }
    code = f"""
for name in {list(files)}:
    try:
        __import__(name[:-3])
    except SyntaxError:
        print("stops")
"""
    words = run_on_firmware(code, files=files).console.split()
    assert words[:5] == ["right", "stops", "stops", "stops", "garbled"]
