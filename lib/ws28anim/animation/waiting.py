"""An animation that cannot start until one of its functions gives a first value."""

if False:
    from ws28anim._support.types import Draw
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas


def start_later(animation: "Animation", canvas: "Canvas") -> "Draw":
    """After a start has failed for want of a reading, a draw function that tries it again.

    Each try resets the canvas's store, so that must lend to nothing else.
    """
    inner: Draw | None = None

    def draw(elapsed_ms: int) -> int | None:
        nonlocal inner
        if not inner:
            canvas.store.reset()
            inner = animation._start(canvas)
        return inner(elapsed_ms)

    return draw
