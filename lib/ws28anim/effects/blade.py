"""A sword of light."""

from ws28anim._support.checks import read
from ws28anim.animation.timing import TURN, cycler
from ws28anim.effects._field import Lit
from ws28anim.formula import clamp, noise, t, x
from ws28anim.formula.effect import Look

if False:
    from ws28anim._support.types import Callable, Draw, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors


class Blade(Lit):
    """A sword of light that grows from the first pixel, hums, and flares where it is struck::

        blade = Blade("red")
        blade.clash(0.7)
        blade.lit = False

    It takes a ``period`` to grow while ``lit`` is true, and as long to draw back when it is false.
    ``lit`` may be a function that reads a switch. A palette runs from the hilt to the tip.
    It flashes: a white patch, each time you call ``clash(position)``. The hilt is at 0, and the
    tip is at 1.
    """

    def __init__(
        self,
        color: "LiveColors" = "#0a64ff",
        *,
        lit: "bool | Callable[[], object]" = True,
        seed: int | None = None,
        period: "Live" = 0.6,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed, period, speed)
        self.lit = lit
        self._position, self._clashes = 0.0, 0

    def clash(self, position: float = 0.7) -> None:
        """Flare white at a place from 0 to 1, and fade within a ``period``."""
        self._position = read(position, 0, 1)
        self._clashes += 1

    def _formula(self, canvas: "Canvas") -> Look:
        reach, flare = self._live("_reach", 0, 1), self._live("_flare", 0, 1)
        behind_tip = 1.125 * reach - x
        hum = 0.65 + 0.35 * noise(6 * x - 2 * t, seed=self._seed)
        patch = clamp(1.3 - 7 * abs(x - self._live("_position", 0, 1))) * flare
        return Look(x, clamp(8 * behind_tip) * (hum + patch), 1 - patch, linear=True)

    def _start(self, canvas: "Canvas") -> "Draw":
        paint, advance = super()._start(canvas), cycler(self)
        before, reach, flare, clashes = 0, 0, 0, self._clashes

        def draw(elapsed_ms: int) -> None:
            nonlocal before, reach, flare, clashes
            turns = advance(elapsed_ms)
            step = min((turns - before) & 0x3FFFFFFF, TURN)
            lit = self.lit() if callable(self.lit) else self.lit
            reach = min(reach + step, TURN) if lit else max(reach - step, 0)
            flare = max(flare - step, 0) if clashes == self._clashes else TURN
            before, clashes = turns, self._clashes
            self._reach, self._flare = reach / TURN, flare / TURN
            paint(elapsed_ms)

        return draw
