"""When a timetable's times come, if they follow weekdays, dates or the sun."""

from ws28anim._support.checks import bad_value
from ws28anim.player._when import When
from ws28anim.player.dates import DAY_MINUTES

if False:
    from ws28anim._support.types import Any
    from ws28anim.player import Player
    from ws28anim.player._when import Sun

    Event = tuple[int, int, tuple[int, int], int, int]
    """Its minute, its kind, its days' rarity, which of the ``whens`` it is, and its day.

    They sort in the order that they take effect. A start's kind is 0, or the way that it leans.
    """

END = -3
AGAIN = -2  # A time, on the day after one of its own
_LOOK_BACK = 392  # Days: the longest from one Easter to the next, and a week


class Almanac:
    def __init__(self, keys: "list[str]", player: "Player") -> None:
        self.whens = [When(key) for key in sorted(keys, key=str)]  # A board's dict has no order
        meanings = [when.meaning for when in self.whens]
        self._sun: Any = None
        for when in self.whens:
            if meanings.count(when.meaning) > 1:
                raise bad_value("a time of day", when.key, "it is there twice: remove one")
            for time in (when.start, when.end):
                if time and time.side:
                    self._sun = _find_sun(player, when.key)
                    time.find_range(self._sun)
        self._days: dict[int, list[Event]] = {}  # Those near the last that was asked for

    def between(self, since: int, until: int) -> "list[Event]":
        """All after one minute and up to another, in order."""
        # The sun and an offset can carry a time into the day before, or a span's end two days on.
        days = range(since // DAY_MINUTES - 2, until // DAY_MINUTES + 2)
        self._days = {day: self._days[day] if day in self._days else self._on(day) for day in days}
        near = [event for day in days for event in self._days[day]]
        due = [event for event in near if since < event[0] <= until]
        return sorted([one for one in due if not self._is_overtaken(one, near)])

    def last_start(self, minute: int) -> int | None:
        today, starts = minute // DAY_MINUTES, [0]
        for day in range(today + 1, today - _LOOK_BACK, -1):
            starts += [each[0] for each in self._on(day) if each[1] > AGAIN and each[0] <= minute]
            if max(starts) >= (day + 1) * DAY_MINUTES:
                break
        return max(starts) or None

    def _on(self, day: int) -> "list[Event]":
        events: list[Event] = []
        for at, when in enumerate(self.whens):
            is_on, rarity = when.days.include(day), when.days.rarity
            if when.end:
                span = when.span(day, self._sun) if is_on else None
                if span:
                    events += [(span[0], 0, rarity, at, day), (span[1], END, rarity, at, day)]
            elif is_on or when.days.include(day - 1):
                minute, lean = when.start.on(day, self._sun)
                if minute is not None:
                    events.append((minute, lean if is_on else AGAIN, rarity, at, day))
        return events

    def _is_overtaken(self, event: "Event", near: "list[Event]") -> bool:
        """In a short night, an offset may carry a sunset past the sunrise that should end it."""
        side = self._side(event)
        for other in near if side else ():
            if self._side(other) == -side and (event[4], side) < (other[4], -side):
                if event[0] > other[0]:
                    return True
        return False

    def _side(self, event: "Event") -> int:
        when = self.whens[event[3]]
        return 0 if when.end or event[1] else when.start.side


def _find_sun(player: "Player", key: str) -> "Sun":
    clocks: list[Any] = [task for task in player._tasks if getattr(task, "_place", None)]
    if not clocks:
        fix = "first say where you are, with WallClock(player, zone, place=(latitude, longitude))"
        raise bad_value("a time of day", key, fix)
    sun: Sun = clocks[-1]._sun
    return sun
