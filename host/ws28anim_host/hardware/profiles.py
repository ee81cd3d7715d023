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
    profiles = map(load_profile, datafile.bundled("profiles"))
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
    top = datafile.read(path, "chip profile")
    if "waveform" in top:
        top.refuse("this is a board file, not a chip profile")
    order = top.text("order").upper()
    if sorted(order) not in (sorted("RGB"), sorted("RGBW")):
        top.reject("order", "the letters RGB or RGBW, once each, in the order sent")
    current, timing = top.table("current"), top.table("timing")
    supply, circuit = top.table("supply", optional=True), top.table("circuit", optional=True)
    min_ma, typical_ma, max_ma = _currents(current, len(order))
    reset_us = timing.whole("reset_us", 1, 100_000)
    usual_volts = supply.number("usual_volts", 1, 60, 5)
    profile = Profile(
        name=top.text("name"),
        source=top.text("source", ""),
        notes=top.texts("notes"),
        order=order,
        channel_ma=max_ma or typical_ma,
        min_ma=min_ma,
        typical_ma=typical_ma,
        max_ma=max_ma,
        idle_ma=current.number("idle_ma", 0, 1000, 1),
        khz=timing.whole("khz", 100, 4000, 800),
        windows={phase: timing.span(f"{phase}_ns", 10, 100_000) for phase in PHASES},
        period_ns=timing.whole("period_ns", 0, 100_000, 0),
        reset_us=reset_us,
        wait_us=timing.whole("wait_us", reset_us, 100_000, reset_us),
        usual_volts=usual_volts,
        volts=supply.numbers("volts", 1, 60, [usual_volts]),
        vdd_volts=supply.span("vdd_volts", 1, 60) if "vdd_volts" in supply else None,
        output_volts=supply.number("output_volts", 1, 100, 0),
        logic_high_vdd=supply.number("logic_high_vdd", 0.1, 1, 0),
        logic_high_volts=supply.number("logic_high_volts", 0.5, 24, 0),
        vdd_ohms=_ohms_by_volts(circuit.table("vdd_ohms", optional=True)),
        data_ohms=circuit.number("data_ohms", 1, 10_000, 0),
        bypass_nf=circuit.number("bypass_nf", 1, 1_000_000, 0),
        red_resistor=circuit.flag("red_resistor", False),
        transistor_drive=circuit.flag("transistor_drive", False),
        hop_m=circuit.number("hop_m", 0.01, 1000, 0),
        pwm_hz=circuit.number("pwm_hz", 1, 1_000_000, 0),
        delay_ns=circuit.number("delay_ns", 1, 100_000, 0),
        temperature_c=circuit.span("temperature_c", -100, 200)
        if "temperature_c" in circuit
        else None,
    )
    top.finish()
    if not profile.channel_ma:
        top.refuse("[current] needs max_ma or typical_ma")
    return profile


def _currents(current: Table, channels: int) -> list[tuple[float, ...]]:
    figures: list[tuple[float, ...]] = []
    below = (0.0,) * channels
    for kind in ("min_ma", "typical_ma", "max_ma"):
        values = current.numbers(kind, 0.1, 1000, [])
        if len(values) not in (0, 1, channels):
            current.reject(kind, f"one number, or {channels} in the order {'RGBW'[:channels]}")
        each = values * channels if len(values) == 1 else values
        if any(value < least for value, least in zip(each, below, strict=False)):
            current.reject(kind, "in the order min_ma <= typical_ma <= max_ma")
        below = each or below
        figures.append(values)
    return figures


def _ohms_by_volts(table: Table) -> dict[int, float]:
    for name in table.names():
        if not name.isdecimal() or len(name) > 2:
            table.refuse(f"circuit.vdd_ohms is keyed by whole volts, such as 12, not {name!r}")
    return {int(name): table.number(name, 1, 1_000_000) for name in table.names()}
