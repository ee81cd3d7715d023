"""Where each IC of a chain is drawn, in units of the distance between neighbours."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ws28anim_host.sim.events import Chain
from ws28anim_host.view.light import Floats

_SAMPLE = 200
_MOST_ACROSS = 400
_DEPTH_SLANT = np.array([0.4, -0.3])  # the third dimension recedes up and to the right


@dataclass(frozen=True)
class Shape:
    ics: NDArray[np.intp]
    """Which ICs are drawn, as positions along the wire."""
    points: Floats
    """An x and a y for each, from 0, and a z if depth was kept. y runs down."""

    @property
    def size(self) -> tuple[float, float]:
        width, height = self.points[:, :2].max(axis=0, initial=0) + 1
        return float(width), float(height)


def shape_of(
    chain: Chain, count: int, across: int, row_step: float = 1, *, keep_depth: bool = False
) -> Shape:
    """Draw a layout as it is. ICs that no layout covers go below it, in rows of ``across``."""
    placed = {
        chain.skip + index: position
        for index, position in enumerate(chain.positions[: count - chain.skip])
        if position is not None
    }
    points = np.array(list(placed.values()), float)
    points = _scaled(_seen(points, keep_depth)) if placed else np.zeros((0, 2))
    loose = np.array([ic for ic in range(count) if ic not in placed], np.intp)
    rows, columns = np.divmod(np.arange(len(loose)), across)
    top = points[:, 1].max() + 2 if placed else 0
    below = np.column_stack([columns, top + rows * row_step, np.zeros(len(loose))])
    return Shape(
        np.concatenate([np.array(list(placed), np.intp), loose]),
        np.concatenate([points, below[:, : points.shape[1]]]),
    )


def _seen(positions: Floats, keep_depth: bool) -> Floats:
    spans = np.ptp(positions, axis=0)
    if spans[2] and not spans[:2].all():
        return positions[:, [int(not spans[0]), 2]]  # flat, but standing in another plane
    if spans[2] and keep_depth:
        return positions
    return np.asarray(positions[:, :2] + positions[:, 2:] * _DEPTH_SLANT)


def _scaled(points: Floats) -> Floats:
    points = points - points.min(axis=0)
    sample = points[:: -(-len(points) // _SAMPLE)]
    distances = np.linalg.norm(sample[:, None] - points[None], axis=2)
    nearest = np.where(distances > 1e-9, distances, np.inf).min(axis=1)
    pitch = max(float(np.median(nearest)), points.max() / _MOST_ACROSS)
    return np.asarray(points / pitch)


def stacked(shapes: list[Shape], gap: float = 1) -> tuple[Floats, tuple[float, float]]:
    """Put shapes one under another. Return all their points, and the size of the whole."""
    top, moved = 0.0, [np.zeros((0, 2))]
    for shape in shapes:
        moved.append(shape.points + (0, top))
        top += shape.size[1] + gap
    width = max((shape.size[0] for shape in shapes), default=1)
    return np.concatenate(moved), (width, max(top - gap, 1))


def wrap_width(count: int) -> int:
    """Choose the length of a row, so that a long strip makes a picture wider than it is tall."""
    if count <= 100:
        return max(count, 1)
    rows = -(-count // max(100, int((count * 4) ** 0.5)))
    return -(-count // rows)
