"""Chip profiles: one datasheet a file, in profiles/ or the user's own."""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from ws28anim.chips import name_key
from ws28anim.chips.other_names import OTHER_NAMES, advice
from ws28anim_host.hardware import datafile
from ws28anim_host.hardware.datafile import Table, plain
from ws28anim_host.text.errors import CommandError, suggestion

PHASES = ("t0h", "t0l", "t1h", "t1l")

_VDD = 5
_DEFINE = "give the path of a .toml profile for the {} (try order {}, at {} V): see docs/chips.md"

Span = tuple[float, float]


@dataclass(frozen=True)
class Profile:
    """What a datasheet says. A figure that it does not give is 0, None or empty.

    Currents are one figure for every channel, or one each for R, G, B and W.
    """

    name: str
    order: str
    channel_ma: tuple[float, ...]
    """The figure to budget with: the maximum, or the typical where there is none."""
    windows: dict[str, Span]
    reset_us: float
    wait_us: float
    khz: int = 800
    period_ns: int = 0
    idle_ma: float = 1
    min_ma: tuple[float, ...] = ()
    typical_ma: tuple[float, ...] = ()
    max_ma: tuple[float, ...] = ()
    usual_volts: float = 5
    volts: tuple[float, ...] = ()
    vdd_volts: Span | None = None
    output_volts: float = 0
    logic_high_vdd: float = 0
    logic_high_volts: float = 0
    vdd_ohms: dict[int, float] = field(default_factory=dict)
    data_ohms: float = 0
    bypass_nf: float = 0
    red_resistor: bool = False
    transistor_drive: bool = False
    hop_m: float = 0
    pwm_hz: float = 0
    delay_ns: float = 0
    temperature_c: Span | None = None
    source: str = ""
    notes: tuple[str, ...] = ()

    def idle_at(self, volts: float) -> float:
        """Above 5 V the resistor that feeds VDD passes current even when the LEDs are dark."""
        ohms = self.vdd_ohms.get(int(volts))
        return max(self.idle_ma, round((volts - _VDD) / ohms * 1000, 1) if ohms else 0)

    @property
    def rgbw_ma(self) -> tuple[float, ...]:
        """The budgeting current of each channel that the chip has, as R, G, B and W."""
        return self.channel_ma * len(self.order) if len(self.channel_ma) == 1 else self.channel_ma

    @property
    def logic_high(self) -> float:
        """The lowest voltage that reads as high. Above a 5 V supply, VDD is still held at 5 V."""
        return self.logic_high_volts or round(self.logic_high_vdd * _VDD, 2)

    @property
    def bit_ns(self) -> float:
        """The shortest steady bit that is no faster than the chip's rate and fits its windows."""
        t0h, t0l, t1h, t1l = (self.windows[phase][0] for phase in PHASES)
        return max(1_000_000 / self.khz, self.period_ns, t0h + t0l, t1h + t1l)


@cache
def all_profiles() -> tuple[Profile, ...]:
    """Return the bundled profiles, sorted by name."""
    profiles = map(_profile, datafile.bundled("profiles"))
    return tuple(sorted(profiles, key=lambda profile: profile.name))


def bundled_profile(name: str) -> Profile | None:
    return next((each for each in all_profiles() if plain(each.name) == plain(name)), None)


def find_profile(name: str) -> Profile:
    """Return the profile that a chip's name or a file's path stands for."""
    if datafile.is_path(name):
        return load_profile(Path(name))
    if profile := bundled_profile(OTHER_NAMES.get(name_key(name), name)):
        return profile
    if fix := advice(name_key(name), _DEFINE, "--leds-per-ic 1"):
        raise CommandError(f"unknown chip {name!r}: {fix}.")
    names = [profile.name for profile in all_profiles()]
    raise CommandError(
        f"unknown chip {name!r}.{suggestion(name, names)} "
        f"Give one of {', '.join(names)}, or the path of your own .toml profile."
    )


def load_profile(path: Path) -> Profile:
    return _profile(datafile.read(path, "chip profile"))


def _profile(top: Table) -> Profile:
    """Most keys are fields of the same name."""
    keys = top["current"] | top["timing"] | top.get("supply", {}) | top.get("circuit", {})
    keys |= {key: top[key] for key in ("name", "source", "notes") if key in top}
    keys |= {key: _several(keys[key]) for key in ("min_ma", "typical_ma", "max_ma") if key in keys}
    keys["volts"] = _several(keys.get("volts", keys.get("usual_volts", Profile.usual_volts)))
    keys["vdd_ohms"] = {int(volts): ohms for volts, ohms in keys.get("vdd_ohms", {}).items()}
    keys.setdefault("wait_us", keys["reset_us"])
    windows = {phase: keys.pop(f"{phase}_ns") for phase in PHASES}
    channel_ma = keys.get("max_ma") or keys["typical_ma"]
    return Profile(order=top["order"].upper(), channel_ma=channel_ma, windows=windows, **keys)


def _several(figures: float | tuple[float, ...]) -> tuple[float, ...]:
    return figures if isinstance(figures, tuple) else (figures,)
