"""The glow behind a dot that goes to and fro."""

from ws28anim.animation.timing import TURN
from ws28anim.frame.dots import FULL, streak

if False:
    from ws28anim._support.types import Callable, Pixels
    from ws28anim.frame.canvas import Canvas


def trail(
    canvas: "Canvas", path: "Callable[[int], int]", now: int, lasts: int, shades: "Pixels"
) -> None:
    """Where the dot was over the last part of a turn. It turns round at 0 and at a half."""
    since_end = now % (TURN // 2)
    if since_end < lasts:
        end, shade = path(now - since_end), FULL - FULL * since_end // lasts
        streak(canvas, path(now - lasts), end, shades, 0, shade)
        streak(canvas, end, path(now), shades, shade)
    else:
        streak(canvas, path(now - lasts), path(now), shades)
