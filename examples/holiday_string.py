"""A 12 V string of WS2811 bulbs that plays in the evening, calms down at night and is off by day.

The timetable needs the board's clock, which forgets the time at power-off: see "Setting the
clock" in docs/scheduling.md. Until it is set, the string twinkles.

    ws28anim preview examples/holiday_string.py --time 18:00
"""

from ws28anim import Player, Strip
from ws28anim.compose import Dissolve, Fade, Playlist, Wipe
from ws28anim.effects import Chase, Glitter, Meteor, Twinkle
from ws28anim.pins import data_pin

# A 12 V string has one IC in each bulb. Set budget_ma to what your supply and wires can carry.
strip = Strip(data_pin(), 100, chip="WS2811", volts=12, budget_ma=3000)

evening = Playlist(
    Twinkle("christmas"),
    (Chase("candy", size=3, gap=0), Wipe(2)),
    (Glitter(["red", "gold"]), Dissolve(2)),
    (Meteor("ice").mirrored(), 9),
    duration=20,
    transition=Fade(2),
    shuffle=True,
)
calm = Twinkle("warmwhite", period=8).dimmed(0.3)

player = Player(strip, calm)
player.timetable({"16:30": evening, "22:30": calm, "00:30": None}, Fade(5))
player.run()
