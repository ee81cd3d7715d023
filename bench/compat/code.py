"""Frame rates of the Adafruit bridges, as a code.py for a board with adafruit_led_animation.

Leave D5 unconnected: the first row has no current limit. In the emulator:

    python bench/emulator/emulator.py bench/compat/code.py --lib PATH/adafruit_led_animation \
        --lib PATH/neopixel.py

There, on CircuitPython 10.2.1, Adafruit's Rainbow gets these frames a second:

                                              A plain pin   PioOutput
    neopixel.NeoPixel                         91
    compat.NeoPixel, with no gamma or limit   69
    compat.NeoPixel                           71            106
    compat.Adafruit                           70            105
"""

import gc
import time

import board
import neopixel
from adafruit_led_animation.animation.rainbow import Rainbow

from ws28anim import Player, Strip, compat
from ws28anim.outputs.pio import PioOutput

COUNT, FRAMES = 300, 100
OURS = {"chip": "WS2811C", "budget_ma": 3000}


def report(name, frame):
    frame()
    gc.collect()
    start = time.monotonic_ns()
    for _ in range(FRAMES):
        frame()
    print(f"{name}: {FRAMES * 1e9 / (time.monotonic_ns() - start):.1f} fps")


def on_pixels(name, pixels):
    with pixels:
        report(name, Rainbow(pixels, 0, period=1).animate)


def in_player(name, pin, chip):
    with Strip(pin, COUNT, chip=chip, brightness=0.5, budget_ma=3000) as strip:
        report(
            name, Player(strip, compat.Adafruit(lambda p: Rainbow(p, 0, period=1)), fps=None).update
        )


on_pixels("neopixel.NeoPixel", neopixel.NeoPixel(board.D5, COUNT, brightness=0.5))
on_pixels("NeoPixel, both off", compat.NeoPixel(board.D5, COUNT, gamma=1, budget_ma=None))
on_pixels("NeoPixel", compat.NeoPixel(board.D5, COUNT, brightness=0.5, **OURS))
on_pixels("NeoPixel, PioOutput", compat.NeoPixel(PioOutput(board.D5), COUNT, **OURS))
in_player("Adafruit", board.D5, "WS2811C")
in_player("Adafruit, PioOutput", PioOutput(board.D5), "WS2811C")
