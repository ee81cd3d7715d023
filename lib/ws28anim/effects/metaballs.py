"""Blobs that merge."""

from ws28anim.formula import FormulaEffect, clamp, t, wave, x, y

if False:
    from ws28anim._support.types import Live
    from ws28anim.formula import Surface
    from ws28anim.formula.effect import Formula
    from ws28anim.palette import LiveColors


class Metaballs(FormulaEffect):
    """Glowing blobs that drift about, and melt together where they meet::

        Metaballs().on(Matrix(16, 16))
        Metaballs("lime", period=20)

    A palette runs from a blob's rim to its core. Each crosses and returns in about a ``period``.
    """

    coloring = "glowing"

    def __init__(
        self,
        color: "LiveColors" = "sunset",
        *,
        period: "Live" = 9,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period=period, speed=speed)

    def formula(self, surface: "Surface") -> "Formula":
        glow, wideness = [], min(max(surface.aspect, 1), 2) ** 2  # Which keeps the blobs round
        for start, across, down in ((0, 1, 0.73), (0.33, -0.81, 1.19), (0.7, 0.59, -0.93)):
            distance = wideness * _away(x, 0.1 + 0.74 * wave(start + across * t))
            if not surface.is_strip:
                distance += _away(y, 0.1 + 0.74 * wave(start + down * t))
            glow.append(clamp(1 - 2.2 * distance) ** 2)
        return 0.75 * (glow[0] + glow[1] + glow[2])


def _away(place: "Formula", middle: "Formula | float") -> "Formula":
    """The trough of a wave: about three times a distance squared, and far cheaper to move."""
    return wave(0.6 * (place - middle) - 0.25)
