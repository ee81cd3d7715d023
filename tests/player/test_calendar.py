"""Timetables with weekdays, dates and the sun. This file runs on boards too."""

import pytest

from compose.rig import BLACK, BLUE, GREEN, RED, Rig, Stopwatch, said
from ws28anim import WallClock
from ws28anim.effects import Solid

MINUTE, HOUR, DAY = 60_000, 3_600_000, 86_400_000
LONDON = "GMT0BST,M3.5.0/1,M10.5.0", (51.5, -0.1)
OSLO = "CET-1CEST,M3.5.0,M10.5.0/3", (59.9, 10.7)
TROMSO = OSLO[0], (69.65, 18.96)
red, blue = Solid("red"), Solid("blue")


def powered_up(times, date, hour, minute=0, where=None):
    rig = Rig(Solid("green"), start=False)
    rig.clock.set_time(hour, minute, date=date)
    if where:
        clock = WallClock(rig.player, where[0], place=where[1])
    rig.player.timetable(times)
    if where:
        clock.cancel()  # On a board, it would set the real clock from the fake one
    return rig


def colors(rig, count, step):
    return [rig.at(at * step)[0] for at in range(count)]


def test_on_30_minutes_after_sunset():
    # astral gives 15:55 for this day.
    rig = powered_up({"sunset+30": red, "23:00": None}, (2026, 12, 24), 16, 22, LONDON)
    assert colors(rig, 2, 6 * MINUTE) == [BLACK, RED]


@pytest.mark.parametrize(
    "days, lit",
    [
        ("Sat", "5"),
        ("Saturdays", "5"),
        ("sat, SUN", "56"),
        ("Mon-Fri", "01234"),
        ("Fri to Mon", "0456"),
        ("Tues,Thu-Fri", "134"),
    ],
)
def test_on_weekdays(days, lit):
    rig = powered_up({days + " 10 am": red, "12:00": None}, (2026, 12, 28), 11)  # A Monday
    assert colors(rig, 7, DAY) == [RED if day in lit else BLACK for day in "0123456"]


@pytest.mark.parametrize("dates", ["Dec 1-Jan 6", "1 December to 6 January"])
def test_from_1_december_to_6_january(dates):
    rig = powered_up({dates + " 17:00": red, "17:00": blue, "1:00": None}, (2027, 11, 30), 18)
    assert colors(rig, 39, DAY) == [BLUE] + [RED] * 37 + [BLUE]


def test_the_rarer_of_two_at_the_same_minute_wins():
    times = {
        "9:00": None,
        "Fri 9:00": blue,
        "Dec 20-Dec 27 9:00": red,
        "Dec 24 9:00": Solid("green"),
    }
    rig = powered_up(times, (2026, 12, 18), 10)
    assert colors(rig, 8, DAY) == [BLUE, BLACK] + [RED] * 4 + [GREEN, RED]


def test_a_time_from_months_ago_is_found_and_one_that_never_came_is_not():
    assert powered_up({"Dec 1 0:00": red, "Dec 2 0:00": blue}, (2026, 11, 30), 9).at(0) == [BLUE]
    assert powered_up({"Feb 29 9:00": red}, (2027, 6, 1), 9).at(0) == [GREEN]
    assert powered_up({"Feb 29 9:00": red}, (2028, 6, 1), 9).at(0) == [RED]


