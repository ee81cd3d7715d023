"""Three boards, each with 100 bulbs, that play as one roof of 300. See docs/in-step.md.

Each has this same code.py. Its settings.toml has the Wi-Fi, and ROOF = 0, 1 or 2 from the left.

    ws28anim preview examples/house.py --each ROOF=0,1,2 --web
"""

import os

from ws28anim import Player, Span, Strip, WallClock
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import Chase, Comet, Rainbow, Twinkle
from ws28anim.pins import data_pin

strip = Strip(data_pin(), 100, volts=12, brightness=0.5, budget_ma=2400)
roof = Span(strip, first=100 * int(os.getenv("ROOF") or 0), of=300)

show = Playlist(
    Comet("orange", period=10),
    Chase("christmas"),
    Twinkle("warmwhite"),
    Rainbow(period=20),
    duration=20,
    transition=Fade(2),
    shuffle=True,
)
player = Player(roof, show)
WallClock(player, "EST5EDT,M3.2.0,M11.1.0", "pool.ntp.org", in_step=True)
player.run()
