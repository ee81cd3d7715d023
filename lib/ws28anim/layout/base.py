"""What all layouts share."""

if False:
    from ws28anim._support.types import Point, Projection, Sequence
    from ws28anim.layout._cloud import Cloud
    from ws28anim.layout.placing import Placement

    Positions = Sequence[Point | None] | Cloud


class Layout:
    """Pixels in space. x runs right and y runs down, with neighbours about 1 apart.

    ``count`` is how many pixels of the strip it spans.
    """

    _default_along: str | float = "rows"

    def __init__(self, count: int) -> None:
        self.count = count
        self._plans: dict[object, Placement] = {}  # What ``on()`` has worked out

    def positions(self) -> "list[Point | None]":
        """Each pixel's ``(x, y, z)`` in wiring order, or None for one that stays dark."""
        raise NotImplementedError

    def _face_on(self) -> "Positions":
        """The positions as effects see them, which for a flat layout is never from its edge."""
        return self.positions()

    def _cells(self, planar: bool) -> "Projection":
        """The frame that an animation draws on when it is not spread along a direction."""
        raise NotImplementedError

    def _project(self, along: str | float | None, planar: bool) -> "Projection":
        """The width and height to draw, and for each pixel where in that it is, or -1."""
        if along is None:
            along = "cells" if planar else self._default_along
        if along == "cells":
            return self._cells(planar)
        from ._projection import spread

        return spread(self.positions() if along == "depth" else self._face_on(), along)


class Grid(Layout):
    """A layout whose pixels sit in the cells of ``width`` x ``height``."""

    width: int
    height: int

    def _origins(self) -> "Sequence[int]":
        """The cell of each pixel, counted along the rows, or -1."""
        raise NotImplementedError

    def positions(self) -> "list[Point | None]":
        width = self.width
        return [(cell % width, cell // width, 0) if cell >= 0 else None for cell in self._origins()]

    def _cells(self, planar: bool) -> "Projection":
        if planar:
            return self.width, self.height, self._origins()
        return self.width * self.height, 1, self._origins()
