"""Each example that needs no network, on the listed boards that it is for."""

import re

import pytest

from interpreters import ROOT
from ws28anim_host.hardware.boards import all_boards
from ws28anim_host.show.mistakes import survey
from ws28anim_host.sim.board.analog import FAULT
from ws28anim_host.sim.events import SECOND, Ended, Frame, Notice, Settings
from ws28anim_host.sim.session import Session

ROOMY = [board for board in all_boards() if not board.is_small]
WITH_A0 = [board for board in ROOMY if "A0" in board.pins]
FEATHERS = [board for board in ROOMY if "Feather" in board.name]


def named(*aliases):
    return [board for board in all_boards() if board.aliases[0] in aliases]


CLAIMS = {
    "code.py": ROOMY,
    "examples/feather_m0.py": named("m0", "m0-basic"),
    "examples/holiday_string.py": ROOMY,
    "examples/kitchen.py": [board for board in WITH_A0 if "A2" in board.pins],
    "examples/lightsaber.py": [board for board in FEATHERS if "D9" in board.pins],
    "examples/live_usb.py": named("rp2040"),
    "examples/matrix.py": ROOMY,
    "examples/music.py": [board for board in ROOMY if board.port == "raspberrypi"],
    "examples/prop.py": WITH_A0,
    "examples/ring.py": ROOMY,
    "examples/stairs.py": [board for board in WITH_A0 if "A1" in board.pins],
    "examples/talking_prop.py": named("rp2040"),
    "examples/tested_show/main.py": ROOMY,
    "examples/tree.py": ROOMY,
    "examples/under_cabinet.py": WITH_A0,
    "examples/wearable.py": named("m4", "nrf52840"),
}


@pytest.mark.parametrize("name", CLAIMS)
def test_each_board_has_its_pins_and_modules(name):
    path = ROOT / name
    pins = set(re.findall(r"\bboard\.([A-Z]\w*)\b(?!\()", path.read_text(encoding="utf-8")))
    for board in CLAIMS[name]:
        assert not (pins - board.pins.keys() or survey(path, board).lacking), board.name


@pytest.mark.parametrize(
    "name, board",
    [
        pytest.param(name, board, id=f"{name}-{board.aliases[0]}")
        for name, boards in CLAIMS.items()
        for board in boards
    ],
)
def test_it_plays_on_each_board(name, board):
    with Session(Settings(ROOT / name, SECOND * 3 // 10, board=board)) as run:
        events = list(run)
    assert [each.crash for each in events if isinstance(each, Ended)] == [None]
    assert any(isinstance(each, Frame) for each in events)
    assert not [
        each for each in events if isinstance(each, Notice) and each.kind in (FAULT, "error")
    ]
