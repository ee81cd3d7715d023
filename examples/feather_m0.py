"""A show that fits the 32 kB of a Feather M0: a comet that goes to and fro, slower then faster.

The data wire is on D5. The library must be slimmed and compiled: see docs/small-boards.md.

    ws28anim deploy examples/feather_m0.py
"""

import board

from ws28anim import Player, Strip
from ws28anim.effects import Comet

strip = Strip(board.D5, 60, chip="WS2811", budget_ma=500)
comet = Comet("orange", tail=12, bounce=True)
player = Player(strip, comet)
while True:
    for speed in (0.5, 1, 2):
        comet.speed = speed  # Changing one effect takes far less memory than a Playlist
        player.run(6)
