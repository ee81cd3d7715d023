"""Letters on a canvas, in the built-in font or one from a file."""

from ws28anim._support.checks import bad_choice, whole
from ws28anim._support.notice import notice
from ws28anim.frame.strokes import placed, stretches

if False:
    from typing import Protocol

    from ws28anim._support.types import Any, Glyph, Piece, Sequence, Shape, Stroke
    from ws28anim.frame.canvas import Canvas

    class Font(Protocol):
        height: int
        gap: int  # The blank columns that end each letter

        def shape(self, letter: str) -> Shape | None: ...


MAX_SIZE = 32
_HALVES = {"left": 0, "center": 1, "right": 2}
_MOST_GLYPHS = 200
_MOST_TYPEFACES = 8
_fonts: "dict[object, Font]" = {}
_typefaces: "dict[tuple[object, int], Typeface]" = {}


def typeface(font: object, rows: int, size: int) -> "Typeface":
    """A font at a size. With None it is the built-in one, squeezed if there are under 8 rows."""
    key = (font, min(rows, 8) if font is None else 0)
    if (key, size) not in _typefaces:
        if key not in _fonts:
            if font is None:
                from ._built_in import BuiltInFont

                _fonts[key] = BuiltInFont(key[1])
            else:
                from ._files import FileFont

                _fonts[key] = FileFont(font)
        if len(_typefaces) >= _MOST_TYPEFACES:
            _typefaces.clear()
        _typefaces[key, size] = Typeface(_fonts[key], whole("size", size, 1, MAX_SIZE))
    return _typefaces[key, size]


def halves(align: str) -> int:
    """How many halves of a line lie left of the place that it is aligned to."""
    if align not in _HALVES:
        raise bad_choice("align", align, _HALVES)
    return _HALVES[align]


def split_at(glyphs: "Sequence[Glyph]", letter: str) -> "list[list[Glyph]]":
    """The lines or the words of some text."""
    parts: list[list[Glyph]] = [[]]
    for glyph in glyphs:
        if glyph[0] == letter:
            parts.append([])
        else:
            parts[-1].append(glyph)
    return parts


class Typeface:
    """A font at one size. It keeps the letters that it has made."""

    def __init__(self, font: "Font", size: int) -> None:
        self.size, self.height, self.gap = size, font.height * size, font.gap * size
        self._font = font
        self._glyphs: dict[str, Glyph] = {}
        self._strokes: dict[Stroke, Stroke] = {}  # Letters have most of them in common
        self._longest = 0
        self._overhang = 0  # How far a slanted letter may reach over its neighbours
        self._split: Any = None

    def glyphs(self, words: str) -> "list[Glyph]":
        """Each letter of some words. A board's stack is small, so calls here nest little."""
        letters = words
        if words and max(words) > "~":
            if not self._split:
                from ._accents import split

                self._split = split
            letters = self._split(words)
        glyphs = []
        for letter in letters:
            glyph = self._glyphs.get(letter)
            if not glyph:
                glyph = self._make(letter, self._font.shape(letter) or self._missing(letter))
            glyphs.append(glyph)
        return glyphs

    def width(self, glyphs: "Sequence[Glyph]") -> int:
        """The columns in a line, without the gap after it."""
        width = -self.gap if glyphs else 0
        for glyph in glyphs:
            width += glyph[1]
        return width

    def shifted_into_view(self, lines: "Sequence[Sequence[Glyph]]", y: int, rows: int) -> int:
        """The top row nearest to ``y`` that loses no pixel, or ``y`` if the lines cannot fit."""
        lowest, highest = -rows, rows
        for at, glyphs in enumerate(lines):
            for _, _, strokes in glyphs:
                if strokes:
                    lowest = max(lowest, -at * self.height - strokes[0][0])
                    highest = min(highest, rows - 1 - at * self.height - strokes[-1][0])
        return min(max(y, lowest), highest) if lowest <= highest else y

    def set(
        self,
        canvas: "Canvas",
        lines: "Sequence[Sequence[Glyph]]",
        x: int,
        y: int,
        pixels: "Sequence[bytes]",
        align: str,
    ) -> "list[list[Piece]]":
        """Each letter in view, for ``paste``. Lines go from row ``y`` down, aligned to column
        ``x``, and letters take the pixels in turn."""
        before, turn, letters = halves(align), 0, []
        margin = self._overhang
        for glyphs in lines:
            left = x - (self.width(glyphs) - 1) * before // 2
            in_view = -2 * self.height < y < canvas.height + self.height
            for letter, advance, strokes in glyphs:
                if in_view and -advance - margin < left < canvas.width + margin:
                    plain = pixels[turn % len(pixels)] * self._longest
                    letters.append(placed(canvas, strokes, left, y, plain))
                left += advance
                turn += letter != " "
            y += self.height
        return letters

    def _make(self, letter: str, shape: "Shape") -> "Glyph":
        if len(self._glyphs) >= _MOST_GLYPHS:
            self._glyphs.clear()
        advance, x, y, rows = shape
        size, strokes = self.size, []
        for row, lit in enumerate(rows):
            for left, right in stretches(lit):
                self._longest = max(self._longest, (right - left) * size)
                self._overhang = max(
                    self._overhang, -(x + left) * size, (x + right - advance) * size
                )
                for copy in range(size):
                    stroke = ((y + row) * size + copy, (x + left) * size, (x + right) * size, b"")
                    strokes.append(self._strokes.setdefault(stroke, stroke))
        glyph = self._glyphs[letter] = (letter, advance * size, tuple(strokes))
        return glyph

    def _missing(self, letter: str) -> "Shape":
        notice(
            "font",
            f"the font has no '{letter}' (U+{ord(letter[0]):04X}), so it shows a box for each "
            + "letter that it lacks. Give font= a .bdf or .pcf file that has them.",
            "font " + str(id(self._font)),
        )
        rows = self._font.height - (self._font.height > 7)
        return 5, 0, 0, [(1, row in (0, rows - 1), row in (0, rows - 1), 1) for row in range(rows)]
