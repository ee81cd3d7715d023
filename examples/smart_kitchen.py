"""A kitchen with two zones, a knob, a motion sensor, a memory and remotes: docs/kitchen.md."""

import os

import board

from ws28anim import Player, Strip
from ws28anim.effects import Rainbow, Solid
from ws28anim.home import HomeAssistant, Light
from ws28anim.inputs import Knob, Motion
from ws28anim.pins import data_pin

BROKER = "192.168.1.20"  # Where Home Assistant's MQTT broker runs
# With Wi-Fi on, a Feather ESP32-S2 or S3 can read a knob only on A5.
KNOB = board.A5 if "feather_esp32s" in board.board_id else board.A2

# 4 m at 60 LEDs a metre. On 24 V one IC drives 6 LEDs, so this is 40 pixels.
strip = Strip(data_pin(), leds=240, chip="WS2814C", volts=24, white_kelvin=3000, budget_ma=2000)
player = Player(strip, Solid("black"))

scenes = {"Party": Rainbow(), "Sunset": Solid("sunset")}
kitchen = Light(player, scenes, name="Kitchen", pixels=range(20), kelvin=3000, remember=True)
plinth = Light(player, name="Plinth", pixels=range(20, 40), kelvin=3000, on=False, remember=True)


def dim(position):
    kitchen.set(on=True, brightness=position, fade=0.1)


def someone_is_there(seen):
    kitchen.on_motion(seen)
    plinth.on_motion(seen)


Knob(player, KNOB, dim)
Motion(player, board.A1, someone_is_there, hold=300)
player.button(board.A0, kitchen.toggle, on_hold=kitchen.next)

HomeAssistant([kitchen, plinth], BROKER, username="lights", password=os.getenv("MQTT_PASSWORD"))
if os.getenv("LIGHT_PASSWORD"):  # Both remotes at once need a board with more memory
    from ws28anim.home import WebRemote

    WebRemote([kitchen, plinth], "0.0.0.0", password=os.getenv("LIGHT_PASSWORD"))
player.run()
