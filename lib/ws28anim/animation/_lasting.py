"""Giving an animation an end."""

from ws28anim.animation.timing import LONGEST_MS, milliseconds
from ws28anim.animation.wrapper import Wrapper

if False:
    from ws28anim._support.types import Draw
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas


class Lasting(Wrapper):
    # While what it holds is starting: when that will be ended, for a fade out to lead up to.
    deadline_ms: int | None = None

    def __init__(self, animation: "Animation", seconds: float) -> None:
        super().__init__(animation)
        self._ms = milliseconds("a duration in seconds", seconds)
        self._finite = True

    def _duration_ms(self) -> int:
        return self._ms

    def _start(self, canvas: "Canvas") -> "Draw":
        outer, Lasting.deadline_ms = Lasting.deadline_ms, self._ms
        try:
            inner = self._animation._start(canvas)
        finally:
            Lasting.deadline_ms = outer
        over = -self._ms

        def draw(elapsed_ms: int) -> int | None:
            nonlocal over
            over = min(over + elapsed_ms, LONGEST_MS)
            inner(elapsed_ms)
            return None if over < 0 else over

        return draw
