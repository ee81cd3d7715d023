"""What following a leader adds to a frame, beside playing the same clip. Run it on the emulator:

python bench/live/multisync_cost.py
"""

import sys
from pathlib import Path

_TESTS = Path(__file__).resolve().parents[2] / "tests"
sys.path += [str(_TESTS), str(_TESTS / "live")]

from fpp_leader import on_firmware  # noqa: E402

TIMING = """
import time

class Nowhere:
    open = write = close = lambda self, *arguments: None

for name, animation in (("Clip", Clip("clips/song.fseq")), ("MultiSync", live)):
    player = Player(Strip(Nowhere(), 100), animation, fps=None, clock=clock)
    began = time.monotonic_ns()
    for frame in range(200):
        if frame % 25 == 0 and animation is live:
            port.waiting.append((PACKETS[frame // 25], SENDER))
        clock.advance(0.02)
        player.update()
    print(name, (time.monotonic_ns() - began) / 200e6, "ms a frame")
"""

print(on_firmware(TIMING))
