"""Reads an xLights custom or poly-line model."""

import re
from collections.abc import Iterator
from xml.parsers import expat

from ws28anim._support.checks import MAX_PIXELS
from ws28anim._support.files.kinds import shown, whole_number
from ws28anim._support.files.lenient import MAX_NESTING
from ws28anim._support.notice import notice
from ws28anim.layout.maps import MAX_CELLS, Map
from ws28anim_host.convert.polyline import AS_CUSTOM, read_polyline

MAX_VALUES = 250_000

_CELLS_A_NODE = 8
"""A sparser grid is a drawing's canvas, not a panel, and is smaller to keep as points."""

_POLYLINE = "polyline"
_LAYOUTS = {
    "matrix": "Matrix(width, height)",
    "circle": "Ring(count)",
    "wreath": "Ring(count)",
    "singleline": "no layout, as it is a plain strip",
}
"""What does the job of a kind of model with no file at all."""

Place = tuple[int, int, int]
"""Column, row and layer."""


def read_xmodel(text: str) -> Map:
    models = _models(text)
    # A custom model is taken from among any others, and failing that a poly line.
    if custom := [model for _, model in models if _is_custom(model)]:
        return _read_custom(_only(custom, "custom"))
    if lines := [model for kind, model in models if _plain(kind) == _POLYLINE]:
        return read_polyline(_only(lines, "poly-line"))
    if not models:
        raise ValueError("this XML is not an xLights custom model or poly-line model")
    kind = models[0][0]
    others = "".join(f", or use {use}" for name, use in _LAYOUTS.items() if name in _plain(kind))
    raise ValueError(f"this xLights model is of the kind {shown(kind)}: {AS_CUSTOM}{others}")


def _is_custom(model: dict[str, str]) -> bool:
    return "custommodel" in model or "custommodelcompressed" in model


def _plain(kind: str) -> str:
    return kind.lower().replace(" ", "")


def _only(models: list[dict[str, str]], kind: str) -> dict[str, str]:
    if len(models) > 1:
        raise ValueError(f"this holds {len(models)} {kind} models: export one alone from xLights")
    return models[0]


def _read_custom(model: dict[str, str]) -> Map:
    compressed = model.get("custommodelcompressed", "").strip()
    grid = model.get("custommodel", "")
    places: dict[int, Place] = {}
    for count, (node, place) in enumerate(_listed(compressed) if compressed else _drawn(grid)):
        if count >= MAX_VALUES:
            raise ValueError(f"more values than the limit of {MAX_VALUES}")
        if places.get(node, place) != place:
            problem = f"this model draws node {node} in more than one cell"
            notice("map", problem + ", and only the first shows", topic="a node drawn twice")
        # One IC may drive several lamps. The same one must win in both forms of the file.
        places[node] = min(places.get(node, place), place, key=lambda each: each[::-1])
    if not places:
        raise ValueError("this custom model has no nodes")
    left, top, front = (min(place[axis] for place in places.values()) for axis in range(3))
    places = {node: (x - left, y - top, z - front) for node, (x, y, z) in places.items()}
    width, height, depth = (max(place[axis] for place in places.values()) + 1 for axis in range(3))
    one_a_cell = len(set(places.values())) == len(places)
    if depth == 1 and one_a_cell and width * height <= min(len(places) * _CELLS_A_NODE, MAX_CELLS):
        cells = [-1] * (width * height)
        for node, (x, y, _) in places.items():
            cells[y * width + x] = node - 1
        return Map(cells, width, height)
    points = [places.get(node + 1) for node in range(max(places))]
    return Map([point and point[: 2 if depth == 1 else 3] for point in points])


def _models(text: str) -> list[tuple[str, dict[str, str]]]:
    """Each model's kind, and its attributes with their names in lower case."""
    models: list[tuple[str, dict[str, str]]] = []
    open_tags: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        open_tags.append(tag)
        if len(open_tags) > MAX_NESTING:
            raise ValueError(f"nested deeper than the limit of {MAX_NESTING}")
        found = {name.lower(): value for name, value in attributes.items()}
        # Some exports give their kind only in the outermost tag, such as <starmodel>.
        named = len(open_tags) == 1 and tag.lower().endswith("model")
        kind = found.get("displayas") or (tag[: -len("model")] if named else "")
        if kind or _is_custom(found):
            models.append((kind, found))

    def refuse_entity(*_: object) -> None:
        raise ValueError("this XML declares entities, which an xLights model never does")

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda tag: open_tags.pop()
    parser.EntityDeclHandler = refuse_entity
    # The text is decoded already, and its declaration need not come first.
    text = re.sub(r"(?i)<\?xml\s[^<>]*>", lambda found: "\n" * found[0].count("\n"), text, count=1)
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        problem = expat.ErrorString(error.code)
        raise ValueError(f"line {error.lineno}: this XML is damaged: {problem}") from None
    return models


def _drawn(grid: str) -> Iterator[tuple[int, Place]]:
    for z, layer in enumerate(grid.split("|")):
        for y, row in enumerate(layer.split(";")):
            for x, cell in enumerate(row.split(",")):
                if cell.strip():
                    where = f"the node in row {y + 1}, column {x + 1}"
                    if (node := whole_number(cell, where, -1, MAX_PIXELS)) > 0:
                        yield node, (x, y, z)


def _listed(entries: str) -> Iterator[tuple[int, Place]]:
    for entry in filter(str.strip, entries.split(";")):
        node, *place = entry.strip().removesuffix(",").split(",")
        where = f"in CustomModelCompressed, {shown(entry.strip())}"
        if len(place) not in (2, 3):
            raise ValueError(f"{where} is not node,row,column or node,row,column,layer")
        y, x, z = (whole_number(each, f"{where}: a place", 0, 100_000) for each in [*place, 0][:3])
        yield whole_number(node, f"{where}: the node", 1, MAX_PIXELS), (x, y, z)
