"""The base of the built-in effects: pictures that depend on the time alone."""

from ws28anim._support.checks import MAX_SECONDS, live, read, whole
from ws28anim.animation import Animation
from ws28anim.animation.timing import MAX_SPEED, cycler
from ws28anim.frame.colors import parse_source
from ws28anim.frame.store import Store

if False:
    from ws28anim._support.types import Any, Callable, Draw, Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Periodic(Animation):
    """An effect with a ``color``, ``period`` and ``speed``, which may all change as it plays.

    A subclass defines ``_prepare(canvas, source, *options)``, which does the slow work and
    returns ``paint(turns)``. It is called again when the colour or an option changes, and gets
    the same buffers back from ``canvas.store`` if it asks for the same sizes.
    """

    _prepare: "Callable[..., Paint]"
    _options: "tuple[tuple[str, float, float], ...]" = ()

    def __init__(self, color: "LiveColors", period: "Live", speed: "Live") -> None:
        self.color = color
        self.period = live("period", period, 0.001, MAX_SECONDS)
        self.speed = live("speed", speed, 0, MAX_SPEED)
        self._parsed: tuple[object, Source] | None = None
        if not callable(color):
            self._source()

    def _option(
        self, name: str, value: "Any", low: float, high: float, optional: bool = False
    ) -> "Any":
        """Check a number that ``_prepare`` receives. It is whole if ``high`` is an int.

        If ``optional``, None passes, for a default that depends on the canvas.
        Keep the result as ``name``.
        """
        self._options += ((name, low, high),)
        if (optional and value is None) or callable(value):
            return value
        if isinstance(high, int):
            return whole(name, value, int(low), high)
        return live(name, value, low, high)

    def _source(self) -> "Source":
        color = self.color() if callable(self.color) else self.color
        if self._parsed is None or self._parsed[0] != color:
            # A copy, so that changing a list in place counts as a change.
            self._parsed = (color[:] if isinstance(color, list) else color, parse_source(color))
        return self._parsed[1]

    def _settings(self) -> list[object]:
        """The arguments of ``_prepare``, as they are now."""
        settings: list[object] = [self._source()]
        for name, low, high in self._options:
            value = getattr(self, name)
            if value is not None:
                value = read(value, low, high)
                if isinstance(high, int):
                    value = int(value + 0.5)
            settings.append(value)
        return settings

    def _snapshot(self) -> list[tuple[str, object]]:
        """Each setting as given. A function or a list may change unseen, so it never matches."""
        pairs: list[tuple[str, object]] = []
        for name in ["color"] + [option[0] for option in self._options]:
            value = getattr(self, name)
            pairs.append((name, ... if callable(value) or type(value) is list else value))
        return pairs

    def _start(self, canvas: "Canvas") -> "Draw":
        canvas = canvas.with_store(Store(canvas.store))
        advance, settings = cycler(self), self._settings()
        if not callable(self.color):  # A function may be at the dark end of a fade
            _check_brightest(self._source(), canvas.ink.gamma)
        paint = self._prepare(canvas, *settings)
        seen = self._snapshot()

        def draw(elapsed_ms: int) -> None:
            nonlocal settings, paint, seen
            for name, value in seen:  # Working out the settings on every frame would be slow
                if getattr(self, name) is not value:
                    now = self._settings()
                    if now != settings:
                        canvas.store.reset()
                        settings, paint = now, self._prepare(canvas, *now)
                    if value is not ...:  # A function or list is checked on every frame anyway
                        seen = self._snapshot()
                    break
            paint(advance(elapsed_ms))

        return draw


def _check_brightest(source: "Source", gamma: float) -> None:
    color = source if isinstance(source, tuple) else max(source.colors, key=max)
    if 0 < (max(color) / 255) ** gamma * 255 < 2:
        from ws28anim.color.faint import check_faint

        check_faint(color, gamma)
