"""Measure the heap of the shows in shows/, on CircuitPython in the emulated Feather RP2040.

    python bench/heap/heap.py [--peer LIB_FOLDER] [--start] [SHOW.py ...]

It needs WS28ANIM_FIRMWARE and WS28ANIM_BOOTROM. Libraries run as .mpy, with
ulab hidden. A show is a code.py that ends in `while True:` and a call that is true on each frame.
"""

import argparse
import os
import re
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path

from ws28anim_host.deploy.linker import MPY_CROSS_FLAGS, link

_HERE = Path(__file__).resolve().parent
_LIBRARY = _HERE.parents[1] / "lib"
sys.path.append(str(_HERE.parent / "emulator"))

import emulator  # type: ignore[import-not-found]  # noqa: E402

_FRAMES = 24  # Each item of the playlists plays
_STEP = 512

_MEASURED = """\
import gc, sys
sys.modules["ulab"] = sys
{cap}
most = frames = 0
gc.collect()
before = gc.mem_alloc()
{set_up}
while frames < {frames}:
    if {frame}:
        frames += 1
        if frames % 3 == 0:
            gc.collect()
            most = max(most, gc.mem_alloc() - before)
print("heap", most)
"""

# Takes all of the heap but one free stretch, which is what a small board has.
CAP = """\
gc.collect()
hole = [None] * ({size} // 4)
ballast = [None] * 400
at, size = 0, 65536
while size >= 16:
    try:
        ballast[at] = b"x" * (size - 1) if size > 16 else (at, at)
        at += 1
    except MemoryError:
        size //= 2
hole.clear()
"""

Files = dict[str, bytes]


def compiled(sources: Mapping[str, str], flags: Iterable[str] = ()) -> Files:
    """Sources as .mpy, by their path. In the drive's root they come before anything in lib/."""
    encoded = {name: text.encode() for name, text in sources.items()}
    return emulator.compiler().compile_all(encoded, *flags)  # type: ignore[no-any-return]


def sources_in(folder: Path) -> dict[str, str]:
    paths = sorted(folder.rglob("*.py"))
    return {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in paths}


def playing(show: Path, files: Files, cap: int | None = None) -> int | None:
    """The most bytes in use between frames, or None if the show runs out of `cap` bytes."""
    set_up, _, frame = show.read_text("utf-8").rpartition("while True:")
    code = _MEASURED.format(
        cap=CAP.format(size=cap) if cap else "", set_up=set_up, frame=frame.strip(), frames=_FRAMES
    )
    firmware, bootrom = os.environ["WS28ANIM_FIRMWARE"], os.environ["WS28ANIM_BOOTROM"]
    console = emulator.run(code, firmware, bootrom, form="none", files=files, seconds=60).console
    if found := re.search(r"^heap (\d+)", console, re.MULTILINE):
        return int(found[1])
    if cap and "MemoryError" in console:
        return None
    raise emulator.EmulatorError(console)


def to_start(show: Path, files: Files, in_use: int) -> int:
    """The smallest free heap in which the show starts and plays, so fragmentation counts."""
    low = in_use // _STEP
    while True:
        high = top = low + 16
        while high - low > 1:
            middle = (low + high) // 2
            if playing(show, files, middle * _STEP) is None:
                low = middle
            else:
                high = middle
        if high < top:
            return high * _STEP


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("shows", nargs="*", type=Path, help="by default, those in shows/")
    parser.add_argument(
        "--peer", type=Path, help="a lib/ with the source of adafruit_led_animation"
    )
    parser.add_argument("--start", action="store_true", help="also find the heap needed to start")
    args = parser.parse_args()
    for variable in ("WS28ANIM_FIRMWARE", "WS28ANIM_BOOTROM"):
        if not os.environ.get(variable):
            sys.exit(f"Set {variable}: see docs/emulator.md.")
    whole = compiled(sources_in(_LIBRARY))
    print(f"{'Show':20}{'Library':12}{'Playing':>8}{'To start' if args.start else '':>10}")
    for show in args.shows or sorted((_HERE / "shows").glob("*.py")):
        if not show.stem.startswith("peer_"):
            slim = compiled(link(show, has_ulab=False), MPY_CROSS_FLAGS)
            builds = {"slimmed": slim, "whole": whole}
        elif args.peer:
            builds = {"peer": compiled(sources_in(args.peer))}
        else:
            continue
        for build, files in builds.items():
            in_use = playing(show, files) or 0
            start = to_start(show, files, in_use) if args.start else ""
            print(f"{show.stem:20}{build:12}{in_use:8}{start:>10}", flush=True)


if __name__ == "__main__":
    main()
