"""Zones, controls, palettes and the record, on CircuitPython."""

from firmware import needs_firmware, run_on_firmware

SHOW = """
import sys
from ws28anim import Player, Strip
from ws28anim.effects import Solid
from ws28anim.home import Choice, Light, Slider, Switch, Words
from ws28anim.testing import FakeClock, MockPixels

class Chip:  # The emulator's flash cannot be written
    nvm = bytearray([255] * 4096)

sys.modules["microcontroller"] = Chip

def boot():
    pixels = MockPixels()
    player = Player(Strip(pixels, 2), Solid(0), clock=FakeClock(), fps=5)
    controls = [Slider("A"), Switch("B"), Choice("C", ["x", "y"]), Words("D")]
    scenes = {"Red": Solid("red")}
    first = Light(player, scenes, name="1", pixels=range(1), remember=True, controls=controls)
    return pixels, player, first, Light(player, scenes, name="2", pixels=range(1, 2), remember=True)

pixels, player, first, second = boot()
first.set(speed=2.5, palette="blue", controls={"A": 0.8, "B": True, "C": "y", "D": "Grüße"})
second.step(-0.5)
second.on = False
player.run(1)
second.flash("lime")
player.run(0.3)
print(pixels.colors())
player.deinit()

pixels, player, first, second = boot()
player.run(1)
print(pixels.colors(), first.speed, second.brightness, *[each() for each in first.controls])
"""


@needs_firmware
def test_all_of_it_comes_back():
    console = run_on_firmware(SHOW).console
    assert "[(0, 0, 255), (0, 56, 0)]" in console
    assert "[(0, 0, 255), (0, 0, 0)] 2.5 0.5 0.8 True y Grüße" in console
