"""Two zones through months of orders, faults, clock jumps and power cuts, in any order."""

import json

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule
from nvm_rig import cut_power, fit_nvm

from ws28anim import Effect, Player, Strip
from ws28anim.effects import Rainbow, Solid
from ws28anim.frame import store
from ws28anim.home import Light, Slider
from ws28anim.home._discovery import order_in
from ws28anim.home._orders import carry_out
from ws28anim.inputs import Encoder, Knob, Motion
from ws28anim.testing import FakeClock, MockPixels

BUDGET_MA = 120  # A third of what white would take
LONGEST_FADE = 1800
LOOKS = {
    "color": st.sampled_from([[255, 255, 255], [0, 0, 255], [255, 80, 0]]),
    "kelvin": st.sampled_from([2000, 6500]),
    "scene": st.sampled_from(["Once", "Rainbow", "Weather"]),
}
looks = st.one_of(st.just({}), *[st.fixed_dictionaries({k: v}) for k, v in LOOKS.items()])
fades = st.sampled_from([0, 0.4, LONGEST_FADE])
zones = st.sampled_from([0, 1])


class Weather(Effect):
    def __init__(self, house):
        self.house = house

    def draw(self, frame, time):
        if self.house.error:
            raise self.house.error
        frame.fill("white")


