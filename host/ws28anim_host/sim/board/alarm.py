"""Simulated ``alarm``: light sleep, and deep sleep, from which the show starts again."""

from collections.abc import Sequence
from types import ModuleType
from typing import Any, NoReturn

from ws28anim_host.sim.events import SECOND
from ws28anim_host.sim.machine import Device, Machine, Pin, module

_GLANCE = SECOND // 100  # How often a sleeping board's alarms are looked at
_SLEEP_MEMORY = {"espressif": 4096, "stm": 4096, "atmel-samd": 8192}


class DeepSleepRequest(BaseException):
    """Ends the show, as on a board, so that its ``finally`` blocks run before the sleep."""

    def __init__(self, alarms: Sequence[Any]) -> None:
        self.alarms = alarms


def sleep(machine: Machine, alarms: Sequence[Any]) -> Any:
    """Let time pass until one of the alarms rings, and return it."""
    with Device(machine, *(alarm.pin for alarm in alarms if hasattr(alarm, "pin"))):
        while not (ringing := next((alarm for alarm in alarms if alarm._rings()), None)):
            machine.clock.advance(_GLANCE)
    return ringing


def alarm_module(machine: Machine) -> ModuleType:
    clock, port = machine.clock, machine.board.port

    class TimeAlarm:
        def __init__(self, *, monotonic_time: Any = None, epoch_time: Any = None) -> None:
            if (monotonic_time is None) == (epoch_time is None):
                raise ValueError("Supply one of monotonic_time or epoch_time")
            now = clock.now // 1_000_000 / 1000
            if monotonic_time is None:
                monotonic_time = now + epoch_time - int(machine.calendar.on_board())
            if monotonic_time < now:
                raise ValueError("Time is in the past.")
            self.monotonic_time: float = monotonic_time

        def _rings(self) -> bool:
            return clock.now >= self.monotonic_time * SECOND

    class PinAlarm:
        def __init__(self, pin: Pin, value: bool, edge: bool = False, pull: bool = False) -> None:
            Device(machine, pin).deinit()  # It must be free, but is claimed only for the sleep
            if edge and port in ("espressif", "nordic"):
                raise ValueError("Cannot wake on pin edge, only level")
            if not edge and port == "stm":
                raise NotImplementedError("Only edge detection is available on this hardware")
            self.pin, self.value = pin, value
            self._is_armed = not edge

        def _rings(self) -> bool:
            is_pressed = bool(machine.inputs.read("press", self.pin.name, self, self.pin))
            self._is_armed |= not is_pressed
            return is_pressed and self._is_armed

    class TouchAlarm(PinAlarm):
        def __init__(self, pin: Pin) -> None:
            if port not in ("espressif", ""):
                raise NotImplementedError("Touch alarms not available")
            super().__init__(pin, True)

    def checked(alarms: Sequence[object]) -> Sequence[object]:
        if not all(isinstance(alarm, TimeAlarm | PinAlarm) for alarm in alarms):
            raise TypeError("Expected a kind of Alarm")
        return alarms

    def light_sleep_until_alarms(*alarms: object) -> Any:
        ringing = sleep(machine, checked(alarms)) if alarms else None
        vars(made)["wake_alarm"] = ringing
        return ringing

    def exit_and_deep_sleep_until_alarms(*alarms: object, preserve_dios: Any = ()) -> NoReturn:
        if preserve_dios and port not in ("espressif", ""):
            raise NotImplementedError("preserve_dios")
        raise DeepSleepRequest(checked(alarms))

    made = module(
        "alarm",
        time=module("alarm.time", TimeAlarm=TimeAlarm),
        pin=module("alarm.pin", PinAlarm=PinAlarm),
        touch=module("alarm.touch", TouchAlarm=TouchAlarm),
        sleep_memory=bytearray(_SLEEP_MEMORY.get(port, 256)),
        wake_alarm=None,
        light_sleep_until_alarms=light_sleep_until_alarms,
        exit_and_deep_sleep_until_alarms=exit_and_deep_sleep_until_alarms,
    )
    return made
