"""What every effect, modifier and composition is, and how other layers play one."""

from ws28anim._support import PLATFORM

if False:
    from ws28anim._support.types import Any, Callable, Draw, Live
    from ws28anim.animation._dimming import Dimmed
    from ws28anim.animation._offset import Offset
    from ws28anim.animation._paced import Paced
    from ws28anim.frame.canvas import Canvas
    from ws28anim.layout.base import Layout

# Nesting is refused as a show is built, on a computer too. Depths are in 32 bytes of a board's
# Python stack, which has 64 of them, or 48 on a SAMD21.
# The rest is left for the player, asyncio, an alert and the effect itself.
MAX_DEPTH = 14 if PLATFORM.endswith("SAMD21") else 24


class Animation:
    """Something that a ``Player`` can play. To write your own, see ``Effect`` and ``Pattern``.

    An animation only describes a show, so one object can play in several places at once.
    Each of its methods returns a new animation.
    """

    # Subclasses override these and the two methods below. They have underscores so that the
    # names in a user's own effect cannot clash with them.
    _depth = 0
    _own_depth = 2  # What it adds to the depth of an animation that it holds
    _planar = False  # Whether it draws in two dimensions when the canvas has rows
    _spatial = False  # Whether it needs no rows, as it draws by each pixel's true place
    _finite = False  # Whether it has an end of its own, even if when is not known yet
    _happens_once = False  # Whether, though endless, it has a beginning that boards in step keep
    _colored: "tuple[Any, ...]" = ()  # The effects in it whose color a Light's palette replaces

    def _start(self, canvas: "Canvas") -> "Draw":
        """Return ``draw(elapsed_ms)``, which holds all that changes as the animation plays.

        It sets every byte of ``canvas``, and returns None until the animation ends, then the ms
        since it did. It goes on drawing after that, as a transition may still show it.
        """
        raise NotImplementedError("subclass Effect, not Animation")

    def _duration_ms(self) -> int | None:
        return None

    def _hold(self, child: object) -> "Animation":
        """Check an animation that this one contains."""
        child = checked(child)
        depth = child._depth + self._own_depth
        if depth > MAX_DEPTH:
            raise ValueError(
                "animations are nested too deep for a board's stack: take a modifier off the "
                + "most wrapped effect, or merge a Playlist, Layers or Zones that is inside another"
            )
        self._finite = child._finite and (self._finite or not self._depth)  # If all of them are
        self._spatial = child._spatial and (self._spatial or not self._depth)
        self._depth = max(self._depth, depth)
        self._planar = self._planar or child._planar
        self._colored += child._colored
        return child

    def lasting(self, seconds: float) -> "Animation":
        """End after this long."""
        from ._lasting import Lasting

        return Lasting(self, seconds)

    def reversed(self) -> "Animation":
        """Run from the far end."""
        from ._rearranged import Rearranged, reverse

        return Rearranged(self, reverse)

    def mirrored(self) -> "Animation":
        """Run from both ends to the middle. For the middle outwards, reverse it first."""
        from ._rearranged import Rearranged, mirror

        return Rearranged(self, mirror)

    def repeated(self, times: int) -> "Animation":
        """Show this many copies side by side."""
        from ._rearranged import Rearranged, repeater

        return Rearranged(self, repeater(times))

    def grouped(self, size: int) -> "Animation":
        """Make each run of ``size`` pixels act as one."""
        from ._rearranged import Rearranged, grouper

        return Rearranged(self, grouper(size))

    def offset(self, pixels: "Live") -> "Offset":
        """Start at this pixel and wrap round, as for a ring that is mounted rotated."""
        from ._offset import Offset

        return Offset(self, pixels)

    def dimmed(self, brightness: "Live") -> "Dimmed":
        """Give this fraction of the light, from 0 to 1."""
        from ._dimming import Dimmed

        return Dimmed(self, brightness)

    def fade_in(
        self, seconds: float, easing: "str | Callable[[float], float]" = "linear"
    ) -> "Animation":
        """Rise from black, then carry on."""
        from ._fading import FadeIn

        return FadeIn(self, seconds, easing)

    def fade_out(
        self, seconds: float, easing: "str | Callable[[float], float]" = "linear"
    ) -> "Animation":
        """Sink to black over the last seconds. With no end to lead up to, fade now and end."""
        from ._fading import FadeOut

        return FadeOut(self, seconds, easing)

    def faster(self, factor: "Live" = 2) -> "Paced":
        """Make time pass this many times as fast, durations included."""
        from ._paced import Paced

        return Paced(self, factor, False)

    def slower(self, factor: "Live" = 2) -> "Paced":
        """Make time pass this many times as slowly, durations included."""
        from ._paced import Paced

        return Paced(self, factor, True)

    def on(self, layout: "Layout", along: str | float | None = None) -> "Animation":
        """Play on a matrix, ring or map.

        ``along`` is the way that a one-dimensional effect runs: ``"rows"``, ``"columns"``,
        ``"depth"``, ``"radius"``, ``"around"``, ``"cells"``, or a direction in degrees.
        """
        from ._placed import Placed

        return Placed(self, layout, along)


def checked(value: object) -> Animation:
    """Check an argument that should be an animation."""
    if isinstance(value, Animation):
        return value
    from ._mistakes import why_not

    raise TypeError(why_not(value))


def fitted(animation: Animation, canvas: "Canvas") -> Animation:
    """What to start on a canvas that it shares with two-dimensional animations."""
    if animation._planar or canvas.height == 1:
        return animation
    from ._moved import EachRow

    return EachRow(animation)
