"""Generates the compact chip table that goes on a board, from profiles/.

Run ``python -m ws28anim_host.hardware.chip_table`` in the checkout after changing a profile.
"""

from pathlib import Path

from ws28anim_host.hardware.profiles import PHASES, Profile, all_profiles

_HEADER = '''\
"""Generated from profiles/ by ``python -m ws28anim_host.hardware.chip_table``. Do not edit."""

# The positional arguments of chips.Chip.
# fmt: off
# ruff: noqa: E501
'''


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
    return f"{_HEADER}CHIPS = (\n{rows})\n".replace("'", '"')


if __name__ == "__main__":
    table = Path(__file__).parents[3] / "lib" / "ws28anim" / "chips" / "_table.py"
    table.write_text(table_source(), encoding="utf-8", newline="\n")
    print("Wrote", table)
