"""Size the supply, wires, fuses and data lines for a strip, before you buy or solder.

examples:
  ws28anim plan --chip WS2814C --count 100 --volts 12
  ws28anim plan --chip WS2812B --metres 5 --leds-per-metre 60
  ws28anim plan --chip WS2812B --leds 300 --budget-ma 2000      (with the limiter on)
  ws28anim plan --chip WS2811 --count 200 --volts 12 --metres 20 --fps 60 --board rp2040
  ws28anim plan --chip WS2811 --volts 12 --leds 350 --leds-per-ic 1 --strip-awg 22   (a string)

Give the length as --count, --leds or --metres. Give --metres beside one of the others for a
string whose LEDs are far apart. Every figure is an estimate; the plan lists what it assumes.
"""

import argparse
import math
from dataclasses import replace

from ws28anim.strip.options import LEDS_PER_IC
from ws28anim_host.cli.options import number, whole_number
from ws28anim_host.hardware.boards import find_board
from ws28anim_host.hardware.profiles import Profile, find_profile
from ws28anim_host.power import report
from ws28anim_host.power.build import Build
from ws28anim_host.power.power import USUAL_STRIP_AMPS, Load
from ws28anim_host.power.volts import checked_volts
from ws28anim_host.power.wire import THIN_WIRES, WIRES, Wire, wire_like
from ws28anim_host.text.errors import CommandError
from ws28anim_host.text.tables import as_json, listed

_MOST_ICS = 100_000
_USUAL_LEDS_PER_METRE = 60
_USUAL_BULBS_PER_METRE = 10
_USUAL_STRIP_OHMS = 0.3
_STRING_PITCH_METRES = 0.07  # ICs this far apart may be joined by wire
_WIRES = {wire.awg: wire for wire in THIN_WIRES + WIRES}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--chip", required=True, help="a name, or the path of a .toml profile")
    add("--volts", type=number(1, 60), help="5, 12 or 24; needed if the chip has a choice")
    length = parser.add_mutually_exclusive_group().add_argument
    length("--count", type=whole_number(1, _MOST_ICS), help="ICs")
    length("--leds", type=whole_number(1, _MOST_ICS), help="LEDs, as it is sold")
    add(
        "--leds-per-ic",
        type=whole_number(1, 100),
        metavar="N",
        help="1 for a string with an IC in each bulb (default: 1 at 5 V, 3 at 12 V, 6 at 24 V)",
    )
    add("--metres", "--meters", type=number(0.01, 10_000), metavar="M", help="the strip's length")
    add(
        "--leds-per-metre",
        "--leds-per-meter",
        type=number(0.1, 2000),
        metavar="N",
        help=f"default: {_USUAL_LEDS_PER_METRE}, or {_USUAL_BULBS_PER_METRE} for a string",
    )
    add("--budget-ma", type=number(1, 1e7), metavar="MA", help="plan for this, not the worst case")
    add("--fps", type=number(0.01, 1000), default=30, help="the frame rate wanted (default: 30)")
    add("--board", help="for its logic level and its frame rate: a name or a .toml file")
    add("--feed-metres", "--feed-meters", type=number(0.01, 1000), metavar="M", help="of each feed")
    add(
        "--strip-ohms",
        type=number(0.001, 10),
        metavar="OHMS",
        help=f"a metre of strip, there and back (default: {_USUAL_STRIP_OHMS}, or --strip-awg's)",
    )
    add(
        "--strip-awg",
        type=int,
        choices=sorted(_WIRES),
        metavar="AWG",
        help="the wire between a string's bulbs, such as 22. Each bulb is taken to have an IC",
    )
    add(
        "--strip-amps",
        type=number(0.25, 20),
        metavar="A",
        help=f"what the strip's copper, leads and plugs all carry (default: {USUAL_STRIP_AMPS})",
    )
    add("--channel-ma", type=number(0.1, 500), metavar="MA", help="measured, for one channel")
    add("--idle-ma", type=number(0, 100), metavar="MA", help="measured, for one dark IC")
    add("--json", action="store_true", help="print the figures as JSON")


