"""The emulator runner's command, as the manual shows it."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from firmware import BOOTROM, FIRMWARE, needs_firmware, run_on_firmware

ROOT = Path(__file__).resolve().parents[2]


def emulate(*arguments):
    command = [sys.executable, "bench/emulator/emulator.py", *arguments]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True)


def test_a_missing_file_is_one_line(tmp_path):
    (tmp_path / "code.py").write_text("")
    done = emulate(tmp_path / "code.py", "--firmware", "absent.uf2", "--bootrom", "absent.ts")
    assert (done.returncode, done.stderr) == (1, "absent.uf2 does not exist.\n")


@needs_firmware
def test_the_manuals_command_runs_its_first_example(tmp_path):
    page = (ROOT / "docs" / "outputs.md").read_text(encoding="utf-8")
    (tmp_path / "code.py").write_text(re.search(r"```python\n(.*?)```", page, re.S)[1])
    page = (ROOT / "docs" / "emulator.md").read_text(encoding="utf-8")
    words = shlex.split(re.search(r"^python bench/emulator/emulator.py (.*)", page, re.M)[1])
    files = {"code.py": tmp_path / "code.py", "firmware.uf2": FIRMWARE, "bootrom.ts": BOOTROM}
    done = emulate(*[files.get(word, word) for word in words])
    assert done.returncode == 0, done.stdout + done.stderr
    assert re.search(r"GPIO7: 20 frames of 900 B.* T0H 336-336", done.stdout)


@needs_firmware
@pytest.mark.parametrize(
    ("firmware", "bootrom", "words"),
    [(BOOTROM, BOOTROM, "is not RP2040 firmware"), (FIRMWARE, __file__, "is not an RP2040 boot")],
    ids=["firmware", "bootrom"],
)
def test_the_wrong_kind_of_file_is_named(firmware, bootrom, words):
    done = emulate("code.py", "--firmware", firmware, "--bootrom", bootrom, "--form=dragged")
    assert done.returncode == 1 and words in done.stderr and "Traceback" not in done.stderr


@needs_firmware
def test_the_first_print_and_the_firmwares_known_waveform_are_captured():
    run = run_on_firmware("""
print("first")
import board, digitalio, neopixel_write
neopixel_write.neopixel_write(digitalio.DigitalInOut(board.D5), b"\\x01\\x80\\xa5")
""")
    assert run.finished and run.console.startswith("first\n")
    assert run.pin("D5").data == [b"\x01\x80\xa5"]
    # 4, 12, 9 and 7 cycles at 12.8 MHz, in CircuitPython's source.
    for name, ns in {"T0H": 312.5, "T0L": 937.5, "T1H": 703.1, "T1L": 546.9}.items():
        assert run.pin("D5").timing[name] == pytest.approx((ns, ns), abs=1)
