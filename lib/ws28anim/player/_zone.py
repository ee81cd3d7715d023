"""Time zones and daylight saving, from a POSIX TZ rule like ``CET-1CEST,M3.5.0,M10.5.0/3``."""

from ws28anim._support.checks import bad_value
from ws28anim.player.dates import DAY_MINUTES, date_of, day_of, weekday_of

_LONGEST = 80
_FIX = (
    "give a rule like 'CET-1CEST,M3.5.0,M10.5.0/3' or 'JST-9', and not a place's name."
    " docs/scheduling.md lists some"
)


class Zone:
    """Offsets are the minutes that local time is ahead of UTC."""

    def __init__(self, rule: object) -> None:
        try:
            if not isinstance(rule, str) or len(rule) > _LONGEST:
                raise ValueError
            parts = rule.strip().split(",")
            behind, summer = _name_and_offset(parts[0])
            self.standard = self._summer = -_minutes(behind, 24)
            self._changes = [_Change(part) for part in parts[1:]]
            if len(self._changes) != (2 if summer else 0):
                raise ValueError
            if summer:
                behind, rest = _name_and_offset(summer)
                self._summer = -_minutes(behind, 24) if behind else self.standard + 60
                if rest:
                    raise ValueError
        except ValueError:
            raise bad_value("zone", rule, _FIX)

    def offset(self, utc: int) -> int:
        """The offset at a minute of UTC."""
        if not self._changes:
            return self.standard
        year = date_of((utc + self.standard) // DAY_MINUTES)[0]
        start = self._changes[0].minute(year) - self.standard
        end = self._changes[1].minute(year) - self._summer
        # South of the equator, a year begins in summer.
        is_summer = start <= utc < end if start < end else not end <= utc < start
        return self._summer if is_summer else self.standard

    def offset_at_local(self, local: int) -> int:
        """The offset at a minute of local time. One that comes twice is taken as standard time."""
        return self.offset(local - self.standard)


class _Change:
    """When the clocks change: ``M3.5.0/2`` is month 3, its last (5) Sunday (0), at 02:00."""

    def __init__(self, text: str) -> None:
        date, slash, time = text.partition("/")
        self._time = _minutes(time, 167) if slash else 120
        self._kind = date[:1]
        if self._kind == "M":
            month, week, weekday = date[1:].split(".")
            self._numbers = [_within(month, 1, 12), _within(week, 1, 5), _within(weekday, 0, 6)]
        else:  # A day of the year: from J1 without leap days, or from 0 with them
            self._numbers = [
                _within(date[1:], 1, 365) if self._kind == "J" else _within(date, 0, 365) + 1
            ]

    def minute(self, year: int) -> int:
        first = self._numbers[0]
        if self._kind == "M":
            day = day_of(year, first, 1)
            day += (self._numbers[2] - 1 - weekday_of(day)) % 7 + 7 * (self._numbers[1] - 1)
            if day >= day_of(year, first + 1, 1):
                day -= 7
        elif self._kind == "J" and first >= 60:
            day = day_of(year, 3, first - 59)
        else:
            day = day_of(year, 1, first)
        return day * DAY_MINUTES + self._time


def _name_and_offset(text: str) -> tuple[str, str]:
    """Pass over a name, like ``CET`` or ``<+03>``. Returns the offset after it, and the rest."""
    start = text.index(">") + 1 if text[:1] == "<" else 0
    while text[start : start + 1].isalpha() and text[0] != "<":
        start += 1
    if start < 3:
        raise ValueError
    rest = text[start:].lstrip("+-:0123456789")
    return text[start : len(text) - len(rest)], rest


def _minutes(text: str, most_hours: int) -> int:
    """From ``-3:30``. Any seconds are dropped."""
    parts = (text[1:] if text[:1] in ("+", "-") else text).split(":")
    if len(parts) > 3:
        raise ValueError
    sixtieths = [_within(part, 0, 59) for part in parts[1:]] + [0]
    minutes = _within(parts[0], 0, most_hours) * 60 + sixtieths[0]
    return -minutes if text[0] == "-" else minutes


def _within(text: str, low: int, high: int) -> int:
    if len(text) > 3 or not text.isdigit() or not low <= int(text) <= high:
        raise ValueError
    return int(text)
