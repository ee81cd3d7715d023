"""Programs that use more than LEDs: parts that are not simulated, files, and missing libraries."""

import os
import sys
from importlib.util import find_spec

import pytest
from test_simulator import BLUE, RED, Run

from ws28anim_host.hardware.boards import find_board

LIGHT = """
        import board, neopixel
        neopixel.NeoPixel(board.D6, 1).fill((255, 0, 0))
"""


def inert_parts(run):
    return [note.partition(" is not")[0] for note in run.notes if "is not simulated" in note]


def test_a_seesaw_runs_on_with_one_note(show):
    source = """
        import board
        from adafruit_seesaw import digitalio, rotaryio, seesaw
        part = seesaw.Seesaw(board.STEMMA_I2C(), addr=0x36)
        part.pin_mode(24, part.INPUT_PULLUP)
        print(rotaryio.IncrementalEncoder(part).position + 5, (part.get_version() >> 16) & 0xFFFF)
        digitalio.DigitalIO(part, 24).value
    """
    run = Run(show(source + LIGHT))
    assert (run.printed, inert_parts(run)) == ("5 0\n", ["adafruit_seesaw"])
    assert run.colors("D6") == [RED]


@pytest.mark.parametrize(
    "needs", ["adafruit_bus_device.i2c_device", "_bleio", "displayio", "audiomixer", "usb_hid"]
)
def test_the_library_of_any_other_part_is_inert(show, needs):
    show(f"import {needs}\nraise RuntimeError('no such chip')", "adafruit_part/__init__.py")
    source = """
        import board
        from adafruit_part.more import Part, PartError
        class Mine(Part):
            def twice(self):
                return self.level * 2
        with Mine(board.I2C(), address=5) as part:
            x, y, z = part.gyro
        try:
            int("x")
        except (PartError, ValueError):
            print(f"{x:.1f} {10 / y} {z > 1} {list(part.events)} {Mine().twice()}")
    """
    run = Run(show(source + LIGHT))
    assert (run.printed, inert_parts(run)) == ("0.0 0 False [] 0\n", ["adafruit_part"])
    assert run.colors("D6") == [RED]


def test_other_libraries_and_the_shows_own_modules_run_as_they_are(show):
    show("def double(n): return 2 * n", "lib/adafruit_sums.py")
    show("import displayio, neopixel\nCOUNT = 3", "lib/adafruit_badge.py")
    show("import displayio\ndisplayio.release_displays()\nSIZE = 4", "screen.py")
    path = show("""
        import adafruit_Sums, adafruit_badge, screen
        print(adafruit_Sums.double(adafruit_badge.COUNT), screen.SIZE)
    """)
    run = Run(path)
    assert (run.printed, inert_parts(run)) == ("6 4\n", ["displayio"])


def test_a_part_that_the_show_drives_by_hand_reads_as_zeros(show):
    path = show("""
        import board
        from adafruit_bus_device.i2c_device import I2CDevice
        answer = bytearray(b"abc")
        with I2CDevice(board.I2C(), 0x29) as part:
            part.write_then_readinto(b"x", answer, in_start=1)
        print(list(answer))
    """)
    run = Run(path)
    assert (run.printed, inert_parts(run)) == ("[97, 0, 0]\n", ["The I2C part at address 0x29"])


def test_a_key_matrix_is_inert_and_a_slip_is_still_an_error(show):
    path = show("""
        import board, keypad
        keys = keypad.KeyMatrix([board.D5], [board.D6])
        print(bool(keys.events.get()))
        keypad.Kyes
    """)
    run = Run(path, may_crash=True)
    assert (run.printed, inert_parts(run)) == ("False\n", ["keypad.KeyMatrix"])
    assert "no attribute 'Kyes'" in run.crash.message


def test_time_passes_for_a_show_that_waits_on_an_inert_part(show):
    run = Run(show("import _bleio\nwhile not _bleio.adapter.connected: pass"), 0.5)
    assert len(run.notes) == 1 and inert_parts(run) == ["_bleio"]


@pytest.mark.parametrize(
    "board, line",
    [
        (None, "from adafruit_circuitplayground import cp"),
        (None, "from adafruit_circuitplayground.express import cpx as cp"),
        ("cpx", "from adafruit_circuitplayground import cp"),
        ("cpb", "from adafruit_circuitplayground import cp"),
    ],
)
def test_a_circuit_playground(show, board, line):
    if not find_spec("adafruit_circuitplayground"):
        pytest.skip("needs adafruit-circuitpython-circuitplayground")
    path = show(f"""
        {line}
        cp.play_tone(440, 0.01)
        print(cp.button_a, round(cp.acceleration.z))
        cp.pixels.fill((0, 0, 255))
    """)
    run = Run(path, 1, board=board and find_board(board))
    assert (run.printed, run.colors("NEOPIXEL")) == ("False 10\n", [BLUE] * 10)


