"""A playlist as it plays on one canvas.

A cursor counts items on from one pass through the list to the next, as a shuffle gives each pass
a new order. ``over`` is the ms since an item ended, which is how far into the next one to begin.
"""

from ws28anim._support.errors import PATIENCE_MS, attempt, forgive
from ws28anim.animation import fitted
from ws28anim.animation.chance import Dice, scramble
from ws28anim.animation.timing import LONGEST_MS
from ws28anim.compose._collector import Collector
from ws28anim.compose.switcher import Scene, Switcher, ended

if False:
    from ws28anim.animation import Animation
    from ws28anim.compose._playlist import Playlist
    from ws28anim.compose.backstage import Backstage
    from ws28anim.compose.transition import Cut
    from ws28anim.frame.canvas import Canvas

PASSES = 1024  # A cursor wraps after this many


class Request:
    """Where a control asked to go, and whether that was ``onward``, by ``next()``."""

    def __init__(self, cursor: int, onward: bool) -> None:
        self.cursor, self.onward = cursor, onward


class Playing(Switcher):
    """It changes nothing in its playlist until it is first drawn."""

    def __init__(self, playlist: "Playlist", canvas: "Canvas", backstage: "Backstage") -> None:
        super().__init__(canvas, Scene(canvas, ended))
        self._playlist, self._backstage, self._count = playlist, backstage, len(playlist._items)
        self._served, self._pauses = playlist._served, playlist._pauses
        self._cursor = self._pass_end = 0
        self._passes_left = playlist._times - 1  # After this one, unless it loops
        self._begun = False
        self._collector = Collector()
        self._occasion = Dice.occasion
        self._ended_ms: int | None = None

    def draw(self, elapsed_ms: int) -> int | None:
        # It is kept short, as it stays on a board's stack while an item starts.
        over = self._draw_item(elapsed_ms)
        return self._ended_ms if over is None else self._move_on(over)

    def _draw_item(self, elapsed_ms: int) -> int | None:
        """Returns None to stay on this item, or else how far into another to begin."""
        playlist, step_ms = self._playlist, elapsed_ms
        # A pause with no frame in it would otherwise count as time played.
        if playlist.paused or self._pauses != playlist._pauses:
            step_ms, self._pauses = 0, playlist._pauses
        if not self._begun:
            return step_ms
        if self._ended_ms is not None:
            self._ended_ms = min(self._ended_ms + step_ms, LONGEST_MS)
        self._collector.count_down(step_ms)
        try:
            if self.leaving:
                self.leaving.draw(step_ms)
            over = self.playing.draw(step_ms)
            self.playing.failing_ms = 0
        except Exception as error:
            self._give_up(error, elapsed_ms)
            over = 0
        self.show(elapsed_ms)
        playlist._first_cursor = self._pass_end
        if self._served is playlist._request:
            playlist._cursor = self._cursor
            if over is None or self._ended_ms is not None:
                return None
        return over or 0

    def _give_up(self, error: Exception, elapsed_ms: int) -> None:
        """End an item that keeps failing. Until then, the frame fails with it."""
        forgive(error, "an animation")
        self.leaving = None  # It may be to blame, or have the memory that is needed
        self.playing.failing_ms += elapsed_ms
        if self.playing.failing_ms < PATIENCE_MS and self._served is self._playlist._request:
            raise error
        self.hold_still()

    def _move_on(self, over: int) -> int | None:
        """Begin the next item, or the one that was asked for, and go on to one that lasts."""
        playlist = self._playlist
        if self._served is not playlist._request:
            over = 0
        cursor, pass_end = self._destination()
        stop = pass_end + self._passes_left * self._count
        self._ended_ms = None
        for tries in range(self._count + 1):
            if cursor >= stop and not playlist.loop:
                self._ended_ms = over
                break
            # Items of unknown length must be played to be passed, so a long stall is cut short.
            cursor, over = self._catch_up(cursor, over if tries < self._count else 0, stop)
            try:
                item, transition, picture = self._make_way(cursor, over)
                self.switch(self._backstage.scene(picture, item._start(picture), transition), over)
                item_over = self.playing.draw(over)
            except Exception as error:
                forgive(error, "an animation")
                if self.hold_still() and type(error) is MemoryError and not tries:
                    continue  # There may be room for one at a time
                if tries == self._count and playlist.loop:
                    raise  # No item will play
                item_over = 0
            self.show(0)
            if item_over is None:
                break
            cursor, over = cursor + 1, item_over
        if cursor >= pass_end:
            self._passes_left = max(self._passes_left - 1 - (cursor - pass_end) // self._count, 0)
        self._announce(cursor >= pass_end)
        # An event that asks for another item keeps it from ending.
        return self._ended_ms if self._served is playlist._request else None

    def _destination(self) -> tuple[int, int]:
        """The cursor to go to, and the end of the pass that it sets out in."""
        playlist = self._playlist
        # In step, where it begins must not depend on how often this board has played it.
        first = self._occasion % PASSES * self._count if Dice.in_step else playlist._first_cursor
        cursor, onward = self._cursor + 1 if self._begun else first, True
        if self._served is not playlist._request:
            self._served = playlist._served = playlist._request
            cursor, onward = self._served.cursor, self._served.onward
        return cursor, self._pass_end if onward and self._begun else self._end_of_pass(cursor)

    def _end_of_pass(self, cursor: int) -> int:
        return cursor - cursor % self._count + self._count

    def _catch_up(self, cursor: int, over: int, stop: int) -> tuple[int, int]:
        """After a stall, pass over whole items and whole passes without starting them."""
        playlist = self._playlist
        while True:
            duration = playlist._items[playlist._index_at(cursor)][0]._duration_ms()
            if duration is None or duration > over or not (playlist.loop or cursor + 1 < stop):
                return cursor, over
            cursor, over = cursor + 1, over - duration
            pass_ms = playlist.loop and not cursor % self._count and playlist._pass_ms()
            if pass_ms:
                cursor, over = cursor + over // pass_ms * self._count, over % pass_ms

    def _make_way(self, cursor: int, over: int) -> "tuple[Animation, Cut | None, Canvas]":
        """Free what the next item replaces. Returns it, its transition, and where to start it."""
        self._cursor = cursor % (self._count * PASSES)
        animation, transition = self._playlist._items[self._playlist._index_at(self._cursor)]
        self.settle()
        if not (self._begun and transition and transition._ms > over):
            self.playing.hold_still()
            transition = None
        self._begun, Dice.occasion = True, scramble(self._occasion, self._cursor)
        self._collector.expect_start((animation._duration_ms() or 0) - over)
        picture = self._backstage.picture([self.playing] if transition else [])
        return fitted(animation, picture), transition, picture

    def _announce(self, passed_end: bool) -> None:
        playlist = self._playlist
        playlist._cursor, self._pass_end = self._cursor, self._end_of_pass(self._cursor)
        # Where it plays in several places that are in step, each would bring the same news.
        news = (self._cursor, self._ended_ms is None and self._served)
        if news != playlist._announced:
            playlist._announced = news
            if passed_end and playlist.on_end:
                attempt("on_end", playlist.on_end)
            if self._ended_ms is None and playlist.on_item:
                attempt("on_item", playlist.on_item, playlist._index_at(self._cursor))
