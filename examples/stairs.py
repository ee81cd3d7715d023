"""Stairs that light in turn, from whichever end someone comes.

The strip starts at the foot. The motion sensor there is on A0, and the one at the top on A1.

    ws28anim preview examples/stairs.py --web
"""

import board

from ws28anim import Player, Strip
from ws28anim.compose import Zones
from ws28anim.effects import Solid
from ws28anim.inputs import Motion
from ws28anim.pins import data_pin

STEPS = 12
NIGHT_GLOW = 0.01
steps = [Solid("#ffb46e").dimmed(0) for _ in range(STEPS)]
player = Player(Strip(data_pin(), 5 * STEPS, budget_ma=2000), Zones(*steps))
foot, top = Motion(player, board.A0, hold=15), Motion(player, board.A1, hold=15)
up = down = 0  # How many steps are lit from each end


def spread():
    global up, down
    fall = 0 if foot.value or top.value else 0.1  # Nothing goes out while anyone is there
    up = min(max(up + 0.2 * foot.value - fall, 0), STEPS)
    down = min(max(down + 0.2 * top.value - fall, 0), STEPS)
    for at, step in enumerate(steps):
        step.brightness = min(max(up - at, down - (STEPS - 1 - at), NIGHT_GLOW), 1)


player.every(0.04, spread)
player.run()
