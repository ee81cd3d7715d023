"""Flames that the bass feeds."""

from ws28anim.effects.fire import Fire
from ws28anim.sound._envelopes import Follower
from ws28anim.sound._sound import checked_sound

if False:
    from ws28anim._support.types import Draw
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors
    from ws28anim.sound._sound import Sound

_PACE = 0.7  # Flames flicker by themselves, so they must leap less often than a reading may


class BassFire(Fire):
    """Flames that leap with the bass::

        BassFire(sound).on(Matrix(8, 16))

    They smoulder while there is any other sound.
    """

    def __init__(
        self, sound: "Sound", color: "LiveColors" = "fire", *, seed: int | None = None
    ) -> None:
        self._sound = checked_sound(sound)
        super().__init__(color, seed=seed, period=2)

    def _start(self, canvas: "Canvas") -> "Draw":
        burn, fuel, sound = super()._start(canvas), Follower(), self._sound

        def draw(elapsed_ms: int) -> int | None:
            fuel.step(max(sound.bass(), min(sound.level(), 0.2)), elapsed_ms * _PACE)
            self.height = fuel.value**0.6
            return burn(elapsed_ms)

        return draw
