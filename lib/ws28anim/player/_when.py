"""Reading a timetable's key, like ``"Sat, Sun Dec 1-Jan 6 sunset+30 to 01:00"``."""

from ws28anim._support.checks import bad_value
from ws28anim.player._days import Days, is_number
from ws28anim.player._time_of_day import minutes_of
from ws28anim.player.dates import DAY_MINUTES, day_of

if False:
    from ws28anim._support.types import Any, Callable

    Sun = Callable[[int, int], int | None]
    """From a day and a side to the local minute of that sunrise or sunset, if there is one."""

_SIDES = {"sunrise": -1, "sunset": 1}
_LIMITS = {"notbefore": 1, "notafter": -1}
_LONGEST, _MOST_MINUTES = 160, 360
_NEW_YEAR = day_of(2026, 1, 1)
_MARGIN = 60  # Minutes: what a look at each month can miss, where the clocks change
_FIX = (
    "write it like '17:30' or '5:30 pm', or like 'Mon-Fri 7:00', 'Dec 1-Jan 6 sunset+30 to 1:00'"
    " or 'fourth Thu of Nov 17:00'"
)


class When:
    """Its ``days``, the ``start`` on each of them, and the ``end`` if it gives one."""

    def __init__(self, key: "Any") -> None:
        self.key = key
        if not isinstance(key, str) or len(key) > _LONGEST:
            raise self._bad()
        text = key.lower().replace("\u2013", "-").replace("-", " - ").replace("+", " + ")
        words = [word for word in text.replace(",", " ").split() if word not in ("the", "from")]
        self.days = Days(words, self._bad)
        self.end: Time | None = None
        for at in range(1, len(words)):
            is_offset = words[at - 1] in _SIDES and is_number("".join(words[at + 1 : at + 2]))
            if words[at] == "to" or (words[at] == "-" and not is_offset):
                self.end, words = Time("".join(words[at + 1 :]), self._bad), words[:at]
                break
        self.start = Time("".join(words), self._bad)
        self.meaning = self.days.meaning, self.start.meaning, self.end and self.end.meaning

    def span(self, day: int, sun: "Sun") -> tuple[int, int] | None:
        """The minutes of a day's start and end, up to a day apart. None if they have crossed."""
        start, end = self.start, self.end
        assert end
        first = start.on(day, sun)[0]
        if first is None:
            return None
        if start.side and end.side:
            day += (end.side, end.minutes) <= (start.side, start.minutes)
        else:  # The first day on which it can ever come after the start
            day -= (end.latest - start.earliest - 1) // DAY_MINUTES
        last = end.on(day, sun)[0]
        last = first + DAY_MINUTES if last is None else min(last, first + DAY_MINUTES)
        return (first, last) if first < last else None

    def _bad(self, fix: str = _FIX) -> Exception:
        return bad_value("a time of day", self.key, fix)


class Time:
    """``side`` is -1 for sunrise and 1 for sunset, with ``minutes`` after it, or 0 for a time of
    day. In a year it comes from about ``earliest`` to ``latest`` minutes after midnight."""

    def __init__(self, text: str, bad: "Callable[..., Exception]") -> None:
        self.side = self.minutes = 0
        self._limit = (0, 0)  # Whether it is the earliest (1) or the latest (-1), and its minutes
        for name, side in _SIDES.items():
            if text.startswith(name):
                self.side, text = side, text[len(name) :]
                self._take_offset(text, bad)
                break
        else:
            self.minutes = DAY_MINUTES if text == "24:00" else _time_of_day(text, bad)
        self.earliest = self.latest = self.minutes
        self.meaning = self.side, self.minutes, self._limit

    def on(self, day: int, sun: "Sun") -> tuple[int | None, int]:
        """Its minute, if it comes that day. If its limit set that, which way it leans in a tie."""
        midnight = day * DAY_MINUTES
        base = sun(day, self.side) if self.side else midnight
        direction, limit = self._limit[0], midnight + self._limit[1]
        if base is None:
            return limit if direction < 0 else None, direction
        if direction and direction * (limit - base - self.minutes) >= 0:
            return limit, direction
        return base + self.minutes, 0

    def find_range(self, sun: "Sun") -> None:
        minutes = []
        for day in range(_NEW_YEAR - 10, _NEW_YEAR + 330, 30):
            minute = sun(day, self.side)
            # Near the poles, the last one before a gap comes at about noon or midnight.
            minutes.append(1080 + 360 * self.side if minute is None else minute - day * DAY_MINUTES)
        ends = min(minutes) + self.minutes - _MARGIN, max(minutes) + self.minutes + _MARGIN
        direction, limit = self._limit
        self.earliest, self.latest = [limit if direction * (limit - at) > 0 else at for at in ends]

    def _take_offset(self, text: str, bad: "Callable[..., Exception]") -> None:
        for name, direction in _LIMITS.items():
            if name in text and not self._limit[0]:
                text, _, time = text.partition(name)
                minute = _time_of_day(time, bad)
                after_midnight = self.side > 0 and minute < DAY_MINUTES // 2
                self._limit = direction, minute + DAY_MINUTES * after_midnight
        if text:
            if text[0] not in "+-" or not is_number(text[1:]) or int(text[1:]) > _MOST_MINUTES:
                raise bad(f"add or take away up to {_MOST_MINUTES} minutes, like 'sunset-15'")
            self.minutes = int(text)


def _time_of_day(text: str, bad: "Callable[..., Exception]") -> int:
    minutes = minutes_of(text)
    if minutes is None:
        raise bad()
    return minutes
