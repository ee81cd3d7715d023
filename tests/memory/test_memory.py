"""A show that starts does not run out of memory, and one that is robbed of it plays on."""

import gc
import tracemalloc
from pathlib import Path

import pytest

from compose.rig import Rig
from interpreters import ROOT, run_micropython, run_ulab
from ws28anim import effects
from ws28anim.compose import Dissolve, Layers, Playlist, Zones
from ws28anim.effects import Chase, Comet, Rainbow, Solid
from ws28anim.layout import Matrix

RAN_OUT = "ws28anim: memory ran out, so part of the show was skipped. Leave it more room."
TEN = "Rainbow Comet Fire Twinkle Aurora Ocean Chase Confetti Meteor Plasma".split()


def play(run, scenario):
    """The lines that a call to one of scenarios.py prints."""
    script = "from scenarios import *\nfrom tight_heap import stepper\n"
    script += f"next_step = stepper({scenario})\n"
    if run is run_micropython:
        script += "while next_step(): pass"
    return run(script, paths=[Path(__file__).parent], heap=4_000_000).splitlines()


on_both = pytest.mark.parametrize("run", [run_ulab, run_micropython], ids=["ulab", "plain"])


def test_ten_effects_cross_fade_on_1024_pixels_in_a_heap_with_no_hole_as_large_as_a_frame():
    assert play(run_ulab, f"playlist_of({TEN}, 1024, hole=2048, cap=150_000)") == []


@on_both
@pytest.mark.parametrize("part", range(3))  # On ulab, all of set-up's garbage must fit the heap
def test_no_effect_starts_with_a_block_of_even_a_byte_a_pixel(run, part):
    assert (
        play(run, f"playlist_of({effects.__all__[part::3]}, 2400, 2048, 'WS2814C', rounds=1)") == []
    )


@on_both
def test_nor_does_a_composition_a_modifier_or_a_transition(run):
    assert play(run, "compositions(2400, hole=2048)") == []


@on_both
def test_no_effect_needs_a_block_over_1_kb_in_a_steady_frame(run):
    assert play(run, f"steady_frames({effects.__all__}, 1500, hole=1024)") == []


@on_both
@pytest.mark.parametrize("shape", [(1500, 1), (50, 30)])
def test_nor_does_drawing(run, shape):
    assert play(run, f"drawing(*{shape}, hole=1056)") == []


@on_both
@pytest.mark.parametrize("scenario", ["changes_again_and_again", "timetable_for_days"])
def test_changes_of_show_reuse_their_buffers(run, scenario):
    assert play(run, f"{scenario}(2400, hole=2048)") == []


@on_both
@pytest.mark.parametrize("make", ["strip", "playlist", "timetable", "play", "alert"])
def test_a_show_too_large_fails_before_any_write_and_says_what_to_reduce(run, make):
    (line,) = play(run, f"too_large({make!r})")
    assert "too large for the board: use fewer pixels, fewer effects or layers" in line


@pytest.mark.parametrize("free", [512, 1024])
def test_a_playlist_whose_memory_is_taken_says_so_once_and_plays_on(free):
    assert play(run_micropython, f"starved({free})") == [RAN_OUT]


@on_both
def test_it_plays_on_even_if_too_little_was_left_to_say_so(run):
    assert play(run, "starved(0)") in ([], [RAN_OUT])


@on_both
def test_an_item_with_no_room_is_skipped_until_there_is_some(run):
    assert play(run, "item_with_no_room()") == [RAN_OUT]


@on_both
@pytest.mark.parametrize("method", ["play", "alert"])
def test_a_change_with_no_room_is_skipped(run, method):
    assert play(run, f"change_with_no_room({method!r})") == [RAN_OUT]


def test_with_no_room_for_two_items_the_old_one_holds_still_for_the_transition():
    script = """
from compose.rig import Rig, Stopwatch, reading
from ws28anim.compose import Playlist, Wipe

class Large(Stopwatch):
    def _start(self, canvas):
        draw, ballast = super()._start(canvas), [bytearray(1000) for _ in range(600)]
        return lambda ms: ballast and draw(ms)

rig = Rig(Playlist(Large("a"), Large("b"), duration=2, transition=Wipe(1)), 2)
for ms in (2000, 4000):
    rig.until(ms, 50)
    print([reading(color) for color in rig.until(ms + 500, 50)[-1]])
"""
    lines = run_micropython(script, paths=[ROOT / "tests"], heap=1_000_000).splitlines()
    assert lines == [RAN_OUT, "[('b', 500), ('a', 2000)]", "[('a', 500), ('b', 2000)]"]


@pytest.fixture
def held():
    def measure():
        gc.collect()
        return tracemalloc.get_traced_memory()[0]

    tracemalloc.start()
    yield measure
    tracemalloc.stop()


def test_more_items_take_no_more_frames(held):
    pixels = 20_000

    def heavy():
        zones = Zones(Chase().mirrored(), Solid().offset(3))
        layers = zones, Comet(tail=5), Rainbow(repeats=100).dimmed(0.5)
        return Playlist(Layers(*layers, mode="mask"))

    def visit_each(count):
        items = [heavy() for _ in range(count)]
        rig = Rig(Playlist(Solid(), *items, duration=1, transition=Dissolve(0.5)), pixels)
        before = held()
        for ms in range(250, (count + 2) * 1000, 250):
            rig.skip_to(ms)
            rig.player.update()
            rig.pixels.frames.clear()
        return before, held()

    visit_each(1)  # Loads the code
    for one, three in zip(visit_each(1), visit_each(3), strict=True):
        assert three - one < 3 * pixels / 2


def test_items_on_one_layout_share_what_it_worked_out(held):
    matrix = Matrix(40, 40)
    start = held()
    items = [Solid().on(matrix, "radius")]
    first = held()
    items += [Solid().on(matrix, "radius") for _ in range(5)]
    assert held() - first < (first - start) / 10
