"""A planned build, and the figures that follow from it."""

import math
from dataclasses import asdict, dataclass
from functools import cached_property

from ws28anim_host.hardware.boards import Board
from ws28anim_host.hardware.profiles import Profile
from ws28anim_host.hardware.timing import ceiling_fps, pio_bit_ns
from ws28anim_host.power.power import Feed, Load, feeds
from ws28anim_host.power.wire import Wire, supply_for, wires_for

RED_LED_VOLTS = 2.0

_RP2040_MHZ = 125
_USUAL_LOGIC_VOLTS = 3.3


@dataclass(frozen=True)
class Build:
    profile: Profile
    """With any measured channel current in place of the datasheet's."""
    load: Load
    fps: float
    leds_per_ic: int
    board: Board | None = None
    feed_metres: float | None = None
    measured: bool = False
    ics_are_guessed: bool = False
    """The length was given in LEDs or metres, without how many LEDs an IC drives."""
    string_wire: Wire | None = None
    """The wire between the bulbs, if it is a string."""

    @property
    def leds(self) -> int:
        return self.load.count * self.leds_per_ic

    @property
    def supply_amps(self) -> float:
        return supply_for(self.load.planned_ma / 1000)

    @property
    def main_wire(self) -> Wire | None:
        """From the supply to the fuses, where nothing but the supply's own limit protects it."""
        return next(iter(wires_for(self.supply_amps)), None)

    @cached_property
    def feeds(self) -> list[Feed]:
        return feeds(self.load, self.feed_metres)

    @property
    def logic_volts(self) -> float:
        return self.board.volts_on(self.board.data_pin) if self.board else _USUAL_LOGIC_VOLTS

    @property
    def needs_shifter(self) -> bool:
        return self.logic_volts < self.profile.logic_high

    @property
    def needs_transistors(self) -> bool:
        return self.profile.transistor_drive and self.load.volts > self.profile.output_volts > 0

    @property
    def red_ohms(self) -> int | None:
        if not self.profile.red_resistor or self.load.volts != 12:
            return None
        spare_volts = 12 - self.leds_per_ic * RED_LED_VOLTS
        return round(spare_volts / self.profile.rgbw_ma[0] * 1000) if spare_volts > 0 else None

    @property
    def ceiling_fps(self) -> float:
        """Of one data line, at the datasheet's speed."""
        bits = self.load.count * len(self.profile.order) * 8
        return 1e9 / (bits * self.profile.bit_ns + self.profile.wait_us * 1000)

    @property
    def board_fps(self) -> float | None:
        size = self.load.count * len(self.profile.order)
        if not self.board or self.profile.khz != 800:
            return None
        waveform = self.board.waveform
        return ceiling_fps(waveform.wire_ns(size), waveform, self.profile)

    @property
    def lanes(self) -> int | None:
        """Data lines for the frame rate, at PioOutput's bit, which is a little over the least."""
        profile = self.profile
        bit_ns = pio_bit_ns(profile, _RP2040_MHZ) or profile.bit_ns
        each = (1e9 / self.fps - profile.wait_us * 1000) // (len(profile.order) * 8 * bit_ns)
        return math.ceil(self.load.count / each) if each >= 1 else None

    def figures(self) -> dict[str, object]:
        """Return what ``--json`` prints."""
        load, profile = self.load, self.profile
        return {
            "chip": profile.name,
            "count": load.count,
            "leds": self.leds,
            "leds_per_ic": self.leds_per_ic,
            "metres": load.metres,
            "volts": load.volts,
            "worst_ma": load.worst_ma,
            "worst_watts": load.worst_ma * load.volts / 1000,
            "idle_ma": load.idle_ma * load.count,
            "budget_ma": load.budget_ma,
            "supply_amps": self.supply_amps,
            "supply_watts": self.supply_amps * load.volts,
            "main_wire": self.main_wire and asdict(self.main_wire),
            "strip_amps": load.strip_amps,
            "one_feed_drop_volts": load.most_drop(load.count),
            "feeds": [asdict(feed) for feed in self.feeds],
            "logic_high_volts": profile.logic_high,
            "needs_level_shifter": self.needs_shifter,
            "longest_hop_metres": profile.hop_m or None,
            "vdd_ohms": profile.vdd_ohms.get(int(load.volts)),
            "data_ohms": profile.data_ohms or None,
            "red_ohms": self.red_ohms,
            "bypass_nf": profile.bypass_nf or None,
            "ceiling_fps": self.ceiling_fps,
            "board_ceiling_fps": self.board_fps,
            "fps": self.fps,
            "lanes": self.lanes,
        }
