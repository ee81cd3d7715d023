"""Calling a function after a while."""

from ws28anim._support.checks import checked_function
from ws28anim.animation.timing import milliseconds
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Action
    from ws28anim.player import Player


class Timer(Task):
    """What ``Player.after`` and ``Player.every`` return."""

    def __init__(self, player: "Player", seconds: float, action: "Action", repeat: bool) -> None:
        self._ms = self._left_ms = milliseconds("seconds", seconds, 0.001 if repeat else 0)
        self._action = checked_function("a timer's action", action)
        self._repeat = repeat
        # The next poll counts from the last frame, which was before this timer began.
        self._left_ms += player._since_frame_ms()
        super().__init__(player)

    def _poll(self, elapsed_ms: int) -> None:
        self._left_ms -= elapsed_ms
        if self._left_ms > 0:
            return
        if self._repeat:
            self._left_ms = self._ms - -self._left_ms % self._ms
        else:
            self.cancel()
        self._action()
