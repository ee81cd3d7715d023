"""The board's clock. ``ws28anim.testing.FakeClock`` has the same three functions."""

import time

if False:
    from ws28anim._support.types import Callable, Sequence

TICKS_MASK = 0x1FFFFFFF  # Ticks wrap after 2^29 ms, and first 65 s after power-up


def _monotonic_ms() -> int:
    return time.monotonic_ns() // 1_000_000


class Clock:
    def __init__(self) -> None:
        try:
            from supervisor import ticks_ms
        except ImportError:
            ticks_ms = getattr(time, "ticks_ms", _monotonic_ms)
        self.ticks_ms: Callable[[], int] = ticks_ms

    def sleep(self, seconds: float) -> None:
        time.sleep(seconds)

    def localtime(self) -> "Sequence[int]":
        return time.localtime()
