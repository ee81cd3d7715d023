"""Collecting garbage just before a playlist's item starts, as both would make one long frame."""

import gc

from ws28anim._support import ON_BOARD
from ws28anim._support.clock import TICKS_MASK, Clock

_LEAST_GAP_MS = 250

_ticks_ms, _last_tick = Clock().ticks_ms, 0


class Collector:
    def __init__(self) -> None:
        self._left_ms = 0  # Until the next start, or 0 if that is not known
        self._step_ms = 0  # Between the last two frames

    def expect_start(self, in_ms: int) -> None:
        self._left_ms = in_ms

    def count_down(self, step_ms: int) -> None:
        usual_ms = min(step_ms, self._step_ms)  # One slow frame is no guide to the next
        self._step_ms, self._left_ms = step_ms, max(self._left_ms - step_ms, 0)
        if 0 < self._left_ms <= usual_ms + usual_ms // 2:
            self._left_ms = 0
            _collect()


def _collect() -> None:
    """Collect, unless that was just done: several playlists may ask in one frame."""
    global _last_tick
    if ON_BOARD and (_ticks_ms() - _last_tick) & TICKS_MASK > _LEAST_GAP_MS:
        gc.collect()
        _last_tick = _ticks_ms()
