"""What a light's controls cost: how soon a change shows, the frame rate in a drag, and the heap.

    python bench/emulator/emulator.py bench/home/controls.py --form compiled --seconds 600

It plays Fire on 150 pixels of a plain pin. The changes come from a timer, with no network. With
`--lib` and a release that has no controls, it stops after the first line.
"""

import gc
import time

from ws28anim import Player, Strip
from ws28anim.effects import Fire, Solid
from ws28anim.pins import data_pin

CHANGES = 100_000
DRAGS = {
    "brightness": lambda part: light.set(brightness=0.5 + part / 2),
    "speed": lambda part: light.set(speed=0.5 + part),
    "own slider": lambda part: light.set(controls={"Height": 0.5 + part / 2}),
    "one-colour palette": lambda part: light.set(palette=(255, 255 * part, 0)),
}


def heap():
    gc.collect()
    return gc.mem_alloc()


def next_frame():
    while not player.update():
        pass
    return bytes(strip._buffer)


def frames_to_show(order):
    """On a scene that stands still."""
    player.run(1)
    before, frames = next_frame(), 1
    light.set(**order)
    while next_frame() == before:
        frames += 1
    return frames


def fps_in_a_drag(drag):
    timer = player.every(0.05, lambda: drag(time.monotonic() % 1))
    end, frames = time.monotonic() + 3, 0
    while time.monotonic() < end:
        frames += player.update()
    timer.cancel()
    return frames / 3


strip = Strip(data_pin(), 150, budget_ma=9000)
player = Player(strip, Fire())
player.run(0.1)
without = heap()
from ws28anim.home import Light  # noqa: E402

light = Light(player, {"Fire": Fire(), "Blue": Solid("blue")})
player.run(1)
print("A plain light:", heap() - without, "bytes")

from ws28anim.home import Slider  # noqa: E402

light.cancel()
height = Slider("Height")
light = Light(player, {"Fire": Fire(height=height)}, controls=[height])
light.speed = 0
for order in ({"brightness": 0.5}, {"palette": "ice"}, {"controls": {"Height": 1}}, {"speed": 1}):
    print("Frames until it shows:", frames_to_show(order), order)
for name, drag in DRAGS.items():
    print("Dragging", name, fps_in_a_drag(drag), "fps")
drags = list(DRAGS.values())
for count in range(CHANGES + 1):
    drags[count % len(drags)](count % 97 / 97)
    if count % 101 == 0:
        player.update()
    if count % (CHANGES // 5) == 0:
        print("Heap after", count, "changes:", heap())
