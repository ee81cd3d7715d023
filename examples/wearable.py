"""A wearable that dims on a low battery, and sleeps after ten minutes until a button wakes it.

It is for a Feather M4 or nRF52840 on a LiPo battery. The button is between A0 and ground. Even
dark LEDs drain a battery, so a MOSFET on A1 cuts their power: see docs/power.md.

    ws28anim preview examples/wearable.py --knob BATTERY=0.54@3 --knob BATTERY=0.5@6 --seconds 9
"""

import alarm
import analogio
import board

from ws28anim import Player, Strip
from ws28anim.effects import Twinkle
from ws28anim.pins import data_pin

battery = analogio.AnalogIn(board.BATTERY)
strip = Strip(data_pin(), 30, chip="WS2812B", budget_ma=400, power=board.A1)
player = Player(strip, Twinkle("gold"))


def check_battery():
    volts = battery.value / 65535 * 3.3 * 2  # The pin has half of the battery's voltage
    if volts < 3.6:
        strip.brightness = 0.25  # It stays dim, as a lighter load lifts the voltage
    if volts < 3.4:
        player.stop()


player.every(1, check_battery)
player.run(600)
player.deinit()
alarm.exit_and_deep_sleep_until_alarms(alarm.pin.PinAlarm(board.A0, value=False, pull=True))
