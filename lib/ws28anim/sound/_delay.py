"""Holding a Sound's readings back, for speakers that play late."""

from ws28anim._support.checks import live, read

if False:
    from ws28anim._support.types import Live, Sequence
    from ws28anim.sound._envelopes import Follower

_MOST_SECONDS = 5
_WRAP_MS = 16_384  # Small enough for a board's floats to keep fractions of a ms


class Delay:
    """It keeps readings, and not samples, which would soon fill a board."""

    def __init__(self, seconds: "Live") -> None:
        self._seconds = live("delay", seconds, 0, _MOST_SECONDS)
        self.values: dict[Follower, float] = {}  # What each read, that long ago
        self._waiting: list[tuple[float, bool, list[float]]] = []
        self._now_ms = 0.0

    def advance(self, elapsed_ms: float) -> None:
        self._now_ms = (self._now_ms + min(elapsed_ms, _MOST_SECONDS * 1000)) % _WRAP_MS

    def hold(self, followers: "Sequence[Follower]", is_beat: bool) -> None:
        self._waiting.append((self._now_ms, is_beat, [each.value for each in followers]))

    def release(self, followers: "Sequence[Follower]") -> int:
        """Bring ``values`` up to date, and return how many beats have come due."""
        delay_ms, beats = read(self._seconds, 0, _MOST_SECONDS, 0) * 1000, 0
        while self._waiting and (self._now_ms - self._waiting[0][0]) % _WRAP_MS >= delay_ms:
            _, is_beat, values = self._waiting.pop(0)
            self.values = dict(zip(followers, values))
            beats += is_beat
        return beats
