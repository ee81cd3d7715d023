"""As much of ``displayio`` and ``fontio`` as adafruit_bitmap_font needs to read a font."""

from collections import namedtuple
from types import ModuleType


class Bitmap:
    def __init__(self, width: int, height: int, value_count: int) -> None:
        self.width, self.height, self._values = width, height, bytearray(width * height)

    def _offset(self, index: int | tuple[int, int]) -> int:
        return index if isinstance(index, int) else index[1] * self.width + index[0]

    def __getitem__(self, index: int | tuple[int, int]) -> int:
        return self._values[self._offset(index)]

    def __setitem__(self, index: int | tuple[int, int], value: int) -> None:
        self._values[self._offset(index)] = value


Glyph = namedtuple("Glyph", "bitmap tile_index width height dx dy shift_x shift_y")

FONT_MODULES = {name: ModuleType(name) for name in ("displayio", "fontio")}
vars(FONT_MODULES["displayio"])["Bitmap"] = Bitmap
vars(FONT_MODULES["fontio"])["Glyph"] = Glyph
