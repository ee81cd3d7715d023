"""What each effect costs a board. Copy this file and lib/ to CIRCUITPY and read the console.

No strip is needed. For each effect with no arguments it prints the ms to start it for the first
time and again (as a playlist does), the mean and longest ms to draw a frame over one period, the
bytes that a frame allocates, and the heap that it holds as it plays. bench/code.py has frame rates.

An RP2040 runs out of memory before the end, so set NAMES and SHAPES to a part at a time.
"""

import gc
import sys
import time

from ws28anim import Strip, effects
from ws28anim.testing import MockOutput

NAMES = effects.__all__
SHAPES = ((300, 1), (20, 15), (1024, 1), (32, 32))
FRAMES = 12


def timed(function, *arguments):
    began = time.monotonic_ns()
    result = function(*arguments)
    return result, (time.monotonic_ns() - began) / 1e6


def used():
    gc.collect()
    return gc.mem_alloc()


def measure(effect, canvas):
    gc.collect()
    first = timed(effect._start, canvas)[1]
    before = used()
    draw, again = timed(effect._start, canvas)
    opening = timed(draw, 0)[1]
    held = used() - before
    period = effect.period() if callable(effect.period) else effect.period
    times, allocated = [], 0
    while len(times) < FRAMES:
        # A leap may set off work that happens once in many frames, so the next one is timed.
        draw(int(period * 1000 / FRAMES))
        before = gc.mem_alloc()
        ms = timed(draw, 10)[1]
        if gc.mem_alloc() >= before:  # Otherwise the time includes a collection
            times.append(ms)
            allocated = max(allocated, gc.mem_alloc() - before)
    figures = (first, again, opening, sum(times) / FRAMES, max(times))
    return [f"{figure:.1f}" for figure in figures] + [allocated, held]


def unload(effect):
    """A heap full of other effects' code would slow the next one."""
    module = type(effect).__module__
    del sys.modules[module]
    setattr(effects, module.split(".")[-1], None)


print("effect | pixels | first start | start | first frame | mean | longest | allocated | held")
for width, height in SHAPES:
    strip = Strip(MockOutput(), width * height, chip="WS2811C", budget_ma=None)
    canvas = strip._canvas
    canvas.width, canvas.height = width, height
    for name in NAMES:
        effect = getattr(effects, name)()
        if height == 1 or effect._planar:
            print(name, f"{width}x{height}", *measure(effect, canvas), sep=" | ")
        unload(effect)
