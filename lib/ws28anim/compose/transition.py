"""The two plainest ways from one animation to the next."""

from ws28anim._support.checks import bad_value
from ws28anim.animation.timing import milliseconds
from ws28anim.frame.ops import gain

if False:
    from ws28anim._support.types import Callable
    from ws28anim.frame.canvas import Canvas

ARRIVED = 4096  # A transition's progress runs from 0 up to this


class Cut:
    """Change at once."""

    _ms = 0

    def _blender(self, canvas: "Canvas", new: "Canvas") -> "Callable[[int], None]":
        """Returns a function that takes canvas some progress from the old picture to the new."""
        return lambda progress: gain.mix(canvas, new, progress * 256 // ARRIVED)


class Fade(Cut):
    """Cross-fade over some seconds, which count as the start of the new animation's time."""

    def __init__(self, seconds: float = 1) -> None:
        self._ms = milliseconds("a transition in seconds", seconds, 0)


def checked_transition(transition: object) -> Cut | None:
    """Check an argument that should be a transition, or None."""
    if transition is None or isinstance(transition, Cut):
        return transition
    raise bad_value("transition", transition, "use Cut(), Fade(1), Wipe(1) or Dissolve(1)")
