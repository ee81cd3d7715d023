"""How ordinary builds play on the emulated Feather RP2040, after a plain `ws28anim deploy`.

    python bench/builds/table.py [WORD ...]

It needs WS28ANIM_FIRMWARE and WS28ANIM_BOOTROM. With words, it runs only the rows that have one.
A frame rate is the mean on the pin. The exit code is 1 if a row misses its target.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import pairwise
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
sys.path += [str(HERE.parent / name) for name in ("emulator", "model")]

import emulator  # noqa: E402
import shows  # noqa: E402
from measure import measure, on_firmware  # noqa: E402

Result = tuple[str, bool]

WAVES = "Paint((wave(3 * x - t / 2) + wave(7 * x + t / 3)) / 2, 'ocean')"


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


M0_EXAMPLE = read(ROOT / "examples" / "feather_m0.py")
M0_EXAMPLE = M0_EXAMPLE.replace("while True:", "if True:").replace("run(6)", "run(1)")


def first_frame(most_seconds: float) -> Result:
    files = emulator.deployed({"code.py": read(ROOT / "code.py")})
    code = "import time; print(time.monotonic_ns())\n" + files.pop("code.py").decode()
    run = on_firmware(code, files=files, form="none", frames=2)
    seconds = (run.pin("D5").frames[0].start - int(run.console.split()[0])) / 1e9
    return f"{seconds:.2f} s", seconds < most_seconds


def plays(source: str, least_fps: float, form: str = "deployed") -> Result:
    real = measure(source, form)
    if real.dies:
        return "MemoryError", False
    longest_ms = max(after - before for before, after in pairwise(real.starts)) / 1e6
    figures = f"{real.fps:.1f} fps, longest frame {longest_ms:.0f} ms, {real.free // 1000} kB free"
    return f"{figures}, {'slimmed' if real.is_slimmed else 'whole'}", real.fps >= least_fps


def second_deploy(most_seconds: float) -> Result:
    with tempfile.TemporaryDirectory() as drive:
        command = [sys.executable, "-P", "-m", "ws28anim_host", "deploy", ROOT, "--drive", drive]
        subprocess.run(command, check=True, capture_output=True)
        start = time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        seconds = time.perf_counter() - start
    return f"{seconds:.1f} s on this computer", seconds < most_seconds


def limited(animation: str, count: int, chip: str, *, pio: bool = False, seconds: float = 4) -> str:
    """Gamma is on, and the budget is low enough for the limiter to act."""
    pin = "PioOutput(board.D5)" if pio else "board.D5"
    strip = f"Strip({pin}, {count}, chip={chip!r}, brightness=0.5, budget_ma={count + 500})"
    return shows.program(f"player = Player({strip}, {animation}, fps=None)\nplayer.run({seconds})")


def each_in_turn(names: list[str], count: int, chip: str) -> str:
    return limited(shows.playlist(names), count, chip, seconds=len(names) / 2 + 1)


ROWS: list[tuple[str, str, Callable[[], Result]]] = [
    ("code.py's first frame", "under 1 s", partial(first_frame, 1)),
    ("tree.py", "25 fps", partial(plays, read(HERE / "tree.py"), 25)),
    ("panel.py", "42 fps", partial(plays, read(HERE / "panel.py"), 42)),
    ("four_looks.py", "82 fps", partial(plays, read(HERE / "four_looks.py"), 82)),
    ("Two waves, neopixel_write", "60 fps", partial(plays, limited(WAVES, 300, "WS2811C"), 60)),
    (
        "Two waves, PioOutput",
        "98 fps",
        partial(plays, limited(WAVES, 300, "WS2811C", pio=True), 98),
    ),
    ("37 effects, 300 px", "plays", partial(plays, each_in_turn(shows.ALL, 300, "WS2814C"), 0)),
    (
        "Ten heaviest, 1024 px",
        "plays",
        partial(plays, each_in_turn(shows.HEAVY, 1024, "WS2811C"), 0),
    ),
    ("A user's Fire2012", "60 fps", partial(plays, read(HERE / "flames.py"), 60)),
    ("A user's ripple tank", "55 fps", partial(plays, read(HERE / "ripples.py"), 55)),
    ("A user's 20 particles", "42 fps", partial(plays, read(HERE / "particles.py"), 42)),
    ("The M0's example", "plays", partial(plays, M0_EXAMPLE, 0, "m0")),
    ("A second deploy", "under 3 s", partial(second_deploy, 3)),
]


def main() -> None:
    rows = [row for row in ROWS if any(word in row[0] for word in sys.argv[1:] or [""])]
    print("Build | Target | Result")
    all_met = True
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda row: row[2](), rows[:-1]))
    results.append(rows[-1][2]())  # Alone, as the last row is timed on the computer
    for (name, target, _), (figures, met) in zip(rows, results, strict=True):
        print(name, target, figures, "met" if met else "MISSED", sep=" | ")
        all_met &= met
    sys.exit(0 if all_met else 1)


if __name__ == "__main__":
    main()
