"""Compares what a sender puts on the wire with what a chip's datasheet asks for."""

from dataclasses import dataclass

from ws28anim.chips import Chip
from ws28anim.outputs import _pio_program
from ws28anim.outputs._waveform import fit, reset_ns
from ws28anim_host.hardware.boards import Board, Waveform
from ws28anim_host.hardware.chip_table import chip_arguments
from ws28anim_host.hardware.profiles import PHASES, Profile

_SPI_TICKS_NS = (160, 80)  # SpiOutput's first choices of clock, for 800 kHz
_NORDIC_TICKS_NS = (250, 125, 62.5)  # An nRF52840 only halves its clock


@dataclass(frozen=True)
class Parameter:
    """One time that the sender makes, and the chip's window for it."""

    name: str
    ns: float
    least: float
    most: float | None = None

    @property
    def miss(self) -> float:
        """How far outside the window it is: negative if too short, 0 if inside."""
        nearest = max(self.least, self.ns if self.most is None else min(self.ns, self.most))
        return round(self.ns - nearest, 1)

    def __str__(self) -> str:
        return f"{self.name} {abs(self.miss):g} ns too {'short' if self.miss < 0 else 'long'}"


def parameters(waveform: Waveform, profile: Profile) -> list[Parameter]:
    found = [
        Parameter(phase.upper(), waveform.times_ns[phase], *profile.windows[phase])
        for phase in PHASES
        if phase in waveform.times_ns
    ]
    if profile.period_ns:
        found.append(Parameter("period", round(min(waveform.bit_periods_ns), 1), profile.period_ns))
    return found


def is_unreadable(waveform: Waveform, profile: Profile) -> bool:
    """Say whether one bit's high time lies as far off as the other bit's window."""
    zero, one = profile.windows["t0h"], profile.windows["t1h"]
    times = waveform.times_ns
    too_long = times.get("t0h", 0) > zero[1] and times["t0h"] >= one[0]
    too_short = times.get("t1h", one[0]) < one[0] and times["t1h"] <= zero[1]
    speed = 1_000_000 / max(waveform.bit_periods_ns) / profile.khz
    return too_long or too_short or not 2 / 3 < speed < 3 / 2


def pio_bit_ns(profile: Profile, cpu_mhz: float) -> float | None:
    """Return the length of PioOutput's bit, or None if it cannot meet the chip's windows."""
    try:
        divider, *ticks = _pio_program.timing(_chip(profile), round(cpu_mhz * 1e6))
    except ValueError:
        return None
    return divider * sum(ticks) * 1000 / cpu_mhz


def better_output(board: Board, profile: Profile, pin: str) -> str:
    """Name the output that meets the chip's windows on this board, if one does."""
    if "rp2pio" not in board.lacks and pio_bit_ns(profile, board.cpu_mhz):
        return f"PioOutput(board.{pin})"
    try:
        fits = any(fit(_chip(profile), tick * 800 / profile.khz) for tick in _SPI_TICKS_NS)
    except ValueError:
        return ""
    return "SpiOutput(board.SPI())" if fits and "busio" not in board.lacks else ""


def spi_can_send(board: Board, profile: Profile, size: int) -> bool:
    """Say whether SpiOutput's signal for ``size`` bytes goes in one transfer, as it must."""
    if not (board.is_linux or board.port == "nordic"):
        return True
    room, ticks = (4096, _SPI_TICKS_NS) if board.is_linux else (8192, _NORDIC_TICKS_NS)
    chip = _chip(profile)
    for tick in (each * 800 / profile.khz for each in ticks):
        if bit := fit(chip, tick):
            return size * bit[0] + 2 * (reset_ns(chip) // (8 * tick) + 1) <= room
    return False


def ceiling_fps(wire_ns: int, waveform: Waveform, profile: Profile) -> float:
    """Return how many frames that take ``wire_ns`` fit in a second, with no time for drawing."""
    return 1e9 / (wire_ns + max(waveform.latch_us[0], profile.wait_us) * 1000)


def _chip(profile: Profile) -> Chip:
    return Chip(*chip_arguments(profile))  # type: ignore[arg-type]
