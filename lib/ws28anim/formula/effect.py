"""The base of effects that are written as formulas."""

from ws28anim._support.checks import bad_choice, read, reading
from ws28anim.animation.chance import shared
from ws28anim.animation.following import following, since
from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN, cycler
from ws28anim.formula._language import Formula, value_of, x, y
from ws28anim.formula._numbers import live
from ws28anim.formula._painting import as_light, colored, dimmed, gamma_table, planned, whitened
from ws28anim.formula._places import is_regular
from ws28anim.formula._program import TABLE_SIZE, Program, runner
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.ops import blend

if False:
    from ws28anim._support.types import Any, Buffer, Draw, Live
    from ws28anim.formula._language import Operand
    from ws28anim.formula._plan import Node, Plan
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

__all__ = ["Formula", "FormulaEffect", "Look", "Surface"]

_COLORINGS = ("rising", "flat", "shaded", "glowing", "stripes")
_MADE_FOR = ("any", "matrix", "strip")


class Look:
    """What a ``FormulaEffect`` shows: a value, with the other formulas that ``Paint`` takes.

    With ``linear``, ``light`` is a fraction of the light itself and not how bright it looks,
    which is quicker.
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

    def _steps(self, wrap: bool, gamma: float) -> "Node":
        """The last of the steps that draw it."""
        picture = whitened(colored(self._value, wrap), as_light(self._white, gamma))
        return dimmed(picture, as_light(self._light, 1 if self._linear else gamma))


class Surface:
    """The pixels that a ``FormulaEffect`` is to play on."""

    def __init__(self, canvas: "Canvas") -> None:
        self.width = canvas.width
        """Its columns, or all of its pixels if they are not a matrix."""
        self.height = canvas.height
        """Its rows, or 1 if it is not a matrix."""
        self.is_strip = canvas.height == 1 and is_regular(canvas)
        """Whether it is one straight row, where ``y`` and ``z`` are always 0."""
        self.aspect = canvas.width / canvas.height if is_regular(canvas) else 1
        """How many times as wide as it is high. On a ring or points it is 1."""
        self.up = x if self.is_strip else 1 - y
        """A formula from 0 at the foot to 1 at the top. A strip stands on its first pixel."""


class FormulaEffect(Periodic):
    """An effect with arguments of its own, whose formula may suit what it plays on::

        class Tide(FormulaEffect):
            def formula(self, surface):
                return wave(surface.up - t)

    ``t`` counts periods. ``ws28anim effects tunnel --source`` prints a whole one.
    """

    wrap = False
    """Whether values past 0 and 1 go round the palette again, or stop at its ends."""
    coloring = "rising"
    """What values from 0 to 1 look like. With ``"rising"`` one colour rises from black, with
    ``"flat"`` it stays the same, and with ``"shaded"`` it runs from dim to pale. ``"glowing"`` is
    shaded, but even a palette starts from black. ``"stripes"`` has a band for each colour."""
    made_for = "any"
    """With ``"matrix"``, a ring or points count as a strip. With ``"strip"``, so does a row."""

    _depth = 8  # Planning takes more of a board's stack than other effects' starts do
    _plans: "dict[object, Plan] | None" = None  # A board takes a tenth of a second to make one

    def __init__(
        self,
        color: "LiveColors" = "rainbow",
        *,
        seed: int | None = None,
        period: "Live" = 1,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self._use_seed(seed)
        if self.coloring not in _COLORINGS:
            raise bad_choice("coloring", self.coloring, _COLORINGS)
        if self.made_for not in _MADE_FOR:
            raise bad_choice("made_for", self.made_for, _MADE_FOR)
        self._planar, self._spatial = self.made_for != "strip", self.made_for == "any"
        # With a memory, its beginning matters.
        self._happens_once = type(self).before_frame is not FormulaEffect.before_frame

    @property
    def seed(self) -> int:
        """A seed for ``noise``. Add 1, 2 and so on for other noise."""
        return self._seed

    def formula(self, surface: Surface) -> "Operand | Look":
        """Write this in your subclass, to return a formula or a ``Look``.

        It is called once for each surface, so use ``live`` for what may change.
        """
        raise NotImplementedError("give your FormulaEffect a method formula(self, surface)")

    def before_frame(self, memory: "dict[str, Any]", passed: float) -> None:
        """Write this if the formula depends on what came before. Set attributes for ``live``.

        ``passed`` is the periods since the last frame. Each place where the effect plays has its
        own ``memory``, which starts empty.
        """

    def option(
        self, name: str, value: "Live", low: float, high: float, *, whole: bool = False
    ) -> "Live":
        """Check an argument that is a number or a function. Keep the result as ``name``.

        With ``whole``, what a function gives is rounded.
        """
        return self._option(name, value, low, high, whole)  # type: ignore[no-any-return]

    def read(self, name: str) -> "Any":
        """An attribute as it is now, even if it is a function. An option keeps within its range."""
        value = getattr(self, name)
        for option, low, high, whole in self._options:
            if option == name:
                value = read(value, low, high)
                return round(value) if whole else value
        return reading(value) if callable(value) else value

    def live(self, name: str) -> Formula:
        """An attribute as a formula, which reads it on each frame."""
        return Formula(live(lambda: self.read(name)))

    def _table(self, canvas: "Canvas", source: "Source") -> "Buffer":
        """The pixels for 256 values, or one for them all."""
        if self.coloring != "rising":
            from ._coloring import colored_table

            return colored_table(canvas, source, self.coloring, self.wrap)
        pixels = pixel_table(source, canvas.ink, self.wrap)
        if not isinstance(source, tuple):
            return pixels
        table = canvas.blank(TABLE_SIZE)
        table.tile(pixels)
        blend.multiply(table, canvas.view(memoryview(gamma_table(canvas.ink.gamma)), 1))
        return table.data

    def _plan(self, look: "Operand | Look", canvas: "Canvas") -> "Plan":
        look = look if isinstance(look, Look) else Look(look)
        return planned(look._steps(self.wrap, canvas.ink.gamma), canvas)

    def _start(self, canvas: "Canvas") -> "Draw":
        if not self._colored:
            raise TypeError("call super().__init__() in your FormulaEffect's __init__")
        if not (self._spatial or is_regular(canvas)):
            canvas = canvas.with_store(canvas.store)
            canvas.places = None  # On a ring, say, it runs along the pixels
        if self._plans is None or self._seed != shared(self._seed):
            self._seed, self._plans = shared(self._seed), {}
        key = (canvas.width, canvas.height, canvas.ink.gamma, is_regular(canvas))
        if key not in self._plans:  # Not inside ``_plan``, as a formula needs the stack
            self._plans[key] = self._plan(self.formula(Surface(canvas)), canvas)
        program = Program(canvas, self._plans[key])
        run, table = runner(program, self), following(self, canvas, self._table)
        advance, before, given = cycler(self), 0, None
        memory: dict[str, Any] = {}

        def draw(elapsed_ms: int) -> None:
            nonlocal before, given
            if self._happens_once:
                turns = advance(elapsed_ms)
                before, passed = turns, since(before, turns) / TURN
                self.before_frame(memory, passed)
            latest = table()
            if latest is not given:
                program.new_palette = given = latest
            run(elapsed_ms)

        return draw
