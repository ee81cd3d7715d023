"""Wax that rises and sinks."""

from ws28anim.formula import FormulaEffect, clamp, smoothstep, t, wave, x

if False:
    from ws28anim._support.types import Live
    from ws28anim.formula import Surface
    from ws28anim.formula.effect import Formula
    from ws28anim.palette import LiveColors


class LavaLamp(FormulaEffect):
    """Soft blobs of wax that rise from a pool, join, part and sink again::

        LavaLamp().on(Matrix(16, 16))
        LavaLamp(["navy", "green", "yellow"])

    A palette runs from the liquid to the hottest wax. A trip up and down takes about a ``period``.
    """

    coloring = "shaded"

    def __init__(
        self,
        color: "LiveColors" = ("#28005a", "#c80a32", "#ff5000", "#ffb428"),
        *,
        period: "Live" = 16,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period=period, speed=speed)

    def formula(self, surface: "Surface") -> "Formula":
        up, narrow = surface.up, 1.3 * min(max(surface.aspect, 1), 2) ** 2
        wax = clamp(0.5 - 2.4 * up) + 0.12 * (1 - up)  # The pool, and the lamp's glow
        for place, pace in ((0.22, 1), (0.47, 0.71), (0.72, 1.23)):
            distance = _away(up, 0.05 + 0.85 * wave(pace * t + 2 * place))
            distance += 3 * distance if surface.is_strip else narrow * _away(x, place)
            wax += 0.55 * clamp(1 - 4.5 * distance)
        wax = clamp(wax)
        skin = smoothstep(0.16, 0.36, wax)
        return 0.35 * skin + 0.65 * wax


def _away(place: "Formula", middle: "Formula | float") -> "Formula":
    """The trough of a wave: about three times a distance squared, and far cheaper to move."""
    return wave(0.6 * (place - middle) - 0.25)
