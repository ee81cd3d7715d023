"""A sign whose words come from a phone, on a 32 x 8 panel and a board with Wi-Fi and PSRAM.

Put LIGHT_PASSWORD = "..." in settings.toml, and open http://sign.local on the phone.

    ws28anim preview examples/sign.py --board esp32-s3 --web
"""

import os

from ws28anim import Player, Strip
from ws28anim.effects import Solid, Text
from ws28anim.home import Light, WebRemote, Words
from ws28anim.layout import Matrix
from ws28anim.pins import data_pin

strip = Strip(data_pin(), 256, chip="WS2812B", brightness=0.3, budget_ma=1500)
player = Player(strip, Solid("black"))

message = Words("Message", "Hello!")
scenes = {"Scroll": Text(text=message).on(Matrix(32, 8, vertical=True))}
sign = Light(player, scenes, name="Sign", controls=[message], remember=True)

WebRemote(sign, "0.0.0.0", password=os.getenv("LIGHT_PASSWORD"))
player.run()
