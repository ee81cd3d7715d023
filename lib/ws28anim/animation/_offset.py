"""Turning an animation round a ring."""

from ws28anim._support.checks import MAX_PIXELS, read, whole
from ws28anim.animation._moved import Moved

if False:
    from ws28anim._support.types import Callable, Live
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas


class Offset(Moved):
    """What ``offset()`` returns. ``pixels`` may change as it plays."""

    def __init__(self, animation: "Animation", pixels: "Live") -> None:
        super().__init__(animation)
        self.pixels = (
            pixels if callable(pixels) else whole("offset", pixels, -MAX_PIXELS, MAX_PIXELS)
        )

    def _mover(self, canvas: "Canvas") -> "tuple[Canvas, Callable[[], None]]":
        source = canvas.blank()
        return source, lambda: self._turn(canvas, source)

    def _turn(self, canvas: "Canvas", source: "Canvas") -> None:
        row = canvas.width * canvas.channels
        shift = round(read(self.pixels, -1e6, 1e6)) % canvas.width * canvas.channels
        for end in range(row, len(canvas.data) + 1, row):
            start = end - row
            canvas.data[start : start + shift][:] = source.data[end - shift : end]
            canvas.data[start + shift : end][:] = source.data[start : end - shift]
