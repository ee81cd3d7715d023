"""A board's heap: telling whether it is nearly full, and collecting its garbage at a good moment.

Neither takes any memory, so Wi-Fi and sound lose nothing. A computer has no need of them.
"""

import gc

from ws28anim._support import ON_BOARD
from ws28anim._support.clock import TICKS_MASK, Clock

_LITTLE_ROOM = 25_000  # Starting an effect takes up to 17,000 bytes, with its garbage
_MOST_PIXELS = 320  # With more, the slower ways leave more garbage in a frame than they free
_LEAST_GAP_MS = 250

_crowded = False
_clock, _last_tick = Clock(), 0


def has_under(size: int) -> bool:
    """Whether fewer bytes than this are free. If it looks so, garbage is collected to make sure."""
    if not ON_BOARD or gc.mem_free() >= size:  # type: ignore[attr-defined]
        return False
    gc.collect()
    return gc.mem_free() < size  # type: ignore[attr-defined,no-any-return]


def take_stock(pixels: int) -> None:
    """Note whether set-up has left the heap crowded. It stays so."""
    global _crowded
    if has_under(_LITTLE_ROOM) and pixels <= _MOST_PIXELS:
        _crowded = True


def is_crowded() -> bool:
    """Whether to do without what trades memory for speed."""
    return _crowded


def collect_early() -> None:
    """Collect, unless that was just done: several playlists may ask in one frame."""
    global _last_tick
    if ON_BOARD and (_clock.ticks_ms() - _last_tick) & TICKS_MASK > _LEAST_GAP_MS:
        gc.collect()
        _last_tick = _clock.ticks_ms()
