"""Playing by the world's time, so that boards with the same show show the same frame.

An endless show counts from the same time each day. A board joins it with one long step, which
costs no more than a short one, and which never needs a number past 2^30.
"""

from ws28anim.animation.chance import Dice
from ws28anim.animation.wrapper import Wrapper, chain
from ws28anim.frame.store import Store
from ws28anim.player._time_of_day import MINUTE_MS
from ws28anim.player._world_time import DAY_MS, WorldTime
from ws28anim.player.dates import DAY_MINUTES
from ws28anim.player.stage import Stage

if False:
    from ws28anim._support.types import Draw
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas
    from ws28anim.player import Player
    from ws28anim.player._zone import Zone

_QUIET_MINUTE = 4 * 60  # Of standard time


class InStep:
    """What a player's ``_in_step`` is."""

    def __init__(self, player: "Player", zone: "Zone") -> None:
        self.time, self._player, self._zone = WorldTime(), player, zone
        self._strips = 0  # How many it has taken over
        player._in_step, Dice.in_step = self, True

    def close(self) -> None:
        self._player._in_step, Dice.in_step, self.time.slip_ms = None, False, 0

    def advance(self, elapsed_ms: int) -> None:
        self.time.advance(elapsed_ms)
        Dice.count = 0  # What a function makes in mid-show must not depend on what came before
        if self._strips != len(self._player._strips):
            self._take_over()

    def following(self, animation: "Animation", local_minute: int | None = None) -> "Animation":
        """What to play in an animation's place. A timetable says when it counts from."""
        if isinstance(animation, _Following):
            return animation
        if animation._finite or animation._duration_ms() or chain(animation)[-1]._happens_once:
            return _Once(animation, self)
        minute = _QUIET_MINUTE - self._zone.standard
        if local_minute is not None:
            minute = local_minute - self._zone.offset_at_local(local_minute)
        return _Daily(animation, self, minute % DAY_MINUTES * MINUTE_MS)

    def _take_over(self) -> None:
        """What was started before is started again where it is, in the same memory."""
        player = self._player
        self._strips = len(player._strips)
        for at, stage in enumerate(player._draws):
            if not isinstance(stage, Stage):
                canvas = player._strips[at]._canvas
                player._draws[at] = self._again(canvas.given, canvas) or stage
                canvas.given = None
                continue
            scene = stage.coming or stage.playing
            draw = self._again(scene.animation, scene.picture)
            if draw:
                scene.draw, scene.animation, scene.blend_ms = draw, None, 0
                if scene.picture is not stage.canvas:
                    scene.picture.store.reset()
                    scene.picture.blank()  # The picture itself was the first thing lent

    def _again(self, animation: "Animation | None", canvas: "Canvas") -> "Draw | None":
        daily = animation and self.following(animation)
        if not isinstance(daily, _Daily):
            return None
        return daily.drawer(canvas.with_store(Store(canvas.store)), None)


class _Following(Wrapper):
    def __init__(self, animation: "Animation", in_step: InStep) -> None:
        self._animation = animation  # Not counted: the limit on nesting leaves room for it
        self._in_step = in_step


class _Once(_Following):
    """It begins when it is asked to, and keeps the world's pace."""

    def _start(self, canvas: "Canvas") -> "Draw":
        time = self._in_step.time
        Dice.occasion = time.day
        inner, has_begun = self._animation._start(canvas), False

        def draw(step_ms: int) -> int | None:
            nonlocal has_begun
            if has_begun and step_ms:
                step_ms = max(step_ms + time.slip_ms, 0)
            has_begun = True
            return inner(step_ms)

        return draw


class _Daily(_Following):
    """It begins again each day, at ``origin_ms`` into the day of UTC."""

    def __init__(self, animation: "Animation", in_step: InStep, origin_ms: int) -> None:
        super().__init__(animation, in_step)
        self._origin_ms = origin_ms

    def _start(self, canvas: "Canvas") -> "Draw":
        canvas, Dice.occasion = canvas.with_store(Store(canvas.store)), self._day()
        inner = self._animation._start(canvas)
        return self.drawer(canvas, inner)

    def _day(self) -> int:
        time = self._in_step.time
        return time.day and time.day - (time.ms < self._origin_ms)

    def drawer(self, canvas: "Canvas", inner: "Draw | None") -> "Draw":
        """With no ``inner``, its first frame starts it. The canvas's store must be its own."""
        player, time, origin_ms = self._in_step._player, self._in_step.time, self._origin_ms
        played_ms, started_day = 0, self._day()

        def draw(step_ms: int) -> int | None:
            nonlocal inner, played_ms, started_day
            if inner and (player.paused or not player._in_step):
                played_ms = min(played_ms + step_ms, DAY_MS)
                return inner(step_ms)
            day, now_ms = time.day, time.ms
            if day:  # Until the time is known, it plays from its beginning
                now_ms -= origin_ms
            if now_ms < 0:
                day, now_ms = day - 1, now_ms + DAY_MS
            if day != started_day or now_ms < played_ms or not inner:
                inner, played_ms, started_day, Dice.occasion = None, 0, day, day
                canvas.store.reset()
                inner = self._animation._start(canvas)
            step_ms, played_ms = now_ms - played_ms, now_ms
            return inner(step_ms)

        return draw
