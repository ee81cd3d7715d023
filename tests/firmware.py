"""Real CircuitPython firmware for tests, on the emulated Feather RP2040 in bench/emulator.

    @needs_firmware
    def test_something():
        run = run_on_firmware("import board ...")
        assert run.pin("D5").data == [b"..."]

These tests run when WS28ANIM_FIRMWARE names the firmware, and are skipped otherwise. They also
need WS28ANIM_BOOTROM. The library runs compiled, unless WS28ANIM_FORM is "dragged" or a test
gives a `form`. WS28ANIM_MPY_CROSS is Adafruit's compiler, which only a few tests need.
"""

import os
import sys
from pathlib import Path

import pytest

sys.path.append(str(Path(__file__).resolve().parents[1] / "bench" / "emulator"))

import emulator  # noqa: E402

FIRMWARE = os.environ.get("WS28ANIM_FIRMWARE")
BOOTROM = os.environ.get("WS28ANIM_BOOTROM")
MPY_CROSS = os.environ.get("WS28ANIM_MPY_CROSS")
FORM = os.environ.get("WS28ANIM_FORM", "compiled")

needs_firmware = pytest.mark.skipif(not FIRMWARE, reason="WS28ANIM_FIRMWARE is not set")
needs_mpy_cross = pytest.mark.skipif(not MPY_CROSS, reason="WS28ANIM_MPY_CROSS is not set")


def run_on_firmware(code, *, check=True, **options):
    """Run `code` as code.py; `options` are those of emulator.run. A traceback fails the test."""
    if not BOOTROM:
        pytest.fail("Set WS28ANIM_BOOTROM as well as WS28ANIM_FIRMWARE: see docs/emulator.md.")
    options.setdefault("form", FORM)
    run = emulator.run(code, FIRMWARE, BOOTROM, **options)
    if check and ("Traceback (most recent call last)" in run.console or "safe mode" in run.console):
        pytest.fail(run.console)
    return run
