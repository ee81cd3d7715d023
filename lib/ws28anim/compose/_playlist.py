"""Animations one after another: what they are, and the controls. ``_playing`` plays them."""

from ws28anim._support.checks import checked_function, whole
from ws28anim._support.notice import notice
from ws28anim.animation import Animation, checked, fitted
from ws28anim.animation.timing import LONGEST_MS, milliseconds
from ws28anim.compose._playing import PASSES, Playing, Request
from ws28anim.compose.backstage import Backstage
from ws28anim.compose.transition import Cut, checked_transition

if False:
    from ws28anim._support.types import Any, Callable, Draw
    from ws28anim.frame.canvas import Canvas


class Playlist(Animation):
    """Plays each item until it ends, or until ``next()`` if it has no end::

        Playlist(Rainbow().lasting(20), (Comet(), 10, Wipe(2)), transition=Fade(1))

    An item is an animation, or a tuple of one with its seconds, the transition into it, or
    both. ``duration`` and ``transition`` are for items that have none. ``on_item(index)`` is
    called as each item starts, and ``on_end()`` each time that the last one ends. It loops
    for ever, unless ``times`` says how often to play it or ``loop`` is False.
    """

    _own_depth = 5

    def __init__(
        self,
        *items: "Animation | tuple[Animation | Cut | float | None, ...]",
        duration: float | None = None,
        transition: Cut | None = None,
        loop: bool = True,
        times: int | None = None,
        shuffle: bool = False,
        seed: int | None = None,
        on_item: "Callable[[int], object] | None" = None,
        on_end: "Callable[[], object] | None" = None,
    ) -> None:
        if not items:
            raise ValueError(
                "Playlist() is empty: give it animations, like Playlist(Rainbow(), Comet())"
            )
        if duration is not None:
            milliseconds("duration", duration)
        self.on_item = None if on_item is None else checked_function("on_item", on_item)
        self.on_end = None if on_end is None else checked_function("on_end", on_end)
        checked_transition(transition)
        self._items = [self._item(item, duration, transition) for item in items]
        self._times = 1
        if times is not None:
            self._times, loop = whole("times", times, 1, 1000), False
        elif loop and type(loop) in (int, float):
            notice("ignored", f"loop={loop} loops for ever. To count, write times={loop}.")
        self._finite = self._finite and not loop
        self.loop = loop
        self.paused = False
        self._shuffled: Callable[[int], int] | None = None
        if shuffle:
            from ._shuffle import shuffler

            self._shuffled = shuffler(len(items), seed, PASSES)
        self._rehearsed: dict[object, list[int]] = {}  # What its items need, by canvas shape
        # The rest is shared by all the places where it is playing.
        self._cursor = 0  # Counts items on from one pass to the next
        self._first_cursor = 0  # Where to begin if it is started again
        self._pauses = 0
        self._request = self._served = Request(0, False)
        self._announced: object = None

    def _item(
        self, item: object, seconds: "Any", transition: Cut | None
    ) -> tuple[Animation, Cut | None]:
        parts = item if isinstance(item, tuple) and item else (item,)
        animation = checked(parts[0])
        if animation._finite:
            seconds = None
        for extra in parts[1:]:
            if isinstance(extra, (int, float, str)):
                seconds = extra
            elif extra is not None:
                transition = checked_transition(extra)
        return self._hold(animation if seconds is None else animation.lasting(seconds)), transition

    @property
    def index(self) -> int:
        """Which item is playing, counted from 0 in the order given."""
        return self._index_at(self._cursor)

    def next(self) -> None:
        """Go to the next item."""
        # Past the last item, a playlist that does not loop ends, but still has that index.
        self._request = Request(self._cursor + 1, True)
        self._step(1)

    def previous(self) -> None:
        """Go to the item before."""
        self._step(-1)
        self._request = Request(self._cursor, False)

    def jump(self, index: int) -> None:
        """Go to an item, counted from 0 in the order given."""
        count = len(self._items)
        index = whole("index", index, 0, count - 1)
        self._cursor -= self._cursor % count
        while self.index != index:
            self._cursor += 1
        self._request = Request(self._cursor, False)

    def pause(self) -> None:
        """Hold the item still, and its time. A transition that is under way finishes."""
        self._pauses = (self._pauses + 1) & 0xFFFF
        self.paused = True

    def resume(self) -> None:
        """Carry on from where it paused."""
        self.paused = False

    def _step(self, step: int) -> None:
        count = len(self._items)
        if self.loop or 0 <= self._cursor % count + step < count:
            self._cursor = (self._cursor + step) % (count * PASSES)

    def _index_at(self, cursor: int) -> int:
        return self._shuffled(cursor) if self._shuffled else cursor % len(self._items)

    def _pass_ms(self) -> int | None:
        total = 0
        for animation, _ in self._items:
            duration = animation._duration_ms()
            if duration is None or total + duration > LONGEST_MS:
                return None
            total += duration
        return total

    def _duration_ms(self) -> int | None:
        pass_ms = None if self.loop else self._pass_ms()
        return pass_ms * self._times if pass_ms and pass_ms <= LONGEST_MS // self._times else None

    def _start(self, canvas: "Canvas") -> "Draw":
        backstage, shape = Backstage(canvas), (canvas.ink, canvas.width, canvas.height)
        at_once = 2 if any(transition and transition._ms for _, transition in self._items) else 1
        if shape in self._rehearsed:
            backstage.reserve(self._rehearsed[shape], at_once)
        else:
            items = [(fitted(item, canvas), transition) for item, transition in self._items]
            self._rehearsed[shape] = backstage.rehearse(items, at_once)
        return Playing(self, canvas, backstage).draw
