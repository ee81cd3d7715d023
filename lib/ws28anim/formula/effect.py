"""The base of effects that are written as formulas."""

from ws28anim._support.checks import read
from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import CYCLES, TURN, cycler
from ws28anim.formula._language import Formula, value_of
from ws28anim.formula._numbers import call, live
from ws28anim.formula._painting import as_light, colored, dimmed, gamma_table, planned, whitened
from ws28anim.formula._places import is_regular
from ws28anim.formula._program import TABLE_SIZE, Program
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.ops import blend
from ws28anim.frame.store import Store

if False:
    from ws28anim._support.types import Any, Buffer, Callable, Draw
    from ws28anim.formula._language import Operand
    from ws28anim.formula._plan import Node, Plan
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import Source

__all__ = ["Formula", "FormulaEffect", "Look", "each_frame", "runner"]

_PERIODS = 0x1FFFFFFF


def runner(program: Program, owner: "Any") -> "Callable[[int], None]":
    """Returns a function that runs a program after a step of time. t counts ``owner.period``."""
    advance = cycler(owner)

    def run(elapsed_ms: int) -> None:
        turns, periods = advance(elapsed_ms), program.periods
        periods += (turns // TURN - periods) % CYCLES
        program.run(periods & _PERIODS, turns % TURN / TURN)

    return run


def each_frame(function: "Callable[..., float]", *inputs: "Operand") -> Formula:
    """Any Python function of formulas that are the same for all pixels, such as ``t % 1``."""
    return Formula(call(function, *[value_of(each) for each in inputs]))


class Look:
    """A value, with the other formulas that ``Paint`` takes.

    With ``linear``, ``light`` is a fraction of the light itself, which saves a look-up.
    """

    def __init__(
        self,
        value: "Operand",
        light: "Operand" = 1,
        saturation: "Operand" = 1,
        linear: bool = False,
    ) -> None:
        self._value, self._light = value_of(value, "value"), value_of(light, "light")
        self._white = value_of(1 - Formula(value_of(saturation, "saturation")))
        self._linear = linear

    def steps(self, wrap: bool, gamma: float) -> "Node":
        """The last of the steps that draw it."""
        picture = whitened(colored(self._value, wrap), as_light(self._white, gamma))
        return dimmed(picture, as_light(self._light, 1 if self._linear else gamma))


class FormulaEffect(Periodic):
    """A subclass defines ``_formula(canvas)``, which returns a formula or a ``Look``.

    ``t`` counts periods. Set ``_planar`` to use ``y``, and ``_spatial`` too for true places on
    rings and points. A board takes a tenth of a second to plan a formula, so the plan is kept.
    """

    _formula: "Callable[..., Operand | Look]"
    _depth = 8  # Planning takes more of a board's stack than other effects' starts do
    _wrap = False  # Whether values go round the palette, or stop at its ends
    _plans: "dict[object, Plan] | None" = None

    def _palette(self, canvas: "Canvas", source: "Source") -> "Buffer":
        """The pixels for 256 values, or one for them all. One colour rises from black."""
        pixels = pixel_table(source, canvas.ink, self._wrap)
        if not isinstance(source, tuple):
            return pixels
        table = canvas.blank(TABLE_SIZE)
        table.tile(pixels)
        blend.multiply(table, canvas.view(memoryview(gamma_table(canvas.ink.gamma)), 1))
        return table.data

    def _live(self, name: str, low: float, high: float, default: float = 0) -> Formula:
        """An attribute, as it is on each frame. ``default`` stands in for None."""

        def now() -> float:
            value: Any = getattr(self, name)
            return default if value is None else read(value, low, high)

        return Formula(live(now))

    def _plan(self, canvas: "Canvas") -> "Plan":
        self._plans = self._plans or {}
        key = (canvas.width, canvas.height, canvas.ink.gamma, is_regular(canvas))
        if key not in self._plans:
            look = self._formula(canvas)
            look = look if isinstance(look, Look) else Look(look)
            self._plans[key] = planned(look.steps(self._wrap, canvas.ink.gamma), canvas)
        return self._plans[key]

    def _start(self, canvas: "Canvas") -> "Draw":
        if not (self._spatial or is_regular(canvas)):
            canvas = canvas.with_store(canvas.store)
            canvas.places = None  # On a ring, say, it runs along the pixels
        program = Program(canvas, self._plan(canvas))
        run, source = runner(program, self), self._source()
        shades = canvas.with_store(Store(canvas.store))  # Each palette reuses the last's buffers
        program.new_palette = self._palette(shades, source)

        def draw(elapsed_ms: int) -> None:
            nonlocal source
            now = self._source()
            if now is not source:
                shades.store.reset()
                source, program.new_palette = now, self._palette(shades, now)
            run(elapsed_ms)

        return draw
