"""Run a show in simulation, and check its current, timing, logic level, speed and memory.

examples:
  ws28anim check code.py
  ws28anim check code.py --board feather_m4_express
  ws28anim check code.py --board rp2040 --seconds 300 --plot current.png
  ws28anim check code.py --board pi4 --chip WS2811C --supply-ma 2000
  ws28anim check code.py --board scorpio --fps 60 --strict --json

It exits with 1 on a fault: something that will not work, or is not safe.
"""

import argparse
import sys
from pathlib import Path

from ws28anim_host.check.plot import current_png
from ws28anim_host.check.report import report
from ws28anim_host.check.verdict import Verdict
from ws28anim_host.cli import options
from ws28anim_host.sim.machine import any_board
from ws28anim_host.text.errors import FAULT
from ws28anim_host.text.tables import as_json
from ws28anim_host.view import batch
from ws28anim_host.view.recording import Recording

_SECONDS = 60


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", nargs="?", type=Path, default=Path("code.py"), help="the show (default: code.py)")
    options.add_show_arguments(parser, f"how long to simulate (default: {_SECONDS})")
    add(
        "--supply-ma",
        type=options.number(1, 1e7),
        metavar="MA",
        help="what the supply gives: a fault if all the LEDs together draw more",
    )
    add(
        "--fps",
        type=options.number(0.01, 1000),
        help="a fault if the wire is too slow for it, and a warning if the board is",
    )
    add("--level-shifter", action="store_true", help="the data goes through one, so it is at 5 V")
    add("--plot", type=Path, metavar="FILE", help="save a .png of current against time")
    add("--timings", action="store_true", help="list the pulses' lengths, even if none is out")
    add("--json", action="store_true", help="print the figures and findings as JSON")
    add("--strict", action="store_true", help="exit with 1 on a warning too")


def run(arguments: argparse.Namespace) -> int:
    settings = options.show_settings(arguments.file, arguments, _SECONDS)
    plot = arguments.plot and options.picture_path(arguments.plot, "--plot", (".png",))
    recording = Recording(settings)
    batch.record(settings, recording, console=lambda: sys.stderr)
    verdict = Verdict(
        settings,
        recording,
        settings.board or any_board(),
        supply_ma=arguments.supply_ma,
        fps=arguments.fps,
        level_shifter=arguments.level_shifter,
    )
    if arguments.json:
        print(as_json(verdict.figures()))
    else:
        print("\n".join(report(verdict, all_timings=arguments.timings)))
    if plot and recording.supplies:
        batch.save(plot, current_png(recording))
        print(f"Wrote {plot}", file=sys.stderr)
    elif plot:
        print(f"With no frame to plot, {plot} was not written.", file=sys.stderr)
    return FAULT if verdict.count("fault") or (arguments.strict and verdict.count("warning")) else 0
