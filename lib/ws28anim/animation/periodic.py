"""The private base of the effects that must be cheap, and how any effect reads its colour."""

from ws28anim._support.checks import MAX_SECONDS, live, read, reading
from ws28anim._support.checks import whole as checked_whole
from ws28anim.animation import Animation
from ws28anim.animation.timing import MAX_SPEED, cycler
from ws28anim.frame.colors import parse_source
from ws28anim.frame.store import Store

if False:
    from ws28anim._support.types import Any, Callable, Draw, DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Periodic(Animation):
    """An effect with a ``color``, ``period`` and ``speed``, which may all change as it plays.

    A subclass defines ``_prepare(canvas, source, *options)``, which does the slow work and
    returns ``paint(turns)``. It is called again when the colour or an option changes, and gets
    the same buffers back from ``canvas.store`` if it asks for the same sizes.

    One that has a memory, or much slow work that needs no colour, sets ``_follows_color``. It is
    then not prepared again for a new colour, and uses ``following`` in place of ``source``.
    """

    _prepare: "Callable[..., DrawAt]"
    _options: "tuple[tuple[str, float, float, bool], ...]" = ()
    _parsed: "tuple[object, Source] | None" = None
    _follows_color = False
    _seed = 0

    def __init__(self, color: "LiveColors", period: "Live", speed: "Live") -> None:
        self.color = color
        self.period = live("period", period, 0.001, MAX_SECONDS)
        self.speed = live("speed", speed, 0, MAX_SPEED)
        self._colored = (self,)
        if not callable(color):
            source_of(self)

    def _use_seed(self, seed: int | None) -> None:
        """For a random effect. All its chances come from ``_seed`` and the time."""
        from .chance import checked_seed

        self._seed = checked_seed(seed)

    def _option(
        self,
        name: str,
        value: "Any",
        low: float,
        high: float,
        whole: bool = False,
        optional: bool = False,
    ) -> "Any":
        """Check a number that ``_prepare`` receives. Keep the result as ``name``.

        If ``optional``, None passes, for a default that depends on the canvas.
        """
        self._options += ((name, low, high, whole),)
        if (optional and value is None) or callable(value):
            return value
        if whole:
            return checked_whole(name, value, int(low), int(high))
        return live(name, value, low, high)

    def _settings(self) -> list[object]:
        """The arguments of ``_prepare``, as they are now."""
        settings: list[object] = [None if self._follows_color else source_of(self)]
        for name, low, high, whole in self._options:
            value = getattr(self, name)
            if value is not None:
                value = read(value, low, high)
                if whole:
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
        if self._seed >> 16:  # It was left to chance, so boards in step must share one
            from .chance import shared

            self._seed = shared(self._seed)
        canvas = canvas.with_store(Store(canvas.store))
        advance, settings = cycler(self), self._settings()
        check_brightest(self, canvas)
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


def source_of(effect: "Any") -> "Source":
    """An effect's ``color`` as it is now. It is the same object until the colour changes."""
    color = reading(effect.color) if callable(effect.color) else effect.color
    if effect._parsed is None or effect._parsed[0] != color:
        # A copy, so that changing a list in place counts as a change.
        effect._parsed = (color[:] if isinstance(color, list) else color, parse_source(color))
    return effect._parsed[1]  # type: ignore[no-any-return]


def check_brightest(effect: "Any", canvas: "Canvas") -> None:
    """Say so if an effect's colour is too faint to see."""
    if callable(effect.color):  # It may be at the dark end of a fade
        return
    source, gamma = source_of(effect), canvas.ink.gamma
    color = source if isinstance(source, tuple) else max(source.colors, key=max)
    if 0 < (max(color) / 255) ** gamma * 255 < 2:
        from ws28anim.color.faint import check_faint

        check_faint(color, gamma)
