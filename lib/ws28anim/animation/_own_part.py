"""Cutting a layout's plan down to the pixels that this board sends."""

from array import array

if False:
    from ws28anim._support.types import Any, Run
    from ws28anim.layout.placing import Placement


def own_part(plan: "Placement", first: int, count: int) -> "tuple[list[Run], Any, tuple[int, int]]":
    """Its runs and its strays, and the first and the count of the cells that those show."""
    runs, cells = [], []
    for start, step, origin, origin_step, length in plan.runs:
        skipped = max(first - start, 0)
        length = min(length, first + count - start) - skipped
        if length > 0:
            origin += skipped * origin_step
            runs.append((start + skipped, step, origin, origin_step, length))
            cells += [origin, origin + (length - 1) * origin_step]
    strays = array("l"), array("l")
    for at, place in enumerate(plan.strays[0]):
        if first <= place < first + count:
            strays[0].append(place)
            strays[1].append(plan.strays[1][at])
    if strays[1]:
        cells += [min(strays[1]), max(strays[1])]
    low, high = (min(cells), max(cells)) if cells else (0, 0)
    return runs, strays, (low, high + 1 - low)
