"""A light's pixels: what plays on them, and how bright."""

from ws28anim._support.checks import bad_value
from ws28anim._support.errors import is_mistake
from ws28anim.compose.transition import Fade
from ws28anim.home._dimmer import Dimmer
from ws28anim.home._plain import FAINTEST_WHITE, Plain, faintest
from ws28anim.home._scene import Scene
from ws28anim.player.stage import play, stages

if False:
    from ws28anim._support.types import Any
    from ws28anim.player import Player
    from ws28anim.strip import StripLike

_STARTS = 10  # Frames on which to try a start that meets a bad moment


class Lamp:
    """It shows a colour's channels, a kelvin or a ``Scene``. ``failure`` is why that stopped."""

    def __init__(
        self, player: "Player", strip: "StripLike | None", pixels: "Any", others: "list[Lamp]"
    ) -> None:
        self.strips = [each for each in player._strips if not hasattr(each, "whole")]  # Not zones
        if strip is not None:
            if strip not in self.strips:
                fix = "it is not on this player: add() it, or for part of a Span give pixels="
                raise bad_value("strip", strip, fix)
            self.strips = [strip]
        self.dimmer, self.pixels, self.surfaces = Dimmer(), pixels, self.strips
        if pixels is not None:
            from ._zone import checked_pixels

            checked_pixels(pixels, self.strips)
        if any(self._overlaps(other) for other in others):
            raise ValueError(
                "another light has some of these pixels: give each its own, with strip= or"
                " like pixels=range(0, 40)"
            )
        self.failure: Exception | None = None
        self.plain = Plain()
        self._played: list[object] = []  # What it last put on each stage
        self._shown: Any = None
        self._due: Any = None  # What has yet to be played, its fade, and how late it is, in ms
        self._tries = 0
        self._error: Any = None

    def take_pixels(self, player: "Player") -> "list[Any]":
        """Returns their stages."""
        if self.pixels:
            from ._zone import Zone

            self.surfaces = [Zone(player, self.strips[0], self.pixels)]
        self._stages = [stages(player, each)[0] for each in self.surfaces]
        return self._stages

    def take_dimming(self) -> None:
        for surface in self.surfaces:
            surface._dimmer = self.dimmer.dim

    def choose(self, what: "Any", fade_ms: int, late_ms: int, restart: bool) -> None:
        """It is played by ``show``, as a board's stack has no room for that inside a request."""
        if restart or (isinstance(what, Scene) and what.ended):
            self._played = []
        self._due = what, 0 if self.dimmer.is_dark() else max(fade_ms - late_ms, 0), late_ms
        self.failure, self._tries = None, 0

    def is_waiting(self) -> bool:
        return self._due is not None

    def is_closed(self) -> bool:
        return getattr(self.strips[0], "_closed", False)

    def has_strips(self) -> bool:
        """Something else, such as the user's own play(), may have taken a strip."""
        return self._played == [stage.coming or stage.playing for stage in self._stages]

    def has_ended(self) -> bool:
        return getattr(self._shown, "ended", False) and not self._due and self.has_strips()

    def show(self) -> None:
        """It calls ``play`` itself, as a deep scene needs all that is left of a board's stack."""
        if not self._due:
            return
        what, fade_ms, late_ms = self._due
        if what == self._shown and self.has_strips():
            self._due = None
            return
        animation = self._to_start(what, fade_ms)
        if animation:
            self._clear_stages()
            if not play(self._stages, animation, Fade(fade_ms / 1000), late_ms, self._fail):
                self._tries += 1
                if self._tries >= _STARTS or is_mistake(self._error):
                    self.failure = self._error
                return
            self._played = [stage.coming for stage in self._stages]
        self.dimmer.faintest.go_to(self._faintest(what), fade_ms)
        self._shown, self._due = what, None

    def _to_start(self, what: "Any", fade_ms: int) -> "Any":
        """The animation for it, or None if one colour can glide to the next."""
        if isinstance(what, Scene):
            what.ended = False
            return what
        glides = self.has_strips() and not isinstance(self._shown, Scene)
        self.plain.go_to(what, fade_ms if glides else 0)
        return None if glides else self.plain

    def _clear_stages(self) -> None:
        """So that the two sets of buffers that were rehearsed are enough."""
        for stage in self._stages:
            stage.coming = None
            stage.settle()

    def _faintest(self, what: "Any") -> int:
        if isinstance(what, Scene):
            return FAINTEST_WHITE
        return max([faintest(what, each._canvas.ink) for each in self.strips])

    def _fail(self, error: Exception) -> None:
        self._played, self._error = [], error
        if not self._due:  # Or it could not start, or something else has been chosen since
            self.failure = error

    def _overlaps(self, other: "Lamp") -> bool:
        mine, theirs = self.pixels, other.pixels
        if mine and theirs and (mine.stop <= theirs.start or theirs.stop <= mine.start):
            return False
        return any(strip in other.strips for strip in self.strips)
