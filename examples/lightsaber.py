"""A lightsaber: swing it to brighten it, and hit something for a flash.

Press the button to put the blade away or bring it back. Hold it for the next colour.
It is for a Feather. The button is between D9 and ground, and a LIS3DH accelerometer is on
the I2C pins. The board needs Adafruit's adafruit_lis3dh library. On your computer:

    pip install adafruit-circuitpython-lis3dh
    ws28anim preview examples/lightsaber.py --web
"""

import adafruit_lis3dh
import board

from ws28anim import Player, Strip
from ws28anim.effects import Progress, Sparkle
from ws28anim.pins import data_pin

COLORS = ["#0050ff", "#00ff20", "#ff0000", "#a000ff"]
HIT = 25  # In metres per second squared. Gravity alone is 9.8.
STEP = 0.02  # Seconds between readings

BUTTON = board.D9
sensor = adafruit_lis3dh.LIS3DH_I2C(board.I2C())
sensor.range = adafruit_lis3dh.RANGE_8_G
strip = Strip(data_pin(), 60, chip="WS2812B", budget_ma=1500)

blade = Progress(COLORS[0], value=0, background=0)  # A bar that grows from the hilt
clash = Sparkle("white", density=0.5, period=0.2)
swing = 0
player = Player(strip, blade.dimmed(lambda: 0.4 + 0.6 * swing))
is_on = True
was_hit = False
before = sensor.acceleration


def switch():
    global is_on
    is_on = not is_on


def next_color():
    COLORS.append(COLORS.pop(0))
    blade.color = COLORS[0]


def move():
    global before, swing, was_hit
    blade.value = min(blade.value + 0.05, 1) if is_on else max(blade.value - 0.04, 0)

    x, y, z = now = sensor.acceleration
    change = abs(x - before[0]) + abs(y - before[1]) + abs(z - before[2])
    before = now
    swing = min(max(swing * 0.93, change / 2 - 0.2), 1)  # Quick to rise, slow to fade

    is_hit = x * x + y * y + z * z > HIT * HIT
    if is_on and is_hit and not was_hit:
        player.alert(clash, 0.3, mode="add")
    was_hit = is_hit


player.button(BUTTON, switch, on_hold=next_color)
player.every(STEP, move)
player.run()
