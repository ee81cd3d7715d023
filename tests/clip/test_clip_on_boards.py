"""Clips on MicroPython, on ulab and on CircuitPython's firmware."""

from functools import partial

import pytest

from firmware import needs_firmware, run_on_firmware
from fseq_files import fseq, patched
from interpreters import run_cpython, run_micropython, run_ulab

FRAMES = [bytes((at * 21 + frame * 5) % 256 for at in range(12)) for frame in range(3)]
PICTURE = fseq(FRAMES, size=(2, 2))
FILES = {"a.fseq": PICTURE, "short.fseq": PICTURE[:-1], "huge.fseq": patched(PICTURE, 17, b"\xff")}

SHOW = """
from ws28anim import Player, Strip
from ws28anim.clip import Clip, reading
from ws28anim.compose import Playlist
from ws28anim.effects import Solid
from ws28anim.layout import Matrix
from ws28anim.testing import FakeClock, MockOutput

opened = []
def watched(*arguments):
    opened.append(open(*arguments))
    return opened[-1]
reading.open = watched

def is_open(file):
    try:
        return bool(file.seek(1))
    except (OSError, ValueError):
        return False

output, clock = MockOutput(), FakeClock()
show = Playlist(Clip("a.fseq", loop=False), (Solid(0), 1), Clip("a.fseq")).on(Matrix(2, 2))
strip = Strip(output, 4, chip="WS2812B", brightness=1, budget_ma=None)
player = Player(strip, show, clock=clock)
for _ in range(4):
    player.update()
    print(list(output.frames[-1]))
    clock.advance(0.05)
print(sum(map(is_open, opened)), "open")
for name in ("short", "huge", "gone"):
    try:
        Clip(name + ".fseq")
    except ValueError as error:
        print(error)
"""


def check(printed):
    lines = printed.splitlines()
    for line, frame in zip(lines[:4], [*FRAMES, bytes(12)], strict=True):
        levels = [frame[pixel * 3 + at] for pixel in (0, 1, 3, 2) for at in (1, 0, 2)]
        light = [round((level / 255) ** 2.2 * 255) for level in levels]
        assert [int(byte) for byte in line[1:-1].split(",")] == pytest.approx(light, abs=1)
    assert lines[4] == "0 open"
    assert "cut short" in lines[5] and "damaged" in lines[6] and "beside code.py" in lines[7]


@pytest.mark.parametrize("run", [run_micropython, run_ulab, partial(run_cpython, numpy=False)])
def test_on_an_interpreter(run):
    saving = f"for name, data in {FILES!r}.items():\n  with open(name, 'wb') as f: f.write(data)\n"
    check(run(saving + SHOW))


@needs_firmware
def test_on_firmware():
    check(run_on_firmware(SHOW.replace("file.seek(1)", "file.read(1) + b'.'"), files=FILES).console)


@needs_firmware
def test_a_frame_allocates_less_than_its_size():
    code = """
import gc
from ws28anim import Player, Strip
from ws28anim.clip import Clip
from ws28anim.testing import FakeClock, MockOutput

class Nowhere(MockOutput):
    def write(self, data):
        pass

clock = FakeClock()
player = Player(Strip(Nowhere(), 1000, budget_ma=None), Clip("a.fseq"), clock=clock)
player.update()
gc.collect()
gc.disable()
before = gc.mem_alloc()
for _ in range(10):
    clock.advance(0.05)
    player.update()
print((gc.mem_alloc() - before) // 10)
"""
    files = {"a.fseq": fseq([bytes([level]) * 3000 for level in range(4)])}
    assert 0 < int(run_on_firmware(code, files=files).console.split()[0]) < 3000


WHITE = """
from ws28anim import Player, Strip
from ws28anim.clip import Clip
from ws28anim.testing import MockPixels

colors = [(at % 256, at * 7 % 256, at * 13 % 256) for at in range(1001)]
pixels = MockPixels()
strip = Strip(pixels, 1001, chip="SK6812-RGBW", gamma=1, brightness=1, budget_ma=None)
Player(strip, Clip("a.fseq")).update()
print(sum(
    pixel == tuple(level - min(color) for level in color) + (min(color),)
    for pixel, color in zip(pixels, colors)
))
"""


def test_white_is_extracted_all_along_a_long_strip():
    data = fseq([bytes(at * step % 256 for at in range(1001) for step in (1, 7, 13))])
    saving = f"with open('a.fseq', 'wb') as f: f.write({data!r})\n"
    assert int(run_ulab(saving + WHITE)) == 1001
