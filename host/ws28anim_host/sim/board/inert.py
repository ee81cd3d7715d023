"""Stand-ins for every part that is not simulated, such as displays and most sensors."""

import dis
import sys
from collections.abc import Iterator
from types import ModuleType
from typing import Any, Self

from ws28anim_host.sim.machine import Machine, module

# What CircuitPython has in a simulated module, beyond the simulation. Any other name is a slip.
_NOT_SIMULATED = {
    "analogio": "AnalogOut",
    "audiocore": "RawSample",
    "keypad": "KeyMatrix ShiftRegisterKeys",
    "microcontroller": "ResetReason RunMode cpus disable_interrupts enable_interrupts "
    "on_next_reset watchdog",
    "supervisor": "RunReason SafeModeReason get_previous_traceback reset_terminal "
    "set_next_code_file set_usb_identification status_bar",
}


def inert_module(machine: Machine, name: str) -> ModuleType:
    """Return a module in which every name exists and does nothing."""
    anything = _inert(machine, name.partition(".")[0])
    return module(name, __getattr__=anything.__getattr__, __path__=[], __version__="0")


def fill_gaps(machine: Machine, simulated: ModuleType) -> None:
    """Give a simulated module an inert stand-in for each of its names that is not simulated."""
    names = _NOT_SIMULATED.get(simulated.__name__, "").split()
    if simulated.__name__ == "board" and not machine.settings.board:
        names = ["DISPLAY"]
    for name in names:
        vars(simulated).setdefault(name, _inert(machine, f"{simulated.__name__}.{name}"))


def _inert(machine: Machine, part: str) -> Any:
    poll = machine.clock.poll  # so that time passes for a show that waits on the part

    class Inert(int):
        """Takes any call or setting, and reads as false, empty and 0."""

        def __new__(cls, *_: Any, **__: Any) -> Self:
            return super().__new__(cls)

        def __init__(self, *_: Any, **__: Any) -> None:
            """A subclass may pass anything on."""

        def __getattr__(self, name: str) -> Any:
            if name.startswith("__"):
                raise AttributeError(name)
            machine.note_inert(part)
            is_error = name.endswith(("Error", "Exception"))  # `except` needs a real one
            return vars(self).setdefault(
                name, type(name, (Exception,), {}) if is_error else Inert()
            )

        def __call__(self, *_: Any, **__: Any) -> Any:
            machine.note_inert(part)
            poll()
            return Inert()

        def __bool__(self) -> bool:
            poll()
            return False

        def __len__(self) -> int:
            poll()
            return 0

        def __iter__(self) -> Iterator[object]:
            """Be empty, but for ``x, y, z = sensor.gyro``, which gets as many as it asks for."""
            poll()
            caller = sys._getframe(1)
            step, count = caller.f_code.co_code[caller.f_lasti :][:2]
            return (Inert() for _ in range(count if dis.opname[step] == "UNPACK_SEQUENCE" else 0))

        def __instancecheck__(self, other: object) -> bool:
            return isinstance(other, Inert)

        def __mro_entries__(self, bases: object) -> tuple[type]:
            return (type("Inert", (Inert,), {}),)

        def __exit__(self, *_: object) -> None:
            poll()

        __enter__ = __getitem__ = __setitem__ = __delitem__ = __call__
        __rtruediv__ = __rfloordiv__ = __rmod__ = __call__  # never a division by zero

    return Inert()
