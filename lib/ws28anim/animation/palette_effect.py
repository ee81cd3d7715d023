"""An ``Effect`` that takes its arguments as the built-in effects do."""

from ws28anim._support.checks import MAX_SECONDS, live, read
from ws28anim.animation.chance import checked_seed, scramble, shared
from ws28anim.animation.custom import Effect
from ws28anim.animation.following import following
from ws28anim.animation.lives import lives
from ws28anim.animation.periodic import check_brightest, source_of
from ws28anim.animation.timing import MAX_SPEED, TURN, cycler
from ws28anim.color.ink import Inked
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.picking import bright_colors, pixel_at

if False:
    from ws28anim._support.types import Any, Buffer, Callable, Draw, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class PaletteEffect(Effect):
    """An ``Effect`` with a colour or palette, a seed, options and particles::

        class Bubbles(PaletteEffect):
            period = 4

            def draw(self, frame, time):
                for age, place, size, hue in self.particles(5):
                    frame.dot(age * place * len(frame), 0, self.shade(hue, light=1 - age))

    ``ws28anim effects snow --source`` prints a whole one.
    """

    blends = True
    """Whether ``shade`` picks from a palette's gradient, or only its own bright colours."""

    _parsed = None
    _place: "_Place"  # Of all those where it plays, the one that is being drawn

    def __init__(
        self,
        color: "LiveColors" = "rainbow",
        *,
        seed: int | None = None,
        period: "Live | None" = None,
        speed: "Live | None" = None,
    ) -> None:
        super().__init__(period=period, speed=speed)
        self.color, self._seed, self._colored = color, checked_seed(seed), (self,)
        self._ranges = {"period": (0.001, MAX_SECONDS), "speed": (0.0, MAX_SPEED)}
        if not callable(color):
            source_of(self)

    def option(self, name: str, value: "Live", low: float, high: float) -> "Live":
        """Check an argument that is a number or a function. Keep the result as ``name``."""
        self._ranges[name] = low, high  # type: ignore[assignment]
        return live(name, value, low, high)

    def read(self, name: str) -> float:
        """An option, ``period`` or ``speed`` as it is now, kept within its range."""
        if name not in self._ranges:
            raise ValueError(f"{name!r} is not an option: set it with self.option() in __init__")
        return read(getattr(self, name), *self._ranges[name])

    def shade(self, place: float, light: float = 1) -> "Any":
        """A colour to draw with, from a ``place`` in the palette. Both numbers are from 0 to 1."""
        here = self._place
        gain = 256 if light >= 1 else int(light**here.gamma * 256) if light > 0 else 0
        pixel = bytearray(pixel_at(here.table, place, here.channels))
        for at in range(here.channels):
            pixel[at] = pixel[at] * gain + 128 >> 8
        return Inked(bytes(pixel))

    def random(self, *numbers: int) -> float:
        """A random number from 0 up to 1. The same whole numbers and ``seed`` give the same one."""
        chance = self._seed
        for number in numbers:
            chance = scramble(chance, number)
        return chance / TURN

    def particles(self, total: float) -> "list[tuple[float, float, float, float]]":
        """Things that are born in turn, and each live for a ``period``.

        Each is its age and three random numbers, which are new for each life. All are from 0 to 1.
        """
        place, total = self._place, round(total)
        if place.total != total:
            place.total, place.crowd = total, lives(self._seed, total, _chances)
        return [(age / TURN, a, b, c) for age, (a, b, c) in place.crowd(place.turns)]

    def _table(self, canvas: "Canvas", source: "Source") -> "Buffer":
        if self.blends:
            return pixel_table(source, canvas.ink)
        return b"".join([canvas.ink.convert(color) for color in bright_colors(source)])

    def _start(self, canvas: "Canvas") -> "Draw":
        if not self._colored:
            raise TypeError("call super().__init__() in your PaletteEffect's __init__")
        self._seed = shared(self._seed)
        check_brightest(self, canvas)
        table = following(self, canvas, self._table)
        advance = cycler(self)  # type: ignore[arg-type]
        is_first = not hasattr(self, "_place")
        place = self._place = _Place(canvas, table())
        paint = super()._start(canvas)
        if is_first:
            paint(0)  # So that the code that it draws with is loaded before the show begins

        def draw(elapsed_ms: int) -> int | None:
            self._place, place.table, place.turns = place, table(), advance(elapsed_ms)
            return paint(elapsed_ms)

        return draw


class _Place:
    """What differs between the places where one effect plays."""

    crowd: "Callable[[int], list[list[Any]]]"
    total = -1
    turns = 0

    def __init__(self, canvas: "Canvas", table: "Buffer") -> None:
        self.gamma, self.channels, self.table = canvas.ink.gamma, canvas.channels, table


def _chances(first: int, second: int) -> tuple[float, float, float]:
    return first / TURN, second / TURN, scramble(first, second) / TURN
