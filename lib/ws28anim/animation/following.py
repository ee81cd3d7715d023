"""For an effect that has a memory: keeping up with its colour, and with the time."""

from ws28anim.animation.periodic import source_of
from ws28anim.frame.store import Store

if False:
    from ws28anim._support.types import Callable, Made
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import Source


def following(
    effect: "Animation", canvas: "Canvas", make: "Callable[[Canvas, Source], Made]"
) -> "Callable[[], Made]":
    """Returns a function that gives ``make(canvas, source)`` for an effect's latest colour.

    It is made now, and again in the same buffers for each new colour.
    """
    canvas, source = canvas.with_store(Store(canvas.store)), source_of(effect)
    made = make(canvas, source)

    def latest() -> "Made":
        nonlocal source, made
        now = source_of(effect)
        if now != source:
            canvas.store.reset()
            source, made = now, make(canvas, now)
        return made

    return latest


def since(before: int, turns: int) -> int:
    """How much a count of turns has gained, even if it has gone round."""
    return (turns - before) & 0x3FFFFFFF
