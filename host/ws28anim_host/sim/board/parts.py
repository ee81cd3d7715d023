"""Accelerometers and clock chips on the I2C bus, as the registers that their libraries read."""

import calendar
import math
import struct
import sys
import time
from collections.abc import Callable

from ws28anim_host.sim.events import SECOND
from ws28anim_host.sim.machine import Machine

_SHAKE_G = 4
_SHAKE_STROKE = SECOND // 4


def connect(machine: Machine) -> None:
    """Wire up a chip when its library is imported: an address alone could be any of several."""

    class Watcher:
        @staticmethod
        def find_spec(name: str, *_: object) -> None:
            if name in BY_LIBRARY:
                make, *addresses = BY_LIBRARY[name]
                machine.i2c_parts.update(dict.fromkeys(addresses, make(machine)))

    sys.meta_path.insert(0, Watcher)


def acceleration(machine: Machine) -> list[float]:
    """Return x, y and z in g. A tilt of 90 degrees points that axis straight up."""
    inputs = machine.inputs
    x, y = (math.radians(inputs.read("tilt", axis)) for axis in "xy")
    push = 0
    if inputs.read("shake"):
        strokes = (machine.clock.now - inputs.since("shake")) // _SHAKE_STROKE
        push = -_SHAKE_G if strokes % 2 else _SHAKE_G
    gravity = math.sin(x), math.cos(x) * math.sin(y), math.cos(x) * math.cos(y)
    return [axis + push for axis in gravity]


class Registers:
    """A chip that takes a register's number, and then reads or writes on from there."""

    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self._memory = bytearray(128)
        self._at = 0

    def write(self, data: bytes) -> None:
        if data:
            self._at = data[0] & 0x7F  # On a LIS3DH the top bit only asks for several registers
            self._store(self._at, data[1:])

    def read(self, count: int) -> bytes:
        self._refresh(range(self._at, self._at + count))
        return bytes(self._memory[self._at : self._at + count]).ljust(count, b"\0")

    def _store(self, first: int, data: bytes) -> None:
        self._memory[first : first + len(data)] = data

    def _refresh(self, wanted: range) -> None:
        raise NotImplementedError

    def _measure(self, first: int, wanted: range, per_g: float, most: int = 32767) -> None:
        if first < wanted.stop and wanted.start < first + 6:
            counts = (round(axis * per_g) for axis in acceleration(self._machine))
            self._store(first, struct.pack("<3h", *(max(-most, min(n, most)) for n in counts)))


class Lis3dh(Registers):
    _tapped_at = -1

    def _refresh(self, wanted: range) -> None:
        self._memory[0x0F] = 0x33  # WHO_AM_I
        self._measure(0x28, wanted, (16380, 8190, 4096, 1365)[self._memory[0x23] >> 4 & 3])
        if 0x39 in wanted:  # CLICK_SRC: each shake begins with one tap
            inputs = self._machine.inputs
            is_new = bool(inputs.read("shake")) and inputs.since("shake") != self._tapped_at
            self._tapped_at = inputs.since("shake") if is_new else self._tapped_at
            self._memory[0x39] = 0x40 * is_new


class Adxl34x(Registers):
    def _refresh(self, wanted: range) -> None:
        self._memory[0x00] = 0xE5  # DEVID
        self._measure(0x32, wanted, 250, (512 << (self._memory[0x31] & 3)) - 1)


class Msa3xx(Registers):
    def _refresh(self, wanted: range) -> None:
        self._memory[0x01] = 0x13  # PartID
        self._measure(0x02, wanted, 16384 >> (self._memory[0x0F] & 3))


class Ds3231(Registers):
    """The time is seven registers of two decimal digits each. A DS1307's are the same."""

    _first, _monday = 0, 1
    _fields = ("sec", "min", "hour", "wday", "mday", "mon", "year")
    _ahead = 0

    def write(self, data: bytes) -> None:
        super().write(data)
        if self._at == self._first and len(data) > len(self._fields):
            given = dict(zip(self._fields, map(int, data[1:8].hex(" ").split()), strict=True))
            rest = (given[field] for field in ("mon", "mday", "hour", "min", "sec"))
            moment = calendar.timegm((2000 + given["year"], *rest))
            self._ahead = moment - int(self._machine.calendar.in_room())

    def _refresh(self, wanted: range) -> None:
        self._machine.calendar.offer_controls()
        now = time.gmtime(int(self._machine.calendar.for_asker()) + self._ahead)
        values = {field: getattr(now, f"tm_{field}") % 100 for field in self._fields}
        values["wday"] += self._monday
        self._store(self._first, bytes.fromhex("".join(f"{n:02}" for n in values.values())))


class Pcf8523(Ds3231):
    _first, _monday = 3, 0
    _fields = ("sec", "min", "hour", "mday", "wday", "mon", "year")


BY_LIBRARY: dict[str, tuple[Callable[[Machine], Registers], *tuple[int, ...]]] = {
    "adafruit_lis3dh": (Lis3dh, 0x18, 0x19),
    "adafruit_adxl34x": (Adxl34x, 0x53, 0x1D),
    "adafruit_msa3xx": (Msa3xx, 0x26, 0x62),
    "adafruit_ds3231": (Ds3231, 0x68),
    "adafruit_ds1307": (Ds3231, 0x68),
    "adafruit_pcf8523": (Pcf8523, 0x68),
}
