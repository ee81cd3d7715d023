"""Between a frame's drawing methods and its canvas: users' numbers and colours become pixels.

An import takes a board longer than drawing a shape, so a pen keeps each function that it loads.
"""

from math import floor

from ws28anim._support.checks import bad_value, number, read
from ws28anim._support.clock import TICKS_MASK, Clock
from ws28anim._support.notice import notice
from ws28anim.frame import dots, shapes
from ws28anim.frame.strokes import paste, placed

if False:
    from ws28anim._support.types import Any, Color, Piece
    from ws28anim.frame.canvas import Canvas

    Figure = tuple[list[list[Piece]], int]  # What to paste, and its width

_MOST_COLORS = 32
_MOST_PALETTES = 8
_MOST_FIGURES = 6


def _whole(*values: "Any", parts: int = 1) -> list[int]:
    """Places and sizes, to the nearest pixel or one of its ``parts``."""
    try:
        return [each * parts if type(each) is int else floor(each * parts + 0.5) for each in values]
    except (TypeError, ValueError, OverflowError):
        raise _bad_place(values)


def _bad_place(values: object) -> Exception:
    return bad_value("the place or size", values, "give numbers, and then the colour")


class Pen:
    _strokes_of: "Any" = None
    _typeface: "Any" = None
    _gradient: "Any" = None
    _levels: "Any" = None
    _scroll: "Any" = None
    _blur: "Any" = None
    _fade: "Any" = None
    _clock: Clock | None = None

    def __init__(self, canvas: "Canvas") -> None:
        self._canvas = canvas
        self._pixels: dict[object, bytes] = {}
        self._tables: list[tuple[object, bytearray]] = []
        # Sprites and words mostly lie where they did in the last frame.
        self._figures: dict[object, Figure] = {}
        # What was too little to act on, which counts next time.
        self._spare_x = self._spare_y = self._spare_fade = 0
        self._faded_at = 0

    def pixel(self, color: "Color") -> bytes:
        """Converting a colour is slow, and a drawing uses the same few on every frame."""
        if type(color) not in (str, int, tuple):
            return self._canvas.ink.pixel(color)
        try:
            return self._pixels[color]
        except (KeyError, TypeError):
            pass
        if len(self._pixels) >= _MOST_COLORS:
            self._pixels.clear()
        pixel = self._pixels[color] = self._canvas.ink.pixel(color)
        return pixel

    def _table(self, colors: "Any") -> bytearray:
        """A palette as 256 pixels. One colour rises from black."""
        for known, table in self._tables:
            if known == colors:
                return table
        from ws28anim.palette import Palette, table_of

        from .colors import parse_source

        source = parse_source(colors)
        palette = Palette([0, source]) if isinstance(source, tuple) else source
        table = table_of(palette, self._canvas.ink, False)
        self._tables.insert(0, (colors[:] if isinstance(colors, list) else colors, table))
        del self._tables[_MOST_PALETTES:]
        return table

    def dot(self, x: float, y: float, color: "Color") -> None:
        try:  # Not by ``_whole``, which would take as long as the drawing
            x, y = floor(x * dots.PIXEL + 0.5), floor(y * dots.PIXEL + 0.5)
        except (TypeError, ValueError, OverflowError):
            raise _bad_place((x, y))
        dots.dot(self._canvas, x, y, self.pixel(color))

    def line(self, x0: float, y0: float, x1: float, y1: float, color: "Color") -> None:
        x0, y0, x1, y1 = _whole(x0, y0, x1, y1)
        shapes.line(self._canvas, x0, y0, x1, y1, self.pixel(color))

    def rect(self, place: "tuple[float, ...]", color: "Color", fill: bool) -> None:
        x, y, width, height = _whole(*place)
        shape = shapes.box if fill else shapes.border
        shape(self._canvas, x, y, width, height, self.pixel(color))

    def circle(self, x: float, y: float, radius: float, color: "Color", fill: bool) -> None:
        x, y, radius = _whole(x, y, radius)
        shapes.circle(self._canvas, x, y, radius, self.pixel(color), fill)

    def _remember(self, key: object, figure: "Figure") -> "Figure":
        if len(self._figures) >= _MOST_FIGURES:
            self._figures.clear()
        self._figures[key] = figure
        return figure

    def sprite(self, sprite: object, x: float, y: float) -> None:
        if not self._strokes_of:
            from .sprite import strokes_of

            self._strokes_of = strokes_of
        canvas, (x, y) = self._canvas, _whole(x, y)
        strokes, key = self._strokes_of(sprite, canvas.ink), (sprite, x, y)
        figure = self._figures.get(key)
        if not figure:
            figure = self._remember(key, ([placed(canvas, strokes, x, y)], 0))
        paste(canvas, figure[0])

    def _load_text(self) -> None:
        from .text import split_at, typeface

        self._typeface, self._split_at = typeface, split_at

    def text(
        self, words: str, x: float, y: float, pixel: bytes, align: str, size: int, font: object
    ) -> int:
        if not self._typeface:
            self._load_text()
        canvas, (x, y) = self._canvas, _whole(x, y)
        key = (words, x, y, pixel, align, size, font)
        figure = self._figures.get(key)
        if not figure:
            face = self._typeface(font, canvas.height, size)
            lines = self._split_at(face.glyphs(words), "\n")
            letters = face.set(canvas, lines, x, y, [pixel], align)
            figure = self._remember(key, (letters, max(map(face.width, lines))))
        paste(canvas, figure[0])
        return figure[1]

    def gradient(self, place: "tuple[float, ...]", colors: object, vertical: bool) -> None:
        if not self._gradient:
            from .shading import gradient

            self._gradient = gradient
        x, y, width, height = _whole(*place)
        table = self._table(colors)
        self._gradient(self._canvas, x, y, width, height, table, vertical)

    def levels(self, values: object, colors: object, y: float) -> None:
        if not self._levels:
            from .shading import levels

            self._levels = levels
        start = _whole(y)[0] * self._canvas.width
        self._levels(self._canvas, values, start, self._table(colors))

    def scroll(self, right: float, down: float) -> None:
        if not self._scroll:
            from .filters import scroll

            self._scroll = scroll
        right, down = _whole(right, down, parts=4096)
        right, self._spare_x = divmod(right + self._spare_x + 2048, 4096)
        down, self._spare_y = divmod(down + self._spare_y + 2048, 4096)
        self._spare_x -= 2048
        self._spare_y -= 2048
        self._scroll(self._canvas, right, down)

    def blur(self, amount: float) -> None:
        if not self._blur:
            from .filters import blur

            self._blur = blur
        # An amount times the elapsed time may pass 1 in a slow frame.
        part = int(read(amount, 0, 1) * 128 + 0.5)
        self._blur(self._canvas, part)

    def fade(self, seconds: float, elapsed: float | None) -> None:
        if not self._fade:
            from .filters import FADE_STEPS, fade

            self._fade, self._fade_steps = fade, FADE_STEPS
        lasts_ms = round(number("seconds", seconds, 0, 3600) * 1000)
        if elapsed is not None and not self._canvas.kept:
            notice(
                "fade",
                "frame.fade() leaves no trail, as this frame starts black each time. "
                + "Add the line keep_frame = True to your Effect's class.",
            )
        elapsed_ms = self._since_last_fade_ms() if elapsed is None else round(elapsed * 1000)
        if elapsed_ms >= lasts_ms:
            self._canvas.clear()
            return
        owed = self._spare_fade % lasts_ms + elapsed_ms * self._fade_steps
        self._spare_fade = owed % lasts_ms
        self._fade(self._canvas, owed // lasts_ms)

    def _since_last_fade_ms(self) -> int:
        """A strip that is drawn on by hand has no player to tell it the time."""
        if not self._clock:
            self._clock = Clock()
            self._faded_at = self._clock.ticks_ms()
        before, self._faded_at = self._faded_at, self._clock.ticks_ms()
        return (self._faded_at - before) & TICKS_MASK
