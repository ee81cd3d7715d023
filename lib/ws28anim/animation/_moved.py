"""The base of modifiers that move pixels about."""

from ws28anim.animation.wrapper import Wrapper

if False:
    from ws28anim._support.types import Callable, Draw
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas


class Moved(Wrapper):
    def __init__(self, animation: "Animation") -> None:
        super().__init__(animation)
        self._spatial = False  # It moves pixels along rows

    def _mover(self, canvas: "Canvas") -> "tuple[Canvas, Callable[[], None]]":
        """A frame for the animation, and a function that moves its pixels into this one."""
        raise NotImplementedError

    def _start(self, canvas: "Canvas") -> "Draw":
        source, move = self._mover(canvas)
        if source.seen and source.seen is canvas.seen:  # Any pixel may move to where it is seen
            source.seen = None
        inner = self._animation._start(source)

        def draw(elapsed_ms: int) -> int | None:
            over = inner(elapsed_ms)
            move()
            return over

        return draw


class EachRow(Moved):
    """Shows the same line on every row, as the animation would if it had the matrix to itself."""

    def __init__(self, animation: "Animation") -> None:
        self._animation = animation  # Not counted: the limit on nesting leaves room for it

    def _mover(self, canvas: "Canvas") -> "tuple[Canvas, Callable[[], None]]":
        row = canvas.blank(canvas.width)
        return row, lambda: canvas.tile(row.data)
