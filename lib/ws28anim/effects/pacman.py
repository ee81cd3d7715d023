"""The arcade chase."""

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.frame.runs import span

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_GHOSTS = ((255, 0, 0), (255, 120, 200), (0, 255, 255), (255, 130, 0))
_DOT, _AFRAID, _PILL = (110, 85, 70), (20, 20, 255), (255, 255, 255)
_AT_PILL = TURN * 19 // 32


class Pacman(Periodic):
    """The arcade chase, once a ``period``: he eats the dots with four ghosts behind him,
    reaches the pill at the far end, and hunts them home::

        Pacman()

    The colour is his own; a palette's first is his, and the rest are the ghosts'.
    """

    def __init__(
        self, color: "LiveColors" = "yellow", *, period: "Live" = 12, speed: "Live" = 1
    ) -> None:
        super().__init__(color, period, speed)

    def _prepare(self, canvas: "Canvas", source: "Source") -> "DrawAt":
        ink, count, size = canvas.ink, canvas.count, canvas.count // 60 + 1
        given, channels, maze = ink.pixels(source), canvas.channels, canvas.blank()
        hero, ghosts = given[0], given[1:5] or [ink.convert(color) for color in _GHOSTS]
        dot, afraid, pill = [ink.convert(color) for color in (_DOT, _AFRAID, _PILL)]
        train = (len(ghosts) * 2 + 3) * size  # From the last ghost to his mouth
        maze.stamp(dot, size * 2)
        maze.tile(maze.data[: (size * 2 + 1) * channels])
        span(maze, count - size, size, pill)

        def flee(mouth: int) -> None:
            canvas.stamp(maze.data[mouth * channels :], mouth)
            for at, ghost in enumerate(ghosts):
                span(canvas, mouth - (5 + at * 2) * size, size, ghost)
            span(canvas, mouth - size, size, hero)

        def hunt(run: int) -> None:
            """He runs faster than they do, and eats each that he catches."""
            first = count - train - run * max(count - train * 5 // 4, 0) // count
            for at in range(len(ghosts)):
                span(canvas, first + at * 2 * size, size, afraid)
            canvas.stamp(canvas.zeros[: run * channels], count - run)
            span(canvas, count - run - size, size, hero)

        def paint(turns: int) -> None:
            time = turns % TURN
            canvas.clear()
            if time < _AT_PILL:
                flee(time * (count + 1) // _AT_PILL)
            else:
                hunt((time - _AT_PILL) * (count + size) // (TURN - _AT_PILL))

        return paint
