"""The supply voltage that a command was given."""

from ws28anim.strip.options import LEDS_PER_IC
from ws28anim_host.hardware.profiles import Profile
from ws28anim_host.text.errors import CommandError
from ws28anim_host.text.tables import listed


def checked_volts(volts: float | None, profile: Profile) -> int:
    """A guess could have someone buy a supply that destroys their strip."""
    choices = [each for each in LEDS_PER_IC if each in profile.volts]
    if not choices:
        raise CommandError(
            f"ws28anim knows 5, 12 and 24 V, and the {profile.name} takes none of them"
        )
    if volts is None and len(choices) == 1:
        return choices[0]
    if volts in choices:
        return int(volts)
    problem = "give --volts" if volts is None else f"--volts {volts:g}"
    raise CommandError(
        f"{problem}: the {profile.name} is for {listed(choices, ' or ')} V. "
        "Use the voltage that is printed on the strip."
    )
