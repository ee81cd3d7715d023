"""A kitchen light that comes on when someone walks in. A knob sets how bright it is.

The knob is a potentiometer between 3.3 V and ground, with its middle leg on A2. The motion sensor
is a PIR one, whose output on A1 is high while it sees movement.

    ws28anim preview examples/kitchen.py --web
"""

import analogio
import board
import digitalio

from ws28anim import Player, Strip
from ws28anim.effects import Solid
from ws28anim.pins import data_pin

STAY_ON = 10  # Seconds after the last movement. Short, to try it out: a kitchen wants 300.
STEP = 0.02  # Seconds between readings

brightness = analogio.AnalogIn(board.A2)
motion = digitalio.DigitalInOut(board.A1)
motion.switch_to_input(digitalio.Pull.DOWN)

# 2 m at 60 LEDs a metre. On 24 V one IC drives 6 LEDs, so this is 20 pixels.
strip = Strip(data_pin(), leds=120, chip="WS2814C", volts=24, budget_ma=1000)

light = Solid((0, 0, 0, 255)).dimmed(0)  # The white diode alone
player = Player(strip, light)


def everyone_left():
    global countdown
    countdown = None


def adjust():
    global countdown
    if motion.value:
        if countdown:
            countdown.cancel()
        countdown = player.after(STAY_ON, everyone_left)

    # Squared, so that the knob feels even. Never quite dark, or the light would seem broken.
    level = 0.02 + 0.98 * (brightness.value / 65535) ** 2
    wanted = level if countdown else 0
    light.brightness += (wanted - light.brightness) * 0.1  # A fade, which also steadies the knob


countdown = player.after(STAY_ON, everyone_left)  # It starts lit, to show that it works
player.every(STEP, adjust)
player.run()
