"""What some effects need beyond ``Periodic``."""

from ws28anim.animation.chance import checked_seed
from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import cycler

if False:
    from ws28anim._support.types import Any, Callable, Draw, Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Seeded(Periodic):
    """A random effect. All its chances come from ``_seed`` and the time."""

    def __init__(
        self, color: "LiveColors", seed: int | None, period: "Live", speed: "Live"
    ) -> None:
        super().__init__(color, period, speed)
        self._seed = checked_seed(seed)


class Recolored(Seeded):
    """An effect that is not prepared again for a new colour, which a knob brings on every frame.

    ``_prepare`` gets None for the colour, and returns ``self._following(recolor, paint)``.
    """

    _latest: "Any"

    def _settings(self) -> list[object]:
        settings = super()._settings()
        self._latest, settings[0] = settings[0], None
        return settings

    def _following(self, recolor: "Callable[[Source], None]", paint: "Paint") -> "Paint":
        source = self._latest
        recolor(source)

        def follow(turns: int) -> None:
            nonlocal source
            if self._latest is not source:
                source = self._latest
                recolor(source)
            paint(turns)

        return follow


class Remembering(Periodic):
    """An effect that depends on what came before, and not on the time alone.

    ``_recall(frame)`` returns ``step(turns, ms)``, which is told how much has passed before each
    frame. What it returns is ``_now`` while that frame is painted, so it outlives a new colour.
    """

    _recall: "Any"
    _now: "Any" = None

    def _start(self, canvas: "Canvas") -> "Draw":
        paint, step, advance = super()._start(canvas), self._recall(canvas), cycler(self)
        before = 0

        def draw(elapsed_ms: int) -> int | None:
            nonlocal before
            turns = advance(elapsed_ms)
            self._now = step((turns - before) & 0x3FFFFFFF, elapsed_ms)
            before = turns
            paint(elapsed_ms)
            return self._ended_ms()

        return draw

    def _ended_ms(self) -> int | None:
        return None
