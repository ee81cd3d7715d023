"""Wax that rises and sinks."""

from ws28anim.effects._field import Field, away, is_strip, upward, wideness
from ws28anim.formula import clamp, smoothstep, t, wave, x
from ws28anim.formula.effect import Formula

if False:
    from ws28anim._support.types import Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors


class LavaLamp(Field):
    """Soft blobs of wax that rise from a pool, join, part and sink again::

        LavaLamp().on(Matrix(16, 16))
        LavaLamp(["navy", "green", "yellow"])

    A palette runs from the liquid to the hottest wax. A trip up and down takes about a ``period``.
    """

    _planar = _spatial = True

    def __init__(
        self,
        color: "LiveColors" = ("#28005a", "#c80a32", "#ff5000", "#ffb428"),
        *,
        period: "Live" = 16,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, 0, period, speed)

    def _formula(self, canvas: "Canvas") -> Formula:
        up, narrow = upward(canvas), 1.3 * wideness(canvas)
        wax = clamp(0.5 - 2.4 * up) + 0.12 * (1 - up)  # The pool, and the lamp's glow
        for place, pace in ((0.22, 1), (0.47, 0.71), (0.72, 1.23)):
            distance = away(up, 0.05 + 0.85 * wave(pace * t + 2 * place))
            distance += 3 * distance if is_strip(canvas) else narrow * away(x, place)
            wax += 0.55 * clamp(1 - 4.5 * distance)
        wax = clamp(wax)
        skin = smoothstep(0.16, 0.36, wax)
        return 0.35 * skin + 0.65 * wax
