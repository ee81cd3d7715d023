"""Palettes: several colours that an effect picks from."""

from struct import pack_into

from ws28anim._support.checks import bad_choice, bad_value, number, whole
from ws28anim.color.parsing import parse_color

if False:
    from typing import Union

    from ws28anim._support.types import Callable, Channels, Color, Path, Sequence
    from ws28anim.color.ink import Ink

    Colors = Union[Color, "Palette", Sequence[Color]]
    LiveColors = Colors | Callable[[], Colors]
    Source = Union[Channels, "Palette"]  # An effect's colour argument once it is parsed


class Palette:
    """A gradient through some colours, or hard steps between them::

        Rainbow(Palette(["navy", "teal", "white"]))
        Chase(Palette(["red", "white"], hard=True))

    ``positions`` places each colour from 0 to 1; without it they are evenly spaced.
    Two colours at one position make a hard edge in a gradient.
    """

    def __init__(
        self,
        colors: "Sequence[Color]",
        *,
        positions: "Sequence[float] | None" = None,
        hard: bool = False,
    ) -> None:
        if not isinstance(colors, (tuple, list)):
            fix = "give a list of colours, or use Palette.named() for a built-in palette"
            raise bad_value("colors", colors, fix)
        whole("the number of colours in a palette", len(colors), 1, 256)
        self.colors = tuple(parse_color(color) for color in colors)
        self.hard = hard
        self.positions = None if positions is None else tuple(positions)
        self._tables: dict[object, bytearray] = {}
        if positions is not None:
            whole("the number of positions", len(positions), len(colors), len(colors))
            previous: float = 0
            for position in positions:
                previous = number("a palette position", position, previous, 1)

    @staticmethod
    def named(name: str) -> "Palette":
        """A built-in palette. Effects also take the name itself."""
        from ws28anim.color.palette_table import palette_names, stops_of

        stops = stops_of(str(name).strip().lower())
        if stops is None:
            raise bad_choice("palette", name, palette_names())
        return Palette([int(stop, 16) for stop in stops.strip("|").split()], hard=stops[0] == "|")

    @staticmethod
    def load(path: "Path") -> "Palette":
        """Read a WLED palette, a GIMP .gpl file or a list of hex colours."""
        from .files import load_palette

        return load_palette(path, Palette)

    def at(self, position: float, cyclic: bool = False) -> "Channels":
        """The colour at 0 to 1. With ``cyclic``, evenly spaced colours lead back to the first."""
        colors, positions = self.colors, self.positions
        last = len(colors) - 1
        position = position % 1 if cyclic else min(max(position, 0), 1)
        if positions is None:
            part = position * (last + 1 if cyclic or self.hard else last)
            index = min(int(part), last)
            part -= index
        else:
            index = 0
            while index < last and positions[index + 1] <= position:
                index += 1
            part = position - positions[index]
            if index < last and part > 0:
                part /= positions[index + 1] - positions[index]
            else:
                part = 0
        if self.hard or not part:
            return colors[index]
        start, end = colors[index], colors[(index + 1) % (last + 1)]
        if len(start) != len(end):
            start, end = (start + (0,))[:4], (end + (0,))[:4]
        # Written out, as a table takes 256 of these, and a loop would leave much more garbage.
        color = (
            start[0] + (end[0] - start[0]) * part,
            start[1] + (end[1] - start[1]) * part,
            start[2] + (end[2] - start[2]) * part,
        )
        return color if len(start) == 3 else color + (start[3] + (end[3] - start[3]) * part,)


def table_of(palette: Palette, ink: "Ink", cyclic: bool) -> bytearray:
    """256 pixels for a strip. They are kept, as working them out takes longer than a frame."""
    # Not by the ink itself, or a built-in palette would keep a table for every strip ever made.
    key = (cyclic, ink.order, ink.gamma, ink.balance, ink.white, ink.diode)
    if key not in palette._tables:
        size, layout = len(ink.order), f"{len(ink.order)}s"
        pixels = bytearray(256 * size)  # Growing it would need several large gaps in the heap
        for index in range(256):
            color = palette.at(index / (256 if cyclic else 255), cyclic)
            pack_into(layout, pixels, index * size, ink.convert(color))
        palette._tables[key] = pixels
    return palette._tables[key]
