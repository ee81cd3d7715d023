"""The animations that users make of formulas."""

from ws28anim.animation import fitted
from ws28anim.animation.wrapper import Wrapper
from ws28anim.formula._language import value_of
from ws28anim.formula._painting import as_light, dimmed, planned
from ws28anim.formula._program import Program, runner
from ws28anim.formula.effect import FormulaEffect, Look

if False:
    from ws28anim._support.types import Draw, Live
    from ws28anim.animation import Animation
    from ws28anim.formula._language import Operand
    from ws28anim.formula._plan import Plan
    from ws28anim.formula.effect import Surface
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors


class Paint(FormulaEffect):
    """An animation of a formula, whose value picks each pixel's colour from a palette::

        Paint(wave(3 * x - t), "ocean")
        Paint(x + t / 10, wrap=True, light=noise(8 * x, t))

    :param value: 0 is the start of the palette and 1 its end. With one colour, it is brightness.
    :param light: How bright each pixel looks, from 0 to 1.
    :param saturation: 1 is the palette's own colour, and 0 is white.
    :param wrap: Whether values past 0 and 1 go round the palette again, or stop at its ends.
    :param speed: How fast ``t`` runs.
    """

    def __init__(
        self,
        value: "Operand",
        color: "LiveColors" = "rainbow",
        *,
        light: "Operand" = 1,
        saturation: "Operand" = 1,
        wrap: bool = False,
        speed: "Live" = 1,
    ) -> None:
        self._look = Look(value, light, saturation)
        super().__init__(color, speed=speed)
        self.wrap = wrap

    def formula(self, surface: "Surface") -> Look:
        return self._look


class _Seconds:
    period = speed = 1


class Mask(Wrapper):
    """Any animation, dimmed by a formula::

        Mask(Rainbow(), wave(2 * x - t))

    ``light`` is how bright each pixel looks, from 0 to 1.
    """

    def __init__(self, animation: "Animation", light: "Operand") -> None:
        super().__init__(animation)
        self._light = value_of(light, "light")
        self._plans: dict[object, Plan] = {}
        self._planar, self._depth = True, max(self._depth, FormulaEffect._depth)

    def _start(self, canvas: "Canvas") -> "Draw":
        inner, gamma = fitted(self._animation, canvas)._start(canvas), canvas.ink.gamma
        key = (canvas.count, gamma)
        if key not in self._plans:
            self._plans[key] = planned(dimmed(None, as_light(self._light, gamma)), canvas)
        dim = runner(Program(canvas, self._plans[key]), _Seconds)

        def draw(elapsed_ms: int) -> int | None:
            over = inner(elapsed_ms)
            dim(elapsed_ms)
            return over

        return draw
