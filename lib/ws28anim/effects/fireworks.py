"""Rockets and their sparks."""

from math import cos, pi, sin
from struct import pack_into

from ws28anim.animation.timing import TURN
from ws28anim.effects._base import Seeded
from ws28anim.effects._motion import lives
from ws28anim.effects._shades import Shades, fades
from ws28anim.frame.dots import FULL, PIXEL
from ws28anim.frame.runs import span

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_CLIMB = TURN * 9 // 32
# Velocities in 64ths: an outer ring and an inner one, turned so that no two share a height.
_SPARKS = [
    (int(pace * cos(angle)), int(pace * sin(angle)))
    for pace, total in ((64, 13), (34, 7))
    for angle in [(at + 0.1) * 2 * pi / total for at in range(total)]
]
_LINE = [(0, along) for along in (64, -58, 22, -18, 45, -40, 4, -30)]


class Fireworks(Seeded):
    """Rockets that climb from the first pixel, or the foot of a matrix, and burst::

        Fireworks()
        Fireworks("gold", rockets=1).on(Matrix(16, 16))

    ``rockets`` are in the sky at once, each for a ``period`` and in one of a palette's colours.
    It flashes: small patches, once for each rocket.
    """

    _planar = True

    def __init__(
        self,
        color: "LiveColors" = "neon",
        *,
        rockets: "Live" = 2,
        seed: int | None = None,
        period: "Live" = 3,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed, period, speed)
        self.rockets = self._option("rockets", rockets, 1, 8)

    def _prepare(self, canvas: "Canvas", source: "Source", rockets: int) -> "Paint":
        colors, flights, sky = fades(canvas, source, 5), lives(self._seed, rockets), _Sky(canvas)

        def paint(turns: int) -> None:
            canvas.clear()
            for age, place, chance, _ in flights(turns):
                x = (64 + chance // 512) * sky.width  # In the middle half
                top = (112 + place * 88 // TURN) * sky.height  # From 44% to 78% of the way up
                stage = sky.climb if age < _CLIMB else sky.burst
                stage(x, top, age, colors[chance % len(colors)])

        return paint


class _Sky:
    """A matrix seen from its foot, or a strip as one column. Places are in 256ths of a pixel."""

    def __init__(self, canvas: "Canvas") -> None:
        if canvas.height > 1:
            self.width, self.height, size = canvas.width, canvas.height, 1
            self._foot, self._up = canvas.count - canvas.width, -canvas.width
            self._reach, self._sparks = max(min(self.width, self.height) * 7, 16), _SPARKS
        else:
            size = canvas.count // 120 + 1  # A long strip has sparks of several pixels
            self.width, self.height, self._foot, self._up = 1, canvas.count - size + 1, 0, 1
            self._reach = max(self.height * 5, 16)
            # On a short strip, more sparks would only flicker as they passed each pixel.
            few = _LINE[: 4 if self.height < 40 else 8]
            self._sparks = [(0, up) for _, up in _SPARKS] if self.height > 150 else few
        self._canvas, self._size, self._layout = canvas, size, str(size * canvas.channels) + "s"
        self._white = canvas.ink.convert((255, 220, 170))

    def climb(self, x: int, top: int, age: int, fade: Shades) -> None:
        """A white head with a short tail, which slows as it nears the top."""
        for behind in (3, 2, 1, 0):
            left = 256 - max(age - behind * 400, 0) * 256 // _CLIMB
            y = top - top * (left * left // 256) // 256
            pixel = fade[20 - behind * 4] if behind else self._white
            span(self._canvas, self._foot + y // PIXEL * self._up + x // PIXEL, self._size, pixel)

    def burst(self, x: int, top: int, age: int, fade: Shades) -> None:
        """A white flash, then sparks that slow, sink and fade. Later every other one is dimmer."""
        spent = (age - _CLIMB) * 256 // (TURN - _CLIMB)
        radius = (256 - (256 - spent) ** 3 // 256**2) * self._reach // 256
        top -= spent * spent * self.height // 2048
        shade = FULL - spent * spent // 2048
        bright = fade[shade]
        dim = fade[shade * 3 // 4] if spent > 90 else bright
        if spent < 14:
            bright = dim = self._white
        pixels, glint = (bright * self._size, dim * self._size), spent // 64
        # There are many sparks, and locals are faster.
        data, channels, layout = self._canvas.data, self._canvas.channels, self._layout
        foot, rise, width, height = self._foot, self._up, self.width, self.height
        x, top = x * 4, top * 4  # In 1024ths of a pixel, as a velocity times the radius is
        for across, up in self._sparks:
            glint += 1
            column, row = (x + across * radius) // 1024, (top + up * radius) // 1024
            if 0 <= row < height and 0 <= column < width:
                pack_into(layout, data, (foot + row * rise + column) * channels, pixels[glint & 1])
