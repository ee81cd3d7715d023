"""Board files: pins, memory, missing modules and the waveform, in boards/ or the user's own."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ws28anim_host.hardware import datafile
from ws28anim_host.hardware.datafile import Table, plain
from ws28anim_host.hardware.profiles import PHASES
from ws28anim_host.text.errors import CommandError, suggestion

_SMALL_RAM_KB = 64
_STATED = "as stated in the board file"
FULL_SCALE = 65535

# The folder in CircuitPython's ports/, and sys.platform, by how the processor's name starts.
_PORTS = {
    "esp32": ("espressif", "Espressif"),
    "nrf52840": ("nordic", "nRF52840"),
    "rp2040": ("raspberrypi", "RP2040"),
    "rp2350": ("raspberrypi", "RP2350"),
    "samd21": ("atmel-samd", "Atmel SAMD21"),
    "samd51": ("atmel-samd", "MicroChip SAMD51"),
    "stm32": ("stm", ""),
}


@dataclass(frozen=True)
class Waveform:
    """What a sender puts on the wire, and how that is known."""

    times_ns: dict[str, float]
    latch_us: tuple[float, float]
    """The shortest and longest that the sender itself holds the line low between frames."""
    basis: str
    max_bytes: int = 0
    pixel_bits: int = 0
    """Bit times that a pixel takes, on a driver that pads. It guesses the size of a pixel."""
    pins: tuple[str, ...] = ()
    """The only pins that can send, if not all can."""

    @property
    def bit_periods_ns(self) -> list[float]:
        """The length of a zero and of a one. A decoded signal may have shown only one of them."""
        times = self.times_ns
        return [times[f"t{bit}h"] + times[f"t{bit}l"] for bit in "01" if f"t{bit}l" in times]

    def wire_ns(self, size: int) -> int:
        """Return how long ``size`` bytes take to send."""
        bits = size // (4 if size % 3 else 3) * self.pixel_bits if self.pixel_bits else size * 8
        return round(bits * max(self.bit_periods_ns))


@dataclass(frozen=True)
class FreeHeap:
    """The memory that a show can have, and how that is known."""

    free_bytes: int
    wifi_bytes: int
    """What Wi-Fi takes of that, once it is on."""
    basis: str
    is_scaled: bool = False
    """True if the file gives only ``ram_kb``, so that the figure is a guess."""

    def left(self, *, with_wifi: bool) -> int:
        return self.free_bytes - self.wifi_bytes * with_wifi


@dataclass(frozen=True)
class DriveSpace:
    """An empty CIRCUITPY drive. Each file and folder takes whole clusters."""

    free_bytes: int
    cluster_bytes: int


@dataclass(frozen=True)
class Analog:
    """The pins that can read a voltage."""

    pins: tuple[str, ...]
    shared_with_wifi: tuple[str, ...]
    """Those on an ESP32's second converter, which the radio uses too."""
    readings: tuple[float, float]
    """What ``AnalogIn`` gives at 0 V and at 3.3 V."""
    basis: str


@dataclass(frozen=True)
class Board:
    id: str
    name: str
    aliases: tuple[str, ...]
    is_linux: bool
    processor: str
    """As ``os.uname().sysname`` gives it, or nothing."""
    ram_kb: int
    """All of the board's RAM, not its free heap. 0 where it is no limit."""
    cpu_mhz: float
    """The processor's clock, which PIO divides and the estimated frame rate is scaled by."""
    nvm_bytes: int
    long_ints: bool
    usb_drive: bool
    """False if its USB is only a serial port, so that files go to it over Wi-Fi."""
    logic_volts: float
    data_pin: str
    power_pin: str
    """The pin that must be high for the strip on ``data_pin`` to have power, or nothing."""
    shifted_pins: tuple[str, ...]
    lacks: frozenset[str]
    heap: FreeHeap | None
    """None where memory is no limit."""
    drive: DriveSpace | None
    analog: Analog | None
    """None where the file does not say, so that any pin will do."""
    waveform: Waveform
    pins: dict[str, str]
    """The processor's pin for each name in ``board``."""

    @property
    def is_small(self) -> bool:
        """Whether it needs the library slimmed."""
        return 0 < self.ram_kb <= _SMALL_RAM_KB

    @property
    def port(self) -> str:
        """Which of CircuitPython's ports it runs, such as "espressif", if that is known."""
        return _port(self.processor)[0]

    @property
    def platform(self) -> str:
        """Its ``sys.platform``, if the port is known and has one."""
        return _port(self.processor)[1]

    def is_built_on(self, processor: str) -> bool:
        return plain(self.processor).startswith(plain(processor))

    def is_among(self, pin: str, names: tuple[str, ...]) -> bool:
        """Say whether the pin called ``pin`` also goes by one of ``names``."""
        return self.pins.get(pin) in [self.pins[name] for name in names]

    def volts_on(self, pin: str) -> float:
        return 5 if self.is_among(pin, self.shifted_pins) else self.logic_volts


