"""The source of a module that holds a palette or a layout, and the name to give it."""

import keyword
import re
import textwrap
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from ws28anim.layout.maps import Map
from ws28anim.palette import Palette
from ws28anim_host.hardware.modules import FIRMWARE_ONLY, STANDARD

_WIDTH = 100
# A board runs the first four by itself. A module with any other of these would hide the real one.
_TAKEN = {"code", "main", "boot", "safemode", "repl", "lib", "ws28anim", "neopixel", "numpy"}
_TAKEN |= STANDARD | FIRMWARE_ONLY


@dataclass(frozen=True)
class Module:
    variable: str
    summary: str
    body: str

    def source(self, origin: str) -> str:
        # ascii() keeps any file name on its one line. Not in the first two lines, where Python
        # would obey a "coding:" in it.
        return f"# {self.summary}.\n#\n# Made by `ws28anim convert` from {origin!a}\n\n{self.body}"


def palette_module(palette: Palette) -> Module:
    colors = (f'"#{bytes(map(int, color)).hex()}"' for color in palette.colors)
    body = f"from ws28anim.palette import Palette\n\npalette = Palette(\n{_rows(colors)}"
    if palette.positions is not None:
        stops = (f"{round(position * 255)}/255" for position in palette.positions)
        body += _rows(stops, "positions=")
    return Module("palette", f"A palette of {len(palette.colors)} colours", body + ")\n")


def layout_module(found: Map) -> Module:
    count = found.layout().count
    if found.width:
        name, summary = "IndexMap", f"A map of {count} pixels in {found.width} x {found.height}"
        arguments = _rows(map(str, found.values))
        arguments += f"    width={found.width},\n    height={found.height},\n"
    else:
        axes = max(len(point) for point in found.values if point)
        name, summary = "Points", f"A {axes}D map of {count} pixels"
        arguments = _rows(repr(point).replace(" ", "") for point in found.values)
    body = f"from ws28anim.layout import {name}\n\nlayout = {name}(\n{arguments})\n"
    return Module("layout", summary, body)


def _rows(values: Iterable[str], opening: str = "") -> str:
    # A tuple of constants is built by the compiler, so a board needs no second copy as a list.
    text = " ".join(value + "," for value in values)
    rows = textwrap.wrap(text, _WIDTH - 8, break_on_hyphens=False, break_long_words=False)
    return f"    {opening}(\n" + "".join(f"        {row}\n" for row in rows) + "    ),\n"


def is_importable(name: str) -> bool:
    """Whether ``import name`` would find a file of this name on a board, and hide nothing."""
    is_free = name.lower() not in _TAKEN and not keyword.iskeyword(name)
    return is_free and bool(re.fullmatch(r"(?!__)[A-Za-z_]\w*", name, re.ASCII))


def module_name(stem: str, variable: str) -> str:
    """An importable name that is like a file's."""
    letters = unicodedata.normalize("NFKD", stem).encode("ascii", "ignore").decode()
    name = "_".join(re.findall(r"[a-z0-9]+", letters.lower()))[:40]
    return name if is_importable(name) else f"{variable}_{name or 'file'}"
