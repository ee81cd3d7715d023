"""Under-cabinet lighting: a 24 V WS2814C strip's white diodes, and one button.

Press to step through bright, dim and a night light. Hold to switch off.
The button is between A0 and ground.

    ws28anim preview examples/under_cabinet.py --press A0@2 --press A0@4 --press A0@6-7
"""

import board

from ws28anim import Player, Strip
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import Solid
from ws28anim.pins import data_pin

# 2 m at 60 LEDs a metre. On 24 V one IC drives 6 LEDs, so this is 20 pixels.
strip = Strip(data_pin(), leds=120, chip="WS2814C", volts=24, budget_ma=1000)

white = Solid((0, 0, 0, 255))  # The white diode alone
moods = Playlist(white, white.dimmed(0.25), Solid("#784010"), transition=Fade(0.4))
player = Player(strip, moods.fade_in(1))
is_on = True


def pressed():
    global is_on
    if is_on:
        moods.next()
    else:
        is_on = True
        player.play(moods, Fade(0.4))  # From the first mood


def held():
    global is_on
    is_on = False
    player.play(Solid("black"), Fade(1))


player.button(board.A0, pressed, on_hold=held)
player.run()
