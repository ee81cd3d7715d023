"""A ring of 24 pixels, mounted with pixel 6 at the top.

To watch it: ws28anim preview examples/ring.py
"""

from ws28anim import Player, Strip
from ws28anim.compose import Fade, Layers, Playlist
from ws28anim.effects import Comet, Fire, Progress, Rainbow
from ws28anim.layout import Ring
from ws28anim.pins import data_pin

strip = Strip(data_pin(), 24, chip="WS2812B", brightness=0.4, budget_ma=500)
ring = Ring(24, offset=6)

crossing = Layers(Comet("cyan", period=2), Comet("magenta", period=2).reversed(), mode="add")
show = Playlist(
    Progress("green", period=4.5).on(ring).lasting(4),  # Fills clockwise from the top
    crossing.on(ring),
    Rainbow("sunset").on(ring, along="columns"),  # Falls down both sides
    Fire().mirrored().offset(12).on(ring),  # Rises from the bottom
    duration=6,
    transition=Fade(0.5),
)
Player(strip, show).run()
