"""Frame rates on a real board. Copy this file and lib/ to CIRCUITPY and read the serial console.

No strip is needed. If one is wired to D5, it will flicker. Gamma is on, brightness is 0.5 and
the chip is a WS2811C. Each row's budget is half of what it asks for on average, so the limiter
acts. If neopixel and adafruit_led_animation are in lib/, they are measured too, with no gamma
and no limit.
"""

import gc
import sys
import time

import board
import supervisor

from ws28anim import Player, Strip, compose, effects
from ws28anim.testing import FakeClock, MockOutput

if False:
    from ws28anim._support.types import Any, Callable, Iterator, Sequence

    # Group, name, pixels, chip, lanes, and the function that makes the animation.
    Row = tuple[str, str, int, str, int, Callable[[], Any]]

SECONDS = 2  # For each row
GROUPS = ("lanes", "classic", "long", "composed", "playlist", "knob", "catalog", "peer")
CLASSICS = ("Rainbow", "Comet", "Pulse", "Chase", "Sparkle")
# These load the code for formulas or drawing, which would stay and slow every later row.
# effects/code.py measures them.
LEFT_OUT = (
    "Blade Flag Helix Icicles Kaleidoscope LavaLamp Life Metaballs Pool Radar Snow Spiral"
    " Starfield Sweep Television Tunnel"
).split()
EFFECTS = [name for name in effects.__all__ if name not in LEFT_OUT]
OUTPUTS = ("neopixel_write", "PioOutput")
RED = (255, 0, 0)


class Nowhere(MockOutput):
    def write(self, data: bytearray) -> None:
        """Frames that were kept would take the memory that the show needs."""


def four_zones() -> "Any":
    return compose.Zones(
        effects.Rainbow(),
        effects.Comet(RED, tail=10),
        effects.Chase(RED, size=3),
        effects.Pulse(RED),
    )


def three_layers() -> "Any":
    return compose.Layers(
        effects.Solid("navy"), effects.Comet("orange", tail=12), effects.Sparkle("white")
    )


def cross_fade() -> "Any":
    return compose.Playlist(
        effects.Rainbow().lasting(0.01), effects.Comet(), transition=compose.Fade(SECONDS * 2)
    )


def playlist() -> "Any":
    items = (
        effects.Rainbow(),
        three_layers(),
        effects.Chase("retro"),
        effects.Pulse("sunset"),
        effects.Sparkle(),
        effects.Comet(),
    )
    return compose.Playlist(*items, duration=SECONDS / 7, transition=compose.Fade(SECONDS / 14))


