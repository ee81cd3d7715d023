"""What the sensors have in common."""

from ws28anim._support.checks import checked_function
from ws28anim.player.switch import check_player
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Any, Callable
    from ws28anim.player import Player


class Sensor(Task):
    """Calling one gives its ``value``, so it goes wherever a number may be a function."""

    _hardware: "Any" = None  # What it opened, and so must free
    _value: float = 0

    def _check(self, player: "Player", name: str, action: "Callable[[Any], object] | None") -> None:
        check_player(player)
        self._action = None if action is None else checked_function(name, action)

    @property
    def value(self) -> float:
        """The reading at the last frame."""
        return self._value

    def __call__(self) -> float:
        return self._value

    def cancel(self) -> None:
        """Stop reading it, and free any pins that it was given."""
        if self._hardware:
            self._hardware.deinit()
            self._hardware = None
        super().cancel()

    def _report(self, value: float, news: float) -> None:
        if value != self._value:
            self._value = value
            if self._action:
                self._action(news)
