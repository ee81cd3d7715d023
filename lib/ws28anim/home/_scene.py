"""One of a light's animations, at the speed and in the palette that the light has for it."""

from ws28anim._support.checks import bad_value
from ws28anim.animation.timing import pacer
from ws28anim.animation.wrapper import Wrapper
from ws28anim.frame.colors import parse_source
from ws28anim.frame.ops import gain

if False:
    from ws28anim._support.types import Any, Draw
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas

ORIGINAL = "original"  # The palette that it was written with
FASTEST = 10
_LONGEST_FADE_MS = 1000  # A palette fades in over a still picture, which must not linger


class Scene(Wrapper):
    def __init__(self, name: str, animation: "Animation") -> None:
        self.name, self.ended = name, False
        self.rate: float = 1
        self.palette: Any = ORIGINAL
        self._source: Any = None
        self._fade_ms = 0
        self._animation = animation  # Not counted: the limit on nesting leaves room for it

    def tune(self, speed: float | None, palette: "Any", fade_ms: int) -> bool:
        """Whatever is None stays as it is. Says whether anything changed."""
        before = self.rate, self.palette
        if palette not in (None, self.palette):
            self._source = None if palette == ORIGINAL else parse_source(palette)
            self.palette, self._fade_ms = palette, min(fade_ms, _LONGEST_FADE_MS)
        if speed is not None:
            self.rate = speed
        return before != (self.rate, self.palette)

    def _start(self, canvas: "Canvas") -> "Draw":
        effects, source, tint = self._animation._colored, self._source, None
        if not effects:
            from ._tint import tinter

            tint = tinter(canvas)
        before, pace, left_ms = canvas.blank(), pacer(), 0
        own = _lend(effects, source)
        try:
            inner = self._animation._start(canvas)
        finally:
            _take_back(own, source)

        def draw(elapsed_ms: int) -> int | None:
            nonlocal source, left_ms
            if source is not self._source:
                before.data[:] = canvas.data
                source, left_ms = self._source, self._fade_ms
            own = _lend(effects, source)
            try:
                over = inner(elapsed_ms if self.rate == 1 else pace(elapsed_ms, self.rate))
            finally:
                _take_back(own, source)
            if tint and source:
                tint(source)
            if left_ms:
                left_ms = max(min(left_ms, self._fade_ms) - (elapsed_ms or 1), 0)
                gain.mix(canvas, before, left_ms * 256 // (self._fade_ms or 1))
            self.ended = over is not None
            return over

        return draw


def _lend(effects: "Any", source: object) -> "Any":
    """Only while it draws, as another light may be playing the same effects."""
    if not source:
        return ()
    own = [(effect, effect.color, effect._parsed) for effect in effects]
    for effect in effects:
        effect.color, effect._parsed = source, (source, source)
    return own


def _take_back(own: "Any", source: object) -> None:
    for effect, color, parsed in own:
        if effect.color is source:  # Or the program has just set it
            effect.color, effect._parsed = color, parsed


def checked_palette(palette: "Any") -> "Any":
    """``ORIGINAL``, a built-in palette's name, or a colour's whole channels."""
    if palette is None or palette == ORIGINAL:
        return palette
    source = parse_source(palette)
    if isinstance(source, tuple):
        return tuple([int(part + 0.5) for part in source])
    if not isinstance(palette, str):
        raise bad_value("palette", palette, 'give a name like "ice", one colour, or "original"')
    return palette.strip().lower()
