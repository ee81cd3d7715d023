"""A timetable's functions, after a power cut and when they fail."""

import pytest

from compose.rig import BLACK, GREEN, RED, Rig, near, said
from ws28anim.effects import Solid, Sunrise
from ws28anim.home import Light

MINUTE, HOUR = 60_000, 3_600_000
EVERY_DAY = ["", "Mon-Sun "]  # The two are worked out by different code


def powered_up(hour, minute=0):
    rig = Rig(Solid("green"), start=False)
    rig.clock.set_time(hour, minute)
    return rig


@pytest.mark.parametrize("days", EVERY_DAY)
@pytest.mark.parametrize("hour, state", [(22, (True, 0.2)), (18, (True, 1)), (23, (False, 0.2))])
def test_the_last_days_functions_are_called_in_order(days, hour, state):
    rig = powered_up(hour, 30)
    light = Light(rig.player, on=False)
    rig.player.timetable(
        {
            days + "23:00": lambda: light.set(on=False),
            days + "22:00": lambda: light.set(brightness=0.2),
            days + "17:00": lambda: light.set(on=True, brightness=1),
        }
    )
    rig.at(0)
    assert (light.on, light.brightness) == state
    assert any(rig.at(1000)[0]) == state[0]


@pytest.mark.parametrize("was_on", [False, True])
@pytest.mark.parametrize("hour, minute, level", [(7, 0, 0), (7, 15, 128), (12, 0, 255)])
def test_a_lights_sunrise_is_as_far_up_as_it_would_have_been(was_on, hour, minute, level):
    rig = powered_up(hour, minute)
    light = Light(rig.player, {"Wake": Sunrise("red", period=1800)}, on=was_on)
    rig.player.timetable({"07:00": lambda: light.set(on=True, scene="Wake")})
    rig.at(0)
    # Half-way through, the middle of a dawn leads its ends by up to a quarter.
    assert near(rig.until(1000, 100)[-1][0], (level, 0, 0), 64 if minute else 1)


def test_a_span_switches_off_only_the_light_that_it_switched_on():
    rig = Rig(Solid(), 2, start=False)
    rig.clock.set_time(18)
    left, right = [Light(rig.player, name=str(at), pixels=range(at, at + 1)) for at in (0, 1)]
    rig.player.timetable(
        {"17:00 to 19:00": lambda: left.set(on=True), "17:30 to 20:00": lambda: right.set(on=True)}
    )
    states = [rig.at(hours * HOUR) and (left.on, right.on) for hours in range(3)]
    assert states == [(True, True), (False, True), (False, False)]


def test_an_alert_whose_moment_has_passed_is_not_raised():
    rig = powered_up(12, 30)
    rig.player.timetable({"12:00": lambda: rig.player.alert(Solid("red"), 5)})
    assert [rig.at(0), rig.at(23 * HOUR + 30 * MINUTE)] == [[GREEN], [RED]]


def test_a_function_that_fails_does_not_keep_the_off_from_coming():
    def read_sensor():
        raise OSError(5)

    rig = powered_up(23, 30)
    rig.player.timetable({"17:00": Solid("red"), "22:00": read_sensor, "23:00": None})
    with said() as lines:
        assert rig.at(0) == [BLACK]
    assert len(lines) == 1 and "a timetable's function" in lines[0]
