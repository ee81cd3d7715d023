"""What one effect costs a board. Copy this file and lib/ to CIRCUITPY and read the console.

It plays with no arguments through neopixel_write, with gamma and the limiter on, and prints the
frames a second, the bytes of heap in use with the library's code, and the ms that it takes to
start again and draw, as in a playlist. compare.py runs it for every effect.
"""

import gc
import time

import board

from ws28anim import Player, Strip

NAME, WIDTH, HEIGHT, HEARS = "Fire", 300, 1, False
FRAMES = 60


class Clock:
    """Every run draws the same moments of the show, however long they take."""

    now = 0

    def ticks_ms(self):
        return self.now


def show_and_sound():
    if HEARS:
        from ws28anim import sound

        heard = sound.Sound(sound.WavFile("song.wav", loop=True))
        return getattr(sound, NAME)(heard), heard
    from ws28anim import effects

    try:
        return getattr(effects, NAME)(seed=1), None
    except TypeError:
        return getattr(effects, NAME)(), None


def seconds_for(frames):
    began = time.monotonic_ns()
    for _ in range(frames):
        clock.now += 53
        player.update()
    return (time.monotonic_ns() - began) / 1e9


clock = Clock()
strip = Strip(board.D5, WIDTH * HEIGHT, chip="WS2812B", budget_ma=1500)
show, heard = show_and_sound()
if HEIGHT > 1:
    from ws28anim.layout import Matrix

    show = show.on(Matrix(WIDTH, HEIGHT))
player = Player(strip, show, fps=None, clock=clock)
if heard:
    player.listen(heard)
seconds_for(5)
fps = FRAMES / seconds_for(FRAMES)
gc.collect()
heap = gc.mem_alloc()
began = time.monotonic_ns()
show._start(strip._canvas)(0)
print("cost", NAME, f"{WIDTH}x{HEIGHT}", fps, heap, (time.monotonic_ns() - began) / 1e6)
