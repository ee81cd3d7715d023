"""A board's heap: the only code that touches the garbage collector. A computer needs none of it."""

import gc

from ws28anim._support import ON_BOARD
from ws28anim._support.clock import TICKS_MASK, Clock

_LEAST_GAP_MS = 250

_ticks_ms, _last_tick = Clock().ticks_ms, 0


def collect_early() -> None:
    """Collect, unless that was just done: several playlists may ask in one frame."""
    global _last_tick
    if ON_BOARD and (_ticks_ms() - _last_tick) & TICKS_MASK > _LEAST_GAP_MS:
        gc.collect()
        _last_tick = _ticks_ms()
