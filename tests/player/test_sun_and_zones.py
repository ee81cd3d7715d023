"""The calendar against datetime, zones against zoneinfo, and the sun against astral."""

import re
from datetime import UTC, date, datetime, timedelta
from importlib.resources import files
from zoneinfo import ZoneInfo

import pytest
from astral import Observer, sun
from hypothesis import given
from hypothesis import strategies as st

from firmware import needs_firmware, run_on_firmware
from interpreters import ROOT, run_cpython, run_micropython
from ws28anim.player._when import When
from ws28anim.player._zone import Zone
from ws28anim.player.dates import minute_of, time_of

START, MINUTE = datetime(2000, 1, 1, tzinfo=UTC), timedelta(minutes=1)
ZONES = """Europe/London Europe/Berlin Europe/Dublin America/New_York America/Chicago America/Denver
America/Los_Angeles America/St_Johns America/Santiago America/Nuuk America/Havana Africa/Cairo
Asia/Jerusalem Asia/Kolkata Asia/Tokyo Asia/Kathmandu Australia/Sydney Australia/Lord_Howe
Pacific/Chatham Pacific/Kiritimati Antarctica/Troll""".split()
PLACES = {
    "Europe/London": (51.5, -0.1),
    "Atlantic/Reykjavik": (64.1, -21.9),
    "America/Nome": (65.0, -165.4),
    "America/Los_Angeles": (34.1, -118.2),
    "Asia/Singapore": (1.3, 103.8),
    "Australia/Sydney": (-33.9, 151.2),
    "America/Argentina/Ushuaia": (-54.8, -68.3),
    "Pacific/Kiritimati": (1.9, -157.4),
}


def rule_of(name):
    """A zone's file ends with its rule for the years to come."""
    return files("tzdata.zoneinfo").joinpath(name).read_bytes().split(b"\n")[-2].decode()


def zone_of(name):
    with files("tzdata.zoneinfo").joinpath(name).open("rb") as file:
        return ZoneInfo.from_file(file)


def test_each_day_to_2104_has_its_date_and_weekday():
    for minute in range(0, 105 * 365 * 1440, 1439):
        expected = (START + minute * MINUTE).timetuple()
        assert time_of(minute, 0)[:8] == expected[:8] and minute_of(expected) == minute


@pytest.mark.parametrize("name", ZONES)
def test_a_zone_changes_in_the_same_minute_as_zoneinfos(name):
    zone, real = Zone(rule_of(name)), zone_of(name)

    def expected(minute):
        return (START + minute * MINUTE).astimezone(real).utcoffset() // MINUTE

    first = (datetime(2028, 1, 1, tzinfo=UTC) - START) // MINUTE
    for day in range(first, first + 7 * 365 * 1440, 1440):
        changes = expected(day) != expected(day + 1440)
        quarters = range(day, day + 1441, 15) if changes else [day]
        for minute in [quarter - early for quarter in quarters for early in (0, 1)]:
            assert zone.offset(minute) == expected(minute)


@pytest.mark.parametrize("day, first", [("J60", date(2028, 3, 1)), ("59", date(2028, 2, 29))])
def test_a_change_on_a_day_of_the_year(day, first):
    minute = (first - START.date()).days * 1440 + 120
    zone = Zone(f"AAA0BBB,{day},J300")
    assert [zone.offset(minute - 1), zone.offset(minute)] == [0, 60]


def test_the_zones_in_the_manual_are_right():
    page = (ROOT / "docs" / "scheduling.md").read_text(encoding="utf-8")
    rows = re.findall(r'^\| ([\w ]+) \| `"(.*)"` \|$', page, re.MULTILINE)
    names = {name.split("/")[1].replace("_", " "): name for name in ZONES}
    assert len(rows) == 9 and all(rule == rule_of(names[city]) for city, rule in rows)


@pytest.mark.parametrize(
    "rule", ["", None, 1, "Europe/London", "CET", "CET-1CEST", "<+03", "A1", "EST5EDT,M13.1.0,J1"]
)
def test_a_rule_that_is_unclear_is_refused(rule):
    with pytest.raises(ValueError, match="give a rule like"):
        Zone(rule)


def jumbles(pieces):
    return st.lists(st.sampled_from(pieces.split("|")) | st.text(max_size=2)).map("".join)


@given(jumbles("CET-1|CEST|,M3.5.0|,J60|,|<|>|/|-|:|.|3|999|²"))
def test_any_rule_works_or_is_refused(rule):
    try:
        assert abs(Zone(rule).offset(14_000_000)) <= 26 * 60
    except ValueError as error:
        assert "give a rule like" in str(error)


@given(jumbles("Sat|Dec| |1|31|-|,| to |sunset|+| not after |7:00|pm|²|Easter|last Sun of "))
def test_any_key_works_or_is_refused(key):
    try:
        assert abs(When(key).start.minutes) <= 1440
    except ValueError as error:
        assert "a time of day is" in str(error)


def worst_error(run, days):
    """The most minutes between astral's times and those that `run` prints."""
    script = "from ws28anim.player._sun import sun_time\n"
    expected = []
    for name, place in PLACES.items():
        zone, observer = zone_of(name), Observer(*place)
        offset = datetime(2027, 1, 1, tzinfo=zone).utcoffset() // MINUTE
        script += f"for day in {days}:\n for side in (-1, 1):\n"
        script += f"  print(sun_time(day, side, {place[0]}, {place[1]}, {offset}))\n"
        for day in days:
            noon = (START + timedelta(day, hours=12)).replace(tzinfo=zone)
            # By the sun's own time, in which a sunset after midnight is still this day's.
            own = (noon.astimezone(UTC) + place[1] * 4 * MINUTE).date()
            for way in (sun.SunDirection.RISING, sun.SunDirection.SETTING):
                moment = sun.time_of_transit(observer, own, 90 + sun.SUN_APPARENT_RADIUS, way)
                expected.append((moment - START) / MINUTE)
    got = [int(line) for line in re.findall(r"^(\d+)\s*$", run(script), re.MULTILINE)]
    # astral's function may give the same time of day on the day before or after.
    errors = [abs((a - b + 720) % 1440 - 720) for a, b in zip(got, expected, strict=True)]
    assert all(abs(a - b) < 1444 for a, b in zip(got, expected, strict=True))
    print("worst", max(errors))
    return max(errors)


def test_the_sun_is_within_3_minutes_of_astral():
    assert worst_error(run_cpython, range(9500, 22_000, 17)) < 3


def test_the_sun_on_micropython():
    assert worst_error(run_micropython, range(9500, 22_000, 170)) < 3


@needs_firmware
def test_the_sun_with_a_boards_floats():
    def run(script):
        return run_on_firmware(script, seconds=60).console

    assert worst_error(run, range(9500, 22_000, 390)) < 3
