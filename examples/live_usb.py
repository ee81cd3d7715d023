"""A Feather RP2040 as an Adalight device, with a warm glow while the computer sends nothing.

Put these two lines in boot.py, then press reset:

    import usb_cdc
    usb_cdc.enable(data=True)
"""

from ws28anim import Player, Strip
from ws28anim.effects import Solid
from ws28anim.live import Adalight
from ws28anim.pins import data_pin

strip = Strip(data_pin(), 60, chip="WS2811", budget_ma=500)
Player(strip, Adalight(fallback=Solid("#402008"))).run()
