"""Whether large shows keep playing on an emulated Feather RP2040.

    python bench/memory/memory.py

It needs WS28ANIM_FIRMWARE, WS28ANIM_BOOTROM and WS28ANIM_MPY_CROSS. Each show is a fresh boot, with
lib/ as .py files. One that misses its target is tried slimmed and compiled too, and the exit
code is then 1.
"""

import os
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path

from ws28anim import effects
from ws28anim.formula.effect import FormulaEffect
from ws28anim_host.deploy.linker import MPY_CROSS_FLAGS, link

HERE = Path(__file__).resolve().parent
sys.path += [str(HERE.parent / name) for name in ("emulator", "heap")]

import emulator  # noqa: E402
import heap  # noqa: E402

OUTPUTS = {
    "neopixel_write": "pin = board.D5",
    "PioOutput": "from ws28anim.outputs.pio import PioOutput\npin = PioOutput(board.D5)",
}
FOR_A_MATRIX = ["Fire", "Fireworks", "Noise", "Plasma", "Rain", "Text"]
PANEL = "from ws28anim.layout import Matrix\npanel = Matrix(32, 16)"
LARGE = ["Life", "Snow", "Starfield"]  # Left out of the longest playlist
LONG = 1024
LARGEST_BLOCK = 1024

SHOW = """\
import gc
import board
from supervisor import ticks_ms
from ws28anim import Player, Strip
from ws28anim.compose import Fade, Playlist
from ws28anim.effects import {names}
{set_up}
strip = Strip(pin, {count}, chip="{chip}", brightness=0.5, budget_ma=2000)
show = Playlist({items}, duration=1, transition=Fade(0.5), times={rounds})
player = Player(strip, show, fps=None)
player.update()
longest = 0
while not player.finished:
    before = ticks_ms()
    player.update()
    longest = max(longest, (ticks_ms() - before) & 0x1FFFFFFF)
gc.collect()
print(longest, gc.mem_free(), sep=" | ")
"""


def on_board(code: str, files: Mapping[str, str | bytes]) -> str:
    firmware, bootrom = os.environ["WS28ANIM_FIRMWARE"], os.environ["WS28ANIM_BOOTROM"]
    return emulator.run(code, firmware, bootrom, files=files, seconds=600).console


def rows_in(console: str) -> list[list[str]]:
    if "Traceback" in console:
        sys.exit(console)
    return [line.split(" | ") for line in console.splitlines() if " | " in line]


def slimmed(code: str) -> dict[str, bytes]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "code.py").write_text(code, encoding="utf-8")
        return heap.compiled(link(Path(folder, "code.py"), has_ulab=True), MPY_CROSS_FLAGS)


def play(code: str, files: dict[str, bytes]) -> tuple[float | None, str]:
    """The longest frame if the whole show played, and what happened in words."""
    console = on_board(code, files)
    if "MemoryError" in console:
        return None, "too large"
    if "memory ran out" in console:
        return None, "skips parts"
    ((longest, free),) = rows_in(console)
    return int(longest), f"{longest} ms, {int(free) // 1000} kB free"


def show(title: str, names: list[str], count: int, chip: str, most_ms: float) -> bool:
    """Print a row for each output, and return whether both met the target."""
    met, on_panel = True, names is FOR_A_MATRIX
    rounds = 3 if len(names) <= 10 else 1  # The emulator takes six seconds to play one
    for output, set_up in OUTPUTS.items():
        code = SHOW.format(
            names=", ".join(names),
            set_up=f"{set_up}\n{PANEL}" if on_panel else set_up,
            items=", ".join(name + ("().on(panel)" if on_panel else "()") for name in names),
            count=count,
            chip=chip,
            rounds=rounds,
        )
        longest, dragged = play(code, {})
        good = longest is not None and longest <= most_ms
        slim = "" if good else play(code, slimmed(code))[1]
        print(title, output, dragged, slim, "met" if good else "MISSED", sep=" | ", flush=True)
        met = met and good
    return met


def main() -> None:
    # Formulas are far larger, and bench/formula/playlist.py measures them.
    names = [
        each for each in effects.__all__ if not issubclass(getattr(effects, each), FormulaEffect)
    ]
    blocks = {"blocks.py": (HERE / "blocks.py").read_text(encoding="utf-8")}
    rows = rows_in(on_board(f"import blocks\nblocks.measure({names}, {LONG})", blocks))
    held = {name: int(size) for name, size, _ in rows}
    largest = max(int(block) for _, _, block in rows)
    heaviest = sorted(held, key=held.__getitem__, reverse=True)[:10]
    print("Heaviest, in bytes with their code:", *(f"{name} {held[name]}" for name in heaviest))
    neediest = [name for name, _, block in rows if int(block) == largest]
    print(f"A steady frame of {LONG} pixels needs no block over {largest} bytes:", *neediest)

    plain = [name for name in names if name not in LARGE]
    print("show | output | longest frame as .py | slimmed | target")
    met = [
        largest <= LARGEST_BLOCK,
        show(f"Ten heaviest, {LONG} pixels", heaviest, LONG, "WS2811C", float("inf")),
        show("Six for a matrix, 32 x 16", FOR_A_MATRIX, 512, "WS2812B", 80),
        show("The first 25, 300 pixels", plain[:25], 300, "WS2814C", 60),
        show(f"All {len(plain)}, 60 pixels", plain, 60, "WS2811", float("inf")),
        show(f"All {len(plain)}, 300 pixels", plain, 300, "WS2814C", 60),
    ]
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
