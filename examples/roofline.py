"""350 bulbs along a roof: on at dusk, in colours that follow the date. See docs/roofline.md."""

import os

import board

from ws28anim import Player, Span, Strip, Supply, WallClock
from ws28anim.effects import Candle, Chase, Solid, Twinkle
from ws28anim.home import Light, WebRemote
from ws28anim.pins import data_pin

supply = Supply(6000)  # mA. Each string also has its own limit, to suit its 3 A fuse.
left = Strip(data_pin(), 100, volts=12, supply=supply, budget_ma=2400)
right = Strip(board.A0, 150, volts=12, supply=supply, budget_ma=2400)
porch = Strip(board.A1, 100, volts=12, supply=supply, budget_ma=2400)
player = Player(Span(left, right, porch, reverse=[left]), Solid("black"))

scenes = {"Warm": Twinkle("warmwhite"), "Halloween": Candle(), "Christmas": Chase("christmas")}
light = Light(player, scenes, name="Roofline", fade=2, on=False)
WebRemote(light, "0.0.0.0", password=os.getenv("LIGHT_PASSWORD"))

WallClock(player, "EST5EDT,M3.2.0,M11.1.0", "pool.ntp.org", place=(40.7, -74.0))
player.timetable(
    {
        "sunset+15 to 23:30": lambda: light.set(on=True, scene="Warm"),
        "Oct 24-Oct 31 sunset+15 to 23:30": lambda: light.set(on=True, scene="Halloween"),
        "Dec 1-Jan 6 sunset+15 to 23:30": lambda: light.set(on=True, scene="Christmas"),
    }
)
player.run()
