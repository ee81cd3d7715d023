"""A slimmed show loads its set-up code from the drive, which is far too slow for each frame."""

import pytest
from linked import HERE, slim

from interpreters import ROOT, run_cpython

LOGGING_LOADS = """
import sys, pretend_board
sys.addaudithook(lambda event, details: event == "import" and print("loads", details[0]))
pretend_board.play({!r}, 30)
"""


@pytest.mark.parametrize("name", ["examples/feather_m0.py", "code.py"])
def test_a_steady_frame_loads_nothing(tmp_path, name):
    source = (ROOT / name).read_text(encoding="utf-8")
    printed = run_cpython(LOGGING_LOADS.format(source), paths=[slim(source, tmp_path), HERE])
    start, _, steady = printed.split("\nD5 ", 2)
    assert "loads ws28anim._1" in start
    assert steady.count("\nD5 ") >= 28 and "loads" not in steady
