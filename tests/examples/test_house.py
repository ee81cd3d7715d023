"""The three-board house, unedited, on simulated boards with no real network."""

from bisect import bisect
from datetime import datetime, timedelta

from interpreters import ROOT
from ws28anim_host.hardware.boards import find_board
from ws28anim_host.sim.events import SECOND, Ended, Frame, Settings
from ws28anim_host.sim.session import Session

EVENING = datetime(2026, 12, 24, 18)
ONLY_THE_COMET = "show = Comet('orange', period=10)\nplayer = "


def roof(folder, part, switched_on, seconds, edit="player = "):
    """Returns a function from the seconds after 18:00 to its bytes."""
    source = (ROOT / "examples" / "house.py").read_text(encoding="utf-8")
    (folder / "code.py").write_text(source.replace("player = ", edit), encoding="utf-8")
    (folder / "settings.toml").write_text(f"ROOF = {part}\n", encoding="utf-8")
    date, board = EVENING + timedelta(seconds=switched_on), find_board("pico-w")
    with Session(Settings(folder / "code.py", seconds * SECOND, board=board, date=date)) as run:
        events = list(run)
    assert [event.crash for event in events if isinstance(event, Ended)] == [None]
    frames = [event for event in events if isinstance(event, Frame)]
    times = [frame.time / SECOND + switched_on for frame in frames]
    return lambda moment: frames[bisect(times, moment) - 1].data


def test_a_board_that_is_switched_on_later_shows_the_same(tmp_path):
    early, late = roof(tmp_path, 1, 3, 4), roof(tmp_path, 1, 5, 2)
    apart = [
        sum(abs(a - b) for a, b in zip(early(6), other, strict=True))
        for other in (late(6), early(5))
    ]
    assert apart[0] * 10 < apart[1]  # They send their frames at different moments


def test_a_comet_leaves_one_roof_and_arrives_on_the_next(tmp_path):
    roofs = [roof(tmp_path, part, -part - 1, 11 + part, ONLY_THE_COMET) for part in range(3)]
    heads = []
    for second in range(1, 10):
        reds = b"".join(each(second) for each in roofs)[::3]
        heads.append(reds.index(max(reds)))
    assert all(abs(head - 30 * second) <= 2 for second, head in enumerate(heads, 1)), heads
