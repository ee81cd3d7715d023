"""The shows that the cost model is fitted to, and the others that it is judged on.

Each is a code.py that ends by itself. They are grouped by the form that ``measure`` runs them in.
"""

import re
from pathlib import Path

from ws28anim import effects

ROOT = Path(__file__).resolve().parents[2]
SECONDS = 1.5

_IMPORTS = {
    "ws28anim": "Effect Pattern Player Strip",
    "ws28anim.color": "hsv",
    "ws28anim.compose": "Fade Layers Playlist Zones",
    "ws28anim.effects": " ".join(effects.__all__),
    "ws28anim.formula": "Paint angle noise radius t wave x y",
    "ws28anim.layout": "Matrix Ring",
    "ws28anim.outputs.pio": "PioOutput",
    "ws28anim.sound": "AnalogMicrophone Bars Glow Sound Splash Waterfall",
}


def program(body: str) -> str:
    """Put the imports that it needs before a show."""
    lines = ["import board, math, time"]
    for module, names in _IMPORTS.items():
        if used := [name for name in names.split() if re.search(rf"(?<!\.)\b{name}\b", body)]:
            lines.append(f"from {module} import {', '.join(used)}")
    return "\n".join([*lines, body, ""])


def play(animation: str, count: int, *, pio: bool = False, fps: int | None = None) -> str:
    pin = "PioOutput(board.D5)" if pio else "board.D5"
    strip = f"Strip({pin}, {count}, chip='WS2812B', brightness=0.5, budget_ma={count * 12})"
    *before, animation = animation.split("\n")
    player = f"player = Player({strip}, {animation}, fps={fps})"
    return program("\n".join([*before, player, f"player.run({SECONDS})"]))


def loop(set_up: str, frame: str) -> str:
    end = f"end = time.monotonic() + {SECONDS}"
    return program(f"{set_up}\n{end}\nwhile time.monotonic() < end:\n    {frame}")


def listen(effect: str, count: int) -> str:
    source = play(f"sound = Sound(AnalogMicrophone(board.A0))\n{effect}(sound)", count)
    return source.replace("player.run", "player.listen(sound)\nplayer.run")


def playlist(names: list[str]) -> str:
    items = ", ".join(f"{name}()" for name in names)
    return f"Playlist({items}, duration=0.5, transition=Fade(0.2))"


def example(path: str) -> str:
    source = (ROOT / path).read_text(encoding="utf-8")
    source = re.sub(r"(Player\(.*\))\.run\(\)", r"player = \1; player.run()", source)
    return source.replace(".run()", f".run({SECONDS})")


# Not every effect, so that a new one does not move the playlists away from the heap's limit.
ALL = """
Aurora Beat Blink BouncingBalls Candle Chase ColorCycle ColorWaves ColorWipe Comet Confetti
Fire Fireworks Glitter Heartbeat Juggle Lightning Meteor Meter Noise Ocean Pacman Plasma Progress
Pulse Rain Rainbow Ripple Scanner Shimmer Sinelon Solid Sparkle Stack Sunrise Text Twinkle
""".split()
HEAVY = "Aurora Candle Fire Meteor Plasma Twinkle Life ColorWaves Fireworks Text".split()
_FORMULAS = "Flag Pool Icicles Sweep Blade Tunnel".split()
_SINE = "Pattern(lambda at, now: (int(127 + 127 * math.sin(9 * at + now)), 0, 40))"
_HUES = "Pattern(lambda at, now: hsv(360 * at + 60 * now))"
_RIPPLES = "Pattern(lambda at, now: hsv(200, 1, abs(math.cos(7 * at) * math.sin(at + now))))"
_BELL = "Pattern(lambda at, now: (255 * math.exp(-30 * (at - now % 1) ** 2), 20, 0))"
_DOTS = """class Dots(Effect):
    def draw(self, frame, time):
        for at in range(0, len(frame), 3):
            frame[at] = (at % 256, int(time * 50) % 256, 90)
Dots()"""
_GRID = """class Grid(Effect):
    def draw(self, frame, time):
        for at in range(50):
            frame[at % 10, at // 10] = "red" if at > time * 30 else "blue"
Grid().on(Matrix(10, 5))"""
_RINGS = """class Rings(Effect):
    def draw(self, frame, time):
        for row in range(frame.height):
            for column in range(frame.width):
                far = math.sqrt((row - 4) ** 2 + (column - 4) ** 2)
                frame[column, row] = hsv(40 * far - 90 * time)
Rings().on(Matrix(8, 8))"""
_NEOPIXEL = "import neopixel\npixels = neopixel.NeoPixel(board.D5, {}, auto_write=False)\n"
_ADAFRUIT = "from adafruit_led_animation.animation import {0}\nshow = {0}.{1}"
_FLOATS = (
    "from ulab import numpy as np\nplaces = np.linspace(0, 9, 600)\nstrip = Strip(board.D5, 9)"
)
_TWO_FORMULAS = playlist(["Metaballs", "Kaleidoscope"]) + ".on(Matrix(16, 16))"
_TRIO = "Playlist(Comet('red'), Chase('blue'), Pulse('green'), duration=0.5)"

