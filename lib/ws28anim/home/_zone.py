"""Part of a strip, for a light that shares the strip with others."""

from ws28anim._support.checks import bad_value, read, too_large
from ws28anim.frame.ops import gain
from ws28anim.home._dimmer import FULL

if False:
    from ws28anim._support.types import Any, Callable
    from ws28anim.player import Player
    from ws28anim.strip import Strip


class Zone:
    """The player takes it for a strip. Its frames are dimmed into its pixels of the real one.

    So it has its own scenes and alerts, and the real strip's current limit comes after them all.
    """

    _supply = None

    def __init__(self, strip: "Strip", pixels: range, dimmer: "Callable[[float], float]") -> None:
        self._strip, self._dimmer = strip, dimmer
        self._window = strip._canvas.window(pixels.start, len(pixels))
        try:
            self._canvas = self._window.blank()
        except MemoryError:
            raise too_large()

    def join(self, player: "Player") -> "Strip":
        """Go just before the real strip, which must be limited after it."""
        zone: Any = self
        at = player._strips.index(self._strip)
        player._strips.insert(at, zone)
        player._draws.insert(at, lambda step_ms: 0)
        return player._strips[at]

    def deinit(self) -> None:
        """The real strip has the pin."""

    def _limit(self, elapsed_ms: int | None, shown: object) -> "tuple[Strip, ...]":
        most = read(self._strip.brightness, 0, 1, 0)  # The real strip dims by this afterwards
        level = int(self._dimmer(most) / (most or 1) * FULL + 0.5)
        gain.scale(self._window, self._canvas, level, self._canvas.ink.bias)
        return ()


def checked_pixels(pixels: object, strips: "list[Strip]") -> range:
    """Check a light's argument."""
    if len(strips) > 1:
        raise bad_value("pixels", pixels, "this player has several strips: add strip= to say whose")
    count = len(strips[0])
    if not (
        isinstance(pixels, range) and pixels.step == 1 and 0 <= pixels.start < pixels.stop <= count
    ):
        raise bad_value("pixels", pixels, f"use a range inside range(0, {count})")
    return pixels
