"""Part of a strip, for a light that shares the strip with others."""

from ws28anim._support.checks import bad_value, read, too_large
from ws28anim.frame.ops import gain
from ws28anim.home._dimmer import FULL
from ws28anim.strip import StripLike

if False:
    from ws28anim.player import Player
    from ws28anim.strip import Strip


class Zone(StripLike):
    """Its frames are dimmed into its pixels of the ``whole`` strip.

    So it has its own scenes and alerts, and that strip's current limit comes after them all.
    """

    def __init__(self, player: "Player", whole: StripLike, pixels: range) -> None:
        self.whole = whole
        self._window = whole._canvas.window(pixels.start, len(pixels))
        try:
            super().__init__(self._window.blank())
        except MemoryError:
            raise too_large()
        at = player._strips.index(whole)  # Before it, as that must be limited last
        player._strips.insert(at, self)
        player._draws.insert(at, lambda step_ms: 0)

    def deinit(self) -> None:
        """The whole strip has the pin."""

    def _limit(self, elapsed_ms: int | None, shown: object) -> "tuple[Strip, ...]":
        most = read(self.whole.brightness, 0, 1, 0)  # The whole strip dims by this afterwards
        level = self._dimmer(most) / most if self._dimmer and most else 0
        gain.scale(self._window, self._canvas, int(level * FULL + 0.5), self._canvas.ink.bias)
        return ()


def checked_pixels(pixels: object, strips: list[StripLike]) -> range:
    """Check a light's argument."""
    if len(strips) > 1:
        raise bad_value("pixels", pixels, "this player has several strips: add strip= to say whose")
    count = len(strips[0])
    if not (
        isinstance(pixels, range) and pixels.step == 1 and 0 <= pixels.start < pixels.stop <= count
    ):
        raise bad_value("pixels", pixels, f"use a range inside range(0, {count})")
    return pixels
