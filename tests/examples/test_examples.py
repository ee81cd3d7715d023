"""Each recipe in examples/, and the show that opens composing.md, run as a user would run it."""

import re
import subprocess
import sys
from bisect import bisect
from datetime import datetime

from firmware import needs_firmware, run_on_firmware
from interpreters import ROOT
from ws28anim_host.sim.events import SECOND, Change, Ended, Frame, Press, Printed, Settings
from ws28anim_host.sim.session import Session

EXAMPLES = ROOT / "examples"
WHITE, DARK = (0, 0, 0, 255), (0, 0, 0, 0)


class Watched:
    """A simulated run. `order` is the chip's, from its datasheet. `presses` are on `pin`."""

    def __init__(self, path, seconds, order, presses=(), date=None, changes=(), pin="A0"):
        pushes = [Press(pin, int(down * SECOND), int(up * SECOND)) for down, up in presses]
        timed = tuple(Change(*change, int(at * SECOND)) for at, *change in changes)
        settings = Settings(path, seconds * SECOND, date=date, presses=tuple(pushes), changes=timed)
        with Session(settings) as run:
            events = list(run)
        (end,) = [event for event in events if isinstance(event, Ended)]
        assert (end.crash, end.time) == (None, seconds * SECOND)
        self.frames = [event for event in events if isinstance(event, Frame)]
        self.console = "".join(event.text for event in events if isinstance(event, Printed))
        self._places = [order.index(letter) for letter in "RGBW"[: len(order)]]

    def at(self, seconds):
        last = bisect(self.frames, seconds * SECOND, key=lambda frame: frame.time) - 1
        data = self.frames[last].data
        return list(zip(*[data[at :: len(self._places)] for at in self._places], strict=True))


def test_under_cabinet():
    presses = [(2, 2.1), (3, 3.1), (4, 5), (7, 7.1)]
    run = Watched(EXAMPLES / "under_cabinet.py", 8, "WRGB", presses)
    assert run.at(1.5) == [WHITE] * 20
    assert run.at(2.9) == [(0, 0, 0, 64)] * 20
    red, green, blue, _ = run.at(3.9)[0]
    assert 64 > red > green > blue
    assert run.at(6.9) == [DARK] * 20
    assert run.at(7.9) == [WHITE] * 20


def test_kitchen():
    changes = [(2, "knob", "A2", 1), (13, "press", "A1", 1), (25, "press", "A1", 0)]
    run = Watched(EXAMPLES / "kitchen.py", 37, "WRGB", changes=changes)
    assert run.at(1.9) == [(0, 0, 0, round(255 * (0.02 + 0.98 / 4)))] * 20
    assert [run.at(at) for at in (9.9, 15, 34.9)] == [[WHITE] * 20] * 3
    assert run.at(12.9) == run.at(36.9) == [DARK] * 20


def test_lightsaber():
    changes = [(1, "tilt", "x", 60), (3, "shake", "", 1), (3.5, "shake", "", 0)]
    run = Watched(
        EXAMPLES / "lightsaber.py", 9, "GRB", [(5, 6), (8, 8.1)], changes=changes, pin="D9"
    )
    hilt, *_, tip = run.at(0.2)
    assert any(hilt) and not any(tip)
    assert run.at(1.05)[-1][2] > 2 * run.at(0.9)[-1][2] > 0
    has_white = [any(red for red, _, _ in run.at(at)) for at in (2.9, 3.2, 4)]
    assert has_white == [False, True, False]
    assert all(green > 50 > blue for _, green, blue in run.at(7.9))
    assert run.at(8.9) == [(0, 0, 0)] * 60


def test_wearable_dims_on_a_low_battery_sleeps_on_a_flat_one_and_wakes():
    volts = [(3, 3.55), (6, 3.3), (10, 4.1)]
    changes = [(at, "knob", "BATTERY", each / 2 / 3.3) for at, each in volts]
    run = Watched(EXAMPLES / "wearable.py", 15, "GRB", [(12, 12.1)], changes=changes)

    def brightest(start, end):
        frames = [each for each in run.frames if start < each.time / SECOND < end]
        return max((max(each.data) for each in frames), default=None)

    assert brightest(0, 3) > 200 and 30 < brightest(4.5, 6) <= 64
    assert run.at(8) == [(0, 0, 0)] * 30 and brightest(8, 12) is None
    assert brightest(12, 15) > 200


def holiday(date, seconds):
    return Watched(EXAMPLES / "holiday_string.py", seconds, "RGB", date=date)


