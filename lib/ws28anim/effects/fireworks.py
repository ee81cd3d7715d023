"""Rockets and their sparks."""

from math import cos, pi, sin
from struct import pack_into

from ws28anim.animation.lives import lives
from ws28anim.animation.periodic import Periodic
from ws28anim.effects._motion import ONE, along, between, fixed, share, times
from ws28anim.effects._shades import Shades, fades
from ws28anim.frame.dots import FULL, PIXEL
from ws28anim.frame.runs import span

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

# A rocket. Times are in periods, and heights are shares of the sky.
_CLIMB = fixed(0.28)  # It bursts for the rest of the period
_LOWEST, _HIGHEST = fixed(0.44), fixed(0.78)
_TAIL = (fixed(0.26), fixed(0.39), fixed(0.52))  # The brightness of each spark, up to the head
_TAIL_LAG = fixed(0.006)  # From each of those to the next

# A burst. Times are shares of it.
_FLASH, _GLITTER = fixed(0.055), fixed(0.35)  # It is white until the first, and glitters after
_SINK = fixed(0.125)
_RADIUS, _STRIP_RADIUS = 0.44, 0.31  # As a share of a matrix's shorter side, or of a strip
_RINGS = ((13, 1), (7, 0.53))  # How many sparks there are, and how far out they get
_ON_A_STRIP = (1, -0.9, 0.34, -0.28, 0.7, -0.62, 0.06, -0.47)  # How far out each gets
_WHITE = (255, 220, 170)

# Where each spark ends up, in 256ths of the radius. They are turned so that no two share a height.
_ENDS = [
    (round(256 * far * cos(angle)), round(256 * far * sin(angle)))
    for total, far in _RINGS
    for angle in [2 * pi * (at + 0.1) / total for at in range(total)]
]


class Fireworks(Periodic):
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
        super().__init__(color, period, speed)
        self._use_seed(seed)
        self.rockets = self._option("rockets", rockets, 1, 8, whole=True)

    def _prepare(self, canvas: "Canvas", source: "Source", rockets: int) -> "DrawAt":
        colors, sky = fades(canvas, source, 5), _Sky(canvas)
        white = canvas.ink.convert(_WHITE)

        def launch(height: int, chance: int) -> tuple[int, int, Shades]:
            across = between(ONE // 4, ONE * 3 // 4, chance)
            return across, between(_LOWEST, _HIGHEST, height), colors[chance % len(colors)]

        def climb(across: int, top: int, age: int, shades: Shades) -> None:
            """A white head with a short tail, which slows as it nears the top."""
            for behind in range(len(_TAIL), -1, -1):
                left = ONE - share(max(age - behind * _TAIL_LAG, 0), _CLIMB)
                pixel = shades[times(FULL, _TAIL[-behind])] if behind else white
                sky.dot(across, top - times(top, times(left, left)), pixel)

        def burst(across: int, top: int, age: int, shades: Shades) -> None:
            """A white flash, then sparks that slow, sink and fade."""
            spent = share(age - _CLIMB, ONE - _CLIMB)
            left, late = ONE - spent, times(spent, spent)
            spread, shade = ONE - times(left, times(left, left)), FULL - times(FULL + 1, late)
            bright = white if spent < _FLASH else shades[shade]
            dim = shades[shade * 3 // 4] if spent > _GLITTER else bright
            if times(4, spent) % 2:  # The two kinds of spark change places at each quarter
                bright, dim = dim, bright
            sky.sparks(across, top - times(_SINK, late), spread, dim, bright)

        flights = lives(self._seed, rockets, launch)

        def paint(turns: int) -> None:
            canvas.clear()
            for age, (across, top, shades) in flights(turns):
                (climb if age < _CLIMB else burst)(across, top, age, shades)

        return paint


class _Sky:
    """A matrix seen from its foot, or a strip as one column. It takes shares of its sides."""

    def __init__(self, canvas: "Canvas") -> None:
        if canvas.height > 1:
            self._width, self._height, size = canvas.width, canvas.height, 1
            self._foot, self._up = canvas.count - canvas.width, -canvas.width
            radius, self._ends = _RADIUS * min(canvas.width, canvas.height), _ENDS
        else:
            size = canvas.count // 120 + 1  # A long strip has sparks of several pixels
            self._width, self._height, self._foot, self._up = 1, canvas.count - size + 1, 0, 1
            radius, self._ends = _STRIP_RADIUS * self._height, [(0, up) for _, up in _ENDS]
            if self._height <= 150:  # More sparks would only flicker as they passed each pixel
                few = _ON_A_STRIP[: 4 if self._height < 40 else 8]
                self._ends = [(0, round(256 * far)) for far in few]
        self._canvas, self._size, self._layout = canvas, size, f"{size * canvas.channels}s"
        self._radius = round(max(radius, 1) * PIXEL)

    def dot(self, across: int, up: int, pixel: bytes) -> None:
        index = self._foot + times(self._height, up) * self._up + times(self._width, across)
        span(self._canvas, index, self._size, pixel)

    def sparks(self, across: int, up: int, spread: int, pixel: bytes, other: bytes) -> None:
        """All the sparks, ``spread`` of the way to their ends, in two colours by turns."""
        # There are many, and locals and shifts are faster.
        data, channels, layout = self._canvas.data, self._canvas.channels, self._layout
        width, height, foot, rise = self._width, self._height, self._foot, self._up
        x, y, radius = along(across, width), along(up, height), times(self._radius, spread)
        pixel, other = pixel * self._size, other * self._size
        for right, above in self._ends:
            column, row = x + (right * radius >> 8) >> 8, y + (above * radius >> 8) >> 8
            if 0 <= row < height and 0 <= column < width:
                pack_into(layout, data, (foot + row * rise + column) * channels, pixel)
            pixel, other = other, pixel
