"""List the chips, or show all that is known about one.

examples:
  ws28anim chips
  ws28anim chips ws2814c
  ws28anim chips my-chip.toml        (checks your own profile, and prints it for code.py)
"""

import argparse
from collections.abc import Iterator

from ws28anim_host.hardware import datafile
from ws28anim_host.hardware.chip_table import chip_source
from ws28anim_host.hardware.profiles import Profile, all_profiles, find_profile
from ws28anim_host.text.tables import listed, table


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("chip", nargs="?", help="a name, or the path of a .toml profile")


def run(arguments: argparse.Namespace) -> int:
    if arguments.chip is None:
        heading = ("Chip", "Order", "mA a channel", "Volts", "kHz", "Reset, us", "Logic high, V")
        print(table([heading, *map(_row, all_profiles())]))
        print("\n`ws28anim chips NAME` shows the rest of a datasheet.")
        return 0
    profile = find_profile(arguments.chip)
    print(profile.name)
    print(table([fact for fact in _facts(profile) if fact[1]], indent=2))
    is_own = datafile.is_path(arguments.chip)
    print("\nIn code.py:")
    if is_own:
        print(f"  from ws28anim import Chip\n  chip = {chip_source(profile)}")
    chip = "chip" if is_own else f'"{profile.name}"'
    print(f"  strip = Strip(pin, count, chip={chip})")
    return 0


def _row(profile: Profile) -> tuple[str, ...]:
    return (
        profile.name,
        profile.order,
        listed(profile.channel_ma, "/"),
        listed(profile.volts),
        str(profile.khz),
        f"{profile.reset_us:g}",
        f"{profile.logic_high:.1f}",
    )


def _facts(profile: Profile) -> Iterator[tuple[str, str]]:
    currents = {"min": profile.min_ma, "typical": profile.typical_ma, "max": profile.max_ma}
    given = [f"{listed(values, '/')} {kind}" for kind, values in currents.items() if values]
    yield "order", profile.order
    yield "mA a channel", f"{', '.join(given)}; budgets use {listed(profile.channel_ma, '/')}"
    higher = [volts for volts in profile.volts if profile.idle_at(volts) > profile.idle_ma]
    at_volts = "".join(f", {profile.idle_at(volts):g} at {volts:g} V" for volts in higher)
    yield "idle", f"{profile.idle_ma:g} mA an IC{at_volts}"
    yield "speed", f"{profile.khz} kHz"
    for phase, window in profile.windows.items():
        yield phase.upper(), _span(window, "ns")
    yield "bit period", _figure(profile.period_ns, "ns or more")
    longer = f"; ws28anim waits {profile.wait_us:g}" if profile.wait_us > profile.reset_us else ""
    yield "reset", f"{profile.reset_us:g} us or more{longer}"
    yield "supply", f"{listed(profile.volts)} V; {profile.usual_volts:g} unless you give volts="
    yield "VDD", _span(profile.vdd_volts, "V")
    yield "outputs stand", _figure(profile.output_volts, "V")
    yield "logic high", _figure(profile.logic_high, "V or more")
    yield "VDD resistor", ", ".join(f"{r:g} ohm at {v} V" for v, r in profile.vdd_ohms.items())
    yield "data resistors", _figure(profile.data_ohms, "ohm")
    yield "bypass", _figure(profile.bypass_nf, "nF")
    yield "longest hop", _figure(profile.hop_m, "m")
    yield "PWM", _figure(profile.pwm_hz, "Hz")
    yield "delay", _figure(profile.delay_ns, "ns an IC at most")
    yield "temperature", _span(profile.temperature_c, "C")
    yield "source", profile.source
    yield from (("note", note) for note in profile.notes)


def _figure(value: float, unit: str) -> str:
    return f"{value:g} {unit}" if value else ""


def _span(span: tuple[float, float] | None, unit: str) -> str:
    return f"{listed(span, ' to ')} {unit}" if span else ""
