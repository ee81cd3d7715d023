"""The days in a timetable's key, like ``"Sat, Sun Dec 1-Jan 6"`` or ``"Easter-2 to Easter+1"``."""

from ws28anim.player.dates import date_of, day_of, weekday_of

if False:
    from ws28anim._support.types import Callable

    Date = tuple[int, int, int, int]
    """The month and its day, then a weekday from 1 to go on to, and days to add. Easter's month
    is 0. A day under 1 counts back from the month's end."""

_WEEKDAYS = "mondays tuesdays wednesdays thursdays fridays saturdays sundays"
_MONTHS = "january february march april may june july august september october november december"
_WEEKS = "first 1st second 2nd third 3rd fourth 4th last".split()
_THROUGH = ("-", "to")
_MOST_DAYS = 99
_LEAP_YEAR = 2008
# Between them they have the earliest and the latest of any date that moves.
_YEARS = (_LEAP_YEAR, 2038, 2025, 2026, 2027, 2029, 2030, 2031, 2033)


class Days:
    """It takes its words off the start of a list. ``bad(fix)`` makes the error for a mistake.

    The fewer the days, the greater is ``rarity``.
    """

    def __init__(self, words: list[str], bad: "Callable[..., Exception]") -> None:
        self._bad = bad
        self._weekdays = _take_weekdays(words)
        self._first = self._last = self._take_date(words)
        if self._first and words and words[0] in _THROUGH:
            words.pop(0)
            self._last = self._take_date(words)
            if not self._last:
                raise bad()
        self._weekdays = sorted(set(self._weekdays + _take_weekdays(words) or range(7)))
        self.meaning = self._weekdays, self._first, self._last
        self._year, self._ranges = 0, [(0, 0)]  # Those in that year, and the years beside it
        self._years_on, length = 0, 366
        if self._first:
            if all(self._length(year) < 1 for year in _YEARS):
                self._years_on = 1
            length = self._length(_LEAP_YEAR)
            weekdays = {weekday_of(self._range(year)[0]) for year in _YEARS}
            if length == len(weekdays) == 1 and weekdays.pop() not in self._weekdays:
                raise bad("it is never that weekday: Easter Monday, say, is 'Easter+1'")
        self.rarity = -length, -len(self._weekdays)

    def include(self, day: int) -> bool:
        if not self._first:
            return weekday_of(day) in self._weekdays
        year = 2000 + day * 4 // 1461
        if year != self._year:
            self._ranges, self._year = [self._range(year + on) for on in (-2, -1, 0, 1)], year
        for first, last in self._ranges:
            if first <= day <= last:
                return weekday_of(day) in self._weekdays
        return False

    def _range(self, year: int) -> tuple[int, int]:
        assert self._first and self._last
        year_of_last = year + self._years_on
        last = _day_in(year_of_last, self._last)
        if self._last == (2, 29, 0, 0):
            last = day_of(year_of_last, 3, 0)
        return _day_in(year, self._first), last

    def _length(self, year: int) -> int:
        first, last = self._range(year)
        return last + 1 - first

    def _take_date(self, words: list[str]) -> "Date | None":
        if words[:1] == ["easter"]:
            words.pop(0)
            return 0, 0, 0, self._take_offset(words)
        if len(words) > 3 and words[0] in _WEEKS and words[2] in ("of", "in"):
            week = _WEEKS.index(words[0]) // 2
            weekday, month = _place_in(_WEEKDAYS, words[1]), _place_in(_MONTHS, words[3])
            if not (weekday and month):
                raise self._bad()
            words[:4] = []
            return month, week * 7 + 1 if week < 4 else -6, weekday, self._take_offset(words)
        if len(words) < 2:
            return None
        digits, name = sorted(words[:2])
        month = _place_in(_MONTHS, name)
        if not month or not is_number(digits):
            return None
        if date_of(day_of(_LEAP_YEAR, month, int(digits))) != (_LEAP_YEAR, month, int(digits)):
            raise self._bad("that month has no such day")
        words[:2] = []
        return month, int(digits), 0, 0

    def _take_offset(self, words: list[str]) -> int:
        if len(words) < 3 or words[0] not in ("+", "-") or not is_number(words[1]):
            return 0
        if _place_in(_MONTHS, words[2]):  # The end of a range, as in "Easter-1 May"
            return 0
        days = int(words[0] + words[1])
        if abs(days) > _MOST_DAYS:
            raise self._bad(f"add or take away up to {_MOST_DAYS} days, like 'Easter-2'")
        words[: 3 if words[2] in ("day", "days") else 2] = []
        return days


def _day_in(year: int, date: "Date") -> int:
    month, day, weekday, offset = date
    if not month:
        return _easter(year) + offset
    day = day_of(year, month + (day < 1), day)
    return day + offset + ((weekday - 1 - weekday_of(day)) % 7 if weekday else 0)


def _easter(year: int) -> int:
    """The Western churches' Sunday after the first full moon of spring. Right until 2199."""
    moon = (year % 19 * 19 + 24) % 30  # Days from 21 March, in a cycle of 19 years
    full = day_of(year, 3, 21 + moon - (moon > 27))
    return full + 7 - (weekday_of(full) + 1) % 7


def _take_weekdays(words: list[str]) -> list[int]:
    weekdays: list[int] = []
    while words and _place_in(_WEEKDAYS, words[0]):
        first = last = _place_in(_WEEKDAYS, words.pop(0))
        if len(words) > 1 and words[0] in _THROUGH and _place_in(_WEEKDAYS, words[1]):
            last = _place_in(_WEEKDAYS, words[1])
            words[:2] = []
        weekdays += [(first - 1 + at) % 7 for at in range((last - first) % 7 + 1)]
    return weekdays


def is_number(text: str) -> bool:
    return 0 < len(text) <= 3 and not text.strip("0123456789")


def _place_in(names: str, word: str) -> int:
    """Which name it is the first three or more letters of, counted from 1, or 0."""
    for at, name in enumerate(names.split()):
        if len(word) >= 3 and name.startswith(word):
            return at + 1
    return 0
