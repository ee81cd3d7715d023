"""What formulas mean, in plain floats, a pixel at a time."""

import math


def clamp(value, low=0, high=1):
    return min(max(value, low), high)


def smoothstep(start, end, value):
    part = clamp((value - start) / (end - start))
    return 3 * part**2 - 2 * part**3


WORDS = {
    "wave": lambda v: 0.5 + 0.5 * math.sin(2 * math.pi * v),
    "triangle": lambda v: 2 * abs(v - round(v)),
    "square": lambda v, duty=0.5: float(v % 1 < duty),
    "mix": lambda a, b, amount: a + (b - a) * amount,
    "clamp": clamp,
    "smoothstep": smoothstep,
    "minimum": min,
    "maximum": max,
    "where": lambda condition, a, b: a if condition else b,
    "floor": math.floor,
    "hypot": math.hypot,
    "direction": lambda across, down: math.atan2(across, 0 - down) / math.tau % 1,
}


def places(points):
    """Each point's x, y, z, angle, around, radius and pixel, where neighbours are 1 apart."""
    axes = [(min(axis), max(axis)) for axis in zip(*points, strict=True)]
    middle = [(min(axis) + max(axis)) / 2 for axis in axes]
    farthest = max(math.dist(point, middle) for point in points) or 1
    found = []
    for at, point in enumerate(points):
        place = {"pixel": at, "radius": math.dist(point, middle) / farthest}
        place["angle"] = math.atan2(point[0] - middle[0], middle[1] - point[1]) / math.tau % 1
        # Seen from above, the back of a solid is its top.
        from_above = math.atan2(point[0] - middle[0], point[2] - middle[2]) / math.tau % 1
        place["around"] = from_above if len(set(axes[2])) > 1 else place["angle"]
        for name, value, axis in zip("xyz", point, axes, strict=True):
            place[name] = (value - min(axis)) / (max(axis) - min(axis) + 1)
        found.append(place)
    return found


def strip(count):
    line = places([(at, 0, 0) for at in range(count)])
    return [place | {"angle": place["x"], "around": place["x"]} for place in line]


def levels(text, where, seconds):
    code = compile(text.replace("~", "True ^ "), "formula", "eval")
    return [255 * clamp(eval(code, WORDS | place | {"t": seconds})) for place in where]