_COMPILED = {
    "Solid, 10": play("Solid('red')", 10),
    "Rainbow, 30": play("Rainbow()", 30),
    "Fire, 60": play("Fire()", 60),
    "Twinkle, 300": play("Twinkle()", 300),
    "Ocean, 1000": play("Ocean()", 1000),
    "Bouncing balls, 40": play("BouncingBalls()", 40),
    "Plasma, 16 x 16": play("Plasma().on(Matrix(16, 16))", 256),
    "Three layers, 500": play("Layers(Rainbow(), Comet(), Sparkle(), mode='add')", 500),
    "Formula, 100": play("Paint(wave(3 * x - t) * noise(5 * x, t), 'fire')", 100),
    "Pattern of sines, 200": play(_SINE, 200),
    "Own effect, 150": play(_DOTS, 150),
    "Own effect, 10 x 5": play(_GRID, 50),
    "Pattern of numbers, 80": play("Pattern(lambda at, now: int(at * 200 + now) % 256)", 80),
    "Own ulab": loop(_FLOATS, "levels = np.sin(places) * places + places; strip.show()"),
    "neopixel loop, 100": loop(
        _NEOPIXEL.format(100),
        "for at in range(100): pixels[at] = (at, at * 2 % 255, 9)\n    pixels.show()",
    ),
    "Adafruit's comet, 60": loop(
        _NEOPIXEL.format(60) + _ADAFRUIT.format("comet", "Comet(pixels, 0, 0xFF, 30)"),
        "show.animate()",
    ),
    "Glow, 150": listen("Glow", 150),
    "Bars, 150": listen("Bars", 150),
}
_DRAGGED = {
    "Playlist of 6, 100": play(playlist(ALL[::7]), 100),
    "Playlist of 19, 100": play(playlist(ALL[::2]), 100),
    "Playlist of 24, 200": play(playlist(ALL[:24]), 200),
    "Playlist of 28, 100": play(playlist(ALL[:28]), 100),
    "Playlist of 32, 30": play(playlist(ALL[:32]), 30),
    "Playlist of 15, 1000": play(playlist(ALL[:15]), 1000),
    "Playlist of 5, 2000": play(playlist(ALL[2::8]), 2000),
    "Playlist of 5, 3000": play(playlist(ALL[2::8]), 3000),
    "Playlist of 2 formulas, 16 x 16": play(_TWO_FORMULAS, 256),
    "Playlist of 6 formulas, 60": play(playlist(_FORMULAS), 60),
    "Comet, 5000": play("Comet()", 5000),
}
_SLIMMED = {
    "Fire, 300": play("Fire()", 300),
    "Playlist of 13, 300": play(playlist(ALL[1::3]), 300),
    "Playlist of 30, 600": play(playlist(ALL[:30]), 600),
    "Playlist of 30, 1200": play(playlist(ALL[:30]), 1200),
    "Playlist of 15, 2000": play(playlist(ALL[:15]), 2000),
    "Playlist of 5, 3000": play(playlist(ALL[2::8]), 3000),
    "Playlist of 5, 4000": play(playlist(ALL[2::8]), 4000),
    "Playlist of 2 formulas, 16 x 16": play(_TWO_FORMULAS, 256),
    "Playlist of 6 formulas, 400": play(playlist(_FORMULAS), 400),
    "Playlist of 6 formulas, 800": play(playlist(_FORMULAS), 800),
    "Comet, 7000": play("Comet()", 7000),
}
_M0 = {
    "M0 solid, 10": play("Solid('red')", 10),
    "M0 comet, 150": play("Comet('red')", 150),
    "M0 chase, 30": play("Chase('blue')", 30),
    "M0 sparkle, 60": play("Sparkle('red')", 60),
    "M0 scanner, 60": play("Scanner('red')", 60),
    "M0 wipe, 200": play("ColorWipe('red')", 200),
    "M0 heartbeat, 20": play("Heartbeat('red').mirrored()", 20),
    "M0 rainbow, 60": play("Rainbow()", 60),
    "M0 playlist, 60": play(_TRIO, 60),
    "M0 layers, 30": play("Layers(Solid('blue'), Sparkle('white'))", 30),
}
FITTED = {"compiled": _COMPILED, "dragged": _DRAGGED, "slimmed": _SLIMMED, "m0": _M0}

