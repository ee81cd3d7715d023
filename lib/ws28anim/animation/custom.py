"""Effects of your own in plain Python: an ``Effect`` draws, and a ``Pattern`` gives colours."""

from ws28anim._support.checks import MAX_SECONDS, checked_function, live, read
from ws28anim.animation import Animation
from ws28anim.animation.timing import MAX_SPEED, SHORT_MS, pacer, shortened
from ws28anim.frame import Frame

if False:
    from ws28anim._support.types import Any, Callable, Color, Draw, Live
    from ws28anim.frame.canvas import Canvas

_HOUR = 3600  # A board's floats resolve 1 ms up to here
_PATIENCE = 30  # Frames in which a Pattern that looks wrong may still light up


class Effect(Animation):
    """Subclass it and draw into a frame, which starts each time black::

        class Dot(Effect):
            def draw(self, frame, time):
                frame[int(time * 10) % len(frame)] = "red"

    ``time`` is seconds since the effect began, times ``speed``. It returns to 0 after
    ``period``, an hour unless given, so that it stays precise for months.
    With ``keep_frame = True`` in the class, the frame starts as it was last drawn, for trails.

    An effect can keep state. ``start(self, frame)`` returns it, once for each place where the
    effect plays. ``step(self, state)`` changes it, ``rate`` times a second (60 unless the class
    says) at any frame rate. ``draw(self, frame, time, state)`` shows it.
    """

    _planar = True
    # Defaults for a subclass with an __init__ of its own.
    period: "Live" = _HOUR
    speed: "Live" = 1
    keep_frame = False

    def __init__(self, *, period: "Live | None" = None, speed: "Live | None" = None) -> None:
        if period is not None:
            self.period = live("period", period, 0.001, MAX_SECONDS)
        if speed is not None:
            self.speed = live("speed", speed, 0, MAX_SPEED)

    def draw(self, frame: Frame, time: float) -> None:
        """Write this in your subclass, to draw the picture for ``time`` on ``frame``."""
        raise NotImplementedError("give your Effect a method draw(self, frame, time)")

    def _painter(self, canvas: "Canvas") -> "Callable[..., None]":
        if type(self).draw is Effect.draw:
            raise NotImplementedError("give your Effect a method draw(self, frame, time)")
        return self.draw

    def _start(self, canvas: "Canvas") -> "Draw":
        picture = canvas
        if self.keep_frame:  # Its own, as layers and modifiers change the canvas after it
            picture = canvas.blank()
            picture.kept = True
        paint, pace, frame = self._painter(picture), pacer(), picture.frame or Frame(picture)
        state = take_steps = None
        if callable(getattr(self, "start", None)) or callable(getattr(self, "step", None)):
            from ._stepping import started, stepper, takes_state

            if takes_state(self):
                state = started(self, frame)
                take_steps = stepper(self, state)
        time_ms = period_ms = 0

        def draw(elapsed_ms: int) -> None:
            nonlocal time_ms, period_ms
            if elapsed_ms > SHORT_MS:
                elapsed_ms = shortened(elapsed_ms, read(self.speed, 0, MAX_SPEED), draw)
            before_ms, period_ms = period_ms, round(read(self.period, 0.001, MAX_SECONDS) * 1000)
            if time_ms and period_ms != before_ms:  # As far through the new period as the old
                time_ms = round(time_ms / before_ms * period_ms)
            step_ms = pace(elapsed_ms, self.speed)
            time_ms = (time_ms + step_ms) % period_ms
            canvas.clear()
            picture.elapsed = step_ms / 1000
            if take_steps:
                take_steps(elapsed_ms, step_ms)
                paint(frame, time_ms / 1000, state)
            else:
                paint(frame, time_ms / 1000)
            picture.elapsed = None
            if picture.kept:
                canvas.data[:] = picture.data

        return draw


class Pattern(Effect):
    """An effect from a function of position and time that returns a colour::

        Pattern(lambda position, time: hsv(360 * position + 60 * time))

    ``position`` runs from 0 up to 1 along the strip. ``time`` is as for ``Effect``.
    """

    _planar = False

    def __init__(
        self,
        function: "Callable[[float, float], Color]",
        *,
        period: "Live" = _HOUR,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(period=period, speed=speed)
        self._function = checked_function("a Pattern's function", function)

    def _painter(self, canvas: "Canvas") -> "Callable[[Frame, float], None]":
        from ws28anim.frame.convert import converter
        from ws28anim.frame.ops import blend

        count, function = canvas.count, self._function
        plain, convert = canvas.store.take(3 * count), converter(canvas, 3, canvas.ink.gamma)
        # Other forms of colour are converted one by one, which is several times slower.
        others = canvas.blank()
        check: _RangeCheck | None = _RangeCheck()

        def paint(frame: Frame, time: float) -> None:
            nonlocal check
            size, any_other = canvas.channels, False
            whole, kind, triple, rgb = int, type, tuple, plain  # Locals are faster
            for at in range(count):
                color: Any = function(at / count, time)
                red = green = blue = -1
                if kind(color) is triple and len(color) == 3:
                    red, green, blue = color
                    red, green, blue = whole(red + 0.5), whole(green + 0.5), whole(blue + 0.5)
                if (red | green | blue) >> 8:  # Another form, or out of range
                    others.data[at * size : (at + 1) * size][:] = canvas.ink.pixel(color)
                    red = green = blue = 0
                    any_other = True
                start = 3 * at
                rgb[start], rgb[start + 1], rgb[start + 2] = red, green, blue
            convert(plain)
            if any_other:
                blend.add(canvas, others)
                others.clear()
            if check and (any_other or check.settled(max(plain))):
                check = None

        return paint


class _RangeCheck:
    """Spots a Pattern whose colours run from 0 to 1, by the highest channel of each frame.

    A fade from black is as dim at first, but it starts at 0 and never falls.
    """

    def __init__(self) -> None:
        self._before: int | None = None
        self._suspect_frames = 0

    def settled(self, peak: int) -> bool:
        if peak > 1:
            return True
        unlike_a_fade = peak > 0 if self._before is None else peak < self._before
        self._before = peak
        if unlike_a_fade or self._suspect_frames:
            self._suspect_frames += 1
        if self._suspect_frames < _PATIENCE:
            return False
        from ws28anim.color.faint import say_0_to_1

        say_0_to_1("a Pattern")
        return True
