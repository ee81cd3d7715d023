"""A palette that scrolls."""

from struct import pack_into

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN, portion
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.runs import repeat
from ws28anim.palette import Palette

if False:
    from ws28anim._support.types import Buffer, DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_BETWEEN = (0, 0, 0)  # What lies between the waves of one colour
_COLORS = 256  # In a palette's table


class Rainbow(Periodic):
    """The whole palette along the strip, ``repeats`` times, moving away from the first pixel::

        Rainbow(period=8)
        Rainbow("ocean", repeats=3)

    Each pixel passes through the palette once a ``period``. One colour makes waves of it.
    """

    _waves: Palette | None = None

    def __init__(
        self,
        color: "LiveColors" = "rainbow",
        *,
        repeats: "Live" = 1,
        period: "Live" = 5,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.repeats = self._option("repeats", repeats, 1, 1000, whole=True)

    def _as_palette(self, source: "Source") -> Palette:
        """One colour's is kept, as a palette's table is slow to make."""
        if not isinstance(source, tuple):
            return source
        if not self._waves or self._waves.colors[0] != source:
            self._waves = Palette([source, _BETWEEN])
        return self._waves

    def _prepare(self, canvas: "Canvas", source: "Source", repeats: int) -> "DrawAt":
        count, channels = canvas.count, canvas.channels
        length = max(count // repeats, 1)  # Pixels in one rainbow
        # A short rainbow is drawn at several steps within a pixel, or it would jerk.
        steps, size = (_COLORS + length - 1) // length, length * channels
        journey = length * steps
        # Only a knob needs room for every number of repeats.
        room = max(count, _COLORS + min(count, _COLORS - 1)) if callable(self.repeats) else journey
        rainbows = canvas.store.take(room * channels)
        table = pixel_table(self._as_palette(source), canvas.ink, cyclic=True)
        _draw_rainbows(rainbows, table, length, steps)

        def paint(turns: int) -> None:
            moved, step = divmod(portion(turns % TURN, TURN, journey), steps)
            rainbow = rainbows[step * size : (step + 1) * size]
            repeat(canvas.data, rainbow, start=-moved % length * channels)

        return paint


def _draw_rainbows(rainbows: memoryview, table: "Buffer", length: int, steps: int) -> None:
    """Spread a table over ``length`` pixels, then again a step further on, and so on."""
    channels, places = len(table) // _COLORS, length * steps
    layout, at = f"{channels}s", 0
    for step in range(steps):
        for place in range(-step, places - step, steps):
            start = place % places * _COLORS // places * channels
            pack_into(layout, rainbows, at, table[start : start + channels])
            at += channels
