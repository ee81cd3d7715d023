"""A bad moment does not end a show, and a mistake does, by every route into a user's code."""

import gc
import weakref

import pytest

from compose.rig import BLACK, BLUE, GREEN, RED, Rig, Stopwatch, said
from ws28anim import Effect
from ws28anim.compose import Fade, Layer, Layers, Playlist
from ws28anim.effects import Comet, Solid
from ws28anim.inputs import Knob
from ws28anim.player.stage import play, stages
from ws28anim.player.task import Task

BAD_MOMENTS = [OSError(5, "no answer"), RuntimeError("bad checksum"), MemoryError()]
MISTAKES = [NameError("colr"), TypeError("no"), NotImplementedError()]
MISTAKES += [RecursionError("maximum recursion depth exceeded")]


class Sensor:
    """Gives its value, or raises it if it is an error."""

    def __init__(self, reading=1):
        self.reading, self.calls = reading, 0

    def __call__(self, *ignored):
        self.calls += 1
        if isinstance(self.reading, Exception):
            raise self.reading
        return self.reading


class Flaky(Effect):
    """Green, unless its sensor fails half-way through the picture."""

    def __init__(self, sensor):
        self.sensor = sensor

    def draw(self, frame, time):
        frame.fill(BLUE)
        self.sensor()
        frame.fill(GREEN)


def green():
    return Solid(GREEN)


def with_task(attach):
    def build(sensor):
        rig = Rig(green())
        attach(rig.player, sensor)
        return rig

    return build


def button(player, sensor):
    presses = iter(range(1000))
    player.button(lambda: next(presses) % 2, sensor)


def played(sensor):
    rig = Rig(Solid(RED))
    rig.player.play(Flaky(sensor))
    return rig


ROUTES = {
    "timer": with_task(lambda player, sensor: player.every(0.1, sensor)),
    "button's function": with_task(button),
    "button's source": with_task(lambda player, sensor: player.button(sensor, lambda: None)),
    "knob": with_task(Knob),
    "color": lambda sensor: Rig(Solid(lambda: sensor() and GREEN)),
    "brightness": lambda sensor: Rig(green(), brightness=sensor),
    "dimmed": lambda sensor: Rig(green().dimmed(sensor)),
    "speed": lambda sensor: Rig(green().faster(sensor)),
    "opacity": lambda sensor: Rig(Layers(Solid(RED), Layer(green(), opacity=sensor))),
    "on_item": lambda sensor: Rig(Playlist(green(), green(), duration=0.1, on_item=sensor)),
    "on_end": lambda sensor: Rig(Playlist(green(), duration=0.1, on_end=sensor)),
    "effect": lambda sensor: Rig(Flaky(sensor)),
    "played effect": played,
    "playlist's item": lambda sensor: Rig(Playlist(Flaky(sensor), Solid(RED), duration=60)),
}


def shown(rig, until_ms):
    """What the LEDs show after each try at a frame, whether or not one was sent."""
    colors = []
    for ms in range(rig.now + 100, until_ms + 1, 100):
        rig.skip_to(ms)
        rig.player.update()
        colors.append(rig.pixels[0])
    return colors


@pytest.mark.parametrize("error", BAD_MOMENTS, ids=repr)
@pytest.mark.parametrize("route", ROUTES)
def test_a_bad_moment_is_said_once_and_changes_nothing_and_is_tried_again(route, error):
    sensor = Sensor()
    rig = ROUTES[route](sensor)
    shown(rig, 500)
    with said() as lines:
        sensor.reading = error
        assert set(shown(rig, 1500)) == {GREEN}
        sensor.reading, sensor.calls = 1, 0
        assert set(shown(rig, 2500)) == {GREEN}
    assert sensor.calls >= 5
    (line,) = lines
    assert ("memory ran out" if type(error) is MemoryError else repr(error)) in line


@pytest.mark.parametrize("error", MISTAKES, ids=repr)
@pytest.mark.parametrize("route", ROUTES)
def test_a_mistake_stops_the_show_dark(route, error):
    sensor = Sensor()
    rig = ROUTES[route](sensor)
    shown(rig, 500)
    sensor.reading = error
    with pytest.raises(type(error)):
        rig.player.run(1)
    assert rig.pixels[0] == BLACK


@pytest.mark.parametrize("route", ["timer", "played effect", "playlist's item"])
def test_a_full_stack_says_what_to_do(route):
    sensor = Sensor()
    rig = ROUTES[route](sensor)
    sensor.reading = RuntimeError("pystack exhausted")
    with pytest.raises(ValueError, match="nested too deep.*CIRCUITPY_PYSTACK_SIZE"):
        rig.player.run(1)


