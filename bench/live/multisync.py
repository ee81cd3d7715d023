"""How closely MultiSync follows a simulated FPP: python bench/live/multisync.py

Twenty songs of three minutes, from two seconds into each. The crystals are 100 ppm apart,
packets take 2 to 80 ms, and one in five is lost. The board draws 60 frames a second.
"""

import sys
import tempfile
from pathlib import Path

_TESTS = Path(__file__).resolve().parents[2] / "tests"
sys.path += [str(_TESTS), str(_TESTS / "live")]

from fpp_leader import follow  # noqa: E402

for step_ms in (50, 25):
    with tempfile.TemporaryDirectory() as folder:
        songs = [follow(Path(folder), step_ms, 180, seed) for seed in range(20)]
    errors = [abs(error) for song in songs for error in song]
    within = sum(error <= 1 for error in errors) / len(errors)
    print(f"{step_ms} ms frames: within one {within:.2%} of the time, {max(errors)} at worst")
