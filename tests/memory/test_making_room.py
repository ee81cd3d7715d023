"""The heap grows before the first frame, where that leaves Wi-Fi and sound enough."""

import sys

import pytest

from firmware import needs_firmware, run_on_firmware
from ws28anim._support import heap


class SplitHeap:
    """CircuitPython's gc module and allocator, after gc_try_add_heap in py/gc.c and py/modgc.c."""

    def __init__(self, ram, used):
        self.size, self.outside, self.used = 8192, ram - 8192, 0
        while self.used < used:
            self.allocate(1000)

    def allocate(self, size):
        if self.used + size > self.size:
            if self.outside < size:
                raise MemoryError
            more = min(self.outside, max(self.size, size))
            self.size, self.outside = self.size + more, self.outside - more
        self.used += size

    def collect(self):
        pass

    def mem_alloc(self):
        return self.used

    def mem_free(self):
        return self.size - self.used + self.outside


@pytest.fixture
def set_up(monkeypatch):
    """Returns a function that gives the heap's room, and the bytes outside before and after."""

    def make_room(platform, has_wifi, ram, used):
        model = SplitHeap(ram, used)
        before = model.outside
        monkeypatch.setitem(sys.modules, "socketpool", sys if has_wifi else None)
        monkeypatch.setattr(heap, "bytearray", model.allocate, raising=False)
        for name, value in (("gc", model), ("PLATFORM", platform), ("_anchor", [])):
            monkeypatch.setattr(heap, name, value)
        heap.make_room()
        return model.size - used, before, model.outside

    return make_room


@pytest.mark.parametrize("ram", [140_000, 165_000, 195_000, 300_000, 490_000, 2_000_000])
@pytest.mark.parametrize(
    "platform, has_wifi", [("Espressif", True), ("RP2040", True), ("RP2350", False), ("", False)]
)
def test_it_never_takes_the_last_80_kb_from_wifi_or_sound(set_up, platform, has_wifi, ram):
    for used in range(40_000, ram, ram // 60)[:45]:
        _, before, after = set_up(platform, has_wifi, ram, used)
        assert after == before or after >= 80_000


@pytest.mark.parametrize(
    "board", [("RP2040", False, 195_000), ("RP2350", False, 490_000), ("Espressif", True, 2**21)]
)
def test_a_show_that_nearly_fills_a_step_gets_the_next(set_up, board):
    for used in range(50_000, 150_000, 5000):
        assert set_up(*board, used)[0] >= 39_000


def test_a_heap_that_cannot_grow_is_left_as_it_is(set_up):
    assert set_up("RP2040", False, 195_000, 190_000) == (5000, 0, 0)


NEARLY_FULL = """
import array, audiocore, audiopwmio, board, gc
from ws28anim import Player, Strip
from ws28anim.effects import Comet

def room():
    gc.collect()
    start = most = gc.mem_alloc()
    while gc.mem_alloc() >= most:  # Until the heap is full, and collects
        most = gc.mem_alloc()
        bytearray(500)
    return most - start

player = Player(Strip(board.D5, 60), Comet())
ballast = []
while gc.mem_alloc() < 110_000:
    ballast.append(bytearray(500))
    if len(ballast) % 20 == 0:
        gc.collect()
before = room()
player.update()
print(before, room())
speaker = audiopwmio.PWMAudioOut(board.D12)
speaker.play(audiocore.RawSample(array.array("H", bytes(8000))), loop=True)
print(speaker.playing)
"""


@needs_firmware
def test_on_the_firmware_the_room_is_made_and_sound_still_starts():
    before, after, playing = run_on_firmware(NEARLY_FULL).console.split()[:3]
    assert int(before) < 30_000 and int(after) > 60_000 and playing == "True"
