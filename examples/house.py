"""Three boards, each with 300 bulbs, that play as one roof of 900. See docs/in-step.md.

Each has this same code.py. Its settings.toml has the Wi-Fi, and ROOF = 0, 1 or 2 from the left.
"""

import os

from ws28anim import Player, Span, Strip, WallClock
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import Comet, Rainbow, Twinkle
from ws28anim.formula import Paint, noise, t, x
from ws28anim.pins import data_pin

strip = Strip(data_pin(), 300, volts=12, budget_ma=2400)
roof = Span(strip, first=300 * int(os.getenv("ROOF") or 0), of=900)

show = Playlist(
    Comet("orange", period=10),
    Paint(noise(12 * x, t / 2), "ocean"),
    Twinkle("warmwhite"),
    Rainbow(period=20),
    duration=20,
    transition=Fade(2),
    shuffle=True,
)
player = Player(roof, show)
WallClock(player, "EST5EDT,M3.2.0,M11.1.0", "pool.ntp.org", in_step=True)
player.run()
