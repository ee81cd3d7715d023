"""One of a light's animations, at the speed and in the palette that the light has for it."""

from ws28anim._support.checks import bad_value
from ws28anim.animation import checked
from ws28anim.animation.timing import SHORT_MS, pacer, shortened
from ws28anim.animation.wrapper import Wrapper

if False:
    from ws28anim._support.types import Any, Draw
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas

ORIGINAL = "original"  # The palette that it was written with


class Scene(Wrapper):
    rate: float = 1
    palette: "Any" = ORIGINAL
    ended = False
    recoloring: "Any" = None  # Made for its first other palette

    def __init__(self, name: str, animation: "Animation") -> None:
        self.name = name
        self._animation = animation  # Not counted: the limit on nesting leaves room for it

    def tune(self, speed: float | None, palette: "Any", fade_ms: int) -> bool:
        """Whatever is None stays as it is. Says whether anything changed."""
        before = self.rate, self.palette
        if palette not in (None, self.palette):
            from ._palette import Recoloring

            self.recoloring = self.recoloring or Recoloring(self._animation._colored)
            self.recoloring.choose(None if palette == ORIGINAL else palette, fade_ms)
            self.palette = palette
        if speed is not None:
            self.rate = speed
        return before != (self.rate, self.palette)

    def _start(self, canvas: "Canvas") -> "Draw":
        spares = [canvas.blank()]  # For a palette, which may come in mid-show
        if not self._animation._colored:
            spares += [canvas.blank(), canvas.blank(channels=1)]
        return self._tuned(canvas, spares, self._animation._start(canvas))

    def _tuned(self, canvas: "Canvas", spares: "list[Canvas]", inner: "Draw") -> "Draw":
        pace, recolored, has_drawn = pacer(), None, False

        def draw(elapsed_ms: int) -> int | None:
            nonlocal recolored, has_drawn
            if elapsed_ms > SHORT_MS:
                elapsed_ms = shortened(elapsed_ms, self.rate, draw)
            step_ms = elapsed_ms if self.rate == 1 else pace(elapsed_ms, self.rate)
            if not self.recoloring:
                over = inner(step_ms)
            else:
                recolored = recolored or self.recoloring.start(canvas, spares, has_drawn)
                recolored.lend()
                try:
                    over = inner(step_ms)
                finally:
                    recolored.take_back()
                recolored.finish(elapsed_ms)
            self.ended, has_drawn = over is not None, True
            return over

        return draw


def checked_name(what: str, name: object) -> str:
    if not isinstance(name, str) or not name.strip() or len(name) > 64 or min(name) < " ":
        raise bad_value(what, name, "use one line of text, of 1 to 64 characters")
    return name


def checked_scenes(scenes: "Any") -> list[Scene]:
    if isinstance(scenes, dict):  # A board's dict does not keep the order it was written in
        scenes = sorted(scenes.items(), key=lambda pair: str(pair[0]).lower())
    if not isinstance(scenes, (list, tuple)) or not all(
        isinstance(pair, (list, tuple)) and len(pair) == 2 for pair in scenes
    ):
        raise bad_value("scenes", scenes, 'name each one, like {"Candle": Candle()}')
    names = [checked_name("a scene's name", pair[0]) for pair in scenes]
    for name in names:
        if names.count(name) > 1:
            raise bad_value("a scene's name", name, "it is there twice: rename one")
    return [Scene(pair[0], checked(pair[1])) for pair in scenes]
