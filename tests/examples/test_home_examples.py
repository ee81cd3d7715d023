"""The examples for a home, unedited, on a simulated board with no real network."""

import shutil
from datetime import datetime

import pytest

from interpreters import ROOT
from ws28anim_host.hardware.boards import find_board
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
    assert sorted(len(frame.data) for frame in frames[:3]) == [300, 300, 450]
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


@pytest.mark.parametrize("board, knob", [("esp32-s3", "A5"), ("pico-w", "A2")])
def test_the_kitchen_follows_its_knob_button_and_sensor(board, knob, tmp_path):
    moves = [(0.5, "knob", knob, 0), (2, "knob", knob, 1)]
    moves += [(4, "press", "A0", 1), (4.1, "press", "A0", 0), (5, "press", "A1", 1)]
    changes = tuple(Change(*change, int(at * SECOND)) for at, *change in moves)
    frames = frames_of("smart_kitchen.py", tmp_path, 6, changes=changes, board=find_board(board))
    ends = [[f.data for f in frames if f.time < at * SECOND][-1] for at in (0.5, 2, 4, 5, 6)]
    lit, dark = bytes([255, 0, 0, 0]) * 20, bytes(80)
    assert ends == [lit + dark, dark + dark, lit + dark, dark + dark, lit + lit]


def test_the_stairs_light_in_turn_from_either_end_and_stay_lit_for_the_other(tmp_path):
    def steps_lit(moves, times):
        moves = [(at + down, pin, 1 - down) for at, pin in moves for down in (0, 1)]
        changes = tuple(Change("press", pin, level, at * SECOND) for at, pin, level in moves)
        frames = frames_of("stairs.py", tmp_path, max(times), changes=changes)
        shown = [[f.data for f in frames if f.time < at * SECOND][-1] for at in times]
        return ["".join("#" if red == 255 else "." for red in data[::15]) for data in shown]

    assert steps_lit([(1, "A1")], (1, 2.1)) == ["............", ".......#####"]
    seen = steps_lit([(1, "A0"), (16, "A1")], (2.1, 4, 16.1, 17.5, 18, 32, 38))
    assert seen == ["#####.......", *["############"] * 5, "............"]


def test_the_sign_scrolls_its_words(tmp_path):
    frames = frames_of("sign.py", tmp_path, 2)
    assert len({frame.data for frame in frames if frame.time > SECOND}) > 5
