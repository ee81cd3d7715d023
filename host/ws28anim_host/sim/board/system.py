"""Simulated ``time``, ``supervisor``, ``rtc`` and the other modules that need no pin."""

import calendar
import datetime
import gc
import os
import sys
import time
from collections.abc import Sequence
from functools import partial
from types import ModuleType, SimpleNamespace
from typing import Any, NoReturn

import numpy

from ws28anim_host.hardware.boards import Board
from ws28anim_host.sim.board.nvm import Nvm
from ws28anim_host.sim.clock import POLL
from ws28anim_host.sim.events import SECOND, Ended
from ws28anim_host.sim.machine import Device, Machine, module

_TICKS_AT_POWER_UP = 0x1FFF0000  # so the first wrap comes after 65.5 s, as on a board
_TICKS_PERIOD = 1 << 29


def ticks_at(moment: int) -> int:
    return (_TICKS_AT_POWER_UP + moment // 1_000_000) % _TICKS_PERIOD


def time_modules(machine: Machine) -> list[ModuleType]:
    """Return ``time``, ``datetime`` and ``rtc``. Like a board's, this calendar has no time zone."""
    clock, board = machine.clock, machine.board

    def sleep(seconds: float) -> None:
        if seconds < 0:
            raise ValueError("sleep length must be non-negative")
        unit = 1 if board.is_linux else 1_000_000  # CircuitPython rounds to whole milliseconds
        clock.advance(max(POLL, int(seconds * SECOND / unit + 0.5) * unit))

    def monotonic() -> float:
        return clock.poll() / SECOND

    def monotonic_ns() -> int:
        if not board.long_ints:
            raise NotImplementedError("No long integer support")
        return clock.poll()

    def now() -> float:
        seconds = machine.calendar.on_board()
        return seconds if board.is_linux else int(seconds)

    def localtime(seconds: float | None = None) -> time.struct_time:
        if seconds is None:
            machine.calendar.offer_controls()
        return time.gmtime(now() if seconds is None else seconds)

    class RTC:
        @property
        def datetime(self) -> time.struct_time:
            return localtime()

        @datetime.setter
        def datetime(self, value: Sequence[int]) -> None:
            machine.calendar.set_board(calendar.timegm(tuple(value)))

    class DateTime(datetime.datetime):
        @classmethod
        def now(cls, tz: datetime.tzinfo | None = None) -> Any:
            machine.calendar.offer_controls()
            return cls.fromtimestamp(now(), datetime.UTC).replace(tzinfo=tz)

        @classmethod
        def today(cls) -> Any:
            return cls.now()

    class Date(datetime.date):
        @classmethod
        def today(cls) -> Any:
            return DateTime.now().date()

    simulated = module(
        "time",
        time,
        sleep=sleep,
        monotonic=monotonic,
        monotonic_ns=monotonic_ns,
        perf_counter=monotonic,
        perf_counter_ns=monotonic_ns,
        time=now,
        time_ns=lambda: int(machine.calendar.on_board() * SECOND),
        localtime=localtime,
        gmtime=localtime,
        mktime=calendar.timegm,
        strftime=lambda pattern, moment=None: time.strftime(pattern, moment or localtime()),
    )
    dates = module("datetime", datetime, datetime=DateTime, date=Date)
    return [simulated, dates, module("rtc", RTC=RTC)]


def supervisor_module(machine: Machine, settings_toml: dict[str, Any]) -> ModuleType:
    def reload() -> NoReturn:
        machine.link.note("The show asked for a reload, which ends a simulation.")
        machine.link.end(Ended(machine.clock.now))

    return module(
        "supervisor",
        ticks_ms=lambda: ticks_at(machine.clock.poll()),
        runtime=SimpleNamespace(
            usb_connected=True, serial_connected=True, serial_bytes_available=0, autoreload=True
        ),
        get_setting=lambda key, default=None: settings_toml.get(key, default),
        reload=reload,
    )


def silent_serial(machine: Machine) -> Any:
    """Return the class of a serial port on which nothing ever arrives."""

    class Serial(Device):
        connected = True

        def __init__(self, *pins: object, timeout: float | None = 1, **_: Any) -> None:
            super().__init__(machine, *filter(None, pins))
            self.timeout = timeout

        @property
        def in_waiting(self) -> int:
            machine.clock.poll()
            return 0

        def read(self, size: int = 1) -> bytes:
            if self.timeout is None:
                machine.clock.wait_for_ever()
            machine.clock.advance(max(POLL, int(self.timeout * SECOND)))
            return b""

        readline = read

        def readinto(self, buffer: object) -> int:
            return len(self.read())

        def write(self, data: bytes) -> int:
            return len(data)

        def reset_input_buffer(self) -> None:
            machine.clock.poll()

    return Serial


def port_modules(board: Board) -> list[ModuleType]:
    """Return ``sys`` and ``os``, which tell a show what it runs on, if the port is known."""

    def from_sys(name: str) -> Any:
        if name == "platform":
            raise AttributeError(f"the {board.name} has no sys.platform")
        return getattr(sys, name)

    chip = board.processor
    uname = SimpleNamespace(
        sysname=chip, nodename=chip, release="", version="", machine=f"{board.name} with {chip}"
    )
    platform = {"platform": board.platform} if board.platform else {}
    modules = [
        module("sys", __getattr__=from_sys, **platform),
        module("os", __getattr__=partial(getattr, os), uname=lambda: uname),
    ]
    return modules if board.port else []


def small_modules(machine: Machine) -> list[ModuleType]:
    serial = silent_serial(machine)
    heap = machine.board.heap.free_bytes if machine.board.heap else 0  # Its use is not simulated
    memory = {} if machine.board.is_linux else {"mem_free": lambda: heap, "mem_alloc": lambda: 0}
    return [
        module("micropython", const=lambda value: value),
        module("nvm", ByteArray=Nvm),
        module("rainbowio", colorwheel=colorwheel),
        module("usb_cdc", console=serial(), data=serial(), Serial=serial),
        module("gc", gc, collect=machine.clock.poll, **memory),
    ]


def ulab_module() -> ModuleType:
    """NumPy stands in for ulab, which is a subset of it but for a few names."""

    def spectrogram(samples: Any, *, log: bool = False, out: Any = None, **_: Any) -> Any:
        if len(samples) & (len(samples) - 1):
            raise ValueError("input array length must be power of 2")
        sizes = numpy.abs(numpy.fft.fft(samples)).astype(numpy.float32)
        with numpy.errstate(divide="ignore"):
            return (numpy.log if log else numpy.positive)(sizes, out=out)

    def in_two_parts(transform: str) -> Any:
        """A board gives the real and imaginary parts as two arrays."""

        def call(real: Any, imaginary: Any = 0) -> tuple[Any, Any]:
            result = getattr(numpy.fft, transform)(real + 1j * imaginary)
            return result.real, result.imag

        return call

    fft = module("fft", fft=in_two_parts("fft"), ifft=in_two_parts("ifft"))
    differences = {"float": numpy.float32, "fft": fft}
    return module(
        "ulab",
        numpy=module("ulab.numpy", numpy, __getattr__=numpy.__getattr__, **differences),
        utils=module("ulab.utils", spectrogram=spectrogram),
    )


def colorwheel(position: float) -> int:
    """Red to green to blue to red, over 0 to 255."""
    third, rising = divmod(int(position % 256 * 3), 255)
    if third == 3:
        third, rising = 2, 255
    falling = 255 - rising
    red, green, blue = ((falling, rising, 0), (0, falling, rising), (rising, 0, falling))[third]
    return red << 16 | green << 8 | blue
