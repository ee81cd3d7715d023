"""Where the letters of a ``Text`` go."""

from ws28anim.frame.strokes import paste
from ws28anim.frame.text import halves, typeface

if False:
    from ws28anim._support.types import Glyph, Sequence
    from ws28anim.frame.canvas import Canvas


class Page:
    """Words laid out for a canvas. They cross it in a ``journey`` of so many one-pixel steps.

    Words that cross sideways are one line. Those that are ``still`` or go up or down are broken
    into lines, and shrink to fit unless they have a size. They do not grow again, or a clock
    would change size as it ran.
    """

    def __init__(
        self,
        canvas: "Canvas",
        still: bool,
        direction: str,
        align: str,
        size: int | None,
        font: object,
    ) -> None:
        self._width, self._height = canvas.width, canvas.height
        self._still, self._direction, self._align, self._font = still, direction, align, font
        self._upright = direction in ("up", "down")
        self._smallest = size or 1
        # Letters grow with the panel, while a few still fit across it.
        rows = typeface(font, canvas.height, 1).height
        roomy = min(canvas.height // rows, canvas.width * 2 // (rows * 3))
        self.size = size or max(roomy, 1)
        self.words: str | None = None

    def set(self, words: str) -> None:
        if words == self.words:
            return
        self.words = words
        if self._still or self._upright:
            lines = self._wrapped(words)
        else:
            self._face = typeface(self._font, self._height, self.size)
            lines = [self._face.glyphs(words)]
        face = self._face
        self._lines = lines
        self._across, self._down = max(map(face.width, lines)), face.height * len(lines)
        # What is too large shows its beginning. The last row is for tails, so it counts as half.
        self._left = max((self._width - self._across) * halves(self._align) // 2, 0)
        self._top = (self._height - self._down + self.size // 2) // 2
        if len(lines) > 1:
            self._top = max(self._top, 0)
        self._top = face.shifted_into_view(lines, self._top, self._height)
        if self._upright:
            self.journey, self.resting_place = self._down + self._height, self._height - self._top
        else:
            self._across += face.gap if words else 0
            self.journey, self.resting_place = self._across + self._width, self._width - self._left
        if self._direction in ("right", "down"):
            self.resting_place = self.journey - self.resting_place

    def _wrapped(self, words: str) -> "list[list[Glyph]]":
        """The lines, at the largest size at which they fit."""
        from ._wrapping import broken, say_cut_off, wrapped

        while True:
            face = self._face = typeface(self._font, self._height, self.size)
            glyphs = face.glyphs(words)
            lines = wrapped(face, glyphs, self._width)
            too_many = self._still and len(lines) > max(self._height // face.height, 1)
            if not too_many and max(map(face.width, lines)) <= self._width:
                return lines
            if self.size == self._smallest:
                break
            self.size -= 1
        if not self._still:
            return broken(face, lines, self._width)
        say_cut_off(words, self._width, self._height)
        return [glyphs] if self._height < 2 * face.height else lines  # Fill the only line

    def draw(self, canvas: "Canvas", place: int, pixels: "Sequence[bytes]") -> None:
        """Draw the words as they are after ``place`` steps of their journey."""
        if self._direction in ("right", "down"):
            place = self.journey - place
        x, y, width = self._left, self._top, self._across
        if self._upright:
            y = self._height - place
        else:
            x, width = self._width - place, width - self._face.gap
        x += (width - 1) * halves(self._align) // 2
        paste(canvas, self._face.set(canvas, self._lines, x, y, pixels, self._align))
