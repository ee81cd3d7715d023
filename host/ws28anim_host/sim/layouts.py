"""Learns a strip's real shape, by watching for the layouts that the show plays on it."""

from collections.abc import Callable
from typing import Any
from weakref import WeakKeyDictionary

from ws28anim_host.sim.events import Position

Positions = tuple[Position | None, ...]

_GAP = 3  # between layouts that share a strip, which are drawn side by side


class Layouts:
    def __init__(self) -> None:
        # The first pixel of the strip that each canvas stands for, where there is just one.
        self._starts: WeakKeyDictionary[Any, int | None] = WeakKeyDictionary()
        # A strip and all its canvases share one ink.
        self._placed: dict[Any, dict[int, Any]] = {}
        self._positions: dict[Any, Positions] = {}

    def positions(self, strip: Any) -> Positions:
        is_one_pixel_an_ic = strip._canvas.ink.order != "L"
        return self._positions.get(strip._canvas.ink, ()) if is_one_pixel_an_ic else ()

    def watch(self) -> None:
        from ws28anim.animation._placed import Placed
        from ws28anim.frame.canvas import Canvas

        starts, window, start = self._starts, Canvas.window, Placed._start

        def watched_window(canvas: Canvas, first: int, count: int) -> Canvas:
            part, outer = window(canvas, first, count), starts.get(canvas, 0)
            starts[part] = None if outer is None else outer + first
            return part

        def watched_copy(make: Callable[..., Canvas]) -> Callable[..., Canvas]:
            def copy(canvas: Canvas, *arguments: Any, **options: Any) -> Canvas:
                made = make(canvas, *arguments, **options)
                starts[made] = starts.get(canvas, 0) if made.count == canvas.count else None
                return made

            return copy

        def watched_start(placed: Placed, canvas: Canvas) -> Any:
            draw, first = start(placed, canvas), starts.get(canvas, 0)
            if first is not None:  # of nested layouts the outermost comes last, and so wins
                self._place(canvas.ink, first, placed._layout)
            return draw

        Canvas.window = watched_window  # type: ignore[method-assign, assignment]
        Canvas.blank = watched_copy(Canvas.blank)  # type: ignore[method-assign]
        Canvas.with_store = watched_copy(Canvas.with_store)  # type: ignore[method-assign]
        Placed._start = watched_start  # type: ignore[method-assign, assignment]

    def _place(self, ink: Any, first: int, layout: Any) -> None:
        placed = self._placed.get(ink, {})
        if placed.get(first) is layout:
            return
        self._placed[ink] = placed = {first: layout} | {
            at: other
            for at, other in placed.items()
            if at + other.count <= first or at >= first + layout.count
        }
        positions: list[Position | None] = []
        left = 0.0
        for at, each in sorted(placed.items()):
            points = each._face_on()
            xs, ys, _ = zip(*filter(None, points), strict=True)
            right, down = left - min(xs), -min(ys)
            positions += [None] * (at - len(positions))
            positions += [spot and (spot[0] + right, spot[1] + down, spot[2]) for spot in points]
            left += max(xs) - min(xs) + _GAP
        self._positions[ink] = tuple(positions)
