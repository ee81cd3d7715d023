"""Slips with start and step that only a computer can tell from methods of a user's own."""

import pytest

from compose.rig import Rig, said
from ws28anim import Effect


class Plain(Effect):
    def draw(self, frame, time):
        pass


def test_a_step_with_no_start_and_no_state_in_draw():
    class Lost(Plain):
        def step(self, state):
            pass

    with pytest.raises(TypeError, match=r"add def start\(self, frame\)"):
        Rig(Lost(), start=False)


def test_a_draw_that_forgets_the_state():
    class Forgetful(Plain):
        def start(self, frame):
            return []

    with pytest.raises(TypeError, match=r"draw\(self, frame, time, state\)"):
        Rig(Forgetful(), start=False)


def test_a_step_that_a_button_could_call_still_plays():
    class Stepped(Plain):
        def step(self):
            pass

    with said() as lines:
        Rig(Stepped())
    assert len(lines) == 1 and "the player does not call step" in lines[0]
