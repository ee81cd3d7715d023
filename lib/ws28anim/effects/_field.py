"""The base of the built-in effects that are formulas."""

from ws28anim.animation.chance import checked_seed
from ws28anim.effects._shades import glowing, table
from ws28anim.formula import wave, x, y
from ws28anim.formula.effect import FormulaEffect
from ws28anim.frame.colors import pixel_table

if False:
    from ws28anim._support.types import Buffer, Live
    from ws28anim.formula.effect import Formula
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source


class Field(FormulaEffect):
    """One colour runs from dim to pale, so that it has depth. Noise takes ``_seed``."""

    def __init__(
        self, color: "LiveColors", seed: int | None, period: "Live", speed: "Live"
    ) -> None:
        super().__init__(color, period, speed)
        self._seed = checked_seed(seed)

    def _palette(self, canvas: "Canvas", source: "Source") -> "Buffer":
        return table(canvas, source, self._wrap).data


class Glow(Field):
    """A value of 0 is black, whatever the palette."""

    def _palette(self, canvas: "Canvas", source: "Source") -> "Buffer":
        return glowing(canvas, source).data


class Lit(Field):
    """One colour stays as it is, as the formula has a ``light`` to give it depth."""

    def _palette(self, canvas: "Canvas", source: "Source") -> "Buffer":
        return pixel_table(source, canvas.ink, self._wrap)


def is_strip(canvas: "Canvas") -> bool:
    """Whether the pixels are one straight row, where ``y`` and ``z`` are always 0."""
    return canvas.height == 1 and (not canvas.places or canvas.places.is_grid)


def upward(canvas: "Canvas") -> "Formula":
    """From 0 at the foot to 1 at the top. A strip stands on its first pixel."""
    return x if is_strip(canvas) else 1 - y


def wideness(canvas: "Canvas") -> float:
    """How much more a squared distance in ``x`` counts than one in ``y``, up to 4."""
    if canvas.height == 1 and not is_strip(canvas):
        return 1
    return min(max(canvas.width / canvas.height, 1), 2) ** 2


def away(place: "Formula", middle: "Formula | float") -> "Formula":
    """The trough of a wave: about three times a distance squared, and far cheaper to move."""
    return wave(0.6 * (place - middle) - 0.25)
