"""Board files: pins, memory, missing modules and the waveform, in boards/ or the user's own."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ws28anim_host.hardware import datafile
from ws28anim_host.hardware.datafile import Table, plain
from ws28anim_host.hardware.profiles import PHASES
from ws28anim_host.text.errors import CommandError, suggestion

_FORMAT = 2  # It adds processor, [heap], [drive] and [analog], which may all be left out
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
    return tuple(sorted(map(load_board, datafile.bundled("boards")), key=lambda each: each.name))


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
    top = datafile.read(path, "board file", _FORMAT)
    if "timing" in top:
        top.refuse("this is a chip profile, not a board file")
    system = top.text("system", "circuitpython").lower()
    if system not in ("circuitpython", "linux"):
        top.reject("system", '"circuitpython" or "linux"')
    board_id = top.text("id")
    if not re.fullmatch(r"[\w.-]+", board_id):
        top.reject("id", "what board.board_id gives: letters, digits, dots, hyphens, underscores")
    ram_kb = top.whole("ram_kb", 1, 1 << 30, 0)
    board = Board(
        id=board_id.upper() if system == "linux" else board_id,
        name=top.text("name", "") or board_id,
        aliases=top.texts("aliases"),
        is_linux=system == "linux",
        processor=top.text("processor", ""),
        ram_kb=ram_kb,
        cpu_mhz=top.number("cpu_mhz", 1, 10_000, 125),
        nvm_bytes=top.whole("nvm_bytes", 1, 1 << 20, 256),
        long_ints=top.flag("long_ints", True),
        usb_drive=top.flag("usb_drive", True),
        logic_volts=top.number("logic_volts", 1, 5.5, 3.3),
        data_pin=top.text("data_pin").upper(),
        power_pin=top.text("power_pin", "").upper(),
        shifted_pins=_pin_names(top, "shifted_pins"),
        lacks=frozenset(name.lower() for name in top.texts("lacks")),
        heap=_heap(top.table("heap")) if "heap" in top else _scaled_heap(ram_kb),
        drive=_drive(top.table("drive")) if "drive" in top else None,
        analog=_analog(top.table("analog")) if "analog" in top else None,
        waveform=_waveform(top.table("waveform")),
        pins=_pins(top.table("pins")),
    )
    top.finish()
    power = [board.power_pin] if board.power_pin else []
    analog = [*board.analog.pins, *board.analog.shared_with_wifi] if board.analog else []
    for name in (board.data_pin, *power, *board.shifted_pins, *board.waveform.pins, *analog):
        if name not in board.pins:
            top.refuse(f"the pin {name!r} is not in [pins].{suggestion(name, board.pins)}")
    return board


def _pin_names(table: Table, key: str) -> tuple[str, ...]:
    return tuple(name.upper() for name in table.texts(key))


def _heap(table: Table) -> FreeHeap:
    free_bytes = table.whole("free_bytes", 4096, 1 << 40)
    wifi_bytes = table.whole("wifi_bytes", 0, free_bytes - 1, 0)
    return FreeHeap(free_bytes, wifi_bytes, table.text("basis", _STATED))


def _scaled_heap(ram_kb: int) -> FreeHeap | None:
    """Give it the same share of its RAM as a Feather M0 has, or else a Feather RP2040."""
    if not ram_kb:
        return None
    like_kb, free_bytes = (32, 17_808) if ram_kb <= _SMALL_RAM_KB else (264, 194_672)
    return FreeHeap(free_bytes * ram_kb // like_kb, 0, "scaled from its RAM", ram_kb != like_kb)


def _drive(table: Table) -> DriveSpace:
    free_bytes = table.whole("free_kb", 1, 1 << 30) * 1024
    return DriveSpace(free_bytes, table.whole("cluster_bytes", 512, 1 << 20, 512))


def _analog(table: Table) -> Analog:
    return Analog(
        pins=_pin_names(table, "pins"),
        shared_with_wifi=_pin_names(table, "shared_with_wifi"),
        readings=table.span("readings", 0, FULL_SCALE) if "readings" in table else (0, FULL_SCALE),
        basis=table.text("basis", _STATED),
    )


def _waveform(table: Table) -> Waveform:
    return Waveform(
        times_ns={phase: table.number(f"{phase}_ns", 10, 100_000) for phase in PHASES},
        latch_us=table.span("latch_us", 0, 1_000_000),
        basis=table.text("basis", _STATED),
        max_bytes=table.whole("max_bytes", 3, 1 << 30, 0),
        pixel_bits=table.whole("pixel_bits", 24, 256, 0),
        pins=_pin_names(table, "pins"),
    )


def _pins(table: Table) -> dict[str, str]:
    pins: dict[str, str] = {}
    for processor_pin in table.names():
        for name in map(str.upper, table.texts(processor_pin)):
            if not name.isidentifier() or name in pins:
                table.reject(processor_pin, 'names such as ["D5"] that no other pin has')
            pins[name] = processor_pin.upper()
    return pins
