"""Rotary encoders."""

from ws28anim._support.checks import bad_value, reading
from ws28anim.inputs._sensor import Sensor

if False:
    from ws28anim._support.types import Any, Callable
    from ws28anim.player import Player


class Encoder(Sensor):
    """A knob that turns without end, in clicks. Its value is the clicks to the right so far::

        Encoder(player, (board.A0, board.A1), lambda clicks: print(clicks))

    :param pins: Its two pins, or anything with a ``.position``.
    :param on_turn: Called with the clicks since the last frame. To the left they are negative.
    """

    def __init__(
        self, player: "Player", pins: "Any", on_turn: "Callable[[int], object] | None" = None
    ) -> None:
        self._check(player, "on_turn", on_turn)
        if not hasattr(pins, "position"):
            if not isinstance(pins, (tuple, list)) or len(pins) != 2:
                raise bad_value("pins", pins, "give two, like (board.A0, board.A1)")
            try:
                pins = self._hardware = __import__("rotaryio").IncrementalEncoder(*pins)
            except (ImportError, NotImplementedError):
                fix = "this board has no rotaryio: give an I2C encoder, or anything with .position"
                raise bad_value("pins", pins, fix)
        self._position = lambda: pins.position
        self._start = reading(self._position, 0)
        super().__init__(player)

    def _poll(self, elapsed_ms: int) -> None:
        clicks = reading(self._position, self._start) - self._start
        self._report(clicks, clicks - self._value)
