"""Places the nodes of an xLights poly-line model: a path of straight or curved segments."""

import math
from bisect import bisect_right
from itertools import accumulate, pairwise

from ws28anim._support.checks import MAX_PIXELS
from ws28anim._support.files.kinds import shown, whole_number
from ws28anim.layout.maps import Map

_MAX_CORNERS = 2000
_CURVE_STEPS = 32
_FARTHEST = 1e9
_SIZE = 10_000
"""The longest side of the result, whose whole numbers take a board less memory than floats."""
_LEADS = {"leading segment": 1.0, "trailing segment": 0.0}
"""How much of the gap at a corner lies after it. Otherwise it is half."""
AS_CUSTOM = "in xLights, right-click it and export it as a custom model"

Vector = tuple[float, ...]


def read_polyline(model: dict[str, str]) -> Map:
    """``model`` has the attributes, with their names in lower case."""
    backwards = model.get("dir", "").strip().upper() == "R"
    if any(abs(drop) > 1 for drop in _numbers(model, "DropPattern")):
        raise ValueError(f"this poly line has icicle drops: {AS_CUSTOM}")
    if backwards and any(strings > 1 for strings in _numbers(model, "PolyStrings")):
        raise ValueError(f"this poly line has several strings that run backwards: {AS_CUSTOM}")
    nodes = _nodes(model, _segments(model))
    if not nodes:
        raise ValueError("this poly line has no nodes")
    if backwards:
        nodes.reverse()
    scales = [(_numbers(model, "Scale" + axis) or [1])[0] for axis in "XYZ"]
    scales[1] *= -1  # xLights' y runs up
    axes = [[node[axis] * scale for node in nodes] for axis, scale in enumerate(scales)]
    longest = max(max(values) - min(values) for values in axes) or 1
    x, y, z = (
        [round((value - low) / longest * _SIZE) for value in values]
        for values, low in zip(axes, map(min, axes), strict=True)
    )
    return Map(list(zip(x, y, z, strict=True) if any(z) else zip(x, y, strict=True)))


def _numbers(model: dict[str, str], name: str) -> list[float]:
    text = model.get(name.lower(), "").strip().removesuffix(",")
    numbers = []
    for word in text.split(",") if text else ():
        try:
            # Exporting a flat curve divides by its depth of 0.
            number = 0 if name == "cPointData" and "nan" in word.lower() else float(word)
        except ValueError:
            number = math.inf
        if not abs(number) <= _FARTHEST:
            raise ValueError(f"{name} has {shown(word)}: use numbers, with commas between them")
        numbers.append(number)
    return numbers


def _segments(model: dict[str, str]) -> list[list[Vector]]:
    """Each segment as the points of a path."""
    values = _numbers(model, "PointData")
    count = whole_number(model.get("numpoints", len(values) // 3), "NumPoints", 2, _MAX_CORNERS)
    if len(values) not in (2 * count, 3 * count):
        raise ValueError(f"PointData has {len(values)} numbers, not x, y and z for {count} points")
    size = len(values) // count  # Files from before xLights had 3D have no z

    def points(flat: list[float]) -> list[Vector]:
        return [(*flat[at : at + size], 0)[:3] for at in range(0, len(flat), size)]

    corners = points(values)
    segments = [list(ends) for ends in pairwise(corners)]
    curves, each = _numbers(model, "cPointData"), 1 + 2 * size
    if len(curves) % each or len(curves) > each * len(segments):
        raise ValueError(f"cPointData has {len(curves)} numbers, not {each} for each curve")
    for at in range(0, len(curves), each):
        index = whole_number(curves[at], "a segment in cPointData", 0, count - 2)
        handles = [corners[index], *points(curves[at + 1 : at + each]), corners[index + 1]]
        segments[index] = [_bezier(handles, n / _CURVE_STEPS) for n in range(_CURVE_STEPS + 1)]
    return segments


def _nodes(model: dict[str, str], segments: list[list[Vector]]) -> list[Vector]:
    sizes = [model.get(f"seg{at + 1}", "").strip() for at in range(len(segments))]
    # A file with parm2 keeps old sizes while IndivSegs is off. Later files have neither.
    if model.get("indivsegs", "" if "parm2" in model else "1").strip() != "1" or not any(sizes):
        total = model.get("nodesperstring") or model.get("parm2", "")
        count = whole_number(total, "the number of nodes", 0, MAX_PIXELS)
        path = [point for segment in segments for point in segment]
        return _along(path, [(at + 0.5) / count for at in range(count)])
    counts = [whole_number(n or 0, f"Seg{at + 1}", 0, MAX_PIXELS) for at, n in enumerate(sizes)]
    if sum(counts) > MAX_PIXELS:
        raise ValueError(f"more nodes than the limit of {MAX_PIXELS}")
    corners = (model.get(f"corner{at + 1}", "") for at in range(len(segments) + 1))
    leads = [_LEADS.get(corner.strip().lower(), 0.5) for corner in corners]
    nodes = []
    for segment, count, (lead, next_lead) in zip(segments, counts, pairwise(leads), strict=True):
        gaps = lead + count - next_lead or 1
        nodes += _along(segment, [(lead + at) / gaps for at in range(count)])
    return nodes


def _between(start: Vector, end: Vector, fraction: float) -> Vector:
    return tuple(a + (b - a) * fraction for a, b in zip(start, end, strict=True))


def _bezier(handles: list[Vector], fraction: float) -> Vector:
    while len(handles) > 1:
        handles = [_between(start, end, fraction) for start, end in pairwise(handles)]
    return handles[0]


def _along(path: list[Vector], fractions: list[float]) -> list[Vector]:
    """The points at these fractions of a path's length."""
    marks = [0.0, *accumulate(math.dist(start, end) for start, end in pairwise(path))]
    points = []
    for fraction in fractions:
        distance = fraction * marks[-1]
        at = min(bisect_right(marks, distance), len(path) - 1) - 1
        length = marks[at + 1] - marks[at] or 1
        points.append(_between(path[at], path[at + 1], (distance - marks[at]) / length))
    return points
