"""Starting animations in mid-show, in memory that was set aside before it began."""

from ws28anim._support.errors import NoReading
from ws28anim.compose.switcher import Scene
from ws28anim.frame.ops import np
from ws28anim.frame.store import Store

if False:
    from ws28anim._support.types import Any, Draw, Iterable, Sequence
    from ws28anim.animation import Animation
    from ws28anim.compose.transition import Cut
    from ws28anim.frame.canvas import Canvas

_SHORTEST_BLOCK = 384  # Pixels. With less room than a palette's table, blocks fit effects badly


class Backstage:
    """Owns the memory of the scenes that take turns on one canvas.

    Each scene that plays at once has a side: the canvas, with a store of its own.
    Callers start an animation on a ``picture`` themselves, as a board's stack is short.
    """

    def __init__(self, canvas: "Canvas") -> None:
        self._canvas = canvas
        self._sides: list[Canvas] = []

    def picture(self, busy: "Sequence[Any]") -> "Canvas":
        """A canvas to start an animation on, in memory that no ``busy`` scene is using."""
        side = self._free_sides(1, busy)[0]
        side.store.reset()
        return side.blank()

    def scene(self, picture: "Canvas", draw: "Draw", transition: "Cut | None") -> Scene:
        """The scene of an animation that was just started on a ``picture``."""
        scene = Scene(picture, draw)
        if transition and transition._ms:
            side = self._canvas.with_store(picture.store)
            scene.blend, scene.blend_ms = transition._blender(side, picture), transition._ms
        return scene

    def rehearse(
        self,
        items: "Iterable[tuple[Animation, Cut | None]]",
        at_once: int,
        busy: "Sequence[Any]" = (),
    ) -> list[int]:
        """Start each item, so that its faults show now, and make room for any ``at_once`` of them.

        Returns the sizes with which ``reserve`` makes the same room again.
        """
        sides = self._free_sides(at_once, busy)
        for animation, transition in items:
            picture = self.picture(busy)
            try:
                self.scene(picture, animation._start(picture), transition)
            except NoReading:
                pass
            # At once, as what each rehearsal keeps breaks up the heap's large gaps.
            sides[-1].store.reserve(sides[0].store.block_sizes())
        return sides[0].store.block_sizes()

    def reserve(self, block_sizes: list[int], at_once: int) -> None:
        """Make the room that a rehearsal on a canvas of this shape found."""
        for side in self._free_sides(at_once, ()):
            side.store.reserve(block_sizes)

    def _free_sides(self, count: int, busy: "Sequence[Any]") -> "list[Canvas]":
        canvas, taken = self._canvas, [scene.picture.store for scene in busy if scene]
        free = [side for side in self._sides if side.store not in taken]
        while len(free) < count:
            # A block holds a picture and a little more. A board without ulab has less heap.
            least = _SHORTEST_BLOCK * canvas.channels if np else 0
            block_size = max(canvas.count * (canvas.channels + 1), least)
            free.append(canvas.with_store(Store(canvas.store, block_size)))
            self._sides.append(free[-1])
        return free[:count]


def waiting(animation: "Animation", picture: "Canvas") -> "Draw":
    """The draw function of an animation that could not start for want of a reading."""
    from ws28anim.animation.waiting import start_later

    return start_later(animation, picture.with_store(Store(picture.store)))
