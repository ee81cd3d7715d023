"""A relay or MOSFET that cuts the LEDs' supply while they are dark."""

import time

from ws28anim._support.checks import MAX_SECONDS, number
from ws28anim._support.clock import TICKS_MASK, Clock

if False:
    from ws28anim._support.types import Any, Pin
    from ws28anim.strip import Strip


class PowerSwitch:
    """A pin that switches the LEDs' power off once all its strips have been dark for a while::

        relay = PowerSwitch(board.A0, value_when_on=False, warm_up=1)
        strip = Strip(data_pin(), 60, power=relay)

    :param value_when_on: False for a relay board that closes when its pin is low.
    :param off_after: The seconds of darkness after which it switches off.
    :param warm_up: The seconds that the show waits after it switches on.
    """

    def __init__(
        self, pin: "Pin", *, value_when_on: bool = True, off_after: float = 5, warm_up: float = 0.2
    ) -> None:
        self._pin, self._value_when_on = pin, bool(value_when_on)
        # The last frame has left by the least of these, so the data line is low before the cut.
        self._off_after_ms = number("off_after", off_after, 0.5, MAX_SECONDS // 2) * 1000
        self._warm_up = number("warm_up", warm_up, 0, 10)
        self._ticks_ms = Clock().ticks_ms
        self._line: Any = None
        self._is_on = False
        self._dark: dict[Strip, bool] = {}  # Whether each strip's last frame was
        self._last_sent = 0

    @property
    def on(self) -> bool:
        """Whether the LEDs have power."""
        return self._is_on

    def _join(self, strip: "Strip") -> None:
        if not self._dark:
            from digitalio import DigitalInOut

            self._line = DigitalInOut(self._pin)
            self._line.switch_to_output(value=not self._value_when_on)
        self._dark[strip] = False  # It may be showing anything

    def _leave(self, strip: "Strip") -> None:
        del self._dark[strip]
        if not self._dark:
            self._switch(False)
            self._line.deinit()

    def _admits(self, strip: "Strip") -> bool:
        """Switch as a strip's new frame needs, and say whether to send it."""
        is_dark = not any(strip._buffer)
        if is_dark and all(self._dark.values()):
            if self._is_on and self._ticks_ms() - self._last_sent & TICKS_MASK > self._off_after_ms:
                self._switch(False)
            return False
        if not self._is_on:
            self._switch(True)
            time.sleep(self._warm_up)  # A signal into an IC with no power can harm it
        self._dark[strip], self._last_sent = is_dark, self._ticks_ms()
        return True

    def _switch(self, on: bool) -> None:
        self._is_on, self._line.value = on, on == self._value_when_on
