"""Fading a light on, off, up and down. It acts on the strips, before their current limit."""

FULL = 256  # A strip's gain has this many steps
_EYE = 2.2  # Light must grow by this power to look as if it grows evenly
_LEAST_SLOPE = 0.11  # Near black the eye follows the light itself, as in CIE lightness
_LEAST_FLASH = 0.5


class Glide:
    """A ``level`` that moves evenly to its ``target``."""

    def __init__(self) -> None:
        self.level = self.target = 0.0
        self._left_ms = 0

    def go_to(self, target: float, fade_ms: int, ago_ms: int = 0, hurry: bool = False) -> None:
        """If it is on its way there already it keeps its pace, unless it may ``hurry``."""
        if target != self.target or (hurry and fade_ms - ago_ms < self._left_ms):
            self.target, self._left_ms = target, fade_ms
            if ago_ms:
                self.advance(ago_ms)

    def jump_to(self, level: float) -> None:
        self.level = self.target = level

    def advance(self, elapsed_ms: int) -> None:
        if elapsed_ms >= self._left_ms:
            self.level, self._left_ms = self.target, 0
        else:
            self.level += (self.target - self.level) * elapsed_ms / self._left_ms
            self._left_ms -= elapsed_ms


class Dimmer:
    """``on`` and ``brightness`` are from 0 to 1, as they look.

    ``faintest`` is the least gain, in 256ths, at which what is showing keeps its colour.
    """

    def __init__(self) -> None:
        self.on, self.brightness, self.faintest = Glide(), Glide(), Glide()
        self.flashing = False  # For this frame only

    def is_dark(self) -> bool:
        return not self.on.level * self.brightness.level

    def advance(self, elapsed_ms: int) -> None:
        self.flashing = False
        self.on.advance(elapsed_ms)
        self.brightness.advance(elapsed_ms)
        self.faintest.advance(elapsed_ms)

    def dim(self, most: float) -> float:
        """The fraction of the light to send, on a strip whose own brightness is ``most``."""
        level = self.on.level * self.brightness.level
        if self.flashing:
            level = max(self.brightness.level, _LEAST_FLASH)
        if level == 1 or not level:
            return most * level
        least = min(max(self.faintest.level, 1) / FULL, most)
        dim: float = most * level**_EYE
        return max(dim, least + level * min(_LEAST_SLOPE, most - least))
