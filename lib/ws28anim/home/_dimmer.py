"""Fading a light's brightness. It acts on the strips, so the current limit comes after it."""

from ws28anim._support.checks import read

if False:
    from ws28anim._support.types import Live
    from ws28anim.strip import Strip

_EYE = 2.2  # Light must grow by this power to look as if it grows evenly
_FAINTEST = 1 / 256  # The least that a strip does not round to black


class Dimmer:
    """``level`` is the brightness as it looks now, from 0 to 1."""

    def __init__(self) -> None:
        self.level = self.fraction = self._target = 0.0
        self._left_ms = 0

    def go_to(self, level: float, fade_ms: int) -> None:
        if level != self._target or fade_ms < self._left_ms:
            self._target, self._left_ms = level, fade_ms

    def advance(self, strips: "list[Strip]", elapsed_ms: int) -> None:
        for strip in strips:
            if not isinstance(strip.brightness, _Dimmed):  # At first, or the user has set it anew
                strip.brightness = _Dimmed(self, strip.brightness)
        if self.level == self._target:
            return
        if elapsed_ms >= self._left_ms:
            self.level, self._left_ms = self._target, 0
        else:
            self.level += (self._target - self.level) * elapsed_ms / self._left_ms
            self._left_ms -= elapsed_ms
        self.fraction = self.level**_EYE


class _Dimmed:
    """Takes the place of a strip's ``brightness``, which stays the most that it gets."""

    def __init__(self, dimmer: Dimmer, most: "Live") -> None:
        self._dimmer, self._most = dimmer, most

    def __call__(self) -> float:
        fraction = self._dimmer.fraction * read(self._most, 0, 1)
        return fraction and max(fraction, _FAINTEST)
