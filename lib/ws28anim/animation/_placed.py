"""Playing an animation on a layout."""

from ws28anim.animation._moved import Moved
from ws28anim.frame.ops import arrange
from ws28anim.layout.placing import placement

if False:
    from ws28anim._support.types import Any, Callable
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas
    from ws28anim.layout.base import Layout


class Placed(Moved):
    def __init__(self, animation: "Animation", layout: "Layout", along: str | float | None) -> None:
        super().__init__(animation)
        self._layout = layout
        self._placement = placement(layout, along, self._planar, self._animation._spatial)
        self._parts: dict[object, Any] = {}  # Kept, as it may start again in mid-show
        self._planar = True  # It has a shape of its own, so an outer layout gives it every cell

    def _mover(self, canvas: "Canvas") -> "tuple[Canvas, Callable[[], None]]":
        needed, plan = self._layout.count, self._placement
        if needed > canvas.count:
            raise ValueError(
                f"the layout points to pixel {needed - 1}, past the end of these {canvas.count}: "
                + f"make the strip or zone {needed} long, or fix the layout"
            )
        source = canvas.blank(plan.width * plan.height)
        source.width, source.height = plan.width, plan.height
        source.places = plan.places
        if canvas.seen:
            if canvas.seen not in self._parts:
                from ._own_part import own_part

                self._parts[canvas.seen] = own_part(plan, *canvas.seen)
            runs, strays, source.seen = self._parts[canvas.seen]
            return source, arrange.mover(canvas, source, runs, strays)
        return source, arrange.mover(canvas, source, plan.runs, plan.strays)
