"""Fonts from BDF and PCF files, which adafruit_bitmap_font reads."""

from ws28anim._support import ON_BOARD
from ws28anim._support.checks import bad_value
from ws28anim.frame.text._accents import joined, taken_apart

if False:
    from ws28anim._support.types import Any, Shape

if not ON_BOARD:

    class _InAnyCase(str):
        def endswith(self, *ending: "Any") -> bool:
            return self.lower().endswith(*ending)


class FileFont:
    """From a path, or from a font that is already loaded, such as ``terminalio.FONT``."""

    gap = 0

    def __init__(self, font: "Any") -> None:
        if isinstance(font, str) or hasattr(font, "__fspath__"):
            font = _load(str(font))
        if not hasattr(font, "get_glyph"):
            raise bad_value("font", font, "use a path to a .bdf or .pcf file")
        self._font = font
        bounds = font.get_bounding_box()
        ascent, descent = getattr(font, "ascent", None), getattr(font, "descent", None)
        if ascent is None or descent is None:
            descent = -bounds[3] if len(bounds) > 2 else 0
            ascent = bounds[1] - descent
        self._ascent: int = ascent
        self.height: int = max(ascent + descent, 1)

    def shape(self, letter: str) -> "Shape | None":
        """A letter that the font has only without its accents is drawn so."""
        get, blank = self._font.get_glyph, letter <= " " or letter in "\xa0\u2009\u202f"
        if blank:
            letter = " "
        glyph = get(ord(joined(letter))) or get(ord(taken_apart(letter)[0]))
        if not glyph:
            return (self.height // 3 + 1, 0, 0, ()) if blank else None
        bitmap, width, height = glyph.bitmap, glyph.width, glyph.height
        left = glyph.tile_index * width  # The firmware's own font is one long picture
        rows = [[bitmap[left + x, y] for x in range(width)] for y in range(height)]
        return glyph.shift_x, glyph.dx, self._ascent - glyph.dy - height, rows


def _load(path: str) -> object:
    try:
        from adafruit_bitmap_font.bitmap_font import load_font

        # It knows only .bdf and .pcf in lower case. A board's drive ignores case.
        return load_font(path.lower() if ON_BOARD else _InAnyCase(path))
    except ImportError as error:
        raise ImportError(
            f"a font file needs adafruit_bitmap_font and displayio ({error}). Copy the library "
            + "into lib/, or on a computer: pip install adafruit-circuitpython-bitmap-font"
        )
    except OSError:
        raise bad_value("font", path, "use a file that is on the drive: there is no such file")
    except MemoryError:
        raise
    except Exception as error:  # The library has many ways to say that a file is damaged
        raise bad_value("font", path, f"it cannot be read as a .bdf or .pcf font ({error})")
