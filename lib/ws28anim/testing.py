"""Test a show with no hardware::

pixels, clock = MockPixels(), FakeClock()
player = Player(Strip(pixels, 8, chip="WS2814C"), Solid("red"), clock=clock)
player.update()
assert pixels[0] == (255, 0, 0, 0)
"""

from ws28anim._support.checks import bad_value, number, whole
from ws28anim._support.clock import TICKS_MASK
from ws28anim.chips import checked_order

if False:
    from ws28anim._support.types import Any, Iterator, Sequence
    from ws28anim.chips import Chip

_DAY = 86_400
_A_MONDAY = 9501  # 5 January 2026, in days since 2000 began


class MockOutput:
    """An output that records each frame, as the bytes on the wire, in ``frames``."""

    def __init__(self) -> None:
        self.frames: list[bytes] = []
        self.closed = False

    def open(self, chip: "Chip", size: int) -> None:
        self.closed = False

    def write(self, data: bytearray) -> None:
        self.frames.append(bytes(data))

    def close(self) -> None:
        self.closed = True


class MockPixels(MockOutput):
    """A mock output that also reads frames back as ``(r, g, b)`` or ``(r, g, b, w)``.

    The values are what the LEDs get: after gamma, brightness and the limit. ``order`` is how
    the pretend strip is wired: the chip's order unless given. Index it for the last frame.
    """

    def __init__(self, order: str | None = None) -> None:
        super().__init__()
        self._order = order

    def open(self, chip: "Chip", size: int) -> None:
        super().open(chip, size)
        order = checked_order(self._order or chip.order)
        if len(order) != len(chip.order):
            raise bad_value("order", order, f"the {chip.name}'s is like {chip.order!r}")
        self._places = [order.find(letter) for letter in "RGBW"[: len(order)]]

    def colors(self, frame: int = -1) -> list[tuple[int, ...]]:
        """The colour of each IC in one of ``frames``."""
        if not self.frames:
            raise IndexError("nothing was sent yet: call player.update() or strip.show() first")
        data, places = self.frames[frame], self._places
        starts = range(0, len(data), len(places))
        return [tuple(data[start + place] for place in places) for start in starts]

    def __getitem__(self, index: "Any") -> "Any":
        return self.colors()[index]

    def __iter__(self) -> "Iterator[tuple[int, ...]]":
        return iter(self.colors())


class FakeClock:
    """A clock that moves only when it is told to. Sleeping on it takes no time.

    ``start_ms`` is the first tick, which wraps at 2^29 like a board's.
    """

    def __init__(self, start_ms: int = 0) -> None:
        self._ticks = whole("start_ms", start_ms, 0, TICKS_MASK)
        self._spare_us = 0.0
        self._day = self._day_ms = 0  # A board's clock starts as 2000 begins

    def ticks_ms(self) -> int:
        return self._ticks

    def advance(self, seconds: float) -> None:
        """Move on. A player must update at least every 6 days to see all of the time."""
        days = int(number("seconds", seconds, 0, 1e9) // _DAY)
        seconds -= days * _DAY
        self._spare_us += seconds % 1 * 1_000_000
        # Rounded to the µs, so that steps like 0.1 and 1/60 add up as they should.
        ms = int(self._spare_us + 0.5) // 1000
        self._spare_us -= ms * 1000
        self._tick(int(seconds) * 1000 + ms)
        for _ in range(days):
            self._tick(_DAY * 1000)

    def sleep(self, seconds: float) -> None:
        """Move on by at least 1 ms, so that a loop which never waits still ends."""
        self.advance(max(seconds, 0.001))

    def set_time(
        self,
        hour: int,
        minute: int = 0,
        second: int = 0,
        *,
        weekday: int = 0,
        date: "Sequence[int] | None" = None,
    ) -> None:
        """Set the time, on a weekday (0 is Monday) or a date like ``(2026, 12, 24)``.

        Until then it reads like a clock never set.
        """
        minutes = whole("hour", hour, 0, 23) * 60 + whole("minute", minute, 0, 59)
        day_ms = (minutes * 60 + whole("second", second, 0, 59)) * 1000
        day = _A_MONDAY + whole("weekday", weekday, 0, 6)
        self._day, self._day_ms = day if date is None else _checked_day(date), day_ms

    def localtime(self) -> "Sequence[int]":
        """Like ``time.localtime()``."""
        from ws28anim.player.dates import DAY_MINUTES, time_of

        minutes, second = divmod(self._day_ms // 1000, 60)
        return time_of(self._day * DAY_MINUTES + minutes, second)

    def _tick(self, ms: int) -> None:
        self._ticks = (self._ticks + ms) & TICKS_MASK
        days, self._day_ms = divmod(self._day_ms + ms, _DAY * 1000)
        self._day += days


def _checked_day(date: "Any") -> int:
    from ws28anim.player.dates import date_of, day_of

    if isinstance(date, (tuple, list)) and [type(part) for part in date] == [int] * 3:
        if date_of(day_of(*date)) == tuple(date):
            return day_of(*date)
    raise bad_value("date", date, "give a year, month and day, like (2026, 12, 24)")
