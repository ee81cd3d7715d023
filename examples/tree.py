"""200 bulbs of 12 V string, wound nine times round a tree from its foot.

For a tree that a camera has scanned, run `ws28anim convert led_map_3d.csv --out scan.py`, and
in place of the Cone write `from scan import layout as tree`.

    ws28anim preview examples/tree.py
"""

from ws28anim import Player, Strip
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import Rainbow
from ws28anim.formula import Paint, around, t, wave, where, y
from ws28anim.layout import Cone
from ws28anim.pins import data_pin

tree = Cone(200, 9)
strip = Strip(data_pin(), tree.count, chip="WS2811", volts=12, budget_ma=4000)

stripe = (2 * around + 3 * y - t / 4) % 1 < 0.5
candy_cane = Paint(where(stripe, 0, 1), ["red", "white"])
lighthouse = Paint(wave(around - t / 3) ** 4, "gold")
rising = Rainbow()

looks = [look.on(tree) for look in (candy_cane, lighthouse, rising)]
Player(strip, Playlist(*looks, duration=10, transition=Fade(1))).run()
