"""A strip that dances, on an RP2040 or RP2350. A microphone's OUT is on A2."""

import board

from ws28anim import Player, Strip
from ws28anim.compose import Playlist
from ws28anim.pins import data_pin
from ws28anim.sound import AnalogMicrophone, Rings, Sound, Waterfall

sound = Sound(AnalogMicrophone(board.A2))
show = Playlist(Waterfall(sound), Rings(sound), duration=20)
player = Player(Strip(data_pin(), 60, chip="WS2812B", budget_ma=900), show)
player.listen(sound)
player.run()
