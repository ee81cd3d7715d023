"""Showing one animation at a time, with transitions that may be interrupted."""

from ws28anim.animation.timing import portion
from ws28anim.compose.transition import ARRIVED

if False:
    from ws28anim._support.types import Callable, Draw
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas


def ended(elapsed_ms: int) -> int:
    """The draw function of a picture that holds still."""
    return 0


class Scene:
    """A ``picture``, the ``draw`` function that paints it, and the transition into it."""

    animation: "Animation | None" = None  # On a stage, until it has been put in step
    failing_ms = 0  # How long it has failed on every frame
    on_failure: "Callable[[Exception], object] | None" = None  # See ``stage.play``

    def __init__(self, picture: "Canvas", draw: "Draw") -> None:
        self.picture, self.draw = picture, draw
        self.blend: Callable[[int], None] | None = None
        self.blend_ms = 0

    def hold_still(self) -> None:
        """Keep the picture as it is and count as ended, which frees the animation."""
        self.draw = ended


class Switcher:
    """Shows the ``playing`` scene on a canvas, mixed with the ``leaving`` one in a transition."""

    def __init__(self, canvas: "Canvas", playing: Scene) -> None:
        self.canvas = canvas
        self.playing = playing
        self.leaving: Scene | None = None
        self._blended_ms = 0

    def settle(self) -> None:
        """End any transition. Three scenes at once would be too slow, so their mix holds still."""
        if self.leaving:
            self.leaving = None
            self.playing.picture.data[:] = self.canvas.data
            self.playing.hold_still()

    def hold_still(self) -> bool:
        """Free whatever is still moving, and say whether anything was."""
        self.settle()
        was_moving = self.playing.draw is not ended
        self.playing.hold_still()
        return was_moving

    def switch(self, scene: Scene, ago_ms: int = 0) -> None:
        """Lead from what ``show`` last put on the canvas to a new scene, or cut to it."""
        self.settle()
        self.leaving = self.playing if scene.blend_ms > ago_ms else None
        self.playing, self._blended_ms = scene, ago_ms

    def show(self, elapsed_ms: int) -> None:
        """Move the transition on, and put the pictures as just drawn on the canvas."""
        scene = self.playing
        if self.leaving and scene.blend:
            self._blended_ms += elapsed_ms
            if self._blended_ms < scene.blend_ms:
                self.canvas.data[:] = self.leaving.picture.data
                scene.blend(min(portion(self._blended_ms, scene.blend_ms, ARRIVED), ARRIVED - 1))
                return
            self.leaving = None
        self.canvas.data[:] = scene.picture.data
