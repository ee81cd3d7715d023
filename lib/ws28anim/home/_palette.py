"""Playing a scene in a palette other than its own."""

from ws28anim._support.checks import bad_value
from ws28anim.frame.colors import parse_source, pixel_table
from ws28anim.frame.ops import gain

if False:
    from ws28anim._support.types import Any
    from ws28anim.frame.canvas import Canvas

_LONGEST_FADE_MS = 1000  # A palette fades in over a still picture, which must not linger
_REST_MS = 250  # Between the colours of a drag, as an effect may need several frames' time for each


def checked_palette(palette: "Any") -> "Any":
    """A built-in palette's name, or a colour's whole channels."""
    source = parse_source(palette)
    if isinstance(source, tuple):
        return tuple([int(part + 0.5) for part in source])
    if not isinstance(palette, str):
        raise bad_value("palette", palette, 'give a name like "ice", one colour, or "original"')
    return palette.strip().lower()


class Recoloring:
    """The palette that is wanted, for the ``effects`` of a scene that take a colour."""

    def __init__(self, effects: "Any") -> None:
        self.effects = effects

    def choose(self, palette: "Any", fade_ms: int) -> None:
        """None is the scene's own colours."""
        self.source = palette and parse_source(palette)
        self.fade_ms = min(max(fade_ms, 1), _LONGEST_FADE_MS)

    def start(self, canvas: "Canvas", spares: "list[Canvas]", fades: bool) -> "Recolored":
        return Recolored(self, canvas, spares, None if fades else self.source)


class Recolored:
    """One place where the scene plays. Call ``lend``, draw it, ``take_back`` and ``finish``."""

    def __init__(
        self, wanted: Recoloring, canvas: "Canvas", spares: "list[Canvas]", source: "Any"
    ) -> None:
        self._wanted, self._canvas, self._spares, self._source = wanted, canvas, spares, source
        self._spread: object = None
        self._fade_ms = self._left_ms = 0

    def lend(self) -> None:
        """Only while it draws, as another light may be playing the same effects."""
        wanted = self._wanted
        is_rested = not self._left_ms or self._fade_ms - self._left_ms >= _REST_MS
        if wanted.source is not self._source and is_rested:
            self._spares[0].data[:] = self._canvas.data
            self._source, self._fade_ms = wanted.source, wanted.fade_ms
            self._left_ms = self._fade_ms
        source = self._source
        self._own = [(each, each.color, each._parsed) for each in wanted.effects if source]
        for effect, _, _ in self._own:
            effect.color, effect._parsed = source, (source, source)

    def take_back(self) -> None:
        for effect, color, parsed in self._own:
            if effect.color is self._source:  # Or the program has just set it
                effect.color, effect._parsed = color, parsed

    def finish(self, elapsed_ms: int) -> None:
        if self._source and not self._wanted.effects:
            self._tint()
        if self._left_ms:
            self._left_ms = max(self._left_ms - (elapsed_ms or 1), 0)  # Even in a pause
            gain.mix(self._canvas, self._spares[0], self._left_ms * 256 // self._fade_ms)

    def _tint(self) -> None:
        """With no effect to take it, the palette lies along the strip, as bright as the scene."""
        from ws28anim.frame.ops import blend

        canvas, (_, colors, levels) = self._canvas, self._spares
        if self._spread is not self._source:
            table, size = pixel_table(self._source, canvas.ink), canvas.channels
            for at in range(canvas.count):
                start = (2 * at + 1) * (len(table) // size) // (2 * canvas.count) * size
                colors.stamp(table[start : start + size], at)
            self._spread = self._source
        blend.peak(levels, canvas)
        canvas.data[:] = colors.data
        blend.multiply(canvas, levels)
