"""Making time pass faster or slower."""

from ws28anim._support.checks import MAX_SECONDS, live, read
from ws28anim.animation._lasting import Lasting
from ws28anim.animation.timing import LONGEST_MS, MAX_SPEED, SHORT_MS, pacer, shortened
from ws28anim.animation.wrapper import Wrapper

if False:
    from ws28anim._support.types import Callable, Draw, Live
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas


def _divider() -> "Callable[[int, Live], int]":
    """Like ``pacer``, but it divides: a third or a six-hundredth is no whole number of 1000ths."""
    carry = 0

    def pace(ms: int, factor: "Live") -> int:
        nonlocal carry
        divisor = round(read(factor, 1 / MAX_SPEED, MAX_SPEED) * 1000)
        carry = carry % divisor + ms % divisor * 1000
        return min(ms // divisor, MAX_SECONDS) * 1000 + carry // divisor

    return pace


class Paced(Wrapper):
    """What ``faster()`` and ``slower()`` return. ``factor`` may change as it plays."""

    def __init__(self, animation: "Animation", factor: "Live", slower: bool) -> None:
        super().__init__(animation)
        self.factor = live("factor", factor, 1 / MAX_SPEED if slower else 0, MAX_SPEED)
        self._slower = slower

    def _rate(self) -> float:
        if self._slower:
            return 1 / read(self.factor, 1 / MAX_SPEED, MAX_SPEED)
        return read(self.factor, 0, MAX_SPEED)

    def _duration_ms(self) -> int | None:
        duration = self._animation._duration_ms()
        if duration is None or callable(self.factor) or not self.factor:
            return None
        return int(min(duration / self._rate() + 0.5, LONGEST_MS)) or 1

    def _start(self, canvas: "Canvas") -> "Draw":
        outer = Lasting.deadline_ms  # The Lasting that set it also puts it back after a fault
        Lasting.deadline_ms = outer and int(min(outer * self._rate() + 0.5, LONGEST_MS))
        inner = self._animation._start(canvas)
        Lasting.deadline_ms = outer
        pace = _divider() if self._slower else pacer()
        since_end, left_ms = None, self._duration_ms()
        slack = (left_ms or 0) // 500 + 1  # A pacer's rate is rounded

        def draw(elapsed_ms: int) -> int | None:
            nonlocal since_end, left_ms
            if elapsed_ms > SHORT_MS:
                elapsed_ms = shortened(elapsed_ms, self._rate(), draw)
            over = inner(pace(elapsed_ms, self.factor))
            if left_ms is not None:
                left_ms = left_ms - elapsed_ms if left_ms > -slack else None
            if over is None:
                since_end = None
            elif since_end is None and left_ms is not None and left_ms <= slack:
                # To the ms of its duration, so that a playlist keeps time at any frame rate.
                since_end = None if left_ms > 0 else -left_ms
            elif since_end is None:
                since_end = int(min(over / (self._rate() or 1), elapsed_ms))
            else:
                since_end = min(since_end + elapsed_ms, LONGEST_MS)
            return since_end

        return draw
