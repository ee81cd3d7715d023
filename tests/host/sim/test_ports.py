"""What differs from one of CircuitPython's ports to the next, as its source has it."""

import sys

import pytest

from interpreters import ROOT
from ws28anim_host.hardware.boards import find_board
from ws28anim_host.sim.board.nvm import Nvm

sys.path.append(str(ROOT / "tests" / "sound"))

from tracks import save, tone  # noqa: E402

START = """
import board
from ws28anim import Player, Strip
from ws28anim.effects import Solid
from ws28anim.inputs import Encoder, Knob
from ws28anim.pins import data_pin
player = Player(Strip(data_pin(), 4), Solid("red"))
"""
SOUND = (
    START + "import audiobusio\nfrom ws28anim.sound import AnalogMicrophone, Microphone, Sound\n"
)
PDM = "Microphone(audiobusio.PDMIn(board.A0, board.A1, sample_rate=16000, bit_depth=16))"


def faults(cli, board, flags=""):
    findings = cli(f"check --json --seconds 0.5 --board {board} {flags}").json["findings"]
    return " ".join(each["message"] for each in findings if each["level"] == "fault")


@pytest.mark.parametrize(
    "board, platform",
    [("stm32f405", "None STM32F405RG"), ("esp32-s2", "Espressif ESP32S2"), ("pico2", "RP2350")],
)
def test_a_show_sees_the_ports_sys(cli, show, board, platform):
    ask = "import os, sys; print(getattr(sys, 'platform', None), os.uname().sysname)\n"
    show(START + ask + "player.run(0.1)")
    done = cli(f"preview --board {board}")
    assert done.code == 0 and platform in done.out


@pytest.mark.parametrize(
    "board, pin, advice",
    [
        ("esp32-s3", "A0", "cannot read A0 while Wi-Fi is on. Use one of A5,"),
        ("esp32-v2", "A1", "Use one of A2, A3, A4."),
        ("esp32-s2", "A5", ""),
        ("pico-w", "A0", ""),
    ],
)
def test_a_knob_with_wifi(cli, show, board, pin, advice):
    show(START + f"Knob(player, board.{pin})\nimport wifi\nplayer.run()")
    found = faults(cli, board)
    assert advice in found and bool(found) == bool(advice)


def test_wifi_from_settings_counts_and_none_does_not(cli, show):
    show(START + "Knob(player, board.A0)\nplayer.run()")
    assert not faults(cli, "esp32-s3")
    show('CIRCUITPY_WIFI_SSID = "home"', "settings.toml")
    assert "while Wi-Fi is on" in faults(cli, "esp32-s3")


@pytest.mark.parametrize("board", ["esp32-s2", "esp32-s3", "esp32-v2", "pico"])
def test_a_knob_reaches_both_ends(cli, show, board):
    lines = "knob = Knob(player, board.A2)\nfor _ in 'ab':\n  player.run(1)\n  print('at', knob())"
    show(START + lines)
    done = cli(f"preview --board {board} --knob A2=0 --knob A2=1@1.01")
    assert "at 0.0\n" in done.out and "at 1.0\n" in done.out


@pytest.mark.parametrize(
    "board, line, words",
    [
        ("esp32-s3", "AnalogMicrophone(board.A0)", "cannot record from A0. Use one of A5"),
        ("esp32-v2", "AnalogMicrophone(board.A0)", "Use one of A2, A3, A4"),
        ("esp32-s2", PDM, "Use an AnalogMicrophone, or an ESP32-S3"),
        ("pico", "AnalogMicrophone(board.A2), Knob(player, board.A1)", "cannot read a knob"),
        ("m4", "Knob(player, board.D9)", "D9 is not an analogue pin. Use one of A0, A1, A2"),
        ("pico", "Encoder(player, (board.A0, board.A2))", "sequential"),
        ("pico", "Strip(board.D5, 1)", "data_pin() from ws28anim.pins gives board.GP0"),
    ],
)
def test_what_a_board_refuses_is_a_fault_that_names_what_works(cli, show, board, line, words):
    show(SOUND + line + "\nplayer.run()")
    assert words in faults(cli, board)


@pytest.mark.parametrize(
    "board, source",
    [("pico", PDM), ("esp32-s3", PDM), ("nrf52840", PDM)]
    + [(board, "AnalogMicrophone(board.A2)") for board in ("pico", "esp32-s2", "esp32-v2")],
    ids=lambda each: each[:9],
)
def test_each_ports_microphone_hears_the_same_note(cli, show, tmp_path, board, source):
    save(tmp_path / "a.wav", tone(2500, 0.3, 0.4, 44100), 44100)
    lines = [
        f"sound = Sound({source})",
        "player.listen(sound)",
        "player.every(0.05, sound.bands)",
        "player.run(0.5)",
        "print('band', sound.bands().index(max(sound.bands())))",
    ]
    show(SOUND + "\n".join(lines))
    assert "band 11" in cli(f"preview --board {board} --audio a.wav").out


def test_a_star_import_is_refused_wherever_a_board_would(cli, show):
    show(START.replace("import Solid", "import *") + "Fire()\nplayer.run(0.1)")
    fix = "NameError. Write: from ws28anim.effects import Fire, Solid"
    assert fix in faults(cli, "pico")
    assert fix in cli("preview").error(1)
    assert cli("preview --board pi4").code == 0


@pytest.mark.parametrize(
    "board, blank, erases",
    [("pico", 255, 1), ("esp32-s3", 0, 2), ("nrf52840", 255, 2), ("m0", 255, 2)],
)
def test_nvm_erases_as_its_port_does(board, blank, erases):
    nvm = Nvm(find_board(board))
    nvm[0:2] = b"hi"
    nvm[1] = ord("a")
    assert (nvm[:3], nvm.erases) == (b"ha" + bytes([blank]), erases)
    for where, value in [(slice(0, 2), [1, 2]), (slice(0, 4, 2), b"ab")]:
        with pytest.raises(NotImplementedError):
            nvm[where] = value


def test_deep_sleep_starts_the_show_again_and_light_sleep_carries_on(cli, show):
    show("count = []", "counter.py")
    show("""
        import alarm, board, counter, digitalio, time
        pin = digitalio.DigitalInOut(board.A1)
        counter.count.append(1)
        alarm.sleep_memory[0] += 1
        woken_by = type(alarm.wake_alarm).__name__
        print(round(time.monotonic()), woken_by, alarm.sleep_memory[0], len(counter.count))
        timer = alarm.time.TimeAlarm(monotonic_time=time.monotonic() + 1)
        assert alarm.light_sleep_until_alarms(timer) is timer
        alarm.exit_and_deep_sleep_until_alarms(
            alarm.time.TimeAlarm(monotonic_time=time.monotonic() + 4),
            alarm.pin.PinAlarm(board.A0, value=False, pull=True),
        )
    """)
    printed = cli("preview --board pico --seconds 9 --press A0@7").out.splitlines()
    assert printed[:3] == ["0 NoneType 1 1", "5 TimeAlarm 2 1", "7 PinAlarm 3 1"]
