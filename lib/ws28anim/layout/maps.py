"""Reading WLED ledmaps and gaps files, Pixelblaze maps and lists of coordinates."""

from ws28anim._support.checks import MAX_PIXELS, bad_choice, bad_value
from ws28anim._support.files import kinds
from ws28anim._support.files.kinds import shown, whole_number
from ws28anim._support.files.text import CONVERT, MAX_BYTES

if False:
    from ws28anim._support.types import Any, Path
    from ws28anim.layout._matrix import Matrix
    from ws28anim.layout.base import Layout

MAX_CELLS = 65_536
UPS = ("x", "y", "z", "-x", "-y", "-z")

_WLED_NO_LED = 0xFFFF
_FARTHEST = 1e9


class Map:
    """A file's layout: a pixel for each cell of a grid, or with no ``width`` a point a pixel."""

    def __init__(self, values: "list[Any]", width: int = 0, height: int = 0) -> None:
        self.values, self.width, self.height = values, width, height

    def layout(self) -> "Layout":
        if self.width:
            from ._index_map import IndexMap

            return IndexMap(self.values, self.width, self.height)
        from ._points import Points

        return Points(self.values)


def to_map(kind: str, content: "Any", panel: "Matrix | None", up: str | None = None) -> Map:
    if kind == kinds.BACKUP:
        kind, content = from_backup(content["files"])
    if kind not in kinds.MAPS:
        fix = "give a WLED ledmap or gaps file, a Pixelblaze map, or a row of x,y,z for each bulb"
        if kind in kinds.PALETTES:
            fix = "read it with Palette.load()"
        elif kind == kinds.XML:
            fix = "if it is an xLights model, " + CONVERT
        raise ValueError(f"this is {kind}, not a map: {fix}")
    if up and kind in (kinds.GAPS, kinds.LEDMAP):
        raise ValueError(f"this is {kind}, whose top is its first row: leave out up")
    if kind == kinds.GAPS:
        return _gaps(content, panel)
    if panel is not None:
        raise ValueError(f"this is {kind}, which has its own wiring: leave out the panel")
    if kind == kinds.LEDMAP:
        return _ledmap(content)
    if kind == kinds.COORDINATES:
        from ._coordinates import read_coordinates

        return Map(read_coordinates(content, up))
    found = _points(content)
    if up:
        from ._scans import stand_up

        stand_up(found.values, up)
    return found


def _ledmap(content: "dict[str, Any]") -> Map:
    cells = content["map"]
    if len(cells) > MAX_CELLS:
        raise ValueError(f"more cells than the limit of {MAX_CELLS}")
    for at, value in enumerate(cells):
        if value is None or value == _WLED_NO_LED:
            cells[at] = -1
        elif type(value) is not int or not -1 <= value < MAX_PIXELS:
            what = f'value {at + 1} of "map"'
            is_dark = type(value) in (int, float) and value <= -1
            cells[at] = -1 if is_dark else whole_number(value, what, -1, MAX_PIXELS - 1)
    width = whole_number(content.get("width") or 0, '"width"', 0, MAX_CELLS)
    height = whole_number(content.get("height") or 0, '"height"', 0, MAX_CELLS)
    width = width or -(-len(cells) // (height or 1))
    rows = -(-len(cells) // width)
    if 0 < height < rows:
        raise ValueError(f'"map" has {len(cells)} cells, too many for {width} x {height}')
    if height > MAX_CELLS // width:
        raise ValueError(f"{width} x {height} is more cells than the limit of {MAX_CELLS}")
    return Map(cells, width, height or rows)


def _gaps(cells: "list[Any]", panel: "Matrix | None") -> Map:
    if panel is None:
        raise ValueError(
            "a WLED gaps file does not say how its panel is wired: add that, such as "
            "panel=Matrix(16, 16), or for ws28anim convert, --panel 16x16"
        )
    if len(cells) != panel.width * panel.height:
        size = f"{panel.width} x {panel.height}"
        raise ValueError(f"it has {len(cells)} cells, but the panel is {size}")
    indexes = [-1] * len(cells)
    pixel = 0
    for cell in panel._origins():
        use = int(cells[cell]) if cell >= 0 else 0
        if use == 1:
            indexes[cell] = pixel
        pixel += use >= 0  # 0 is an LED that stays dark, and -1 is no LED
    return Map(indexes, panel.width, panel.height)


def _points(points: "list[Any]") -> Map:
    if len(points) > MAX_PIXELS:
        raise ValueError(f"more points than the limit of {MAX_PIXELS}")
    size = 0
    for at, point in enumerate(points):
        if isinstance(point, dict):  # Fadecandy's form
            point = kinds.in_lower_case(point).get("point", point)
        if point is None:
            continue
        values: Any = point if isinstance(point, list) else ()
        values = [_unquoted(value) for value in values]
        in_range = [type(value) in (int, float) and abs(value) <= _FARTHEST for value in values]
        if not 1 <= len(values) <= 3 or not all(in_range):
            raise ValueError(f"point {at + 1} is {shown(point)}: use numbers, [x, y] or [x, y, z]")
        size = size or len(values)
        if len(values) != size:
            raise ValueError(f"point {at + 1} is {shown(point)}, but the first has {size} numbers")
        points[at] = tuple(values) if size > 1 else (values[0], 0)
    return Map(points)


def _unquoted(value: "Any") -> "Any":
    if not isinstance(value, str):
        return value
    try:
        return int(value, 10) if value.lstrip("-").isdigit() and len(value) < 10 else float(value)
    except ValueError:
        return value


def from_backup(files: "dict[str, Any]") -> "tuple[str, Any]":
    from binascii import a2b_base64

    encoded = files.get("/pixelmap.txt")
    if not encoded or not isinstance(encoded, str):
        raise ValueError("this Pixelblaze backup has no map in it")
    try:
        kind, content = kinds.identify(str(a2b_base64(encoded), "utf-8").replace("\r", ""))
    except ValueError as error:
        raise ValueError(f"the map in this Pixelblaze backup: {error}") from None
    if kind != kinds.POINTS:
        raise ValueError(f"the map in this Pixelblaze backup is {kind}, not a list of [x, y]")
    return kind, content


def load(path: "Path", *, panel: "Matrix | None" = None, up: str | None = None) -> "Layout":
    """Read a WLED ledmap or gaps file, a Pixelblaze map, or a list of coordinates::

        Rainbow().on(load("ledmap.json"))
        Rainbow().on(load("2d-gaps.json", panel=Matrix(16, 16)))

    Only a gaps file needs ``panel``: its wiring, as if there were an LED in every cell.
    ``up`` names the axis of the file's points that rises, such as ``"z"`` or ``"-y"``.
    """
    if panel is not None and not hasattr(panel, "_origins"):
        raise bad_value("panel", panel, "give a Matrix, such as Matrix(16, 16)")
    if up is not None and up not in UPS:
        raise bad_choice("up", up, UPS)
    layout: Layout = kinds.read(
        path, MAX_BYTES, lambda kind, content: to_map(kind, content, panel, up).layout()
    )
    return layout
