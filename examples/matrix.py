"""A flexible 32 x 8 panel, whose wire snakes down and up the columns.

To watch it: ws28anim preview examples/matrix.py
"""

from ws28anim import Player, Strip
from ws28anim.compose import Dissolve, Fade, Layers, Playlist, Wipe
from ws28anim.effects import Fire, Rain, Rainbow, Text
from ws28anim.layout import Matrix
from ws28anim.pins import data_pin

# All white, this panel would draw far more than USB gives. The budget dims it to fit.
strip = Strip(data_pin(), 256, chip="WS2812B", brightness=0.3, budget_ma=1500)
panel = Matrix(32, 8, vertical=True)

greeting = Layers(Rainbow("ocean").dimmed(0.1), Text("gold", text="Hello!"))
show = Playlist(
    greeting.on(panel),
    (Fire().on(panel), Wipe(1)),  # In wiring order, which on this panel is left to right
    (Rainbow().on(panel, along="radius"), Dissolve(1)),
    Rain().on(panel),
    duration=6,
    transition=Fade(1),
)
Player(strip, show).run()
