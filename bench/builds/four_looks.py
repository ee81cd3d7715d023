"""Four built-in effects on 300 pixels."""

import board

from ws28anim import Player, Strip
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import Aurora, Fire, Ocean, Plasma
from ws28anim.outputs.pio import PioOutput

show = Playlist(Fire(), Plasma(), Aurora(), Ocean(), transition=Fade(0.2))
player = Player(Strip(PioOutput(board.D5), 300, chip="WS2811C", budget_ma=9000), show, fps=None)
for _ in range(4):
    player.run(0.6)
    show.next()
print("played", player.stats())
