"""Buttons that are no pin, and the sensors. This file runs on boards too."""

import pytest

from compose.rig import Rig
from ws28anim.effects import Solid
from ws28anim.inputs import Button, Encoder, Knob, Motion


class Part:
    value = position = 0


class Pressed(Rig):
    """A touch pad with the named functions, each of which notes when it is called."""

    def __init__(self, names, **options):
        super().__init__(Solid())
        self.pad, self.calls = Part(), []
        for name in names.split():
            options["on_" + name] = lambda name=name: self.calls.append((name, self.now))
        self.button = self.player.button(self.pad, **options)

    def skip_to(self, ms):
        self.clock._tick(ms - self.now)  # A board's 0.01 s is a little short, and that adds up
        self.now = ms

    def push(self, *times):
        """It goes down at the first time, up at the second, and so on."""
        for ms in times:
            self.until(ms - 10, 10)
            self.pad.value = not self.pad.value
        self.until(times[-1] + 1000, 10)
        return self.calls


def test_a_button_is_made_and_read_as_a_sensor_is():
    rig, pad, calls = Rig(Solid()), Part(), []
    button = Button(rig.player, pad, lambda: calls.append("press"))
    assert not button()
    pad.value = True
    rig.until(100, 10)
    assert (calls, button(), button.value) == (["press"], True, True)
    with pytest.raises(TypeError, match="is not a Player"):
        Button(pad, rig.player)


def test_a_sensor_that_fails_or_reads_none_holds_its_value():
    class Flaky:
        reading = 65535

        @property
        def value(self):
            if self.reading == "error":
                raise OSError(5)
            return self.reading

    rig, part, encoder = Rig(Solid()), Flaky(), Part()
    knob, dial = Knob(rig.player, part), Encoder(rig.player, encoder)
    encoder.position = 3
    rig.until(100, 10)
    encoder.position = None
    for step, bad in enumerate((None, "error")):
        part.reading = bad
        rig.until(600 + 500 * step, 10)
        assert (knob(), dial()) == (1, 3)


def test_a_touch_pad_is_a_button():
    assert Pressed("press release").push(100, 900) == [("press", 100), ("release", 900)]


def test_a_function_is_a_button_and_its_state_can_be_read():
    rig = Rig(Solid())
    button = rig.player.button(lambda: 100 <= rig.now < 300)
    states = [rig.at(ms) and button.pressed for ms in (50, 100, 250, 300)]
    assert states == [False, True, True, False]
    rig.player.deinit()


def test_an_input_with_a_pull_up_is_down_when_it_is_low():
    rig, pin = Rig(Solid()), Part()
    pin.pull, pin.value = "digitalio.Pull.UP", True
    button = rig.player.button(pin)
    assert rig.at(100) and not button.pressed
    pin.value = False
    assert rig.at(200) and button.pressed


def test_holding_a_button_ramps():
    calls = Pressed("press hold release", repeat=0.1).push(100, 950)
    assert calls == [("hold", 700), ("hold", 800), ("hold", 900), ("release", 950)]


def test_with_no_on_hold_a_press_repeats():
    calls = Pressed("press", repeat=0.2).push(100, 1000)
    assert calls == [("press", 100), ("press", 700), ("press", 900)]


@pytest.mark.parametrize(
    "times, calls",
    [
        ((100, 200), [("press", 500)]),
        ((100, 200, 400, 2000), [("double", 400)]),
        ((100, 200, 600, 700), [("press", 500), ("press", 1000)]),
        ((100, 200, 300, 400, 500, 600), [("double", 300), ("press", 900)]),
        ((100, 800, 900, 1000), [("hold", 700), ("press", 1300)]),
    ],
)
def test_single_double_and_long_presses_are_told_apart(times, calls):
    assert Pressed("press double hold").push(*times) == calls


def test_presses_on_either_side_of_a_stall_are_no_double():
    rig = Pressed("press double")
    for ms in (100, 200, 5000, 5100):
        rig.pad.value = not rig.pad.value
        rig.at(ms)
    rig.at(6000)
    assert rig.calls == [("press", 5000), ("press", 6000)]


def test_motion_for_25_seconds_ends_10_seconds_after_it_falls():
    rig, calls = Rig(Solid()), []
    motion = Motion(
        rig.player,
        lambda: 1000 <= rig.now < 26_000 or rig.now in (50_000, 58_000),
        lambda seen: calls.append((seen, rig.now)),
        hold=10,
    )
    rig.until(30_000, 500)
    assert motion.value is motion() is True
    rig.until(80_000, 500)
    assert calls == [(True, 1000), (False, 36_000), (True, 50_000), (False, 68_500)]


def test_a_room_that_is_empty_from_the_start_is_reported_once():
    rig, calls = Rig(Solid()), []
    Motion(rig.player, lambda: False, lambda seen: calls.append((seen, rig.now)), hold=10)
    rig.at(0)
    rig.until(40_000, 500)
    assert calls == [(False, 10_000)]


class Noisy:
    """An analogue pin whose readings stray by up to 1.5% either way."""

    level, seed = 0.5, 1

    @property
    def value(self):
        self.seed = self.seed * 75 % 65537
        return min(max(int(self.level * 65535) + self.seed % 2001 - 1000, 0), 65535)


def test_a_noisy_knob_is_still_until_it_is_turned_and_reaches_both_ends():
    rig, pin, calls = Rig(Solid()), Noisy(), []
    knob = Knob(rig.player, pin, calls.append)
    for ms in range(20, 6001, 20):  # Not by ``until``, whose list of frames would fill a board
        rig.at(ms)
    assert not calls and abs(knob.value - 0.5) < 0.01
    for level, wanted in ((0.995, 1), (0.26, 0.25), (0.005, 0)):
        pin.level = level
        rig.until(rig.now + 300, 20)
        assert abs(knob.value - wanted) < 0.03
        rig.until(rig.now + 1000, 20)
        assert calls[-1] == knob.value and abs(knob.value - wanted) <= 0.01 * (0 < wanted < 1)
        count = len(calls)
        rig.until(rig.now + 2000, 20)
        assert len(calls) == count


def test_a_knob_is_a_brightness_from_the_first_frame():
    rig = Rig(Solid("red"), start=False)
    rig.strip.brightness = Knob(rig.player, lambda: 0.5)
    assert rig.at(0) == [(128, 0, 0)]


def test_an_encoder_tells_the_clicks_since_the_last_frame():
    rig, dial, calls = Rig(Solid()), Part(), []
    dial.position = 7
    encoder = Encoder(rig.player, dial, calls.append)
    for dial.position in (7, 8, 11, 11, 5):
        rig.at(rig.now + 20)
    assert (calls, encoder.value) == ([1, 3, -6], -2)


@pytest.mark.parametrize(
    "act, kind, words",
    [
        (lambda player: player.button(Part(), repeat=0), ValueError, "repeat is 0"),
        (lambda player: player.button(Part(), on_double=1), TypeError, "on_double is 1"),
        (lambda player: Motion(player, Part(), hold=-1), ValueError, "hold is -1"),
        (lambda player: Knob(Part(), player), TypeError, "is not a Player"),
        (lambda player: Knob(player, Part(), 3), TypeError, "on_change is 3"),
        (lambda player: Encoder(player, 5), ValueError, "give two"),
    ],
)
def test_mistakes_are_named(act, kind, words):
    with pytest.raises(kind, match=words):
        act(Rig(Solid()).player)
