"""Every effect's frame rate and heap on the emulated board, beside those of another version.

    python bench/effects/compare.py                       every effect
    python bench/effects/compare.py --against OLD         beside the source tree in OLD
    python bench/effects/compare.py --against OLD Fire    only some

Each plays as code.py here says, on a fresh heap, from the whole library compiled: on 300 pixels,
and on 16 x 16 if it draws in two dimensions. With --against, it fails if one is more than a tenth
slower or larger. docs/emulator.md says how to set the emulator up.
"""

import argparse
import re
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
sys.path += [str(ROOT / folder) for folder in ("tests", "tests/sound", "bench/heap")]

import heap  # noqa: E402
import numpy as np  # noqa: E402
import tracks  # noqa: E402
from sound_rig import NAMES as SOUND_EFFECTS  # noqa: E402

from firmware import run_on_firmware  # noqa: E402
from ws28anim import effects  # noqa: E402

Case = tuple[str, int, int, bool]
Costs = dict[tuple[str, str], list[float]]

LEEWAY = 0.1
NEXT = "import supervisor\nsupervisor.set_next_code_file({!r})\nsupervisor.reload()\n"


def cases(names: list[str]) -> list[Case]:
    found = []
    for name in names:
        hears = name in SOUND_EFFECTS
        found.append((name, 300, 1, hears))
        if hears or getattr(effects, name)()._planar:
            found.append((name, 16, 16, hears))
    return found


def costs(tree: Path, wanted: list[Case]) -> Costs:
    """One boot runs them all, as each program hands over to the next."""
    files: dict[str, str | bytes] = {**heap.compiled(heap.sources_in(tree / "lib"))}
    with tempfile.TemporaryDirectory() as folder:
        # A board hears only a moment in each frame, so the drum is long. The tune keeps it busy.
        drum = tracks.tone(70, 4, 0.7, 16000) * (np.arange(64000) % 8000 < 2000)
        music = drum + tracks.tone(500, 4, 0.1, 16000)
        files["song.wav"] = Path(tracks.save(Path(folder, "a.wav"), music, 16000)).read_bytes()
    program = (HERE / "code.py").read_text(encoding="utf-8")
    for at, case in enumerate(wanted):
        own = re.sub("(?m)^(NAME, .* = ).*", rf"\1{case}", program)
        files[f"case{at}.py"] = own + NEXT.format(f"case{at + 1}.py")
    files[f"case{len(wanted)}.py"] = "print('all measured')"
    limits = {"seconds": 20 * len(wanted), "until": "all measured"}
    run = run_on_firmware(NEXT.format("case0.py"), files=files, form="none", **limits)
    rows = [line.split()[1:] for line in run.console.splitlines() if line.startswith("cost ")]
    return {(name, shape): [*map(float, figures)] for name, shape, *figures in rows}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", default=[*effects.__all__, *SOUND_EFFECTS])
    parser.add_argument("--against", type=Path, help="a folder with another version's lib/ in it")
    arguments = parser.parse_args()
    wanted = cases(arguments.names)
    ours = costs(ROOT, wanted)
    theirs = costs(arguments.against, wanted) if arguments.against else {}
    print("effect | pixels | fps | bytes of heap | ms to start")
    worse = []
    for case, figures in ours.items():
        cells = [f"{figure:.0f}" for figure in figures]
        if theirs:
            changes = [new / old - 1 for new, old in zip(figures, theirs[case], strict=True)]
            cells = [f"{cell} ({change:+.0%})" for cell, change in zip(cells, changes, strict=True)]
            if max(-changes[0], changes[1]) > LEEWAY:
                worse.append(" ".join(case))
        print(*case, *cells, sep=" | ")
    if worse:
        sys.exit("More than a tenth slower or larger: " + ", ".join(worse))


if __name__ == "__main__":
    main()
