"""Timetables over a year, against a plain model of the manual's rules."""

from collections import defaultdict, namedtuple
from datetime import date, datetime, timedelta
from functools import cache

import pytest
from hypothesis import Phase, assume, given, settings
from hypothesis import strategies as st

from compose.rig import BLACK, Rig
from ws28anim import WallClock
from ws28anim.effects import Solid
from ws28anim.home import Light
from ws28anim.player._days import _easter

DAY = 1440
FIRST = date(2027, 12, 1)  # The model's minute 0. The year that is compared begins a month on.
START, END = 31 * DAY, (31 + 366) * DAY
HOUSTON = "CST6CDT,M3.2.0,M11.1.0", (29.8, -95.4)
EDINBURGH = "GMT0BST,M3.5.0/1,M10.5.0", (55.95, -3.2)
PLACES = [
    HOUSTON,
    EDINBURGH,
    ("GMT0", (64.1, -21.9)),
    ("<+08>-8", (1.3, 103.8)),
    ("AEST-10AEDT,M10.1.0,M4.1.0/3", (-42.9, 147.3)),
]


def easter(year):
    """By the Gregorian method that Nature printed in 1876."""
    golden, (century, years) = year % 19, divmod(year, 100)
    lunar = (century - (century + 8) // 25 + 1) // 3
    moon = (19 * golden + century - century // 4 - lunar + 15) % 30
    sunday = (32 + 2 * (century % 4) + 2 * (years // 4) - moon - years % 4) % 7
    late = (golden + 11 * moon + 22 * sunday) // 451
    return date(year, 3, 22) + timedelta(moon + sunday - 7 * late)


def thanksgiving(year):
    return [day for day in (date(year, 11, at) for at in range(1, 31)) if day.weekday() == 3][3]


DAYS = {  # From the most days to the fewest
    "": lambda day: True,
    "Mon-Fri": lambda day: day.weekday() < 5,
    "Sat": lambda day: day.weekday() == 5,
    "May 1-Aug 31": lambda day: 5 <= day.month <= 8,
    "Dec 1-Jan 6": lambda day: day.month == 12 or (day.month == 1 and day.day <= 6),
    "Easter-2 to Easter+1": lambda day: -2 <= (day - easter(day.year)).days <= 1,
    "fourth Thu of Nov": lambda day: day == thanksgiving(day.year),
}
SIDES = {"sunrise": -1, "sunset": 1}

# A time is minutes after midnight, sunrise or sunset. An entry's `show` is a number, or 0 for off.
Entry = namedtuple("Entry", "days time end show")


def written(entry):
    def time(base, minutes):
        return f"{base}{minutes:+}" if base else "{}:{:02}".format(*divmod(minutes, 60))

    return f"{entry.days} {time(*entry.time)}" + (f" to {time(*entry.end)}" if entry.end else "")


@cache
def sun_table(place, base):
    """Its minutes after each midnight. Other tests compare these with astral's."""
    clock = WallClock(Rig(Solid()).player, place[0], place=place[1])
    first = (FIRST - date(2000, 1, 1)).days
    return [clock._sun(first + day, SIDES[base]) - (first + day) * DAY for day in range(400)]


def times_of(time, place):
    return [time[1] + sun for sun in (sun_table(place, time[0]) if time[0] else [0] * 400)]


def meeting(one, other, place):
    """If the sun takes one time past the other, the days from the first's to the other's."""
    if bool(one[0]) == bool(other[0]):
        return None
    ours, theirs = times_of(one, place), times_of(other, place)
    for days in (-1, 0, 1):
        miss = max(min(ours) - max(theirs) - days * DAY, min(theirs) + days * DAY - max(ours))
        if miss <= 0:
            return days
        assume(miss > 62)  # Times that all but meet may count either way
    return None


def happenings(entries, place):
    """For each minute, the entries that start in it, and the spans that end."""
    starts, ends = defaultdict(list), defaultdict(list)
    for entry in entries:
        times, last = times_of(entry.time, place), entry.end and times_of(entry.end, place)
        days_on = meeting(entry.time, entry.end, place) if entry.end else 0
        if days_on is None:
            days_on = int(last[0] <= times[0])
        for day in range(1, 398):
            if DAYS[entry.days](FIRST + timedelta(day)):
                start = day * DAY + times[day]
                end = entry.end and (day + days_on) * DAY + last[day + days_on]
                if not entry.end or start < end:
                    starts[start].append((entry, day))
                    ends[end].append(entry)
    return starts, ends


def rarity(entry):
    return list(DAYS).index(entry.days)


def model(entries, place):
    """What shows in each minute."""
    starts, ends = happenings(entries, place)
    offs = [entry for entry in entries if not entry.show]
    times = {entry: times_of(entry.time, place) for entry in entries}
    meets = {(on, off): meeting(on.time, off.time, place) for on in entries for off in offs}

    def came(off, day):
        return (off, day) in starts.get(day * DAY + times[off][day], ())

    def has_crossed(on, day, minute):
        for off in offs:
            if meets[on, off] is not None and came(off, day + meets[on, off]):
                off_day = day + meets[on, off]
                if off_day * DAY + times[off][off_day] <= minute:
                    sun, sun_day = (on, day) if on.time[0] else (off, off_day)
                    until = sun_day * DAY + (28 if sun.time[0] == "sunset" else 12) * 60
                    later = [
                        each for at in range(minute + 1, until + 1) for each in starts.get(at, ())
                    ]
                    if not any(each in offs and not each.time[0] for each, _ in later):
                        return True
        return False

    shown, showing, live = [], 0, []  # Live: the entries that have begun, and when
    next_morning = {}  # An off that is to come once more, on the day after its own
    for minute in range(END):
        if not (minute in starts or minute in ends or minute in next_morning):
            shown.append(showing)
            continue
        for span in sorted(ends.get(minute, ()), key=rarity):
            live = [
                (entry, since)
                for entry, since in live
                if entry != span and (entry.end or not entry.show or rarity(entry) < rarity(span))
            ]
            if not any(entry.end and rarity(entry) > rarity(span) for entry, _ in live):
                showing = 0
                for entry, since in live:
                    if since > minute - DAY and not is_covered(entry, live):
                        showing = entry.show
        due = sorted(starts.get(minute, ()), key=lambda each: rarity(each[0]))
        for entry, day in next_morning.get(minute, []) + due:
            if entry.show and not entry.end:
                if has_crossed(entry, day, minute):
                    continue
                for off in offs:
                    if off.days == entry.days and day * DAY + times[off][day] < minute:
                        if not came(off, day + 1):
                            next_morning[(day + 1) * DAY + times[off][day + 1]] = [(off, day + 1)]
            live = [each for each in live if each[0] != entry] + [(entry, minute)]
            if not is_covered(entry, live):
                showing = entry.show
        shown.append(showing)
    return shown


def is_covered(entry, live):
    return any(other.end and rarity(other) > rarity(entry) for other, _ in live)


class Board:
    """Powered up at a minute of the model's, with animations or with functions for a light."""

    def __init__(self, times, place, minute, has_light):
        self.rig, self.first = Rig(Solid(0), start=False), minute
        now = datetime(*FIRST.timetuple()[:3]) + timedelta(minutes=minute)
        self.rig.clock.set_time(now.hour, now.minute, date=now.timetuple()[:3])
        WallClock(self.rig.player, place[0], place=place[1])
        self.light = has_light and Light(self.rig.player, on=False, fade=0)
        self.rig.player.timetable({key: self.entry(show) for key, show in times.items()})

    def entry(self, show):
        if self.light:
            return lambda: self.light.set(on=bool(show), color=(50 * show, 0, 0) if show else None)
        return Solid((50 * show, 0, 0)) if show else None

    def at(self, minute):
        ms = (minute - self.first) * 60_000
        while ms - self.rig.now > 5 * DAY * 60_000:  # Its ticks wrap in six days
            self.rig.at(self.rig.now + 5 * DAY * 60_000)
        color = self.rig.at(ms)[0]
        if self.light:
            color = self.light.color if self.light.on else BLACK
        return color[0] // 50


def times_near(hours, base):
    fixed = st.tuples(
        st.just(""), st.integers(hours[0] * 4, hours[1] * 4).map(lambda n: n * 15 % DAY)
    )
    return fixed | st.tuples(st.just(base), st.sampled_from([0, 0, -45, 30]))


ENDS = st.one_of(
    st.tuples(times_near((15, 22), "sunset"), times_near((21, 27), "sunrise")),
    st.tuples(times_near((4, 9), "sunrise"), times_near((6, 20), "sunset")),
    st.tuples(times_near((5, 8), "sunrise"), times_near((7, 9), "sunrise")),
).filter(lambda ends: ends[0] != ends[1])


@st.composite
def timetables(draw):
    entries = []
    for show, days in enumerate(
        draw(st.sets(st.sampled_from(list(DAYS)), min_size=1, max_size=3).map(sorted)), 1
    ):
        on, off = draw(ENDS)
        if draw(st.booleans()):
            entries.append(Entry(days, on, off, show))
        else:
            entries += [Entry(days, on, None, show), Entry(days, off, None, 0)]
    return entries


@settings(max_examples=12, phases=[Phase.generate])
@given(
    timetables(),
    st.sampled_from(PLACES),
    st.lists(st.tuples(st.integers(START, END - 1), st.integers(1, 3 * DAY)), max_size=20),
    st.booleans(),
)
def test_a_year_with_power_cuts_is_as_the_model_says(entries, place, cuts, has_light):
    shown, times = model(entries, place), {written(entry): entry.show for entry in entries}
    changes = [minute for minute in range(START, END) if shown[minute] != shown[minute - 1]]
    looks = {*changes, *[minute - 1 for minute in changes], *range(START + 14 * 60, END, DAY)}
    returns = {START - 1, *[min(minute + length, END - 1) for minute, length in cuts]}
    for minute in sorted(looks | returns):
        if minute in returns:
            board = Board(times, place, minute, has_light)
        elif any(start <= minute < start + length for start, length in cuts):
            continue
        assert board.at(minute) == shown[minute], (FIRST + timedelta(minute // DAY), minute % DAY)


@pytest.mark.parametrize("has_light", [False, True])
@pytest.mark.parametrize(
    "on, off, place, lit",
    [
        ("Sat 18:00", "Sat 24:00", HOUSTON, (2028, 1, 8, 23, 59)),
        ("Sat 18:00", "Sat midnight", HOUSTON, (2028, 1, 8, 23, 59)),
        ("Dec 1-Jan 6 17:00", "Dec 1-Jan 6 01:00", HOUSTON, (2028, 1, 7, 0, 59)),
        ("sunrise", "7:15", HOUSTON, (2028, 6, 21, 7, 0)),
        ("sunset", "22:00", EDINBURGH, (2028, 1, 1, 17, 0)),
    ],
)
def test_ordinary_timetables_are_never_lit_in_the_afternoon(on, off, place, lit, has_light):
    board = Board({on: 1, off: 0}, place, START, has_light)
    assert not any(board.at(minute) for minute in range(START + 14 * 60, END, DAY))
    minute = (datetime(*lit) - datetime(*FIRST.timetuple()[:3])) // timedelta(minutes=1)
    assert Board({on: 1, off: 0}, place, minute, has_light).at(minute) == 1


def test_easter_is_as_the_long_method_has_it():
    assert [easter(2008), easter(2038)] == [date(2008, 3, 23), date(2038, 4, 25)]
    for year in range(2000, 2200):
        assert date(2000, 1, 1) + timedelta(_easter(year)) == easter(year)
