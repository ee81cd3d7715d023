"""A ray gun: a core that hums, a barrel that idles, and a trigger that fires a shot over both.

After five shots it overheats, and flashes red twice a second until it has cooled.
The trigger is between A0 and ground.

    ws28anim preview examples/prop.py --press A0@2 --press A0@3
"""

import board

from ws28anim import Player, Strip
from ws28anim.compose import Zones
from ws28anim.effects import Blink, Chase, Comet, Pulse, Solid
from ws28anim.pins import data_pin

strip = Strip(data_pin(), 30, chip="WS2812B", budget_ma=900)

idle = Zones((8, Pulse("teal", period=2)), (22, Chase("blue", size=1).dimmed(0.3)))
bolt = Comet("orange", tail=8, wrap=False, period=0.4)
shot = Zones((8, Solid("white").fade_out(0.4)), (22, bolt))
overheated = Blink("red", period=0.5)

player = Player(strip, idle)
shots_left = 5


def cool():
    global shots_left
    shots_left = 5


def fire():
    global shots_left
    shots_left -= 1
    if shots_left >= 0:
        player.alert(shot, 0.4)
    elif shots_left == -1:
        player.alert(overheated, 3)
        player.after(3, cool)


player.button(board.A0, fire)
player.run()
