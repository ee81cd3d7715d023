"""Run code.py on the emulated board, with music on its analogue pins: emulated.py Bars Glow ...

With no names, it runs every effect. docs/emulator.md says how to set the emulator up.

It plays through PioOutput with fps=None. The PDM microphone is a stand-in that takes as long as a
real one. An analogue one has new sound at most 66 times a second.
"""

import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path += [str(HERE.parents[1] / "tests"), str(HERE.parents[1] / "tests" / "sound")]

import tracks  # noqa: E402

from firmware import run_on_firmware  # noqa: E402

# The tone keeps the gate open, as silence is quicker to work out.
music = tracks.analog(tracks.track(120, 4, rate=16000)[0] + tracks.tone(500, 4, 0.15, 16000))
code = (HERE / "code.py").read_text(encoding="utf-8")
for name in sys.argv[1:] or "Glow Rings Splash Waterfall Bloom Surge BassFire Bars".split():
    run = run_on_firmware(code.replace('"Bars"', repr(name)), files={"analog.raw": music})
    print(run.console.split("\n\n")[0])
