"""Push buttons."""

from ws28anim._support.checks import checked_function
from ws28anim._support.clock import TICKS_MASK
from ws28anim._support.errors import attempt
from ws28anim.animation.timing import milliseconds
from ws28anim.player.switch import check_player, is_pin, open_switch
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Action, Any, Pin
    from ws28anim.player import Player

_BOUNCE_MS = 20
_DOUBLE_MS = 300  # The longest gap between the two presses of a double press


class _Keys:
    """A button that ``keypad`` scans in the background, so that no press is missed."""

    def __init__(self, pin: "Pin", value_when_pressed: bool) -> None:
        from keypad import Event, Keys

        if not hasattr(Event(), "timestamp"):
            raise ImportError  # Blinka's, whose Keys.deinit() waits for ever on its own thread
        self.hardware = Keys((pin,), value_when_pressed=value_when_pressed, pull=True)
        self._tick = 0

    def change(self, elapsed_ms: int) -> "tuple[bool, int] | None":
        """Whether it went down or up, and the ms since it last changed."""
        event = self.hardware.events.get()
        if not event:
            return None
        before, self._tick = self._tick, event.timestamp
        return event.pressed, (self._tick - before) & TICKS_MASK


class _Polled:
    """A button that is read before each frame: a pin on a Feather M0 or a Pi, or no pin at all."""

    def __init__(self, source: "Pin", value_when_pressed: bool) -> None:
        self._is_down, self.hardware = open_switch(source, value_when_pressed)
        self._down = False
        self._deaf_ms = 0

    def change(self, elapsed_ms: int) -> "tuple[bool, int] | None":
        self._deaf_ms = max(self._deaf_ms - elapsed_ms, 0)
        if self._deaf_ms or self._is_down() == self._down:
            return None
        self._down, self._deaf_ms = not self._down, _BOUNCE_MS
        return self._down, 0  # When it moved, between two frames, is not known


def _open(source: "Pin", value_when_pressed: bool) -> "_Keys | _Polled":
    if is_pin(source):
        try:
            return _Keys(source, value_when_pressed)
        except ImportError:
            pass
    return _Polled(source, value_when_pressed)


def _optional(name: str, action: "Action | None") -> "Action | None":
    return None if action is None else checked_function(name, action)


class Button(Task):
    """A push button, whose ``pressed`` says if it is down. ``player.button`` is its short form::

        Button(player, board.A0, show.next, on_hold=show.previous)

    :param pin: One that it joins to ground, anything with ``.value``, or a function.
    :param on_hold: Called after ``hold`` seconds down, and again every ``repeat`` seconds.
    :param on_double: Called at a second press within 0.3 seconds.
    :param value_when_pressed: True for a button that joins its pin to 3.3 V.
    """

    def __init__(
        self,
        player: "Player",
        pin: "Pin",
        on_press: "Action | Any" = ...,
        *,
        on_hold: "Action | None" = None,
        on_release: "Action | None" = None,
        on_double: "Action | None" = None,
        hold: float = 0.6,
        repeat: float | None = None,
        value_when_pressed: bool = False,
    ) -> None:
        check_player(player)
        # None is refused, as it is what a function gives when it is called by mistake.
        self._on_press = None if on_press is ... else checked_function("on_press", on_press)
        self._on_hold = _optional("on_hold", on_hold)
        self._on_release = _optional("on_release", on_release)
        self._on_double = _optional("on_double", on_double)
        self._hold_ms = milliseconds("hold", hold)
        self._repeat_ms = None if repeat is None else milliseconds("repeat", repeat)
        self.pressed = False
        self._undecided = False  # While a press may yet become a hold or a double
        self._left_ms: int | None = None  # Until a hold, a repeat or the last chance of a double
        self._source = _open(pin, value_when_pressed)
        super().__init__(player)

    @property
    def value(self) -> bool:
        """The same as ``pressed``. Calling the button gives it too, as with any sensor."""
        return self.pressed

    def __call__(self) -> bool:
        return self.pressed

    def cancel(self) -> None:
        """Stop watching the button and free its pin."""
        if self in self._player._tasks and self._source.hardware:
            self._source.hardware.deinit()
        super().cancel()

    def _poll(self, elapsed_ms: int) -> None:
        if self._left_ms is not None:
            self._left_ms -= elapsed_ms
        change = self._source.change(elapsed_ms)
        while change:
            self.pressed, lasted_ms = change
            (self._go_down if self.pressed else self._come_up)(lasted_ms)
            change = self._source.change(0) if self in self._player._tasks else None
        if self._left_ms is not None and self._left_ms <= 0:
            held = self.pressed
            self._left_ms = self._repeat_ms if held else None
            self._undecided = False  # Not by ``_decide``, as an alert needs that room on the stack
            self._call(self._on_hold if held and self._on_hold else self._on_press)

    def _go_down(self, gap_ms: int) -> None:
        if self._undecided:
            if (gap_ms or _DOUBLE_MS - (self._left_ms or 0)) <= _DOUBLE_MS:
                self._left_ms = None
                self._decide(self._on_double)
                return
            self._decide(self._on_press)  # The gap ran out during a stall
        self._left_ms = self._hold_ms if self._on_hold or self._repeat_ms else None
        self._undecided = bool(self._on_hold or self._on_double)
        if not self._undecided:
            self._call(self._on_press)

    def _come_up(self, down_ms: int) -> None:
        self._left_ms = None
        if self._undecided:
            if self._on_hold and down_ms >= self._hold_ms:  # All of it fell in a stall
                self._decide(self._on_hold)
            elif self._on_double:
                self._left_ms = _DOUBLE_MS
            else:
                self._decide(self._on_press)
        self._call(self._on_release)

    def _decide(self, action: "Action | None") -> None:
        self._undecided = False
        self._call(action)

    def _call(self, action: "Action | None") -> None:
        if action and self in self._player._tasks:  # The last call may have cancelled it
            attempt("a button's function", action)  # So that a failed press keeps its release
