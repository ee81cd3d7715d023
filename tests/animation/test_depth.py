import pytest

from compose.elsewhere import adafruit_asyncio
from firmware import needs_firmware, run_on_firmware
from interpreters import run_cpython
from ws28anim.compose import Layers, Playlist, Zones
from ws28anim.effects import Solid

# Each kind is nested until it is refused, around an effect that needs much of the stack. It is
# then brought in by play(), which adds to the stack, and drawn in a fade and after a stall.
DEEPEST = """
from ws28anim import Player, Strip
from ws28anim.compose import Fade, Layers, Playlist, Zones
from ws28anim.effects import Fire, Solid
from ws28anim.layout import Matrix
from ws28anim.testing import FakeClock, MockOutput

def deepest(wrap):
    show = Fire(lambda: "2700K", seed=1)
    try:
        while True:
            show = wrap(show)
    except ValueError:
        return show

def frames(wrap):
    wire, clock = MockOutput(), FakeClock()
    player = Player(Strip(wire, 4, chip="WS2814C"), Solid(0), clock=clock, fps=None)
    player.every(0.001, player.stop)
    player.update()
    player.play(deepest(wrap), Fade(0.5))
    for seconds in (0.05, 0.6, 0.5, 7):
        clock.advance(seconds)
        yield player
    print("lit", any(wire.frames[-1]))

def each_frame(first=0, last=6):
    for wrap in (
        lambda show: Playlist(show, show),
        lambda show: Playlist(show.lasting(1), transition=Fade(0.5)),
        lambda show: Layers(Solid(), show, mode="multiply"),
        Zones,
        lambda show: show.fade_in(0.1),
        lambda show: show.on(Matrix(2, 2)),
    )[first:last]:
        yield from frames(wrap)
"""

UNDER_ASYNCIO = """
import asyncio

async def main():
    for player in each_frame({kind}, {kind} + 1):
        await player.run_async()

asyncio.run(main())
"""

# CircuitPython 10's own size. 9 has less unless it is told, as the error says.
STACK_OF_10 = {"settings.toml": "CIRCUITPY_PYSTACK_SIZE = 2048\n"}

AS_AN_M0 = """
import ws28anim.animation, ws28anim.frame.ops
ws28anim.animation.MAX_DEPTH, ws28anim.frame.ops.np = {limit}, None
{show}
for player in each_frame():
    player.run()
    del player
"""


@pytest.mark.parametrize(
    "wrap, most", [(lambda show: show.reversed(), 12), (Layers, 8), (Zones, 8), (Playlist, 4)]
)
def test_nesting_too_deep_is_refused_as_it_is_built(wrap, most):
    show = Solid()
    for _ in range(most):
        show = wrap(show)
    with pytest.raises(ValueError, match="nested.*a board's stack"):
        wrap(show)


def test_only_the_deepest_branch_counts():
    branch = Solid().reversed().lasting(1)
    assert Playlist(*[Layers(*[branch] * 30)] * 30).index == 0


@needs_firmware
@pytest.mark.parametrize("kind", range(6))  # One a start, as such a show nearly fills the heap
def test_the_deepest_nesting_fits_the_stack_under_asyncio(kind):
    code = DEEPEST + UNDER_ASYNCIO.format(kind=kind)
    run = run_on_firmware(code, libraries=adafruit_asyncio(), files=STACK_OF_10, seconds=60)
    assert "lit True" in run.console


LIGHT = """
import board
from ws28anim import Effect, Levels, Player, Strip
from ws28anim.compose import Layers, Playlist
from ws28anim.effects import Comet, Solid, Tunnel
from ws28anim.home import Light
from ws28anim.layout import Matrix

class Embers(Effect):
    def start(self, frame):
        return Levels(frame)

    def draw(self, frame, time, heat):
        frame.levels(heat, "fire")

player = Player(Strip(board.D5, 32, budget_ma=None), Solid(0))
Light(player, {{"Deep": {}, "Embers": Embers()}})
player.run(0.3)
"""


@needs_firmware
@pytest.mark.parametrize(
    "scene", ["Playlist(Tunnel(), Comet())", "Layers(Tunnel(), Comet()).on(Matrix(8, 4))"]
)
def test_a_lights_scenes_fit_the_usual_stack_once_slimmed(scene):
    run = run_on_firmware(LIGHT.format(scene), form="deployed")
    assert "ws28anim:" not in run.console and any(run.pin("D5").data[-1])


@needs_firmware
def test_the_deepest_nesting_on_a_samd21_fits_a_stack_of_its_size():
    ask = "import sys; sys.platform = 'Atmel SAMD21'; from ws28anim.animation import MAX_DEPTH"
    limit = int(run_cpython(ask + "; print(MAX_DEPTH)"))
    settings = {"settings.toml": "CIRCUITPY_PYSTACK_SIZE = 1536\n"}
    run = run_on_firmware(AS_AN_M0.format(limit=limit, show=DEEPEST), files=settings, seconds=60)
    assert run.console.count("lit True") == 6
