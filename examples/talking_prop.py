"""A monster whose eyes glow with its own growl. It growls at the start, and at each press.

It is for a Feather RP2040. The button is between D9 and ground. An I2S amplifier such
as the MAX98357 has BCLK on A0, LRC on A1 and DIN on A2. Copy growl.wav to the board too.

    ws28anim preview examples/talking_prop.py --press D9@3
"""

import audiobusio
import board

from ws28anim import Player, Strip
from ws28anim.pins import data_pin
from ws28anim.sound import Glow, Sound, Speaker

speaker = Speaker(audiobusio.I2SOut(board.A0, board.A1, board.A2))
sound = Sound(speaker)


def growl():
    speaker.play("growl.wav")


eyes = Strip(data_pin(), 14, chip="WS2812B", budget_ma=500)
player = Player(eyes, Glow(sound, ["red", "orange"]))
player.listen(sound)
player.button(board.D9, growl)
growl()
player.run()