_DEPLOYED = {
    "tree.py": example("bench/builds/tree.py"),
    "panel.py": example("bench/builds/panel.py"),
    "four_looks.py": example("bench/builds/four_looks.py"),
    "Waterfall, 100": listen("Waterfall", 100),
    "Splash, 200": listen("Splash", 200),
    "code.py": example("code.py"),
    "lightsaber.py": example("examples/lightsaber.py"),
    "kitchen.py": example("examples/kitchen.py"),
    "matrix.py": example("examples/matrix.py"),
    "ring.py": example("examples/ring.py"),
    "Aurora, 144": play("Aurora()", 144),
    "Candle, 12": play("Candle()", 12),
    "Fireworks, 16 x 16": play("Fireworks().on(Matrix(16, 16))", 256),
    "Noise, 600, PIO": play("Noise()", 600, pio=True),
    "Four zones, 120": play(
        "Zones((30, Juggle()), (30, Meteor()), (30, Confetti()), (30, Ripple()))", 120
    ),
    "Spiral formula, 16 x 16": play(
        "Paint(wave(2 * angle + 3 * radius - t), 'ocean').on(Matrix(16, 16))", 256
    ),
    "Pattern of hues, 300": play(_HUES, 300, fps=60),
    "Pattern of hues, 50, PIO": play(_HUES, 50, pio=True),
    "Pattern of ripples, 120": play(_RIPPLES, 120),
    "Pattern of a bell, 40": play(_BELL, 40),
    "Own effect, 8 x 8": play(_RINGS, 64, fps=60),
    "Strip loop with sleep, 60": loop(
        "strip = Strip(board.D5, 60)",
        "for at in range(60): strip[at] = (at, 0, 60 - at)\n    strip.show(); time.sleep(0.02)",
    ),
    "Own update() loop, 90": loop(
        "player = Player(Strip(board.D5, 90), Shimmer().mirrored())", "player.update()"
    ),
    "Adafruit's chase, 200": loop(
        _NEOPIXEL.format(200) + _ADAFRUIT.format("chase", "Chase(pixels, 0.01, 0xFF)"),
        "show.animate()",
    ),
    "Playlist of 12, 600": play(playlist(ALL[2::3]), 600),
    "Playlist of 20, 150": play(playlist(ALL[-20:]), 150),
    "Rainbow, 3000": play("Rainbow()", 3000),
    "Playlist of 37, 300": play(playlist(ALL), 300),
    "Playlist of 18, 1500": play(playlist(ALL[1::2]), 1500),
    "Formula and 10 effects, 1000": play(
        f"Layers(Paint(noise(9 * x, t), 'fire'), {playlist(ALL[3::4] + ['Fire'])})", 1000
    ),
    "Fire, 64 x 64": play("Fire().on(Matrix(64, 64))", 4096),
    "Pulse, 10000": play("Pulse()", 10000),
}
_DEPLOYED_TO_AN_M0 = {
    "M0 pulse, 40": play("Pulse('green')", 40),
    "M0 code.py": example("code.py"),
    "M0 blink, 900": play("Blink('red')", 900),
}
JUDGED = {"deployed": _DEPLOYED, "m0": _DEPLOYED_TO_AN_M0}
