"""Where a show that is in step gets the time."""

import time

from ws28anim._support.checks import bad_value
from ws28anim.player._ntp import TimeServer, checked_server
from ws28anim.player._time_of_day import MINUTE_MS
from ws28anim.player.dates import DAY_MINUTES, day_of

if False:
    from ws28anim._support.types import Any
    from ws28anim.player import Player
    from ws28anim.player._ntp import Told

# The rules of ntp.org's public servers allow a burst at the start, then one each 64 to 1024 s.
# The pool's terms allow a simple client, once it has started, one each half hour.
_POOL, _POOL_MS = "pool.ntp.org", 1_800_000
_BURST, _BURST_MS = 8, 2000
_LEARNING, _LEARNING_MS = 120, 64_000
_SETTLED_MS, _REFUSED_MS = 128_000, _POOL_MS
_MOST_LOST = 6  # In a row, after which the server is taken to have gone
_LOOK_MS = 5000
_1970 = day_of(1970, 1, 1) * DAY_MINUTES


def exact_source(player: "Player", source: "Any", pool: "Any", is_board: bool) -> "Any":
    if player._in_step:
        raise ValueError("this player is in step already: give it one WallClock")
    if isinstance(source, str):
        checked_server(source)
    elif is_board or not hasattr(time, "time_ns"):
        raise bad_value("source", source, "in_step needs a time server, like 'pool.ntp.org'")
    return _CloseServer(source, pool, player._since_frame_ms) if is_board else _OwnClock(player)


class _CloseServer(TimeServer):
    """Keeps to one server of a pool, and asks less often as the crystal's rate becomes known."""

    _keeps_radio_awake = True  # A dozing radio holds answers back, which looks like a slow clock
    _asked = _lost = 0
    _was_refused = False

    def _rest(self) -> None:
        self._lost = 0
        self._wait_for_next()

    def _back_off(self) -> None:
        self._was_refused, self._lost = True, _MOST_LOST
        super()._back_off()
        self._wait_ms = _REFUSED_MS

    def _give_up(self, reason: object) -> None:
        self._lost = min(self._lost + 1, _MOST_LOST)
        if self._lost == _MOST_LOST:
            self._asked = 0  # Whichever server answers next
            super()._give_up(reason)
        else:
            self.close()
            self._wait_for_next()

    def _wait_for_next(self) -> None:
        self._asked = min(self._asked + 1, _LEARNING)
        if self._was_refused:
            self._wait_ms = _REFUSED_MS
        elif self._asked < _BURST:
            self._wait_ms = _BURST_MS
        elif _POOL in self._name.lower():
            self._wait_ms = min(_LEARNING_MS << min(self._asked - _BURST, 5), _POOL_MS)
        else:
            self._wait_ms = _LEARNING_MS if self._asked < _LEARNING else _SETTLED_MS
        self._retry_ms = max(self._wait_ms, _LEARNING_MS)


class _OwnClock:
    """A computer keeps its clock right by itself."""

    def __init__(self, player: "Player") -> None:
        self._player, self._wait_ms = player, 0

    def poll(self, elapsed_ms: int) -> "Told | None":
        self._wait_ms -= elapsed_ms
        if self._wait_ms > 0:
            return None
        self._wait_ms, before_ms = _LOOK_MS, self._player._since_frame_ms()
        now_ms, after_ms = time.time_ns() // 1_000_000, self._player._since_frame_ms()
        minute, ms = divmod(now_ms - after_ms, MINUTE_MS)
        return _1970 + minute, ms, after_ms - before_ms

    def close(self) -> None:
        pass
