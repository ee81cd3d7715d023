"""The player: it keeps the time, and writes each strip once a frame."""

from ws28anim._support import ON_BOARD
from ws28anim._support.checks import MAX_SECONDS, number, shown, too_large
from ws28anim._support.clock import TICKS_MASK, Clock
from ws28anim._support.notice import notice_low_memory
from ws28anim.animation import checked
from ws28anim.frame.ops import np
from ws28anim.strip import StripLike, limit_all, write_all

if False:
    from ws28anim._support import types
    from ws28anim._support.types import Action, Any, Draw, Iterator, Pin, Sequence
    from ws28anim.animation import Animation
    from ws28anim.compose.transition import Cut
    from ws28anim.player._stats import Stats
    from ws28anim.player._timer import Timer
    from ws28anim.player._timetable import Timetable
    from ws28anim.player.button import Button
    from ws28anim.player.task import Task
    from ws28anim.strip import Strip

_STALL_MS = 1_000_000  # A longer gap counts as this long in µs, which stays under 2^30
_STALE_MS = 60_000
_RECENT_MS, _RECENT_FRAMES = 2000, 100_000  # The most that stats() looks back over


class Player:
    """Plays an animation on a strip::

        player = Player(strip, Rainbow())
        player.run()  # or call player.update() from your own loop

    :param strip: A ``Strip``, or a ``Span`` of several.
    :param animation: What it plays first.
    :param fps: The most frames to draw a second. None draws on every ``update``.
    :param clock: A ``FakeClock``, for a test.
    """

    _cue: "Any" = None  # While a timetable calls a function. It has ``late_ms``
    _in_step: "Any" = None  # What makes show time follow the world's clock

    def __init__(
        self,
        strip: StripLike,
        animation: "Animation",
        *,
        fps: float | None = 60,
        clock: "types.Clock | None" = None,
    ) -> None:
        self.paused = self.finished = self._stopped = False
        self._interval_us = 0 if fps is None else int(1_000_000 / number("fps", fps, 0.01, 1000))
        self._clock: types.Clock = clock or Clock()
        self._strips: list[StripLike] = []
        self._draws: list[Draw] = []
        self._failures: dict[
            StripLike, tuple[int, int]
        ] = {}  # The last one's tick, and ms in a row
        self._tasks: list[Task] = []
        self._last_tick: int | None = None  # When the last frame began
        self._sent_tick: int | None = None  # When the last frame that was sent began
        self._wait_us = 0  # From then until the next is due
        self._elapsed_ms = self._paused_ms = 0
        self._totals = [0, 0, 0, 0]  # Of recent frames: how many, and ms in all, drawing, writing
        self.add(strip, animation)

    def add(self, strip: StripLike, animation: "Animation") -> None:
        """Play an animation on one more strip, on the same clock."""
        if not isinstance(strip, StripLike):
            raise TypeError(
                f"{shown(strip)} is not a Strip: write Player(Strip(pin, count), animation)"
            )
        if strip in self._strips:
            raise ValueError(
                "this strip is already on the player: use play() to change its animation"
            )
        try:
            self._draws.append(checked(animation)._start(strip._canvas))
        except RuntimeError as error:
            from ._failures import start_failed

            self._draws.append(start_failed(animation, strip, error))
        except MemoryError:
            raise too_large()
        self._strips.append(strip)
        canvas = strip._canvas
        canvas.given = animation

    def update(self) -> bool:
        """Draw and send a frame if one is due, and say whether it was. Never sleeps."""
        if self._last_tick is None and ON_BOARD and np:  # A board without ulab has no heap to spare
            from ws28anim._support.heap import make_room

            make_room()
        now, before = self._clock.ticks_ms() & TICKS_MASK, self._last_tick
        elapsed_ms = 0 if before is None else (now - before) & TICKS_MASK
        if elapsed_ms < self._wait_us // 1000:
            return False
        try:
            step_ms, finished, drawn = self._begin_frame(now, elapsed_ms), True, self._strips
            for task in self._tasks:
                task._show()
            for at in range(len(drawn)):
                draw = self._draws[at]
                try:
                    # An event at the end of one animation may have put another in its place.
                    if draw(step_ms) is None or draw is not self._draws[at]:
                        finished = False
                    else:
                        self._strips[at]._canvas.clear()
                except Exception as error:
                    if isinstance(error, MemoryError) and (before is None or not np):
                        raise  # Too large, or a small board that has no room for what follows
                    from ._failures import left_to_send

                    finished, drawn = False, left_to_send(self, self._strips[at], drawn, error)
            self.finished = finished
            if drawn:
                self._send(limit_all(drawn, elapsed_ms))
        except MemoryError:
            if before is None:
                raise too_large()
            notice_low_memory()  # The LEDs keep the last frame
            return False
        return bool(drawn)

    def _since_frame_ms(self) -> int:
        if self._last_tick is None:
            return 0
        return ((self._clock.ticks_ms() & TICKS_MASK) - self._last_tick) & TICKS_MASK

    def _begin_frame(self, now: int, elapsed_ms: int) -> int:
        """Set when the next frame is due, poll timers and buttons, and return the ms to play."""
        self._last_tick = now
        # A little lateness is made up, to hold the rate. A stall is not, so there is no burst.
        # There is no min() or max() here, as a board is slow to find built-in functions.
        late_us = (elapsed_ms if elapsed_ms < _STALL_MS else _STALL_MS) * 1000 - self._wait_us
        self._wait_us = self._interval_us - (late_us if late_us < self._interval_us // 2 else 0)
        if self._tasks:
            for task in self._tasks[:]:
                if task in self._tasks:  # An earlier one may have cancelled it
                    try:
                        task._poll(elapsed_ms)
                    except Exception as error:
                        from ws28anim._support.errors import forgive

                        forgive(error, "a timer, button or input")
        step_ms = 0 if self.paused or elapsed_ms < self._paused_ms else elapsed_ms - self._paused_ms
        self._elapsed_ms, self._paused_ms = elapsed_ms, 0
        return step_ms

    def _send(self, ready: "Sequence[Strip]") -> None:
        """Write the strips, and note for ``stats`` where the frame's time went."""
        drawing_ms = self._since_frame_ms()
        write_all(ready)
        totals = self._totals
        if totals[0] > _RECENT_FRAMES or totals[1] > _RECENT_MS:
            for at in range(len(totals)):
                totals[at] //= 2
        totals[1] += self._unsent_ms()
        totals[0] += 1
        self._sent_tick = self._last_tick
        totals[2] += drawing_ms
        totals[3] += self._since_frame_ms() - drawing_ms

    def _unsent_ms(self) -> int:
        """From the last frame that was sent to the last that was tried."""
        if self._sent_tick is None or self._last_tick is None:
            return 0
        return (self._last_tick - self._sent_tick) & TICKS_MASK

    def run(self, seconds: float | None = None) -> None:
        """Play for some seconds, or until the show ends, sleeping between frames.

        Ctrl-C or a mistake in the program switches the LEDs off and frees the pins.
        """
        try:
            for pause in self._frames(seconds):
                self._clock.sleep(pause)
        except BaseException:
            self.deinit()
            raise

    def _frames(self, seconds: float | None) -> "Iterator[float]":
        """Update, then yield the seconds to sleep, until it is time to stop."""
        left = None if seconds is None else int(number("seconds", seconds, 0, MAX_SECONDS) * 1000)
        ticks_ms = self._clock.ticks_ms
        now = ticks_ms() & TICKS_MASK
        self._stopped = False
        while left is None or left > 0:
            self.update()
            if self._stopped or (self.finished and not self._tasks):
                return
            wait = max(self._wait_us // 1000 - self._since_frame_ms(), 0)
            yield (wait if left is None else min(wait, left)) / 1000
            if left is not None:
                before, now = now, ticks_ms() & TICKS_MASK
                left -= (now - before) & TICKS_MASK

    def deinit(self) -> None:
        """Switch the LEDs off and free the pins."""
        failure = None
        for strip in self._strips:
            try:
                strip.deinit()
            except Exception as error:  # One broken output must not leave the rest lit
                failure = error
        while self._tasks:
            self._tasks[0].cancel()
        if ON_BOARD and np:  # So that the next show finds the heap that was grown in one piece
            import gc

            self._draws = [lambda step_ms: None] * len(self._draws)
            gc.collect()
        if failure:
            raise failure

    def pause(self) -> None:
        """Hold the show still. Frames are still sent, and timers and alerts still run."""
        self.paused = True

    def resume(self) -> None:
        """Carry on from where the show paused."""
        if self.paused:
            self._paused_ms = self._since_frame_ms()
        self.paused = False

    def stop(self) -> None:
        """Make ``run`` return after this frame. The LEDs stay as they are."""
        self._stopped = True
        for task in self._tasks:
            task._stopping()

    def play(
        self,
        animation: "Animation",
        transition: "Cut | None" = None,
        *,
        strip: "StripLike | None" = None,
    ) -> None:
        """Change to another animation by the next frame, on one strip or on all."""
        from .stage import play, stages

        play(stages(self, strip), animation, transition, self._cue.late_ms if self._cue else 0)

    def alert(
        self,
        animation: "Animation",
        seconds: float | None = None,
        *,
        mode: str = "cover",
        fade: float = 0,
        strip: "StripLike | None" = None,
    ) -> None:
        """Play over the show for some seconds, or until the animation ends, then give it back.

        The show runs on underneath. ``mode`` is as for ``Layers``, and ``fade`` is the seconds
        to come and go in. A new alert takes the place of one that is playing.
        """
        from ._alert import raise_alert
        from .stage import stages

        if self._cue and self._cue.late_ms > _STALE_MS:
            return  # Its moment passed while the power was off
        raise_alert(stages(self, strip), animation, seconds, mode, fade)

    def after(self, seconds: float, action: "Action") -> "Timer":
        """Call a function once, before the first frame that is this many seconds on."""
        from ._timer import Timer

        return Timer(self, seconds, action, False)

    def every(self, seconds: float, action: "Action") -> "Timer":
        """Call a function again and again. Calls that a stall misses are dropped."""
        from ._timer import Timer

        return Timer(self, seconds, action, True)

    def timetable(
        self,
        times: "dict[str, Animation | Action | None]",
        transition: "Cut | None" = None,
        *,
        strip: "StripLike | None" = None,
    ) -> "Timetable":
        """Change the show at times, like ``{"sunset": show, "Sat 01:30": None}``. None is dark.

        Until the board's clock is set, the player's own animation plays.
        """
        from ._timetable import Timetable

        return Timetable(self, times, transition, strip)

    def button(
        self,
        pin: "Pin",
        on_press: "Action | Any" = ...,
        *,
        on_hold: "Action | None" = None,
        on_release: "Action | None" = None,
        on_double: "Action | None" = None,
        hold: float = 0.6,
        repeat: float | None = None,
        value_when_pressed: bool = False,
    ) -> "Button":
        """Watch a button: a pin that it joins to ground, anything with ``.value``, or a function.

        ``on_hold`` is called after ``hold`` seconds down, and again every ``repeat`` seconds.
        """
        from .button import Button

        return Button(
            self,
            pin,
            on_press,
            on_hold=on_hold,
            on_release=on_release,
            on_double=on_double,
            hold=hold,
            repeat=repeat,
            value_when_pressed=value_when_pressed,
        )

    def listen(self, sound: "Any", *, on_beat: "Action | None" = None) -> "Task":
        """Keep a ``Sound``'s readings up to date, and call a function on each beat."""
        from ._listener import Listener

        return Listener(self, sound, on_beat)

    def run_async(self, seconds: float | None = None) -> "Any":
        """``run`` as a coroutine, which lets other asyncio tasks run between frames."""
        from ._asynchronous import run

        return run(self, seconds)

    def stats(self) -> "Stats":
        """The frame rate over the last second or two, and where the time went."""
        from ._stats import Stats

        frames, total_ms, draw_ms, wire_ms = self._totals
        if self._unsent_ms() > _RECENT_MS // 2:
            return Stats(0, 0, 0, 0)
        return Stats(frames, total_ms + self._unsent_ms(), draw_ms, wire_ms)


if not ON_BOARD:
    from ws28anim._support.read_only import refuse_changes

    refuse_changes(
        Player,
        "fps animation",
        "give fps to Player(...), and an animation to play()",
        once_it_has="_clock",
    )