def _port(processor: str) -> tuple[str, str]:
    found = (names for start, names in _PORTS.items() if plain(processor).startswith(start))
    return next(found, ("", ""))


@cache
def all_boards() -> tuple[Board, ...]:
    """Return the bundled boards, sorted by name."""
    return tuple(sorted(map(_board, datafile.bundled("boards")), key=lambda each: each.name))


def find_board(name: str) -> Board:
    """Return the board that an id, a name, an alias or a file's path stands for."""
    if datafile.is_path(name):
        return load_board(Path(name))
    known = {}
    for board in all_boards():
        for each in (board.id, board.name, *board.aliases):
            if _short(each) == _short(name):
                return board
            known[each] = board
    raise CommandError(
        f"unknown board {name!r}.{suggestion(name, known)} "
        "`ws28anim boards` lists them; the path of your own .toml file also works."
    )


def _short(name: str) -> str:
    return plain(name).removeprefix("adafruit").removeprefix("feather")


def load_board(path: Path) -> Board:
    board = _board(datafile.read(path, "board file"))
    power = [board.power_pin] if board.power_pin else []
    analog = [*board.analog.pins, *board.analog.shared_with_wifi] if board.analog else []
    for name in (board.data_pin, *power, *board.shifted_pins, *board.waveform.pins, *analog):
        if name not in board.pins:
            hint = suggestion(name, board.pins)
            raise CommandError(f"{path}: the pin {name!r} is not in [pins].{hint}")
    return board


def _board(top: Table) -> Board:
    is_linux = top.get("system", "").lower() == "linux"
    return Board(
        id=top["id"].upper() if is_linux else top["id"],
        name=top.get("name") or top["id"],
        aliases=top.get("aliases", ()),
        is_linux=is_linux,
        processor=top.get("processor", ""),
        ram_kb=top.get("ram_kb", 0),
        cpu_mhz=top.get("cpu_mhz", 125),
        nvm_bytes=top.get("nvm_bytes", 256),
        long_ints=top.get("long_ints", True),
        usb_drive=top.get("usb_drive", True),
        logic_volts=top.get("logic_volts", 3.3),
        data_pin=top["data_pin"].upper(),
        power_pin=top.get("power_pin", "").upper(),
        shifted_pins=_pin_names(top, "shifted_pins"),
        lacks=frozenset(name.lower() for name in top.get("lacks", ())),
        heap=_heap(top["heap"]) if "heap" in top else _scaled_heap(top.get("ram_kb", 0)),
        drive=_drive(top["drive"]) if "drive" in top else None,
        analog=_analog(top["analog"]) if "analog" in top else None,
        waveform=_waveform(top["waveform"]),
        pins={name.upper(): pin.upper() for pin, names in top["pins"].items() for name in names},
    )


def _pin_names(table: Table, key: str) -> tuple[str, ...]:
    return tuple(name.upper() for name in table.get(key, ()))


def _heap(table: Table) -> FreeHeap:
    return FreeHeap(table["free_bytes"], table.get("wifi_bytes", 0), table.get("basis", _STATED))


def _scaled_heap(ram_kb: int) -> FreeHeap | None:
    """Give it the same share of its RAM as a Feather M0 has, or else a Feather RP2040."""
    if not ram_kb:
        return None
    like_kb, free_bytes = (32, 17_808) if ram_kb <= _SMALL_RAM_KB else (264, 194_672)
    return FreeHeap(free_bytes * ram_kb // like_kb, 0, "scaled from its RAM", ram_kb != like_kb)


def _drive(table: Table) -> DriveSpace:
    return DriveSpace(table["free_kb"] * 1024, table.get("cluster_bytes", 512))


def _analog(table: Table) -> Analog:
    return Analog(
        pins=_pin_names(table, "pins"),
        shared_with_wifi=_pin_names(table, "shared_with_wifi"),
        readings=table.get("readings", (0, FULL_SCALE)),
        basis=table.get("basis", _STATED),
    )


def _waveform(table: Table) -> Waveform:
    return Waveform(
        times_ns={phase: table[f"{phase}_ns"] for phase in PHASES},
        latch_us=table["latch_us"],
        basis=table.get("basis", _STATED),
        max_bytes=table.get("max_bytes", 0),
        pixel_bits=table.get("pixel_bits", 0),
        pins=_pin_names(table, "pins"),
    )