@pytest.mark.parametrize("failure", [None, OSError()], ids=repr)
def test_a_live_number_holds_its_last_good_value_while_the_show_moves_on(failure):
    speed = Sensor(2)
    rig = Rig(Stopwatch(speed=speed))
    speed.reading = failure
    with said() as lines:
        assert rig.watch(10_000) == ("a", 20_000)
        assert rig.watch(20_000) == ("a", 40_000)
    assert len(lines) == 1
    speed.reading = 1
    assert rig.watch(21_000) == ("a", 41_000)


@pytest.mark.parametrize("route", ["player", "play", "playlist"])
def test_an_effect_waits_for_a_sensor_that_is_not_ready_at_power_up(route):
    tail = Sensor(None)
    comet = Comet(GREEN, tail=tail)
    rig = Rig({"player": comet, "play": Solid(0), "playlist": Playlist(comet)}[route], 8)
    if route == "play":
        rig.player.play(comet)
    assert set(shown_late(rig, 3000)) == {BLACK}
    tail.reading = 8
    assert max(color[1] for color in shown_late(rig, 3500)) > 100


def shown_late(rig, until_ms):
    for ms in range(rig.now + 100, until_ms + 1, 100):
        rig.skip_to(ms)
        rig.player.update()
    return rig.pixels.colors()


def test_functions_that_fall_out_of_use_are_let_go():
    first = Sensor()
    rig, gone = Rig(green(), brightness=first), weakref.ref(first)
    del first
    for ms in range(200):
        rig.strip.brightness = Sensor()
        rig.at(ms)
    gc.collect()
    assert gone() is None


@pytest.mark.parametrize("route", ["effect", "played effect"])
def test_an_animation_that_keeps_failing_goes_dark_until_it_recovers(route):
    sensor = Sensor()
    rig = ROUTES[route](sensor)
    shown(rig, 100)
    sensor.reading = OSError()
    assert shown(rig, 3000) == [GREEN] * 19 + [BLACK] * 10
    sensor.reading = 1
    assert shown(rig, 3100) == [GREEN]


def test_a_strip_that_fails_does_not_hold_up_another():
    sensor, other = Sensor(), Rig(Solid(), start=False)
    rig = Rig(Flaky(sensor))
    rig.player.add(other.strip, Stopwatch())
    sensor.reading = OSError()
    assert shown(rig, 200) == [GREEN, GREEN]
    assert other.pixels[0] == (ord("a"), 0, 200)


def test_a_playlist_skips_an_item_that_keeps_failing_and_tries_it_next_time():
    sensor = Sensor()
    rig = Rig(Playlist(Flaky(sensor), (Solid(RED), 1), duration=60))
    sensor.reading = OSError()
    assert shown(rig, 2500) == [GREEN] * 19 + [RED] * 6
    sensor.reading = 1
    assert shown(rig, 3100)[-1] == GREEN


def test_next_leaves_a_failing_item_at_once():
    sensor = Sensor()
    playlist = Playlist(Flaky(sensor), Solid(RED))
    rig = Rig(playlist)
    sensor.reading = OSError()
    playlist.next()
    assert shown(rig, 100) == [RED]


@pytest.mark.parametrize("error", BAD_MOMENTS, ids=repr)
def test_an_alert_that_cannot_draw_is_dropped_and_off_still_reaches_the_leds(error):
    rig = Rig(Solid(RED))
    rig.player.alert(Flaky(Sensor(error)), 60)
    assert rig.at(100) == [RED]
    rig.strip.brightness = 0
    assert rig.at(200) == [BLACK]


def test_stats_count_only_the_frames_that_were_sent():
    sensor = Sensor()
    rig = Rig(Flaky(sensor))
    for ms in range(100, 1001, 100):
        sensor.reading = OSError() if ms % 200 else 1
        shown(rig, ms)
    assert rig.player.stats().fps == 6  # With the one at 0 ms
    sensor.reading = OSError()
    shown(rig, 2500)
    assert rig.player.stats().fps == 0


@pytest.mark.parametrize("error, frames", [(NameError(), 1), (OSError(), 20), (MemoryError(), 20)])
def test_whoever_plays_a_scene_can_ask_to_hear_that_it_keeps_failing(error, frames):
    sensor, heard = Sensor(), []
    rig = Rig(Solid(RED))
    play(stages(rig.player, None), Flaky(sensor), Fade(0), on_failure=heard.append)
    rig.at(100)
    sensor.reading, sensor.calls = error, 0
    assert set(shown(rig, 5000)) == {GREEN}
    assert heard == [error] and sensor.calls == frames
    rig.strip.brightness = 0
    assert rig.at(5100) == [BLACK]


def test_tasks_hear_of_stop():
    rig, stops = Rig(green()), []
    Task(rig.player)._stopping = lambda: stops.append(rig.now)
    rig.player.stop()
    assert stops == [0]
