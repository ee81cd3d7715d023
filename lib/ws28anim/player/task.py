"""The base of things that a player checks before each frame."""

if False:
    from ws28anim.player import Player


class Task:
    """Making one attaches it to a player, which calls its ``_poll`` before each frame.

    The player forgives a bad moment in ``_poll``, so a task needs no ``try`` of its own.
    """

    def __init__(self, player: "Player") -> None:
        self._player = player
        player._tasks.append(self)

    def cancel(self) -> None:
        """Stop it for good."""
        if self in self._player._tasks:
            self._player._tasks.remove(self)

    def _show(self) -> None:
        """Start what was asked for, once all tasks have been polled and the stack has room."""

    def _stopping(self) -> None:
        """Do what must not wait for another frame, as ``player.stop()`` has been called."""

    def _poll(self, elapsed_ms: int) -> None:
        """Do what is due, without waiting. ``elapsed_ms`` is the time since the last frame."""
        raise NotImplementedError
