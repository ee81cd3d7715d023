"""Simulated ``analogio``, and the limits that each port puts on its analogue pins."""

import errno
from types import ModuleType

from ws28anim_host.hardware.boards import FULL_SCALE
from ws28anim_host.sim.events import SECOND, Notice
from ws28anim_host.sim.inputs import variable_for
from ws28anim_host.sim.machine import Device, Machine, Pin, module

FAULT = "analog_pin"
"""The kind of a notice that the board cannot read a pin, although it lets the show claim it."""

_CHARGED = 0.6  # A Feather's BATTERY pin has half the battery's voltage, so this is 4 V


class Converter:
    """The board's analogue-to-digital converters, which knobs, microphones and Wi-Fi share."""

    def __init__(self, machine: Machine) -> None:
        self._machine, self._analog = machine, machine.board.analog
        self._is_stuck = False

    def check_pin(self, pin: Pin, *, to_record: bool = False) -> None:
        board, analog = self._machine.board, self._analog
        if not analog:
            return
        if not board.is_among(pin.name, analog.pins):
            raise ValueError(f"Invalid pin: {pin.name} is not an analogue pin. {self._advice()}")
        if to_record and not board.is_built_on("ESP32-S2") and self._is_shared(pin):
            raise ValueError(
                f"Invalid pin: the {board.name} cannot record from {pin.name}. {self._advice()}"
            )

    def check_users(self) -> None:
        """An RP2 has one converter, and a knob's reading turns it away from the microphone."""
        machine = self._machine
        users = {type(device).__name__ for device in machine.devices}
        if users >= {"AnalogIn", "BufferedIn"} and "rp2pio" not in machine.board.lacks:
            problem = (
                "An RP2040 or RP2350 cannot read a knob while it records an analogue microphone. "
                "Use an Encoder or buttons in place of the knob, or a PDM microphone."
            )
            machine.link.send(Notice(FAULT if machine.settings.board else "simulation", problem))

    def check_reading(self, pin: Pin) -> None:
        """A read that fails leaves the converter claimed, so all later ones fail too.

        An S2 or S3 shares it with the radio by turns, so there the first failure may take a while.
        """
        machine = self._machine
        if not self._is_shared(pin):
            return
        if machine.is_wifi_on and not self._is_stuck:
            self._is_stuck = True
            problem = f"The {machine.board.name} cannot read {pin.name} while Wi-Fi is on."
            machine.link.send(Notice(FAULT, f"{problem} {self._advice()}"))
        if self._is_stuck:
            raise OSError(errno.ETIMEDOUT, f"Wi-Fi shares {pin.name}'s converter. {self._advice()}")

    def reading(self, fraction: float) -> int:
        """What a fraction of 3.3 V reads as. An ESP32 stops short of both ends."""
        lowest, highest = self._analog.readings if self._analog else (0, FULL_SCALE)
        return round(min(max(fraction * FULL_SCALE, lowest), highest))

    def _is_shared(self, pin: Pin) -> bool:
        shared = self._analog.shared_with_wifi if self._analog else ()
        return bool(shared) and self._machine.board.is_among(pin.name, shared)

    def _advice(self) -> str:
        names = self._analog.pins if self._analog else ()
        pins = [self._machine.pins[name] for name in names]
        free = [name for name, pin in zip(names, pins, strict=True) if not self._is_shared(pin)]
        return f"Use one of {', '.join(free[:3])}."


def analogio_module(machine: Machine, converter: Converter) -> ModuleType:
    class AnalogIn(Device):
        reference_voltage = 3.3

        def __init__(self, pin: Pin) -> None:
            if isinstance(pin, Pin):
                converter.check_pin(pin)
            super().__init__(machine, pin)
            converter.check_users()

        @property
        def value(self) -> int:
            self._check()
            pin, now = self._held[0], machine.clock.poll()
            converter.check_reading(pin)
            if machine.settings.audio and "mic" in variable_for((self, pin)).lower():
                rate = machine.settings.audio.rate
                return int(machine.room.hear(now * rate // SECOND, 1, rate)[0]) + 32768
            at_rest = _CHARGED if pin is machine.pins.get("BATTERY") else None
            return converter.reading(machine.inputs.read("knob", pin.name, self, pin, rest=at_rest))

    return module("analogio", AnalogIn=AnalogIn)
