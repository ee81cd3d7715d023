"""The simulated board's state, which its modules share."""

import os
import re
from dataclasses import replace
from types import ModuleType
from typing import Any, Protocol, Self

from ws28anim_host.hardware.boards import Board, find_board
from ws28anim_host.sim.clock import Clock
from ws28anim_host.sim.dates import Calendar
from ws28anim_host.sim.events import Settings
from ws28anim_host.sim.inputs import Inputs
from ws28anim_host.sim.link import Link
from ws28anim_host.sim.room import Room


class Pin:
    """A ``microcontroller.Pin``."""

    def __init__(self, name: str, processor_name: str) -> None:
        self.name = name
        self.processor_name = processor_name
        digits = re.search(r"\d+$", processor_name)
        self.id = int(digits[0]) if digits else -1  # Blinka's name for the GPIO number
        self.in_use = False
        self.driven_high = False

    def __repr__(self) -> str:
        return f"board.{self.name}"


class I2cPart(Protocol):
    """A simulated chip. It answers on every I2C bus, at its address in ``Machine.i2c_parts``."""

    def write(self, data: bytes) -> None: ...

    def read(self, count: int) -> bytes: ...


class Machine:
    def __init__(self, link: Link, settings: Settings) -> None:
        self.link = link
        self.settings = settings
        self.clock = Clock(link, settings)
        self.board = board = settings.board or any_board()
        first_names = {processor: name for name, processor in reversed(board.pins.items())}
        first_names[board.pins[board.data_pin]] = board.data_pin
        pins = {processor: Pin(name, processor) for processor, name in first_names.items()}
        self.pins = {name: pins[processor] for name, processor in board.pins.items()}
        self.i2c_parts: dict[int, I2cPart] = {}
        self._first_numbers: dict[str, int] = {}
        self.devices: set[Device] = set()
        """Those that hold pins."""
        self.imported: dict[str, ModuleType] = {}
        """The simulated modules that the show has imported."""
        self.inputs = Inputs(link, self.clock, settings, lambda name: self.make_up_pin(name).name)
        self.room = Room(link, settings.audio)
        self.calendar = Calendar(link, self.clock, self.inputs, settings.date)

    def note_inert(self, part: str) -> None:
        self.link.note(f"{part} is not simulated, so calls to it do nothing and it reads as 0.")

    @property
    def is_wifi_on(self) -> bool:
        """Importing ``wifi`` starts the radio, and so does a network's name in settings.toml."""
        if "wifi" in self.imported:
            return bool(self.imported["wifi"].radio.enabled)
        return "CIRCUITPY_WIFI_SSID" in os.environ

    def reset(self) -> None:
        """Free every pin, as a board does when its program ends."""
        for device in list(self.devices):
            device.deinit()
        self.imported.clear()

    def make_up_pin(self, name: str) -> Pin:
        """With no board named, every pin that a show asks for exists."""
        if name not in self.pins:
            stem = name.rstrip("0123456789")  # NEOPIXEL0 to 7 must be consecutive
            first = self._first_numbers.setdefault(stem, 1000 * (len(self._first_numbers) + 1))
            self.pins[name] = Pin(name, f"GPIO{first + int(name[len(stem) :] or -1) + 1}")
        return self.pins[name]

    def pin_after(self, first: Pin, steps: int) -> Pin:
        """Return the pin whose GPIO number is ``steps`` higher."""
        number = first.id + steps
        found = (pin for pin in self.pins.values() if pin.id == number)
        return next(found, None) or Pin(f"GPIO{number}", f"GPIO{number}")

    def has_power(self, pin: Pin) -> bool:
        """Say whether a strip on this pin has power: some boards switch it with another pin."""
        board = self.board
        is_switched = board.power_pin and pin is self.pins[board.data_pin]
        return not is_switched or self.pins[board.power_pin].driven_high


class Device:
    """Something that holds pins until ``deinit``. Blinka lets two hold one; CircuitPython not."""

    def __init__(self, machine: Machine, *pins: object) -> None:
        self._held: list[Pin] = []
        self._released, self._devices = False, machine.devices
        for pin in pins:
            if not isinstance(pin, Pin):
                raise TypeError(f"pin must be of type Pin, not {type(pin).__name__}")
            if pin.in_use and not machine.board.is_linux:
                raise ValueError(f"{pin.name} in use")
            self._held.append(pin)
        for pin in self._held:
            pin.in_use = True
            self._devices.add(self)

    def deinit(self) -> None:
        if not self._released:
            self._released = True
            self._devices.discard(self)
            for pin in self._held:
                pin.in_use = pin.driven_high = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()

    def _check(self) -> None:
        if self._released:
            raise ValueError("Object has been deinitialized and can no longer be used.")


def module(name: str, like: ModuleType | None = None, /, **members: Any) -> ModuleType:
    """Make a module of ``members``, which falls back on ``like`` for other names."""
    made = ModuleType(name)
    if like:
        vars(made).update({key: value for key, value in vars(like).items() if key[0] != "_"})
    vars(made).update(members)
    return made


def any_board() -> Board:
    """Return a Feather RP2040 that has every module, and no port's limits."""
    feather = find_board("adafruit_feather_rp2040")
    return replace(feather, name="simulated board", processor="", lacks=frozenset(), analog=None)
