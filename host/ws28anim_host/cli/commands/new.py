"""Write a starter code.py for a board and a chip.

examples:
  ws28anim new
  ws28anim new --board rp2040 --chip WS2814C --count 100 --volts 12 --budget-ma 3000
  ws28anim new porch.py --board m4 --pin D6 --leds 150 --volts 12
  ws28anim new --volts 12 --leds 350 --leds-per-ic 1 --budget-ma 5000    (an IC in each bulb)
  ws28anim new find.py --order-finder            (when red comes out green)
"""

import argparse
import os
import re
import shlex
import subprocess
from collections.abc import Iterator
from pathlib import Path

from ws28anim import Chip, Strip
from ws28anim._support.checks import MAX_PIXELS
from ws28anim.strip.options import LEDS_PER_IC
from ws28anim.testing import MockOutput
from ws28anim_host.cli import outfile
from ws28anim_host.cli.options import whole_number
from ws28anim_host.deploy.starter import Starter
from ws28anim_host.hardware.boards import Board, find_board
from ws28anim_host.hardware.chip_table import chip_arguments
from ws28anim_host.hardware.profiles import find_profile
from ws28anim_host.power.volts import checked_volts
from ws28anim_host.text.errors import CommandError, suggestion
from ws28anim_host.text.tables import wrapped

_COUNT = 50


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", nargs="?", type=Path, default=Path("code.py"), help="a .py file, or its folder")
    add("--board", help="a name or a .toml file (default: a show for any board)")
    add("--chip", default="WS2811", help="a name or a .toml file (default: WS2811)")
    add("--pin", help="the data pin (default: the board's usual one)")
    length = parser.add_mutually_exclusive_group().add_argument
    pixels = whole_number(1, MAX_PIXELS)
    length("--count", type=pixels, metavar="N", help=f"ICs on the strip (default: {_COUNT})")
    length("--leds", type=pixels, metavar="N", help="or its LEDs, as it is sold")
    add(
        "--leds-per-ic",
        type=whole_number(1, 100),
        metavar="N",
        help="1 for a string with an IC in each bulb (default: 1 at 5 V, 3 at 12 V, 6 at 24 V)",
    )
    add("--volts", type=int, choices=(5, 12, 24), help="default: the chip's usual supply")
    add(
        "--budget-ma",
        type=whole_number(1, 1_000_000),
        default=500,
        metavar="MA",
        help="what the supply and wires can carry (default: 500)",
    )
    add("--order", help="the colour order, if not the chip's")
    add("--order-finder", action="store_true", help="write a program that finds the colour order")
    add("--force", action="store_true", help="replace the file if it exists")


def run(arguments: argparse.Namespace) -> int:
    path: Path = arguments.file
    if path.is_dir() or not path.suffix:
        path /= "code.py"
    if path.suffix != ".py":
        raise CommandError(f"{path}: the name must end in .py")
    starter = _starter(arguments)
    source = starter.order_finder() if arguments.order_finder else starter.show()
    outfile.write(path, source.encode(), arguments.force)
    board = starter.board
    pin = starter.pin or (board.data_pin if board else "D5 (GP0 on a Pico, D18 on a Raspberry Pi)")
    pin = "MOSI" if starter.output == "SpiOutput" else pin
    print(f"Wrote {path} for {starter.count} {starter.profile.name} pixels on {pin}.")
    if not arguments.order_finder:
        for note in _notes(starter, arguments):
            print(wrapped(note, "Note: "))
    print("Next:")
    name = _quoted(str(path))
    on_board = f" --board {_quoted(arguments.board)}" if board else ""
    if not arguments.order_finder:
        print(f"  ws28anim preview {name}{on_board}")
        print(
            f"  ws28anim check {name}{on_board or ' --board rp2040   # or yours: ws28anim boards'}"
        )
    print(f"  python {name}" if board and board.is_linux else f"  ws28anim deploy {name}")
    if arguments.order_finder and not (board and board.is_linux):
        print("Then open the board's serial console and press Enter.")
    return 0


def _notes(starter: Starter, arguments: argparse.Namespace) -> Iterator[str]:
    if starter.output == "SpiOutput" and starter.board:
        enable = " Switch SPI on first, in raspi-config." if starter.board.is_linux else ""
        yield f"wire the strip to MOSI, as SPI keeps to this chip's timing on this board.{enable}"
    elif starter.misses and not starter.output:
        yield (
            f"this pin's pulses miss the chip's datasheet ({', '.join(starter.misses)}). That "
            "often works. If the strip flickers, see docs/outputs.md."
        )
    if arguments.leds and not arguments.leds_per_ic and starter.leds_per_ic > 1:
        yield (
            f"this takes each IC to drive {starter.leds_per_ic} LEDs. If every LED has its own, "
            "as in most pixel strings, give --leds-per-ic 1."
        )
    if starter.white_fraction < 1:
        percent = starter.white_fraction * 100
        yield (
            f"the budget of {starter.budget_ma} mA dims full white to "
            f"{'under 1' if percent < 1 else int(percent)}%. If your supply and wires can carry "
            "more, give --budget-ma. `ws28anim plan` sizes them."
        )


def _quoted(word: str) -> str:
    return subprocess.list2cmdline([word]) if os.name == "nt" else shlex.quote(word)


def _starter(arguments: argparse.Namespace) -> Starter:
    board = find_board(arguments.board) if arguments.board is not None else None
    profile = find_profile(arguments.chip)
    if arguments.volts and profile.volts:
        checked_volts(arguments.volts, profile)
    try:  # the library's own checks, so that the file cannot fail them on the board
        strip = Strip(
            MockOutput(),
            None if arguments.leds else arguments.count or _COUNT,
            leds=arguments.leds,
            leds_per_ic=arguments.leds and arguments.leds_per_ic,
            chip=Chip(*chip_arguments(profile)),  # type: ignore[arg-type]
            order=arguments.order,
            volts=arguments.volts,
            budget_ma=None,
        )
    except ValueError as error:
        raise CommandError(str(error).replace("leds_per_ic=", "--leds-per-ic ")) from None
    most = board.waveform.max_bytes // len(strip.order) if board and profile.khz == 800 else 0
    if board and 0 < most < len(strip):
        raise CommandError(f"the {board.name} can send {most} pixels on a pin, not {len(strip)}")
    pin = _pin(arguments.pin, board) if arguments.pin is not None else None
    volts, order = int(strip.volts), arguments.order and strip.order
    per_ic = arguments.leds_per_ic or LEDS_PER_IC[volts]
    starter = Starter(board, profile, pin, len(strip), volts, arguments.budget_ma, order, per_ic)
    if starter.white_fraction < 0 and not arguments.order_finder:
        raise CommandError(
            f"--budget-ma is {starter.budget_ma}: the ICs draw about {starter.dark_ma:.0f} mA with "
            "every LED off. Set --budget-ma to more than that, if your supply and wires carry it"
        )
    return starter


def _pin(typed: str, board: Board | None) -> str:
    pin = typed.strip().upper().removeprefix("BOARD.")
    if not re.fullmatch(r"[A-Z][A-Z0-9_]*", pin):
        raise CommandError(f"--pin {typed!r}: give its name in `board`, such as D5")
    if board and pin not in board.pins:
        raise CommandError(f"the {board.name} has no pin {pin}.{suggestion(pin, board.pins)}")
    if board and board.waveform.pins and not board.is_among(pin, board.waveform.pins):
        raise CommandError(f"the {board.name} can send only on {', '.join(board.waveform.pins)}")
    return pin