def run(arguments: argparse.Namespace) -> int:
    profile = find_profile(arguments.chip)
    if arguments.channel_ma:
        profile = replace(profile, channel_ma=(arguments.channel_ma,))
    volts = checked_volts(arguments.volts, profile)
    per_ic = arguments.leds_per_ic or (1 if arguments.strip_awg else LEDS_PER_IC[volts])
    count, metres = _length(arguments, volts, per_ic)
    wire = _string_wire(arguments, metres / count)
    build = Build(
        profile=profile,
        load=_load(arguments, profile, volts, count, metres, wire),
        leds_per_ic=per_ic,
        string_wire=wire,
        fps=arguments.fps,
        board=None if arguments.board is None else find_board(arguments.board),
        feed_metres=arguments.feed_metres,
        measured=bool(arguments.channel_ma),
        ics_are_guessed=not (arguments.count or arguments.leds_per_ic),
    )
    if arguments.json:
        words = {"warnings": [*report.warnings(build)], "assumed": [*report.assumptions(build)]}
        print(as_json(build.figures() | words))
    else:
        print("\n".join(report.report(build)))
    return 0


def _string_wire(arguments: argparse.Namespace, pitch_metres: float) -> Wire | None:
    if arguments.strip_awg:
        return _WIRES[arguments.strip_awg]
    if arguments.strip_ohms and not arguments.strip_amps and pitch_metres >= _STRING_PITCH_METRES:
        return wire_like(arguments.strip_ohms)
    return None


def _load(
    arguments: argparse.Namespace,
    profile: Profile,
    volts: int,
    count: int,
    metres: float,
    wire: Wire | None,
) -> Load:
    idle = profile.idle_at(volts) if arguments.idle_ma is None else arguments.idle_ma
    if arguments.budget_ma is not None and arguments.budget_ma <= idle * count:
        raise CommandError(
            f"--budget-ma {arguments.budget_ma:g}: the ICs draw about {idle * count:g} mA with "
            "every LED off, so give more than that"
        )
    ohms, amps = _USUAL_STRIP_OHMS, arguments.strip_amps or USUAL_STRIP_AMPS
    if wire:
        ohms, amps = 2 * wire.ohms_per_m, min(amps, wire.most_amps)
    lit = sum(profile.rgbw_ma)
    ohms = arguments.strip_ohms or ohms
    return Load(count, volts, lit, idle, metres, ohms, arguments.budget_ma, amps)


def _length(arguments: argparse.Namespace, volts: int, per_ic: int) -> tuple[int, float]:
    """Return the number of ICs and the metres that they take."""
    leds, metres = arguments.leds, arguments.metres
    is_string = arguments.strip_awg or (per_ic == 1 and volts > 5)
    usual = _USUAL_BULBS_PER_METRE if is_string else _USUAL_LEDS_PER_METRE
    density = arguments.leds_per_metre or usual
    if leds and leds % per_ic:
        nearest = [each for each in (leds - leds % per_ic, leds + -leds % per_ic) if each]
        raise CommandError(
            f"--leds {leds}: each IC drives {per_ic} LEDs, so give "
            f"{listed(nearest, ' or ')}. If each LED has its own IC, give --leds-per-ic 1."
        )
    count: int = arguments.count or (leds or 0) // per_ic
    if count and metres and arguments.leds_per_metre:
        raise CommandError("give two of the count, --metres and --leds-per-metre, not all three")
    if count:
        return count, metres or count * per_ic / density
    if not metres:
        raise CommandError("give the length, as --count (ICs), --leds or --metres")
    if not arguments.leds_per_metre:
        raise CommandError("--metres needs --leds-per-metre, which is often 30, 60 or 144")
    count = math.ceil(round(metres * density / per_ic, 6))
    if count > _MOST_ICS:
        raise CommandError(f"that is {count} ICs, and a plan may have {_MOST_ICS}")
    return count, metres
