"""A transition that sweeps along the strip."""

from ws28anim.animation.timing import portion
from ws28anim.compose.transition import ARRIVED, Fade

if False:
    from ws28anim._support.types import Callable
    from ws28anim.frame.canvas import Canvas


class Wipe(Fade):
    """The new animation sweeps in from the first pixel, or with ``reverse`` from the last."""

    def __init__(self, seconds: float = 1, *, reverse: bool = False) -> None:
        super().__init__(seconds)
        self._reverse = reverse

    def _blender(self, canvas: "Canvas", new: "Canvas") -> "Callable[[int], None]":
        data, pixels, channels = canvas.data, new.data, canvas.channels
        row = canvas.width * channels

        def wipe(progress: int) -> None:
            edge = portion(progress, ARRIVED, canvas.width * 64)
            swept = (edge >> 6) * channels
            for first in range(0, len(data), row):
                start = first + row - swept if self._reverse else first
                data[start : start + swept][:] = pixels[start : start + swept]
                # The pixel on the edge fades, so a short strip does not step.
                start += -channels if self._reverse else swept
                for at in range(start, start + channels):
                    data[at] += (pixels[at] - data[at]) * (edge & 63) >> 6

        return wipe
