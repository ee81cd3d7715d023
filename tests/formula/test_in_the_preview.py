"""Formulas and trees on the simulated board."""

import pytest

from examples.test_examples import EXAMPLES, Watched
from ws28anim.layout import Cone
from ws28anim_host.hardware.boards import find_board
from ws28anim_host.sim.events import SECOND, Chain, Ended, Settings
from ws28anim_host.sim.session import Session


def events_of(path, kind, **options):
    with Session(Settings(path, SECOND // 10, **options)) as session:
        return [event for event in session if isinstance(event, kind)]


def test_a_number_on_the_left_of_a_comparison_is_refused_as_on_a_board(tmp_path):
    path = tmp_path / "code.py"
    path.write_text("from ws28anim.formula import x, y\nfine = (x > 0.5) & (y <= x)\n0.5 < x\n")
    (end,) = events_of(path, Ended, board=find_board("rp2040"))
    assert "line 3" in str(end.crash) and "write x > 0.5" in str(end.crash)
    (end,) = events_of(path, Ended, board=find_board("RASPBERRY_PI_4B"))
    assert not end.crash


def test_the_simulator_reports_a_trees_places_in_3d():
    chain = events_of(EXAMPLES / "tree.py", Chain)[-1]
    assert list(chain.positions) == [pytest.approx(bulb) for bulb in Cone(200, 9).positions()]
    assert len({round(z) for _, _, z in chain.positions}) > 10


def test_the_tree_example_has_stripes_and_then_a_beam():
    run = Watched(EXAMPLES / "tree.py", 13, "RGB")
    reds = [green < red / 4 for red, green, _ in run.at(2)]
    assert 80 < sum(reds) < 120
    assert 40 < sum(red > 10 for red, _, _ in run.at(12.5)) < 100
