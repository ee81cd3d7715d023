"""Fading in and out."""

from ws28anim._support.checks import bad_choice, read
from ws28anim._support.notice import notice
from ws28anim.animation._lasting import Lasting
from ws28anim.animation.timing import LONGEST_MS, milliseconds, portion
from ws28anim.animation.wrapper import Wrapper, chain
from ws28anim.frame.ops import gain

if False:
    from ws28anim._support.types import Callable, Draw
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas

_EASINGS: "dict[str, Callable[[float], float]]" = {
    "linear": lambda done: done,
    "in": lambda done: done * done,
    "out": lambda done: done * (2 - done),
    "in-out": lambda done: done * done * (3 - 2 * done),
}


class FadeIn(Wrapper):
    def __init__(
        self, animation: "Animation", seconds: float, easing: "str | Callable[[float], float]"
    ) -> None:
        super().__init__(animation)
        self._ms = milliseconds("a fade in seconds", seconds, 0)
        if not callable(easing) and easing not in tuple(_EASINGS):
            raise bad_choice("easing", easing, sorted(_EASINGS))
        self._ease = easing if callable(easing) else _EASINGS[easing]

    def _start(self, canvas: "Canvas") -> "Draw":
        self._check_overlap()
        inner = self._animation._start(canvas)
        time_ms = 0

        def draw(elapsed_ms: int) -> int | None:
            nonlocal time_ms
            over = inner(elapsed_ms)
            time_ms = min(time_ms + elapsed_ms, self._ms)
            if time_ms < self._ms:
                _dim(canvas, self._done(time_ms))
            return over

        return draw

    def _check_overlap(self) -> None:
        """With no end to lead up to, a fade out starts at once, on top of any fade in."""
        for other in () if self._finite or Lasting.deadline_ms else chain(self):
            if isinstance(other, FadeIn) and type(other) is not type(self):
                rise, fall = (other, self) if isinstance(self, FadeOut) else (self, other)
                if rise._ms > fall._ms // 4:  # A quicker rise still makes a bright flash
                    notice(
                        "fade",
                        "fade_in and fade_out run at the same time, so this stays dim. Say how"
                        " long it plays with lasting: .fade_in(1).fade_out(1).lasting(5).",
                    )

    def _done(self, faded_ms: int) -> float:
        if faded_ms >= self._ms:
            return 1
        done = portion(faded_ms, self._ms, 4096) / 4096
        return read(self._ease(done), 0, 1) if done else 0


class FadeOut(FadeIn):
    def _duration_ms(self) -> int | None:
        duration = self._animation._duration_ms()
        return duration if self._finite else duration or self._ms or 1

    def _start(self, canvas: "Canvas") -> "Draw":
        self._check_overlap()
        inner = self._animation._start(canvas)
        end = (not self._finite and Lasting.deadline_ms) or self._duration_ms()
        faded_ms = self._ms - (end or 0)

        def draw(elapsed_ms: int) -> int | None:
            nonlocal faded_ms
            over = inner(elapsed_ms)
            if end:
                faded_ms = min(faded_ms + elapsed_ms, LONGEST_MS)
            else:  # An end that cannot be foreseen starts the fade
                faded_ms = -1 if over is None else over
            if faded_ms >= 0:
                _dim(canvas, 1 - self._done(faded_ms))
            return None if faded_ms < self._ms else faded_ms - self._ms

        return draw


def _dim(canvas: "Canvas", level: float) -> None:
    ink = canvas.ink
    gain.scale(canvas, canvas, (ink.fade(int(level * 65536)) + ink.bias) >> 8)
