"""A palette that scrolls."""

from struct import pack_into

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN, portion
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.runs import repeat
from ws28anim.palette import Palette

if False:
    from ws28anim._support.types import Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Rainbow(Periodic):
    """The whole palette along the strip, ``repeats`` times, moving away from the first pixel::

        Rainbow(period=8)
        Rainbow("ocean", repeats=3)

    Each pixel passes through the palette once a ``period``. One colour makes waves of it.
    """

    def __init__(
        self,
        color: "LiveColors" = "rainbow",
        *,
        repeats: "Live" = 1,
        period: "Live" = 5,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.repeats = self._option("repeats", repeats, 1, 1000)

    def _source(self) -> "Source":
        source = super()._source()
        if isinstance(source, tuple) and self._parsed:
            source = Palette([source, 0])
            self._parsed = (self._parsed[0], source)
        return source

    def _prepare(self, canvas: "Canvas", source: Palette, repeats: int) -> "Paint":
        count, channels = canvas.count, canvas.channels
        table, length = pixel_table(source, canvas.ink, True), max(count // repeats, 1)
        # A short pattern is drawn at several offsets within a pixel, or it would jerk.
        steps = -(-256 // length)
        places, size = length * steps, length * channels
        # Only a knob needs room for every number of repeats.
        most = max(count, 256 + min(count, 255)) if callable(self.repeats) else places
        loops = canvas.store.take(most * channels)[: places * channels]
        layout, at = f"{channels}s", 0
        for step in range(steps):
            for place in range(-step, places - step, steps):
                start = place % places * 256 // places * channels
                pack_into(layout, loops, at, table[start : start + channels])
                at += channels

        def paint(turns: int) -> None:
            place = portion(turns % TURN, TURN, places)
            start = place % steps * size
            repeat(canvas.data, loops[start : start + size], -(place // steps) % length * channels)

        return paint