def on_a_knob(name: str) -> "Any":
    """An effect whose colour is new on every frame."""
    return getattr(effects, name)(lambda: (255, supervisor.ticks_ms() // 4 % 256, 0))


def each_effect(group: str, count: int, names: "Sequence[str]") -> "Iterator[Row]":
    for name in names if group in GROUPS else ():
        yield group, name, count, "WS2811C", 1, lambda name=name: getattr(effects, name)()


def unload_effects() -> None:
    """A fuller heap takes longer to collect, so each row keeps only the effects that it uses."""
    for name in list(sys.modules):
        if name.startswith("ws28anim.effects."):
            del sys.modules[name]
            setattr(effects, name.split(".")[-1], None)


def rows() -> "Iterator[Row]":
    yield "lanes", "Rainbow on 2 lanes", 1024, "WS2814C", 2, lambda: effects.Rainbow()
    yield from each_effect("classic", 300, CLASSICS)
    yield from each_effect("long", 1024, EFFECTS)  # While the heap still has large gaps
    for make in (four_zones, three_layers, cross_fade):
        yield "composed", make.__name__, 300, "WS2811C", 1, make
    yield "playlist", "playlist", 300, "WS2811C", 1, playlist
    for name in ("Comet", "Twinkle", "Fire"):
        yield "knob", name + " on a knob", 300, "WS2811C", 1, lambda name=name: on_a_knob(name)
    yield from each_effect("catalog", 300, [name for name in EFFECTS if name not in CLASSICS])


def make_output(kind: str, count: int, lanes: int) -> "Any":
    """None where the row does not apply."""
    if kind == "neopixel_write":
        return board.D5 if count <= 300 else None
    try:
        import rp2pio  # noqa: F401
    except ImportError:
        return None
    from ws28anim.outputs.pio import PioOutput

    return PioOutput(board.D5, lanes=lanes)


def timed(frame: "Callable[[], object]") -> str:
    """Frames a second, the longest frame in ms, and the mean bytes that a frame allocates.

    Counting the heap takes longer than drawing, so it has frames of its own, after the others.
    """
    frame()
    gc.collect()
    frame()  # Or the first timed frame would find the wire idle
    frames = longest = 0
    start = now = time.monotonic()
    while now - start < SECONDS:
        frame()
        before, now = now, time.monotonic()
        frames += 1
        longest = max(longest, now - before)
    gc.collect()
    before = gc.mem_alloc()
    for _ in range(5):
        frame()
    allocated = (gc.mem_alloc() - before) // 5
    return f"{frames / (now - start):.1f} | {longest * 1000:.0f} | {allocated}"


def half_budget_ma(count: int, chip: str, animation: "Any") -> float:
    """Tried on 300 pixels whatever the count, to leave the heap to the row itself."""
    strip = Strip(Nowhere(), 300, chip=chip, brightness=0.5, budget_ma=None)
    clock = FakeClock()
    player = Player(strip, animation, clock=clock)
    lit_ma = 0.0
    for _ in range(4):
        player.update()
        lit_ma += (strip.milliamps - 300) / 4
        clock.advance(SECONDS / 4)
    return count + lit_ma / 2 * count / 300


def measure(output: "Any", count: int, chip: str, make: "Callable[[], Any]") -> str:
    budget_ma = half_budget_ma(count, chip, make())
    gc.collect()
    with Strip(output, count, chip=chip, brightness=0.5, budget_ma=budget_ma) as strip:
        player = Player(strip, make(), fps=None)
        return f"{timed(player.update)} | {player.stats().draw_ms:.1f} | {strip.limit:.2f}"


def measure_peer() -> None:
    try:
        from adafruit_led_animation.animation import chase, comet, pulse, rainbow, sparkle
        from adafruit_led_animation.group import AnimationGroup
        from adafruit_led_animation.helper import PixelSubset
        from neopixel import NeoPixel
    except ImportError:
        return
    with NeoPixel(board.D5, 300, auto_write=False, brightness=0.5, pixel_order="RGB") as pixels:
        parts = [PixelSubset(pixels, start, start + 75) for start in range(0, 300, 75)]
        zones = AnimationGroup(
            rainbow.Rainbow(parts[0], 0),
            comet.Comet(parts[1], 0, RED, tail_length=10),
            chase.Chase(parts[2], 0, RED, 3, 3),
            pulse.Pulse(parts[3], 0, RED),
        )
        for name, animation in (
            ("Rainbow", rainbow.Rainbow(pixels, 0, period=5)),
            ("Comet", comet.Comet(pixels, 0, RED, tail_length=30)),
            ("Pulse", pulse.Pulse(pixels, 0, RED)),
            ("Chase", chase.Chase(pixels, 0, RED, 3, 3)),
            ("Sparkle", sparkle.Sparkle(pixels, 0, RED, 10)),
            ("four_zones", zones),
        ):

            def frame(animation: "Any" = animation) -> None:
                while not animation.animate():
                    pass

            print(name, 300, "LED_Animation", timed(frame), sep=" | ")


def report(group: str, name: str, count: int, chip: str, lanes: int, make: "Any") -> None:
    for kind in OUTPUTS if group in GROUPS else ():
        output = make_output(kind, count, lanes)
        if output is not None:
            try:
                figures = measure(output, count, chip, make)
            except MemoryError:
                figures = "out of memory"
            print(name, count, kind, figures, sep=" | ")


print("work | pixels | output | fps | longest ms | bytes a frame | ms drawing | last limit")
for row in rows():
    report(*row)
    unload_effects()
if "peer" in GROUPS:
    measure_peer()
print("End of the table")
