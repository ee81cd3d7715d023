"""Which of a timetable's times came last, when they follow weekdays, dates or the sun."""

from ws28anim._support.checks import bad_value
from ws28anim._support.notice import notice
from ws28anim.player._when import When
from ws28anim.player.dates import DAY_MINUTES, date_of, day_of, minute_of, weekday_of

if False:
    from ws28anim._support.types import Any, Callable, Sequence
    from ws28anim.player import Player

    Event = tuple[int, int, tuple[int, int], str]
    """Its minute, then what settles a tie, and its key. The greatest is the one in force."""

_LOOK_BACK = 372  # Days: a year, and time for a weekday to come round
_SOLSTICES = (day_of(2026, 6, 21), day_of(2026, 12, 21))


class Almanac:
    days = 4096  # After which ``day`` starts again, so that its seconds stay under 2^30

    def __init__(self, keys: "list[str]", player: "Player") -> None:
        self._whens = whens = [When(key) for key in keys]
        meanings = [when.meaning() for when in whens]
        for when in whens:
            if meanings.count(when.meaning()) > 1:
                raise bad_value("a time of day", when.key, "it is there twice: remove one")
        for when in whens:
            if when.side:
                self._sun = _find_sun(player, when.key)
                self._notice_overtaking(when)
        self._today: int | None = None
        self._events: list[Event] = []

    def day(self, now: "Sequence[int]") -> int:
        return day_of(now[0], now[1], now[2]) % self.days

    def latest(self, now: "Sequence[int]") -> "tuple[int, str] | None":
        """The minutes since the most recent time, and its key."""
        minute = minute_of(now)
        today = minute // DAY_MINUTES
        if today != self._today:
            self._events, self._today = self._around(today), today
        for event in self._events:
            if event[0] <= minute:
                return minute - event[0], event[-1]
        return None

    def _around(self, today: int) -> "list[Event]":
        """All that may fall today, and at least one from before, with the latest first."""
        found: list[tuple[Event, int, int]] = []  # With its day, and its side of the sun
        day_of_month = 0
        for day in range(today + 1, today - _LOOK_BACK, -1):
            if not day_of_month:
                _, month, day_of_month = date_of(day)
                before_month = day_of(2000, month, 0)
            for when in self._whens:
                if when.is_on(before_month + day_of_month, weekday_of(day)):
                    minute, nudge = self._time(when, day)
                    if minute is not None:
                        event = minute, nudge, when.rarity, when.key
                        found.append((event, day, 0 if nudge else when.side))
            day_of_month -= 1
            # The sun and an offset can carry a time into the day before or the day after.
            if day < today - 1 and found and min(found)[0][0] < today * DAY_MINUTES:
                break
        kept = [each[0] for each in found if not any(_overtakes(each, other) for other in found)]
        return sorted(kept, reverse=True)

    def _time(self, when: When, day: int) -> tuple[int | None, int]:
        """Its minute, if it comes that day. If its limit set that, which way it leans in a tie."""
        midnight = day * DAY_MINUTES
        sun = self._sun(day, when.side) if when.side else midnight
        direction, limit = when.limit[0], midnight + when.limit[1]
        if sun is None:
            return limit if direction < 0 else None, direction
        if direction and direction * (limit - sun - when.minutes) >= 0:
            return limit, direction
        return sun + when.minutes, 0

    def _notice_overtaking(self, when: When) -> None:
        """A sunset that comes after the time for switching off would leave the lights on."""
        ends = []
        for day in _SOLSTICES:
            sun = self._sun(day, when.side)
            ends.append(720 + 720 * (when.side > 0) if sun is None else sun - day * DAY_MINUTES)
        for other in self._whens:
            into = (other.minutes - when.minutes - min(ends)) % DAY_MINUTES
            if not (other.side or when.limit[0]) and into <= max(ends) - min(ends):
                word = "after" if when.side > 0 else "before"
                time = "{}:{:02}".format(*divmod(other.minutes, 60))
                notice(
                    "clock",
                    f"'{when.key}' changes places with '{other.key}' in the course of a year."
                    + f" To keep their order, write '{when.key} not {word} {time}'.",
                )


def _overtakes(one: "tuple[Event, int, int]", other: "tuple[Event, int, int]") -> bool:
    """In a short night, an offset may carry a sunset past the sunrise that should end it."""
    return one[2] * other[2] < 0 and one[1:] < other[1:] and one[0] > other[0]


def _find_sun(player: "Player", key: str) -> "Callable[[int, int], int | None]":
    clocks: list[Any] = [task for task in player._tasks if getattr(task, "_place", None)]
    if not clocks:
        fix = "first say where you are, with WallClock(player, zone, place=(latitude, longitude))"
        raise bad_value("a time of day", key, fix)
    sun: Callable[[int, int], int | None] = clocks[-1]._sun
    return sun
