"""A sword of light."""

from ws28anim.formula import FormulaEffect, Look, clamp, noise, t, x

if False:
    from ws28anim._support.types import Any, Callable, Live
    from ws28anim.formula import Surface
    from ws28anim.palette import LiveColors


class Blade(FormulaEffect):
    """A sword of light that grows from the first pixel, hums, and flares where it is struck::

        blade = Blade("red")
        blade.clash(0.7)
        blade.lit = False

    It takes a ``period`` to grow while ``lit`` is true, and as long to draw back when it is false.
    ``lit`` may be a function that reads a switch. A palette runs from the hilt to the tip.
    It flashes: a white patch, each time you call ``clash(position)``. The hilt is at 0, and the
    tip is at 1.
    """

    coloring = "flat"
    made_for = "strip"

    def __init__(
        self,
        color: "LiveColors" = "#0a64ff",
        *,
        lit: "bool | Callable[[], object]" = True,
        seed: int | None = None,
        period: "Live" = 0.6,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed=seed, period=period, speed=speed)
        self.lit = lit
        self._position, self._clashes = 0.0, 0

    def clash(self, position: float = 0.7) -> None:
        """Flare white at a place from 0 to 1, and fade within a ``period``."""
        self._position = min(max(position, 0), 1)
        self._clashes += 1

    def formula(self, surface: "Surface") -> Look:
        reach, flare = self.live("_reach"), self.live("_flare")
        behind_tip = 1.125 * reach - x
        hum = 0.65 + 0.35 * noise(6 * x - 2 * t, seed=self.seed)
        patch = clamp(1.3 - 7 * abs(x - self.live("_position"))) * flare
        return Look(x, clamp(8 * behind_tip) * (hum + patch), 1 - patch, linear=True)

    def before_frame(self, memory: "dict[str, Any]", passed: float) -> None:
        reach = memory.get("reach", 0) + (passed if self.read("lit") else -passed)
        was_struck = memory.get("clashes", self._clashes) != self._clashes
        flare = 1 if was_struck else memory.get("flare", 0) - passed
        self._reach, self._flare = min(max(reach, 0), 1), max(flare, 0)
        memory.update(reach=self._reach, flare=self._flare, clashes=self._clashes)
