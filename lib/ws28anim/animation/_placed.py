"""Playing an animation on a layout."""

from ws28anim.animation._moved import Moved
from ws28anim.frame.ops import arrange
from ws28anim.layout.placing import placement

if False:
    from ws28anim._support.types import Callable
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas
    from ws28anim.layout.base import Layout


class Placed(Moved):
    def __init__(self, animation: "Animation", layout: "Layout", along: str | float | None) -> None:
        super().__init__(animation)
        self._layout = layout
        self._placement = placement(layout, along, self._planar, self._animation._spatial)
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
        return source, arrange.mover(canvas, source, plan.runs, plan.strays)