def test_holiday_string_comes_on_at_dusk_and_goes_off_after_midnight():
    dusk = holiday(datetime(2026, 12, 24, 16, 29, 58), 9)
    assert dusk.at(1.9) == [(0, 0, 0)] * 100
    assert max(max(max(dusk.at(tenths / 10))) for tenths in range(76, 90)) > 128
    night = holiday(datetime(2026, 12, 25, 0, 29, 58), 9)
    assert 0 < max(max(night.at(1.9))) <= 77  # 0.3 of 255, rounded up
    assert night.at(8) == [(0, 0, 0)] * 100


def test_holiday_string_twinkles_until_its_clock_is_set():
    run = holiday(datetime(2020, 1, 1, 12), 2)
    assert run.at(1) != run.at(1.9)
    assert run.console.count("the timetable waits for a clock") == 1


def test_ring():
    run = Watched(EXAMPLES / "ring.py", 22, "GRB")
    half = [at for at, (_, green, _) in enumerate(run.at(2.26)) if green > 50]
    assert half == list(range(6, 18))
    for seconds in (13, 19):  # Both sides match, to within a pixel
        clockwise = run.at(seconds)[6:] + run.at(seconds)[:6]
        assert clockwise[1:] == clockwise[:0:-1] or clockwise == clockwise[::-1]
        assert len(set(clockwise)) > 4
    flames = [sum(color) for color in run.at(19)]
    assert flames[18] > flames[6]


def test_matrix():
    run = Watched(EXAMPLES / "matrix.py", 24, "GRB")

    def rows(seconds):
        colors = run.at(seconds)
        return [[colors[x * 8 + (7 - y if x % 2 else y)] for x in range(32)] for y in range(8)]

    words = ["".join("#" if red > 40 else "." for red, _, _ in row) for row in rows(2)]
    h = words[0].index("#")
    assert [row[h : h + 5] for row in words[:7]] == ["#...#"] * 3 + ["#####"] + ["#...#"] * 3
    fire = [sum(map(sum, row)) for row in rows(10)]
    assert fire[7] > fire[4] > fire[0]
    circles = rows(16)
    assert circles == circles[::-1] == [row[::-1] for row in circles]
    assert len(set(circles[0])) > 8


def test_prop():
    presses = [(at, at + 0.1) for at in (1, 2, 3, 4, 5, 6, 7, 10)]
    run = Watched(EXAMPLES / "prop.py", 11, "GRB", presses)

    def has_red(seconds):
        return any(red for red, _, _ in run.at(seconds))

    assert [has_red(at) for at in (0.9, 1.2, 1.6, 5.2, 9.5, 10.2)] == [0, 1, 0, 1, 0, 1]
    for seconds in (6.1, 7.1, 8.6):
        assert all(red and not green and not blue for red, green, blue in run.at(seconds))


def test_the_tested_show_plays_and_passes_its_tests():
    folder = EXAMPLES / "tested_show"
    assert all(
        red and not green for red, green, _, _ in Watched(folder / "main.py", 1, "WRGB").at(1)
    )
    command = [sys.executable, "-B", "-m", "pytest", "-q", "-p", "no:cacheprovider"]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    assert "4 passed" in done.stdout, done.stdout


def first_show():
    page = (ROOT / "docs" / "composing.md").read_text(encoding="utf-8")
    return re.search(r"```python\n(.*?)```", page, re.DOTALL)[1]


def test_the_first_show_plays_all_three_items_with_no_black_frame_and_in_budget(tmp_path):
    (tmp_path / "code.py").write_text(first_show(), encoding="utf-8")
    run = Watched(tmp_path / "code.py", 68, "WRGB")
    assert all(0 < sum(frame.data) / 255 * 16.5 + 100 <= 3000 for frame in run.frames)
    assert min(len(set(run.at(10))), len(set(run.at(67)))) > 90
    navy = (0, 0, round(255 * (128 / 255) ** 2.2), 0)
    assert 80 <= run.at(30).count(navy) < 100
    fire, chase = run.at(50)[:60], run.at(50)[60:]
    assert fire == fire[::-1]
    assert len(set(fire)) > 5
    assert sorted(chase) == [DARK] * 24 + [(255, 0, 0, 0)] * 16


@needs_firmware
def test_the_first_show_runs_on_the_firmware():
    frames = run_on_firmware(first_show(), frames=5).pin("D5").data[:4]
    assert [len(frame) for frame in frames] == [400] * 4
    assert frames[0] != frames[3]
    assert all(len({frame[at : at + 4] for at in range(0, 400, 4)}) > 90 for frame in frames)
