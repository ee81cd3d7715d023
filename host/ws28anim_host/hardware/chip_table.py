"""Generates the compact chip table that goes on a board, from profiles/.

Run ``python -m ws28anim_host.hardware.chip_table`` in the checkout after changing a profile.
"""

from pathlib import Path

from ws28anim_host.hardware.profiles import PHASES, Profile, all_profiles

_GENERATED = '''\
"""Generated from profiles/ by ``python -m ws28anim_host.hardware.chip_table``. Do not edit."""
'''
_HEADER = """
# The positional arguments of chips.Chip.
# fmt: off
# ruff: noqa: E501
"""


def chip_arguments(profile: Profile) -> tuple[object, ...]:
    """Return the positional arguments of the ``Chip`` that a profile describes."""
    milliamps = profile.channel_ma
    return (
        profile.name,
        profile.order,
        milliamps[0] if len(set(milliamps)) == 1 else milliamps,
        profile.wait_us,
        *(profile.windows[phase] for phase in PHASES),
        profile.period_ns,
        profile.khz,
        profile.idle_ma,
        profile.usual_volts,
    )


def chip_source(profile: Profile) -> str:
    """Return the ``Chip(...)`` call to paste into a code.py."""
    name, *values = chip_arguments(profile)
    keywords = ("order", "channel_ma", "reset_us", *PHASES, "period_ns", "khz", "idle_ma", "volts")
    options = (f"{keyword}={value!r}" for keyword, value in zip(keywords, values, strict=True))
    return f"Chip({name!r}, {', '.join(options)})"


def table_source() -> str:
    rows = "".join(f"    {chip_arguments(each)!r},\n" for each in all_profiles())
    return f"{_GENERATED}{_HEADER}CHIPS = (\n{rows})\n".replace("'", '"')


def idle_source() -> str:
    """This is a file of its own, as a 5 V strip on a small board has no room for it."""
    rows = (
        f'    ("{each.name}", {volts}): {each.idle_at(volts)},\n'
        for each in all_profiles()
        for volts in sorted(each.vdd_ohms)
        if each.idle_at(volts) > each.idle_ma
    )
    about = "# A dark IC's mA by chip and volts, where the resistor that feeds it passes more.\n"
    return f"{_GENERATED}\n{about}IDLE_MA = {{\n{''.join(rows)}}}\n"


if __name__ == "__main__":
    folder = Path(__file__).parents[3] / "lib" / "ws28anim" / "chips"
    for name, source in (("_table.py", table_source()), ("idle.py", idle_source())):
        (folder / name).write_text(source, encoding="utf-8", newline="\n")
        print("Wrote", folder / name)