def test_a_function_is_called_at_power_up_and_then_once_each_time():
    calls = []
    rig = powered_up({"Sat 10:00": lambda: calls.append(rig.now // DAY)}, (2026, 12, 24), 11)
    assert colors(rig, 17, DAY) == [GREEN] * 17
    assert calls == [0, 2, 9, 16]


def test_midnight_and_new_year_do_not_restart_the_show():
    rig = powered_up({"Dec 31 23:59": Stopwatch()}, (2026, 12, 31), 23, 59)
    rig.at(0)
    assert rig.watch(65_000) == ("a", 65_000)


def test_a_weekday_on_the_fake_clock_is_obeyed():
    rig = Rig(Solid(), start=False)
    rig.clock.set_time(11, weekday=5)
    rig.player.timetable({"Sat 10:00": red, "12:00": None})
    assert colors(rig, 2, DAY) == [RED, BLACK]


@pytest.mark.parametrize("month, color", [(6, BLACK), (12, RED)])
def test_where_the_sun_does_not_set_or_does_not_rise(month, color):
    rig = powered_up({"sunset": red, "sunrise": None}, (2026, month, 20), 0, 0, TROMSO)
    assert colors(rig, 24, 2 * HOUR) == [color] * 24


def test_a_night_too_short_for_the_offsets_leaves_the_day_dark():
    rig = powered_up({"sunset+90": red, "sunrise-90": None}, (2026, 5, 10), 12, 0, TROMSO)
    assert colors(rig, 12, DAY) == [BLACK] * 12


def test_limits_keep_a_summer_sun_in_order():
    times = {"sunset not after 22:00": red, "22:00": None, "6:00": blue}
    times["sunrise not before 6:00"] = None
    with said() as lines:
        summer = powered_up(times, (2026, 6, 21), 0, 0, OSLO)
    assert not lines and colors(summer, 24, HOUR) == [BLACK] * 24
    winter = powered_up(times, (2026, 12, 21), 0, 0, OSLO)  # The sun is up from 9:18 to 15:12
    assert (
        colors(winter, 24, HOUR) == [BLACK] * 6 + [BLUE] * 4 + [BLACK] * 6 + [RED] * 6 + [BLACK] * 2
    )


def test_a_sunset_after_the_off_lights_nothing_unless_another_off_ends_it():
    june = (2026, 6, 21), 23, 0, OSLO  # The sun sets at 22:44
    assert powered_up({"sunset": red, "22:00": None}, *june).at(0) == [BLACK]
    assert powered_up({"sunset to 22:00": red}, *june).at(0) == [BLACK]
    shop = {"8:00": blue, "17:00": None, "sunset": red, "1:00": None}
    assert powered_up(shop, *june).at(0) == [RED]


@pytest.mark.parametrize("span", ["18:00 to 1:00", "6pm-1am", "from 6 pm to 1 am", "18:00 - 01:00"])
def test_an_entry_with_both_ends(span):
    rig = powered_up({"Sat " + span: red}, (2026, 12, 26), 17, 30)
    assert colors(rig, 36, HOUR) == [BLACK] + [RED] * 7 + [BLACK] * 28


def test_a_rarer_span_plays_over_the_others_which_then_carry_on():
    times = {"18:10": Stopwatch(), "19:01": blue, "Dec 24 18:30 to 19:00": red}
    rig = powered_up(times, (2026, 12, 24), 18, 59)
    assert rig.at(0) == [RED] and rig.watch(MINUTE) == ("a", 50 * MINUTE % 65536)
    rig = powered_up({"17:00 to 23:00": blue, "Dec 24 17:00 to 1:00": red}, (2026, 12, 24), 22, 30)
    assert colors(rig, 4, HOUR) == [RED] * 3 + [BLACK]


@pytest.mark.parametrize(
    "days, first, count",
    [
        ("the fourth Thursday of November", (2026, 11, 26), 1),
        ("4th Thu in Nov+1 to Dec 1", (2027, 11, 26), 6),
        ("last Mon of May", (2027, 5, 31), 1),
        ("Easter Sunday", (2027, 3, 28), 1),
        ("Easter-2 to Easter+1", (2026, 4, 3), 4),
        ("Easter - 47 days", (2028, 2, 29), 1),
        ("Easter-7 April", (2026, 4, 5), 3),
        ("Easter to Apr 10", (2030, 4, 21), 0),
    ],
)
def test_dates_that_move(days, first, count):
    rig = powered_up({days + " 9:00": red, "9:00": blue}, first, 10)
    assert colors(rig, 8, DAY) == [RED] * count + [BLUE] * (8 - count)
    day_before = first[:2] + (first[2] - 1,)
    assert powered_up({days + " 9:00": red, "9:00": blue}, day_before, 10).at(0) == [BLUE]


@pytest.mark.parametrize(
    "key, words",
    [
        ("Sat", "write it like"),
        ("Sat- 9:00", "write it like"),
        ("Dec 1- 9:00", "write it like"),
        ("Dec 1-24 9:00", "write it like"),
        ("Feb 30 9:00", "no such day"),
        ("Dec 0 9:00", "no such day"),
        ("sunset+", "up to 360 minutes"),
        ("sunset+1h", "up to 360 minutes"),
        ("sunset-361", "up to 360 minutes"),
        ("sunset not after", "write it like"),
        ("Sat 18:00 to", "write it like"),
        ("7 to 9pm", "write it like"),
        ("fifth Sun of May 9:00", "write it like"),
        ("Easter Monday 9:00", "never that weekday"),
        ("Easter+100 9:00", "up to 99 days"),
        ("Mon-Sun 7:00", "twice"),
        ("sunset", "first say where you are"),
    ],
)
def test_a_key_that_is_unclear_is_refused(key, words):
    with pytest.raises(ValueError, match=words):
        powered_up({key: red, "7:00": None}, (2026, 1, 1), 0)
