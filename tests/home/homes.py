"""Shows with controls and zones, for the remotes to work."""

from home_rig import Rig

from ws28anim import Player, Strip
from ws28anim.effects import Fire, Rainbow, Solid
from ws28anim.home import Choice, Light, Slider, Switch, Words
from ws28anim.testing import FakeClock, MockPixels

ODD_WORDS = '<img src=x> {{ 1 + 1 }} "é" \\ #/+'


class Home(Rig):
    def __init__(self, count, **strip):
        self.pixels, self.clock = MockPixels(), FakeClock()
        self.strip = Strip(self.pixels, count, budget_ma=None, **strip)
        self.player = Player(self.strip, Solid("black"), fps=None, clock=self.clock)


class Tree(Home):
    """One light, with a control of each kind."""

    def __init__(self, **options):
        super().__init__(30)
        self.height, self.star = Slider("Height", 0, 1, value=0.5), Switch("Star")
        self.mood = Choice("Mood", ["Calm", "None", "<b>"])
        self.message = Words("Message", "Hello", limit=255)
        scenes = {"Fire": Fire(height=self.height), "Helix": Rainbow().mirrored()}
        controls = [self.height, self.star, self.mood, self.message]
        self.light = Light(self.player, scenes, name="Tree", controls=controls, **options)
        self.lights = [self.light]


class Kitchen(Home):
    """Two zones of one strip: pixels 0 to 3, and 4 to 9."""

    def __init__(self, **options):
        super().__init__(10)
        scenes = {"Red": Solid("red"), "Blue": Solid("blue")}
        self.cabinet = Light(self.player, scenes, name="Cabinet", pixels=range(4), **options)
        self.plinth = Light(self.player, name="Plinth", pixels=range(4, 10), **options)
        self.lights = [self.cabinet, self.plinth]
