"""A board's heap: collecting its garbage at a good moment, and telling whether it is nearly full.

Neither takes any memory, so Wi-Fi and sound lose nothing. A computer has no need of them.
"""

import gc

from ws28anim._support import ON_BOARD
from ws28anim._support.clock import TICKS_MASK, Clock

_LEAST_GAP_MS = 250
_LITTLE_ROOM = 40_000  # A playlist's buffers, tables and garbage are still to come

_ticks_ms, _last_tick = Clock().ticks_ms, 0
_crowded: bool | None = None


def collect() -> None:
    if ON_BOARD:
        gc.collect()


def collect_unless_just_done() -> None:
    """For mid-show, where several playlists may ask in one frame and their pauses would add up."""
    global _last_tick
    if (_ticks_ms() - _last_tick) & TICKS_MASK > _LEAST_GAP_MS:
        collect()
        _last_tick = _ticks_ms()


def has_under(size: int) -> bool:
    """Whether fewer bytes than this are free. Finding out takes as long as a frame or two."""
    collect()
    return ON_BOARD and gc.mem_free() < size  # type: ignore[attr-defined]


def is_crowded() -> bool:
    """Whether to do without what trades memory for speed. It is measured only once."""
    global _crowded
    if _crowded is None:
        _crowded = has_under(_LITTLE_ROOM)
    return _crowded
