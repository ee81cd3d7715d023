"""The base of effects that are a crowd of dots, drawn as a user's ``Effect`` would draw them."""

from ws28anim.animation.timing import TURN
from ws28anim.effects._base import Seeded
from ws28anim.effects._motion import lives
from ws28anim.frame import Frame

if False:
    from ws28anim._support.types import Callable, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import Source

_MOST_COLORS = 4
_SHADES = 32  # Of all the colours together: as many as a frame keeps converted
_MOST_DOTS = 14
_LATER = 4096 * TURN  # Lives repeat after this. Those from before the start would all be alike


class Swarm(Seeded):
    """Dots that are born in turn and live for a period. Its one option is how many.

    A subclass defines ``_draw(frame, age, place, chance)`` for one dot. All three numbers are from
    0 to 1, and the last two are random, and new for each life.
    """

    _draw: "Callable[..., None]"

    def _shade(self, chance: float, light: float) -> "tuple[int, ...]":
        """One of the colours, at a brightness from 0 to 1."""
        shades = self._shades[int(chance * TURN) % len(self._shades)]
        return shades[min(int(light * len(shades)), len(shades) - 1)]

    def _prepare(self, canvas: "Canvas", source: "Source", total: int | None) -> "Paint":
        frame, shades = Frame(canvas), _shades_of(source)
        frame.dot(-1, -1, 0)  # Out of sight: it loads the drawing code before the show begins
        dots = lives(self._seed, total or min(canvas.count // 8 + 2, _MOST_DOTS))

        def paint(turns: int) -> None:
            self._shades = shades
            canvas.clear()
            for age, place, chance, _ in dots(turns | _LATER):
                self._draw(frame, age / TURN, place / TURN, chance / TURN)

        return paint


def _shades_of(source: "Source") -> "list[list[tuple[int, ...]]]":
    colors = [source] if isinstance(source, tuple) else source.colors
    colors = [color for color in colors if max(color) > 40] or colors  # Dark dots are lost
    total = min(len(colors), _MOST_COLORS)
    steps = _SHADES // total
    return [
        [tuple([int(part) * step // (steps - 1) for part in color]) for step in range(steps)]
        for color in [colors[at * len(colors) // total] for at in range(total)]
    ]
