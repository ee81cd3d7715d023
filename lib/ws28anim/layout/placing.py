"""How to get from the picture that an animation draws to a layout's pixels."""

from array import array

from ws28anim._support.checks import bad_value
from ws28anim.layout.base import Grid, Layout

if False:
    from ws28anim._support.types import Run, Sequence
    from ws28anim.layout.places import Places

_SHORTEST_RUN = 3  # Below this, an array operation costs more than copying the pixels


class Placement:
    """The ``width`` and ``height`` to draw, and the ``runs`` and ``strays`` that move each pixel.

    A run is a stretch of pixels whose origins step evenly, as a matrix's rows do.
    """

    def __init__(self, width: int, height: int, origins: "Sequence[int]") -> None:
        self.width, self.height = width, height
        self.places: Places | None = None
        self.runs: list[Run] = []
        self.strays = array("l"), array("l")
        start = 0
        while start < len(origins):
            start = start + 1 if origins[start] < 0 else self._add_run(origins, start)

    def _add_run(self, origins: "Sequence[int]", start: int) -> int:
        """Take the longest run from ``start``, and return its end."""
        end = start + 1
        step = origins[end] - origins[start] if end < len(origins) else 0
        while end < len(origins) and 0 <= origins[end] == origins[end - 1] + step:
            end += 1
        if end - start >= _SHORTEST_RUN:
            self.runs.append((start, 1, origins[start], step, end - start))
        else:
            for place in range(start, end):
                self.strays[0].append(place)
                self.strays[1].append(origins[place])
        return end


def placement(layout: Layout, along: str | float | None, planar: bool, spatial: bool) -> Placement:
    """It is kept on the layout, so that the items of a playlist share one copy."""
    if not isinstance(layout, Layout):
        raise bad_value("layout", layout, "use a Matrix, Ring, Cone, IndexMap or Points")
    if not isinstance(along, (str, int, float)) and along is not None:
        raise bad_value("along", along, "name a way, such as 'rows', or give degrees")
    if spatial and along is None and not isinstance(layout, Grid):
        along, planar = "cells", False  # A cell for each pixel, and none in between
    if (along, planar) not in layout._plans:
        layout._plans[along, planar] = Placement(*layout._project(along, planar))
    plan = layout._plans[along, planar]
    # A formula that shares a playlist or layers with other effects counts only as planar.
    needs_places = spatial or (planar and not isinstance(layout, Grid))
    if needs_places and along in (None, "cells") and not plan.places:
        from .places import Places

        plan.places = Places(layout, along, planar)
    return plan