@pytest.mark.parametrize("name", ["bleak", "serial", "smbus2", "usb"])
def test_the_computers_own_hardware_libraries_never_load(show, tmp_path, monkeypatch, name):
    show("raise RuntimeError('loaded')", f"installed/{name}.py")
    monkeypatch.syspath_prepend(tmp_path / "installed")
    run = Run(show(f"import {name}\n{name}.connect()"), board=find_board("pi4"))
    assert inert_parts(run) == [name]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_device_file_is_not_opened(show):
    ours, theirs = os.openpty()
    run = Run(show(f"open({os.ttyname(theirs)!r}, 'wb')"), board=find_board("pi4"), may_crash=True)
    os.close(ours)
    os.close(theirs)
    assert "does not use this computer's devices" in run.crash.message


def test_a_spectrogram_finds_a_tone(show):
    path = show("""
        from ulab import numpy as np
        from ulab.utils import spectrogram
        print([round(float(size)) for size in spectrogram(np.array([1, 0, -1, 0] * 2))])
        real, imaginary = np.fft.fft(np.array([0, 1, 0, -1]))
        print(round(float(real[1])), round(float(imaginary[1])))
    """)
    assert Run(path).printed == "[0, 0, 4, 0, 0, 0, 4, 0]\n0 -2\n"


@pytest.mark.parametrize("board, size", [("m0", 256), ("pico", 4096), ("m4", 8192)])
def test_nvm_starts_erased_and_keeps_its_size(show, board, size):
    path = show("""
        from microcontroller import nvm
        nvm[0:2] = b"hi"
        print(len(nvm), list(nvm[:3]))
        nvm[0:2] = b"long"
    """)
    run = Run(path, board=find_board(board), may_crash=True)
    assert run.printed == f"{size} [104, 105, 255]\n" and "different lengths" in run.crash.message


def test_the_root_is_the_shows_folder(show):
    show("", "lib/mine.py")
    run = Run(show("import os\nprint(os.listdir('/'), os.listdir('/lib'), os.listdir())"))
    assert run.printed == "['code.py', 'lib'] ['mine.py'] ['code.py', 'lib']\n"


@pytest.mark.parametrize(
    "line",
    [
        "open('level.txt', 'w')",
        "open('/new.txt', 'ab')",
        "os.remove('level.txt')",
        "os.rename('level.txt', 'old.txt')",
        "os.mkdir('/logs')",
    ],
)
def test_the_drive_is_read_only(show, tmp_path, line):
    level = show("7", "level.txt")
    run = Run(show(f"import os\n{line}"), may_crash=True)
    assert "[Errno 30] Read-only" in run.crash.message and "boot.py" in run.crash.message
    assert (sorted(os.listdir(tmp_path)), level.read_text()) == (["code.py", "level.txt"], "7")


def test_what_boot_py_allows_is_written_but_not_to_the_users_folder(show, tmp_path):
    show("import storage\nstorage.remount('/', readonly=False)", "boot.py")
    level = show("7", "level.txt")
    path = show("""
        import os
        with open("/level.txt", "a") as file:
            file.write("5")
        os.rename("level.txt", "old.txt")
        print(open("old.txt").read(), os.stat("old.txt")[6], os.listdir("/"))
    """)
    assert Run(path).printed == "75 2 ['boot.py', 'code.py', 'old.txt']\n"
    assert (level.read_text(), len(os.listdir(tmp_path))) == ("7", 3)


def test_a_pi_writes_its_files(show, tmp_path):
    Run(show("with open('level.txt', 'w') as file: file.write('7')"), board=find_board("pi4"))
    assert (tmp_path / "level.txt").read_text() == "7"


@pytest.mark.parametrize(
    "module, package",
    [
        ("adafruit_character_lcd", "charlcd"),
        ("adafruit_button", "display-button"),
        ("simpleio", "simpleio"),
    ],
)
def test_a_missing_library_is_named_as_pip_knows_it(show, module, package):
    crash = Run(show(f"import {module}"), may_crash=True).crash
    assert crash.message.endswith(f"pip install adafruit-circuitpython-{package}")


def test_check_needs_no_board(cli, show):
    show(LIGHT.replace("D6", "GP22"))
    result = cli("check code.py --seconds 1")
    assert result.code == 0 and "With no --board" in result.words


@pytest.mark.parametrize(
    "board, buses", [("pico", "STEMMA_I2C"), ("qtpy-rp2040", "I2C STEMMA_I2C SPI UART")]
)
def test_a_board_has_only_its_own_buses(show, board, buses):
    path = show("""
        import board
        for name in ("I2C", "STEMMA_I2C", "SPI", "UART"):
            if hasattr(board, name) and getattr(board, name)():
                print(name)
    """)
    assert Run(path, board=find_board(board)).printed.split() == buses.split()
