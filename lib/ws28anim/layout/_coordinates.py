"""Reading a list of coordinates: a row for each bulb, from a camera's scan or a spreadsheet."""

from io import StringIO

from ws28anim._support import ON_BOARD
from ws28anim._support.checks import MAX_PIXELS
from ws28anim._support.files.kinds import shown, whole_number
from ws28anim.layout._scans import filled, found_up, stand_up, without_strays

if not ON_BOARD:
    import csv

if False:
    from ws28anim._support.types import Iterator, Point

_FARTHEST = 1e9
_AXES = ["x", "y", "z"]
_MARIMAPPER = ["index", "x", "y", "z", "xn", "yn", "zn", "error"]
_MARIMAPPER_VIEW = ["index", "u", "v"]


def read_coordinates(text: str, up: str | None) -> "list[Point | None]":
    """Every bulb's place, standing upright."""
    headings, points = _parsed(text)
    if not any(points):
        raise ValueError("it has no coordinates: give a row of x,y,z for each bulb")
    is_scan = headings == _MARIMAPPER
    tip = found_up(points)
    if tip or is_scan:
        points = without_strays(points)
    points = filled(points)
    stand_up(points, up or tip or ("y" if is_scan else "-y"))
    return points


def _rows(text: str) -> "Iterator[tuple[int, list[str]]]":
    """The number and the cells of each line that is not blank or a comment."""
    for at, line in enumerate(StringIO(text)):  # A board has no room for all the lines at once
        line = line.strip()
        if line and not line.startswith("#") and not line.startswith("//"):
            line = line.rstrip(",").strip("[]") if line[0] == "[" else line
            if len(line) > 1000:
                raise ValueError(f"line {at + 1} is too long: give one bulb's x,y,z on each line")
            cells = line.split(",") if ON_BOARD else next(csv.reader([line]), [])
            yield at + 1, [cell.strip(' \t"').lower() for cell in cells]


def _parsed(text: str) -> "tuple[list[str], list[Point | None]]":
    """The headings, and a point or None for each bulb."""
    headings: list[str] = []
    points: list[Point | None] = []
    blanks = 0  # Rows of only commas are unseen bulbs, unless a spreadsheet left them at an end
    for line, cells in _rows(text):
        if not any(cells):
            blanks += bool(headings) and "index" not in headings
            continue
        try:
            if not headings:
                headings = _headings(cells)
                if headings is cells:
                    continue
            points += [None] * blanks
            blanks = 0
            _add(points, headings, cells)
        except ValueError as error:
            raise ValueError(f"line {line}: {error}") from None
    return headings, points


def _headings(cells: list[str]) -> list[str]:
    """The first row if it names the columns, or else what they must be."""
    if cells == _MARIMAPPER_VIEW:
        raise ValueError("this is one of marimapper's camera views: use its led_map_3d.csv")
    if all(axis in cells for axis in _AXES):
        return cells
    if len(cells) == 1 or ";" in "".join(cells):
        raise ValueError("put commas between x, y and z, and write a half as 0.5")
    if len([cell for cell in cells if cell]) == 2 or ("x" in cells and "y" in cells):
        raise ValueError("it has two coordinates: write x,y,z, with 0 for z if the shape is flat")
    if any(cells[3:]):
        raise ValueError("name the columns in a first row, such as index,x,y,z")
    return _AXES


def _add(points: "list[Point | None]", headings: list[str], cells: list[str]) -> None:
    if len(cells) < len(headings) or any(cells[len(headings) :]):
        raise ValueError(f"it has {len(cells)} values: write " + ",".join(headings))
    bulb = len(points)
    if "index" in headings:
        index = _number(cells[headings.index("index")], "an index")
        bulb = whole_number(index, "the index", 0, MAX_PIXELS - 1)
    if bulb >= MAX_PIXELS:
        raise ValueError(f"more points than the limit of {MAX_PIXELS}")
    points += [None] * (bulb + 1 - len(points))
    if points[bulb]:
        raise ValueError(f"bulb {bulb} is there twice: delete one of its rows")
    x, y, z = [cells[headings.index(axis)] for axis in _AXES]
    if not x == y == z or x not in ("", "nan"):  # Else the camera did not see it
        points[bulb] = _number(x), _number(y), _number(z)


def _number(cell: str, what: str = "a coordinate") -> float:
    try:
        if abs(float(cell)) <= _FARTHEST:
            return float(cell)
    except ValueError:
        pass
    raise ValueError(f"{shown(cell)} is not {what}: use a number")
