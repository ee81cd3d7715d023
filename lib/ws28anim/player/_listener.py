"""Hearing a sound before each frame."""

from ws28anim._support.checks import checked_function, shown
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Action
    from ws28anim.player import Player
    from ws28anim.sound import Sound


class Listener(Task):
    """What ``Player.listen`` returns."""

    def __init__(self, player: "Player", sound: "Sound", on_beat: "Action | None") -> None:
        if not hasattr(sound, "beat"):
            raise TypeError(f"{shown(sound)} is not a Sound: write player.listen(Sound(source))")
        if any(isinstance(task, Listener) and task._sound is sound for task in player._tasks):
            raise ValueError("the player listens to this Sound already: call listen() once")
        self._sound: Sound = sound
        self._on_beat = None if on_beat is None else checked_function("on_beat", on_beat)
        super().__init__(player)

    def cancel(self) -> None:
        """Stop listening, and free the source's pins, file or device."""
        if self in self._player._tasks:
            self._sound.deinit()
        super().cancel()

    def _poll(self, elapsed_ms: int) -> None:
        if self._sound.update(elapsed_ms / 1000) and self._on_beat:
            self._on_beat()
