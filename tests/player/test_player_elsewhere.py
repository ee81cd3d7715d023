import re
from pathlib import Path

import pytest

from compose.elsewhere import adafruit_asyncio, check_file, check_on_firmware, on_each_interpreter
from firmware import needs_firmware, run_on_firmware
from interpreters import run_cpython

HERE = Path(__file__).parent
FOR_A_HOME = ["test_inputs_of_any_kind.py", "test_calendar.py", "../strip/test_span.py"]

# The emulator has no buttons, so this sets the RP2040's input override for GPIO9, which is D9.
WHOLE_SHOW = """
import asyncio, time
import board, memorymap, rtc
from ws28anim import Player, Strip
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import Solid

def set_button(down):
    control = memorymap.AddressRange(start=0x40014004 + 8 * 9, length=4)
    control[0:4] = bytes([5, 0, 2 if down else 3, 0])

async def press(seconds):
    set_button(True)
    await asyncio.sleep(seconds)
    set_button(False)
    await asyncio.sleep(0.25)

async def person():
    await press(0.08)
    await press(0.6)
    await asyncio.sleep(0.3)
    rtc.RTC().datetime = time.struct_time((2026, 12, 31, 23, 59, 59, 3, -1, -1))
    await asyncio.sleep(1.5)
    print("hour", time.localtime().tm_hour)
    player.stop()

async def main():
    await asyncio.gather(player.run_async(), person())

show = Playlist(Solid("red"), Solid("green"), transition=Fade(0.1), on_item=print)
player = Player(Strip(board.D5, 1), show, fps=40)
player.add(Strip(board.D6, 1, chip="WS2814C"), Solid("white"))
player.timetable({"22:00": Solid("blue"), "02:00": None})
player.button(board.D9, show.next, on_hold=lambda: player.alert(Solid("white"), 0.2), hold=0.4)
set_button(False)
time.sleep(0.05)
asyncio.run(main())
player.deinit()
"""


@on_each_interpreter
@pytest.mark.parametrize(
    "name",
    ["test_play_and_alert.py", "test_timers_and_timetable.py", "test_uptime.py", *FOR_A_HOME],
)
def test_on_other_interpreters(run, name):
    check_file(run, (HERE / name).resolve())


def run_with_small_integers(source, paths):
    """Each sum, product and shift in the library is checked, even if it is never stored."""
    return run_cpython("import effects.small_integers\n" + source, paths=paths, numpy=False)


@pytest.mark.parametrize(
    "name", ["player/test_uptime.py", "player/test_calendar.py", "compose/test_playlist.py"]
)
def test_no_integer_passes_2_to_the_30(name):
    check_file(run_with_small_integers, HERE.parent / name)


def test_the_check_on_integers_sees_a_product_that_is_divided_at_once():
    with pytest.raises(AssertionError, match="OverflowError: 1073741824"):
        misuse = "from ws28anim.animation.timing import portion; portion(1 << 28, 1000, 4)"
        run_with_small_integers(misuse, [HERE.parent])


@needs_firmware
def test_keypad_an_alert_a_timetable_and_two_chips_under_adafruits_asyncio():
    run = run_on_firmware(WHOLE_SHOW, libraries=adafruit_asyncio())
    lines = run.console.splitlines()
    assert "the timetable waits for a clock" in lines[0]
    assert lines[1:4] == ["0", "1", "hour 0"]
    names = {
        "ff0000": "red",
        "00ff00": "green",
        "0000ff": "blue",
        "ffffff": "white",
        "000000": "off",
    }
    colors = [names.get(frame.hex(), "mix") for frame in run.pin("D5").data]
    changes = [color for at, color in enumerate(colors) if not at or color != colors[at - 1]]
    assert changes == ["red", "mix", "green", "white", "green", "blue", "off"]
    assert run.pin("D6").data[0] == b"\xff\x00\x00\x00"
    assert len(run.pin("D6").data) == len(colors)


@needs_firmware
@pytest.mark.parametrize("name", FOR_A_HOME)
def test_on_the_firmware(name):
    path = (HERE / name).resolve()
    check_on_firmware({path: re.findall(r"^def (test_\w+)", path.read_text("utf-8"), re.MULTILINE)})


REAL_PARTS = """
import time
import board, rtc
from ws28anim import Player, Span, Strip, WallClock
from ws28anim.effects import Solid
from ws28anim.inputs import Encoder, Knob, Motion
from ws28anim.player._ntp import _time_in

player = Player(Span(Strip(board.D5, 1), Strip(board.D6, 2, order="GRB")), Solid("black"))
for _ in range(2):  # Pins that were not freed would be refused the second time
    parts = [Knob(player, board.A0), Motion(player, board.D10)]
    parts.append(Encoder(player, (board.D11, board.D12)))
    player.run(0.05)
    print([0 <= part() <= 1 for part in parts])
    for part in parts:
        part.cancel()
rtc.RTC().datetime = time.struct_time((2027, 3, 28, 1, 59, 59, 6, -1, -1))
WallClock(player, "CET-1CEST,M3.5.0,M10.5.0/3", place=(52.5, 13.4))
player.timetable({"sunset": Solid("red"), "Sun 3:00": Solid("blue")})
player.run(2)
print(tuple(time.localtime())[:5])
print(_time_in(b"\\xff" * 8))
"""


@needs_firmware
def test_real_pins_and_the_real_clock_on_the_firmware():
    run = run_on_firmware(REAL_PARTS)
    lines = run.console.splitlines()
    assert lines[:3] == ["[True, True, True]"] * 2 + ["(2027, 3, 28, 3, 0)"]
    last_ms_of_ntp = divmod((2**32 - 2_208_988_800 - 946_684_800) * 1000 - 1, 60_000)
    assert lines[3] == str(last_ms_of_ntp)
    assert list(dict.fromkeys(run.pin("D6").data)) == [bytes(6), b"\0\xff\0" * 2, b"\0\0\xff" * 2]
