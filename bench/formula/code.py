"""Formulas' frame rates. Copy this file and lib/ to CIRCUITPY and read the serial console.

No strip is needed. Gamma is on, and the budget is low enough for the limiter to act.
The aim for two_conditions is 40 fps on neopixel_write.
"""

import gc
import time

import board

from ws28anim import Player, Strip
from ws28anim.formula import Paint, angle, noise, radius, t, wave, where, x, y, z
from ws28anim.outputs.pio import PioOutput

SECONDS = 4  # For each row


def two_waves():
    return Paint((wave(3 * x - t / 2) + wave(7 * x + t / 3)) / 2, "ocean")


def noise_by_wave():
    return Paint(noise(8 * x, t) * wave(3 * x - t), "fire", light=wave(2 * x + t / 3))


def three_waves():
    return Paint((wave(2 * x + t / 2) + wave(3 * y + z - t / 3) + wave(3 * radius - t)) / 3)


def three_waves_on_a_matrix():
    from ws28anim.layout import Matrix

    return three_waves().on(Matrix(16, 16))


def three_waves_in_3d():
    from ws28anim.layout import Points

    return three_waves().on(Points([(at * 37 % 101, at * 0.4, at * 59 % 103) for at in range(250)]))


def two_conditions():
    from ws28anim.layout import Matrix

    inside, band = radius < wave(t / 3), (x + y - t / 2) % 0.5 < 0.2
    return Paint(where(inside & band, angle, 0.5 * wave(2 * x + t))).on(Matrix(16, 16))


def moving_circle():
    from ws28anim.formula import hypot
    from ws28anim.layout import Matrix

    return Paint(y, light=hypot(x - wave(t / 3), y - wave(t / 4)) < 0.3).on(Matrix(16, 16))


def moving_dot():
    from ws28anim.formula import pixel

    return Paint(1 - abs(pixel - t * 10 % 300), "white")


def measure(make, count, output):
    gc.collect()
    with Strip(output, count, chip="WS2811C", brightness=0.5, budget_ma=count + 500) as strip:
        player = Player(strip, make(), fps=None)
        player.update()
        gc.collect()
        free, frames, longest = gc.mem_free(), 0, 0
        start = now = time.monotonic()
        while now - start < SECONDS:
            frames += player.update()
            before, now = now, time.monotonic()
            longest = max(longest, now - before)
        return f"{frames / (now - start):.1f} | {longest * 1000:.0f} | {free} | {strip.limit:.2f}"


print("work | output | fps | longest ms | bytes free | last limit")
for make, count in (
    (two_waves, 300),
    (noise_by_wave, 300),
    (three_waves_on_a_matrix, 256),
    (three_waves_in_3d, 250),
    (two_conditions, 256),
    (moving_circle, 256),
    (moving_dot, 300),
):
    for name in ("neopixel_write", "PioOutput"):
        output = PioOutput(board.D5) if name == "PioOutput" else board.D5
        print(make.__name__, name, measure(make, count, output), sep=" | ")
print("End of the table")
