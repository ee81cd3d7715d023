"""How fast drawing is on a board. Copy this file and lib/ to CIRCUITPY and read the console.

No panel is needed. It prints the frame rate of a clock and a moving sprite on 32 x 8, with gamma
on and the limiter acting, and then the ms that each of a frame's methods takes. On the emulated
Feather RP2040, with CircuitPython 10.2.1, those are:

    0.7 to 0.9   a dot, fade or scroll
    1.6 to 2.6   a line, rectangle or circle
    2.2 to 3.2   a gradient, levels from a bytearray, or blur, over the whole frame
    1.1          an 8 x 8 sprite, or 0.5 if it has not moved
    4.3          a clock's five letters, or 1.1 if they have not moved or changed
"""

import gc
import time

import board

from ws28anim import Effect, Player, Sprite, Strip
from ws28anim.layout import Matrix
from ws28anim.testing import MockOutput

SECONDS = 4
GHOST = Sprite(
    ["..RRRR..", ".RRRRRR.", "RWWRRWWR", "RWBRRWBR"] + ["RRRRRRRR"] * 3 + ["R.RR.R.R"],
    {"R": "red", "W": "white", "B": "blue"},
)


class ClockAndSprite(Effect):
    def draw(self, frame, seconds):
        now = time.localtime()
        frame.text(f"{now.tm_min:02}:{now.tm_sec:02}", 16, 0, "cyan", align="center")
        frame.sprite(GHOST, seconds * 10 % 40 - 8, 0)


class Methods(Effect):
    keep_frame = True

    def draw(self, frame, seconds):
        levels = bytes(range(256))
        frame._canvas.elapsed = 0.02  # So that fade has work to do
        for name, call in (
            ("dot", lambda at: frame.dot(3.3, 2.2, "red")),
            ("line", lambda at: frame.line(0, 0, 31, 7, "red")),
            ("rect", lambda at: frame.rect(1, 0, 20, 8, "red")),
            ("circle", lambda at: frame.circle(9, 3, 3, "red")),
            ("gradient", lambda at: frame.gradient(0, 0, 32, 8, "ocean")),
            ("levels", lambda at: frame.levels(levels, "ocean")),
            ("still sprite", lambda at: frame.sprite(GHOST, 1, 0)),
            ("moving sprite", lambda at: frame.sprite(GHOST, at, 0)),
            ("still text", lambda at: frame.text("20:48", 0, 0, "red")),
            ("moving text", lambda at: frame.text("20:48", at, 0, "red")),
            ("fade", lambda at: frame.fade(1)),
            ("scroll", lambda at: frame.scroll(1)),
            ("blur", lambda at: frame.blur()),
        ):
            call(0)
            gc.collect()
            start = time.monotonic_ns()
            for at in range(10):
                call(at)
            print(name, f"{(time.monotonic_ns() - start) / 1e7:.1f} ms", sep=" | ")


def outputs():
    yield "neopixel_write", board.D5
    try:
        import rp2pio  # noqa: F401
    except ImportError:
        return
    from ws28anim.outputs.pio import PioOutput

    yield "PioOutput", PioOutput(board.D5)


for wiring in ("rows", "columns"):
    for kind, output in outputs():
        with Strip(output, 256, chip="WS2811C", brightness=0.5, budget_ma=500) as strip:
            show = ClockAndSprite().on(Matrix(32, 8, vertical=wiring == "columns"))
            player, frames = Player(strip, show, fps=None), 0
            player.update()
            gc.collect()
            start = time.monotonic()
            while time.monotonic() - start < SECONDS:
                player.update()
                frames += 1
            print("wired in " + wiring, kind, f"{frames / SECONDS:.1f} fps", sep=" | ")

Player(Strip(MockOutput(), 256, budget_ma=None), Methods().on(Matrix(32, 8))).update()
