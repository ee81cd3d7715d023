"""Motion sensors."""

from ws28anim.animation.timing import milliseconds
from ws28anim.inputs._sensor import Sensor
from ws28anim.player.switch import open_switch

if False:
    from ws28anim._support.types import Callable, Pin
    from ws28anim.player import Player


class Motion(Sensor):
    """Whether someone is there: True from the first movement until a while after the last::

        Motion(player, board.A1, light.on_motion, hold=300)

    :param pin: One that is high during movement, or anything with ``.value``, or a function.
    :param on_change: Called with True or False. If nobody comes in the first ``hold`` seconds, it
        is called with False then.
    :param hold: The seconds that it stays True after the sensor falls quiet.
    """

    def __init__(
        self,
        player: "Player",
        pin: "Pin",
        on_change: "Callable[[bool], object] | None" = None,
        *,
        hold: float = 60,
    ) -> None:
        self._check(player, "on_change", on_change)
        self._hold_ms = milliseconds("hold", hold, 0)
        self._is_moving, self._hardware = open_switch(pin, True)
        self._value = self._moving = False
        self._left_ms = 0
        self._first_ms = self._hold_ms  # Until an empty room is news, as after a power cut
        super().__init__(player)

    def _poll(self, elapsed_ms: int) -> None:
        was_moving, self._moving = self._moving, self._is_moving()
        self._left_ms = self._hold_ms if was_moving else max(self._left_ms - elapsed_ms, 0)
        seen = self._moving or self._left_ms > 0
        self._report(seen, seen)
        if self._first_ms:
            self._first_ms = 0 if seen else max(self._first_ms - elapsed_ms, 0)
            if self._action and not (seen or self._first_ms):
                self._action(False)
