"""A 32 by 8 panel: a clock, a message and three formulas, on a button."""

import time

import board

from ws28anim import Player, Strip
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import Text
from ws28anim.formula import Paint, angle, noise, radius, t, wave, x, y
from ws28anim.layout import Matrix
from ws28anim.outputs.pio import PioOutput

panel = Matrix(32, 8, vertical=True)
looks = (
    Text("cyan", text=lambda: "{:02}:{:02}".format(*time.localtime()[3:5]), speed=0),
    Text("gold", text="Bins go out on Tuesday", period=0.3),
    Paint(0.4 * (wave(2 * x + t / 4) + wave(y + x - t / 3)) + t / 10, wrap=True),
    Paint(noise(8 * x, 2 * y + t) * (0.3 + y), "fire"),
    Paint(angle + t / 5, wrap=True, light=wave(3 * radius - t)),
)
show = Playlist(*[look.on(panel) for look in looks], transition=Fade(0.5))
player = Player(Strip(PioOutput(board.D5), 256, chip="WS2812B", budget_ma=2000), show)
player.button(board.D9, show.next)
for _ in looks:
    player.run(0.7)
    show.next()
print("played", player.stats())
