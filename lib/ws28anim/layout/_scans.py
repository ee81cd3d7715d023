"""Making a true tree of a camera's scan, which may lie on its side, miss bulbs or misplace them."""

from math import sqrt

from ws28anim._support.notice import notice

if False:
    from ws28anim._support.types import Any, Point, Sequence

    Scan = Sequence[Point | None]

# For each axis that may point up: which of the file's then run right, down and away, counted
# from 1. Each is a turn and no mirror, so clockwise stays clockwise.
_TURNS = {
    "x": (2, -1, 3),
    "-x": (-2, 1, 3),
    "y": (1, -2, -3),
    "-y": (1, 2, 3),
    "z": (1, -3, 2),
    "-z": (1, 3, -2),
}
_FEW = 20  # Up to one bulb in this many, at each end of an axis, may be a stray
_FEWEST = 20  # Fewer bulbs than this show no shape
_TAPER = 0.75  # A tree's top third is at most this wide, beside each of the others
_THINNEST = 0.2  # A shape that is less deep than this, beside its length, is no tree


def stand_up(points: "list[Any]", up: str) -> None:
    """Turn the points so that y runs down. It is done in place, to spare a board a second copy."""
    for at, point in enumerate(points):
        if point:
            old = tuple(point) + (0,)
            points[at] = tuple([old[n - 1] if n > 0 else 0 - old[-n - 1] for n in _TURNS[up]])


def found_up(points: "Scan") -> str | None:
    """The axis along which a tree narrows, or None if the points are not shaped like one."""
    seen = [point for point in points if point]
    spans = [high - low for low, high in _body(seen)]
    if len(seen) < _FEWEST or min(spans) <= _THINNEST * max(spans):
        return None
    best, up = _TAPER, None
    for axis, name in enumerate("xyz"):
        seen.sort(key=lambda point: point[axis])
        third = len(seen) // 3
        low, middle, high = [_width(seen[at * third : (at + 1) * third], axis) for at in range(3)]
        for way, tip, rest in (
            (name, high, min(low, middle)),
            ("-" + name, low, min(high, middle)),
        ):
            if tip < best * rest:
                best, up = tip / rest, way
    return up


def without_strays(points: "Scan") -> "list[Point | None]":
    """With None for each bulb that is far from all the rest, as a reflection is."""
    body = _body([point for point in points if point])
    longest = max(high - low for low, high in body)
    margins = [max(high - low, longest / 2) / 2 for low, high in body]
    kept, strays = list(points), []
    for bulb, point in enumerate(points):
        for value, (low, high), margin in zip(point or (), body, margins):
            if kept[bulb] and margin and not low - margin <= value <= high + margin:
                kept[bulb] = None
                strays.append(str(bulb))
    if strays:
        bulbs = ", ".join(strays[:10]) + (" and more" if len(strays) > 10 else "")
        notice(
            "strays", "these bulbs are far from the rest, so they go by their neighbours: " + bulbs
        )
    return kept


def filled(points: "Scan") -> "list[Any]":
    """With unseen bulbs spread between their neighbours on the wire, or at its end beside one."""
    placed: list[Any] = []
    for bulb, point in enumerate(points):
        if point:
            before, steps = placed[-1] if placed else point, bulb + 1 - len(placed)
            for step in range(1, steps):
                placed.append(tuple([a + (b - a) * step / steps for a, b in zip(before, point)]))
            placed.append(point)
    return placed + placed[-1:] * (len(points) - len(placed))


def _body(points: "list[Point]") -> list[tuple[float, float]]:
    """Where most of the points start and end, on each axis."""
    few, ends = len(points) // _FEW, []
    for axis in range(3):
        values = sorted([point[axis] for point in points])
        ends.append((values[few], values[-1 - few]))
    return ends


def _width(points: "list[Point]", axis: int) -> float:
    """How far a typical point is from the middle, seen along an axis."""
    a, b = (axis + 1) % 3, (axis + 2) % 3
    across, down = _median([point[a] for point in points]), _median([point[b] for point in points])
    return sqrt(_median([(point[a] - across) ** 2 + (point[b] - down) ** 2 for point in points]))


def _median(values: list[float]) -> float:
    return sorted(values)[len(values) // 2]
