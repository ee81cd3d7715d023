"""A transition in which pixels change one by one."""

from ws28anim.animation.chance import checked_seed, scramble, shared
from ws28anim.compose.transition import Fade
from ws28anim.frame.ops import blend

if False:
    from ws28anim._support.types import Callable
    from ws28anim.frame.canvas import Canvas


class Dissolve(Fade):
    """Each pixel fades quickly to the new animation, at a random moment."""

    def __init__(self, seconds: float = 1, *, seed: int | None = None) -> None:
        super().__init__(seconds)
        self._deal(checked_seed(seed))

    def _deal(self, seed: int) -> None:
        self._seed = seed
        # A prime length, so the pattern does not line up with the rows of a matrix.
        self._moments = bytes([scramble(seed, at) % 192 for at in range(127)])

    def _blender(self, canvas: "Canvas", new: "Canvas") -> "Callable[[int], None]":
        if self._seed != shared(self._seed):
            self._deal(shared(self._seed))
        moments, arrived, staying = [canvas.blank(channels=1) for _ in range(3)]
        moments.tile(self._moments)
        arriving = canvas.blank()

        def dissolve(progress: int) -> None:
            arrived.tile(bytes([progress >> 4]))
            blend.subtract(arrived, moments)
            for _ in range(2):  # Each pixel takes a quarter of the time
                staying.data[:] = arrived.data
                blend.add(arrived, staying)
            staying.tile(b"\xff")
            blend.subtract(staying, arrived)
            arriving.data[:] = new.data
            blend.multiply(arriving, arrived)
            blend.multiply(canvas, staying)
            blend.add(canvas, arriving)

        return dissolve
