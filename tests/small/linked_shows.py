"""Shows that between them take each way through the linker."""

HEAD = "import board\nfrom ws28anim import Player, Strip\n"
_STRIP = "strip = Strip(board.D5, 24, budget_ma=300)\n"

_BODIES = {
    "defaults": """
from ws28anim.effects import Solid
Player(Strip(board.D5, 40), Solid("white")).run()
""",
    "every strip option": """
from ws28anim.effects import Rainbow
strip = Strip(
    board.D5, leds=36, chip="ws2814c", order="GRBW", brightness=lambda: 0.7, gamma=2.6,
    white="add", white_kelvin=3000, balance=(1, 0.8, 0.9), volts=12, budget_ma=200, headroom=0.1,
    channel_ma=(10, 12, 14, 20), idle_ma=0.5, skip=1, dither=True,
)
Player(strip, Rainbow("sunset"), fps=15).run()
""",
    "lamps, inverted": """
from ws28anim.effects import Pulse
strip = Strip(board.D5, lamps=7, inverted=True, channel_ma=350, budget_ma=900)
Player(strip, Pulse("white", period=1)).run(2)
print(round(strip.milliamps), round(strip.watts), strip.limiting, round(strip.limit, 1))
""",
    "pixels by hand": """
from ws28anim import Chip
from ws28anim.color import hsv, kelvin
with Strip(board.D5, 8, chip=Chip("Mine", order="BRG", channel_ma=30), budget_ma=200) as strip:
    strip.fill("rebeccapurple")
    strip.show()
    strip[0], strip[1], strip[2:4] = hsv(200), kelvin(2700), "#0f0"
    strip.show()
    print(len(strip), strip[0], strip[-1], strip.chip.name)
    strip.budget_ma = 40
    strip.brightness = 0.5
    strip.show()
""",
    "a shared supply": """
from ws28anim import Supply
from ws28anim.effects import Comet, Pulse
supply = Supply(400, headroom=0.1)
player = Player(Strip(board.D5, 20, supply=supply), Pulse("white", period=1))
player.add(Strip(board.D6, 10, chip="WS2814C", supply=supply), Comet("teal", bounce=True))
player.run()
""",
    "attributes set as it plays": _STRIP
    + """
from ws28anim.effects import Comet
comet = Comet("red")
player = Player(strip, comet)
for change in range(4):
    player.run(0.6)
    comet.color = ("blue", "ocean", ["red", "lime"], "2000K")[change]
    comet.tail, comet.speed, comet.bounce, strip.dither = change + 2, 3, change > 1, True
""",
    "attributes by computed name": _STRIP
    + """
from ws28anim.effects import Comet
comet = Comet("red", **{"per" + "iod": 1})
setattr(comet, "bou" + "nce", True)
Player(strip, getattr(comet, "mirr" + "ored")()).run()
""",
    "modules as values": _STRIP
    + """
import ws28anim.compose as compose
import ws28anim.palette
from ws28anim import effects
colors = ws28anim.palette.Palette(["red", "navy", "gold"], positions=(0, 0.2, 1))
named = ws28anim.palette.Palette.named("fire")
Player(strip, compose.Zones((10, effects.Rainbow(colors)), (14, effects.Chase(named)))).run()
""",
    "own effects": _STRIP
    + """
from ws28anim import Effect, Pattern
from ws28anim.compose import Layers
from ws28anim.effects import Comet
class Dot(Effect):
    def __init__(self, color):
        super().__init__(speed=2)
        self.color = color
    def draw(self, frame, time):
        frame[int(time * 10) % len(frame)] = self.color
class Short(Comet):
    def __init__(self):
        super().__init__("green", tail=2)
wave = Pattern(lambda position, time: (int(position * 200), 0, int(time * 50) % 256))
Player(strip, Layers(wave, Short(), Dot("white"), mode="add")).run()
""",
    "state and a failing sensor": _STRIP
    + """
from ws28anim import Effect, Levels
readings = [None] + [0.5, None, 1] * 9
def level():
    if not readings:
        raise OSError(19)
    return readings.pop(0)
class Sparks(Effect):
    rate = 40
    def start(self, frame):
        return Levels(frame, seed=1)
    def step(self, heat):
        heat.shift(1)
        heat.cool(20, at_random=True)
        heat.sprinkle(255, among=range(3))
    def draw(self, frame, time, heat):
        frame.levels(heat, "red")
Player(strip, Sparks().dimmed(level)).run()
""",
    "formulas": _STRIP
    + """
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import Comet
from ws28anim.formula import Mask, Paint, angle, noise, pixel, smoothstep, t, triangle, wave, x, y
from ws28anim.layout import Matrix, Ring
items = (
    Paint((wave(3 * x - t) + noise(8 * x, t, seed=1)) / 2, "ocean", light=1 - abs(x - 0.5)),
    Paint(angle + t * (lambda: 0.3), wrap=True, saturation=y**1.5).on(Ring(24)),
    Paint(noise(x + wave(t), 4 * y - t, seed=2) % 0.5 / (1 + x), "red").on(Matrix(6, 4)),
    Mask(Comet(), smoothstep(0.2, 0.8, -triangle(pixel / 5 - t) + 1)),
)
Player(strip, Playlist(*items, duration=0.4, transition=Fade(0.2))).run()
""",
    "one formula": _STRIP
    + """
from ws28anim.formula import Paint, t, wave, x
Player(strip, Paint(wave(3 * x - t), "ocean")).run()
""",
    "a playlist with no transitions": _STRIP
    + """
from ws28anim.compose import Playlist
from ws28anim.effects import Chase, Comet, Rainbow
Player(strip, Playlist(Comet(), (Chase(), 0.3), Rainbow().lasting(0.4), duration=0.5)).run()
""",
    "a playlist that is driven": _STRIP
    + """
from ws28anim.compose import Cut, Dissolve, Fade, Playlist, Wipe
from ws28anim.effects import Chase, Pulse, Sparkle
show = Playlist(
    Chase(), (Pulse(), Wipe(0.2)), (Sparkle(), Dissolve(0.2)), (Chase("red"), Cut()), duration=0.4,
    transition=Fade(0.2), shuffle=True, seed=3, loop=False, on_item=print, on_end=print,
)
player = Player(strip, show)
player.after(0.2, show.next)
player.after(0.5, show.pause)
player.after(0.7, show.resume)
player.after(1, lambda: show.jump(2))
player.run()
print(show.index, player.finished)
""",
    "layers and modifiers": _STRIP
    + """
from ws28anim.compose import Layer, Layers
from ws28anim.effects import Chase, Comet, Rainbow, Solid
show = Layers(
    Rainbow().repeated(2).faster(3).dimmed(0.5),
    Layer(Chase("white").grouped(2).slower(), mode="mask"),
    Layer(Comet().reversed().offset(5), mode="lighten", opacity=0.5),
    Layer(Solid("yellow").fade_in(1), mode="multiply"),
)
Player(strip, show.lasting(2).fade_out(1)).run()
""",
    "a blend mode that nothing else names": _STRIP
    + """
from ws28anim.compose import Layers
from ws28anim.effects import Comet, Solid
Player(strip, Layers(Solid("navy"), Comet())).run()
""",
    "effects made as it plays": _STRIP
    + """
from ws28anim.compose import Fade
from ws28anim.effects import Comet, Solid
player = Player(strip, Solid("red"))
player.every(0.7, lambda: player.play(Comet("lime", tail=3), Fade(0.2)))
player.after(1, lambda: player.alert(Solid("white"), 0.3, fade=0.1))
player.after(2.5, player.stop)
player.run()
print(player.stats())
""",
    "layouts": _STRIP
    + """
from ws28anim.compose import Playlist
from ws28anim.effects import Comet, Rainbow
from ws28anim.layout import IndexMap, Matrix, Points, Ring
points = Points([(at % 5, at // 5, at % 2) for at in range(24)])
show = Playlist(
    Rainbow().on(Matrix(6, 4), along="radius"), Comet().on(Ring(24, offset=3)),
    Rainbow().on(points, along=30), Comet().on(IndexMap(list(range(23, -1, -1)), 8, 3)),
    duration=0.6,
)
Player(strip, show).run()
""",
    "the test kit": """
from ws28anim.effects import Comet
from ws28anim.testing import FakeClock, MockPixels
pixels, clock = MockPixels(), FakeClock()
Player(Strip(pixels, 5, chip="WS2814C"), Comet(), clock=clock).run(0.5)
print("D5", pixels.frames[-1].hex(), pixels[0], len(pixels.frames))
""",
    "mistakes": """
from ws28anim.compose import Playlist
from ws28anim.effects import Comet
from ws28anim.palette import Palette
strip = Strip(board.D5, 3)
for mistake in (
    lambda: Strip(board.D6, 0), lambda: Strip(board.D6, 5, chip="WS2181"),
    lambda: Strip(board.D6, 5, order="RGBW"), lambda: Strip(board.D6, leds=10, volts=12),
    lambda: Strip(board.D6, 900, budget_ma=100), lambda: Strip(board.D6, 5, chip="WS2811-400"),
    lambda: Strip(board.D6), lambda: Comet("oragne"), lambda: Comet("#12"), lambda: Comet(tail=0),
    lambda: Playlist(), lambda: Playlist(Comet), lambda: Player(strip, "red"),
    lambda: Player(3, Comet()), lambda: strip[7], lambda: Palette.named("fyre"),
):
    try:
        mistake()
    except (ValueError, TypeError, IndexError) as error:
        print(repr(error))
Player(strip, Comet()).run(0.5)
""",
    "a span, sensors and the sun": """
from ws28anim import Span, WallClock
from ws28anim.effects import Comet
from ws28anim.inputs import Knob, Motion
left, right = Strip(board.D5, 5), Strip(board.D6, 4, order="GRB")
player = Player(Span(left, right, reverse=[left]), Comet("blue"))
right.brightness = Knob(player, lambda: 0.5)
button = player.button(board.D9, on_release=lambda: print("up"), on_double=lambda: print("two"))
Motion(player, lambda: button.pressed, print, hold=0.2)
WallClock(player, "GMT0BST,M3.5.0/1,M10.5.0", place=(51.5, -0.1))
player.timetable({"Dec 1-Jan 6 sunset+30": Comet("red"), "23:00": None})
player.run()
""",
}

SHOWS = {name: HEAD + body for name, body in _BODIES.items()}
