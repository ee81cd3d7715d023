"""A level meter."""

from ws28anim._support.checks import live, read
from ws28anim.animation.chance import scramble
from ws28anim.animation.following import following, since
from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import CYCLES, TURN
from ws28anim.effects._painters import gradient

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors

_BEAT = TURN // 2


class Meter(Periodic):
    """A level meter: the bar leaps to ``level`` (0 to 1) and sinks, and a dot holds the peak::

        Meter(level=lambda: microphone.value / 65535)

    A full bar takes a ``period`` to sink, and the peak is held as long. A palette runs along the
    whole strip. With no ``level`` it dances to a beat of its own. It flashes as the level does.
    """

    _follows_color = True

    def __init__(
        self,
        color: "LiveColors" = ("#00ff00", "#00ff00", "#a0ff00", "#ffb400", "#ff0000"),
        *,
        level: "Live | None" = None,
        seed: int | None = None,
        period: "Live" = 1.2,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.level = level if level is None else live("level", level, 0, 1)
        self._use_seed(seed)

    def _dance(self, turns: int) -> tuple[int, int]:
        bar = peak = 0
        for beat in range(4):  # Older ones have sunk away
            age = turns % _BEAT + beat * _BEAT
            chance = scramble(self._seed, (turns // _BEAT - beat) % (2 * CYCLES))
            level = TURN * 13 // 32 + chance * 19 // 32
            bar, peak = max(bar, level - age), max(peak, _sunk(level, age))
        return bar, peak

    def _prepare(self, canvas: "Canvas", _: None) -> "DrawAt":
        count, channels, colors = canvas.count, canvas.channels, following(self, canvas, gradient)
        before = bar = highest = held = 0

        def paint(turns: int) -> None:
            nonlocal before, bar, highest, held
            before, passed = turns, min(since(before, turns), 2 * TURN)
            if self.level is None:
                bar, peak = self._dance(turns)
            else:
                level = int(read(self.level, 0, 1) * TURN)
                bar, held = max(bar - passed, level), min(held + passed, 2 * TURN)
                if level >= _sunk(highest, held):
                    highest, held = level, 0
                peak = _sunk(highest, held)
            full = colors().data
            canvas.clear()
            canvas.stamp(full[: (bar * count + TURN // 2) // TURN * channels], 0)
            top = (peak * count + TURN // 2) // TURN
            if top:
                canvas.stamp(full[(top - 1) * channels : top * channels], top - 1)

        return paint


def _sunk(peak: int, age: int) -> int:
    return max(peak - max(age - TURN, 0), 0)
