"""The roofline and the kitchen, unedited, on a simulated board with no real network."""

import shutil
from datetime import datetime

import pytest

from interpreters import ROOT
from ws28anim_host.sim.events import SECOND, Change, Ended, Frame, Settings
from ws28anim_host.sim.session import Session


def frames_of(name, folder, seconds, **options):
    shutil.copy(ROOT / "examples" / name, folder / "code.py")
    passwords = 'LIGHT_PASSWORD = "a long one"\nMQTT_PASSWORD = "another"\n'
    (folder / "settings.toml").write_text(passwords, encoding="utf-8")
    with Session(Settings(folder / "code.py", seconds * SECOND, **options)) as run:
        events = list(run)
    assert [event.crash for event in events if isinstance(event, Ended)] == [None]
    return [event for event in events if isinstance(event, Frame)]


def roof(folder, *date):
    """The bulbs after five seconds."""
    frames = frames_of("roofline.py", folder, 5, date=datetime(*date))
    assert [len(frame.data) for frame in frames[:3]] == [300, 450, 300]
    data = b"".join(frame.data for frame in frames[-3:])
    return list(zip(data[::3], data[1::3], data[2::3], strict=True))


@pytest.mark.parametrize("date", [(2026, 12, 24, 16, 44), (2027, 7, 1, 20, 42), (2027, 1, 1, 2)])
def test_the_roofline_is_dark_before_dusk_and_at_night(tmp_path, date):
    # astral has the sun set in New York at 16:33 and at 20:31 on the first two days.
    assert not any(map(any, roof(tmp_path, *date)))


@pytest.mark.parametrize(
    "date, has_green",
    [((2026, 12, 24, 16, 52), True), ((2027, 1, 6, 20), True), ((2027, 7, 1, 20, 50), False)],
)
def test_the_roofline_is_lit_after_dusk_in_the_dates_colours(tmp_path, date, has_green):
    bulbs = roof(tmp_path, *date)
    assert any(map(any, bulbs))
    assert any(green > red for red, green, _ in bulbs) == has_green


def test_the_kitchen_follows_its_knob_button_and_sensor(tmp_path):
    moves = [(1, "knob", "A0", 0), (3, "knob", "A0", 1)]
    moves += [(5, "press", "D9", 1), (5.1, "press", "D9", 0), (7, "press", "D10", 1)]
    changes = tuple(Change(*change, int(at * SECOND)) for at, *change in moves)
    frames = frames_of("smart_kitchen.py", tmp_path, 8, changes=changes)
    ends = [[f.data for f in frames if f.time < at * SECOND][-1] for at in (1, 3, 5, 7, 8)]
    assert ends == [bytes([white, 0, 0, 0]) * 20 for white in (255, 4, 255, 0, 255)]