class House(RuleBasedStateMachine):
    error = None  # What sensors and scenes raise
    turned, position, moving = 0.5, 0, False

    @initialize(board=st.sampled_from(["pico-w", "esp32-s3"]))
    def build(self, board):
        self.patch, self.clock = pytest.MonkeyPatch(), FakeClock()
        fit_nvm(self.patch, board)
        self.clock.set_time(12)
        self.boot()
        self.states = [{self.state(zone)} for zone in (0, 1)]
        self.play(0)

    def teardown(self):
        if hasattr(self, "patch"):
            self.patch.undo()

    def boot(self):
        cut_power()
        self.patch.delattr(store, "bytearray", raising=False)
        self.pixels = MockPixels()
        strip = Strip(self.pixels, 6, budget_ma=BUDGET_MA, channel_ma=20, idle_ma=0)
        player = self.player = Player(strip, Solid("black"), fps=None, clock=self.clock)
        pace = Slider("Pace", 0, 2)
        scenes = {"Once": Solid().lasting(5), "Rainbow": Rainbow(speed=pace)}
        scenes["Weather"] = Weather(self)
        options = {"scene": "Rainbow", "remember": True}
        first, second = self.lights = [
            Light(player, scenes, name="A", pixels=range(3), controls=[pace], **options),
            Light(player, scenes, name="B", pixels=range(3, 6), **options),
        ]
        Knob(player, self.read_knob, lambda position: first.set(brightness=position))
        Encoder(player, self, lambda clicks: second.step(clicks / 20))
        Motion(player, lambda: self.moving, first.on_motion, hold=300)
        player.timetable({"18:00": lambda: second.set(on=True), "23:00": second.toggle})
        self.off_for = [0, 0]

    def read_knob(self):
        if isinstance(self.error, OSError):
            raise self.error
        return self.turned

    def state(self, zone):
        light = self.lights[zone]
        look = light.color or light.kelvin or light.scene
        tuning = light.speed, light.palette, *[control() for control in light.controls]
        return light._stays_on(), round(light.brightness, 4), look, tuning

    def play(self, seconds, frames=1):
        for _ in range(frames):
            changes = [light._changes for light in self.lights]
            self.clock.advance(seconds)
            self.pixels.frames.clear()
            self.player.update()
            assert sum(self.pixels.frames[-1]) * 20 / 255 <= BUDGET_MA
            for zone, light in enumerate(self.lights):
                self.states[zone].add(self.state(zone))
                stayed_off = not light.on and light._changes == changes[zone]
                self.off_for[zone] = self.off_for[zone] + seconds if stayed_off else 0
                if self.off_for[zone] > LONGEST_FADE and seconds > 2:  # Longer than a flash
                    assert not self.is_lit(zone)

    def is_lit(self, zone):
        return any(map(any, self.pixels[3 * zone : 3 * zone + 3]))

    def settle(self):
        self.play(LONGEST_FADE, 2)
        self.play(0.25, 30)

    def check_answer(self, zone, on, look):
        light, self.off_for[zone] = self.lights[zone], 0
        assert on is None or light.on == on
        for name, value in look.items():
            assert getattr(light, name) == (tuple(value) if name == "color" else value)
        self.play(0)

    @rule(zone=zones, on=st.sampled_from([None, True, False]), look=looks, fade=fades)
    def phone(self, zone, on, look, fade):
        carry_out([self.lights[zone]], {"on": on, "fade": fade, **look})
        self.check_answer(zone, on, look)

    @rule(zone=zones, on=st.booleans(), brightness=st.sampled_from([0, 1, 128, 255]), fade=fades)
    def home_assistant(self, zone, on, brightness, fade):
        order = {"state": "ON" if on else "OFF", "brightness": brightness, "transition": fade}
        light = self.lights[zone]
        carry_out([light], order_in(light, json.dumps(order).encode()))
        self.check_answer(zone, on and brightness > 0, {})

    @rule(zone=zones, action=st.sampled_from(["toggle", "next", "flash"]))
    def button(self, zone, action):
        light = self.lights[zone]
        on = {"toggle": not light.on, "next": True, "flash": light.on}[action]
        getattr(light, action)()
        self.check_answer(zone, on, {})

    @rule(speed=st.sampled_from([1, 4]), palette=st.sampled_from(["original", "ice", "red"]))
    def play_with_the_scene(self, speed, palette):
        self.lights[0].set(speed=speed, palette=palette, controls={"Pace": speed / 2})
        self.play(0.02)

    @rule(turned=st.sampled_from([0, 0.3, 1]), clicks=st.integers(-30, 30), moving=st.booleans())
    def use_the_room(self, turned, clicks, moving):
        self.turned, self.position, self.moving = turned, self.position + clicks, moving
        self.play(0.06, 12)

    @rule(error=st.sampled_from([None, OSError(5), MemoryError(), ZeroDivisionError()]))
    def fail(self, error):
        self.error = error
        if isinstance(error, MemoryError):
            self.patch.setattr(store, "bytearray", self.refuse_memory, raising=False)
            self.player.alert(Weather(self), 1)
        else:
            self.player.alert(Solid(), 1)
        self.play(0.02)

    @precondition(lambda self: self.error)
    @rule(zone=zones)
    def choose_the_scene_that_fails(self, zone):
        self.phone(zone, True, {"scene": "Weather"}, 0.4)
        self.look()

    def refuse_memory(self, size):
        raise MemoryError

    @rule(seconds=st.sampled_from([0.02, 3, 600, 4 * 86_400]), frames=st.integers(1, 8))
    def wait(self, seconds, frames):
        self.play(seconds, frames)

    @rule(hour=st.integers(0, 23), weekday=st.integers(0, 6))
    def clock_jumps(self, hour, weekday):
        self.clock.set_time(hour, weekday=weekday)
        self.play(0.02)

    @rule(rested=st.booleans())
    def power_cut(self, rested):
        if rested:
            self.settle()
            self.clock.set_time(1)  # So that the timetable is quiet
            self.play(3600, 8)
        last = [self.state(zone) for zone in (0, 1)]
        self.boot()
        for zone in (0, 1):
            assert self.state(zone) in ({last[zone]} if rested else self.states[zone])
        self.play(0)

    @rule()
    def look(self):
        """Once all has settled, each zone is lit just if it says that it is on."""
        self.clock.set_time(1)
        self.settle()
        self.play(LONGEST_FADE)
        assert [self.is_lit(zone) for zone in (0, 1)] == [light.on for light in self.lights]
        assert not (self.error and any(each.on and each.scene == "Weather" for each in self.lights))

    @invariant()
    def still_shows_one_thing(self):
        for light in self.lights:
            assert [light.color, light.kelvin, light.scene].count(None) == 2


TestHouse = House.TestCase
TestHouse.settings = settings(max_examples=25, stateful_step_count=40)
