"""Potentiometers, and other sensors that give a voltage."""

from ws28anim._support import PLATFORM
from ws28anim._support.checks import bad_value, read
from ws28anim.inputs._sensor import Sensor
from ws28anim.player.switch import is_pin

if False:
    from ws28anim._support.types import Callable, Pin
    from ws28anim.player import Player

_FULL_SCALE = 65535
_SMOOTHING_MS = 60
_NOISE = 0.015  # A smaller move than this does not wake it
_AWAKE_MS = 500
_ENDS = 0.02  # A real knob falls a little short of each
_FIRST_READINGS = 16


def _own_range() -> tuple[int, int]:
    """What the board's pins read at 0 V and at 3.3 V. Every ESP32 stops short, an S2 most."""
    if PLATFORM != "Espressif":
        return 0, _FULL_SCALE
    return 2800, 51_000 if "S2" in __import__("os").uname().sysname else 61_000


class Knob(Sensor):
    """A knob's position from 0 to 1, smoothed. It is quite still until someone turns it::

        strip.brightness = Knob(player, board.A2)

    :param pin: An analogue pin, anything with a ``.value`` from 0 to 65535, or a function that
        gives 0 to 1.
    :param on_change: Called with each new position, but not with the one that it starts at.
    """

    def __init__(
        self, player: "Player", pin: "Pin", on_change: "Callable[[float], object] | None" = None
    ) -> None:
        self._check(player, "on_change", on_change)
        lowest, highest = 0, _FULL_SCALE
        if is_pin(pin):
            lowest, highest = _own_range()
            try:
                pin = self._hardware = __import__("analogio").AnalogIn(pin)
            except (ImportError, NotImplementedError):
                raise bad_value("pin", pin, "a Pi has no analogue pins: give an ADC chip's channel")
        self._source, self._range = pin, (0, 1)
        if hasattr(pin, "value"):
            self._source, self._range = lambda: pin.value, (lowest, highest)
        readings = [self._read() for _ in range(_FIRST_READINGS)]
        self._smooth = self._last_move = sum(readings) / _FIRST_READINGS
        self._value = self._position()
        self._awake_ms = 0
        super().__init__(player)

    def _read(self) -> float:
        lowest, highest = self._range
        return (read(self._source, lowest, highest, lowest) - lowest) / (highest - lowest)

    def _position(self) -> float:
        return round(read((self._smooth - _ENDS) / (1 - 2 * _ENDS), 0, 1) * 1000) / 1000

    def _poll(self, elapsed_ms: int) -> None:
        step_ms = min(elapsed_ms, _SMOOTHING_MS)  # One reading after a stall is as noisy as any
        self._smooth += (self._read() - self._smooth) * step_ms / (step_ms + _SMOOTHING_MS)
        if abs(self._smooth - self._last_move) > _NOISE:
            self._last_move, self._awake_ms = self._smooth, _AWAKE_MS
        if self._awake_ms > 0:
            self._awake_ms -= step_ms
            if self._awake_ms <= 0:  # So that noise has the same way to go in both directions
                self._last_move = self._smooth
            position = self._position()
            self._report(position, position)
