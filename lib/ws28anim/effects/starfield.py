"""A flight through stars."""

from math import cos, pi, sin

from ws28anim.animation.palette_effect import PaletteEffect

if False:
    from ws28anim._support.types import Live
    from ws28anim.frame import Frame
    from ws28anim.palette import LiveColors


class Starfield(PaletteEffect):
    """A flight through stars, which come from the middle and brighten as they rush past::

        Starfield().on(Matrix(16, 16))
        Starfield("pastel", stars=10)

    Each takes a ``period`` to pass, in one of a palette's colours. The number of ``stars`` suits
    the number of pixels unless you give it.
    """

    blends = False

    def __init__(
        self,
        color: "LiveColors" = ("white", "#96b4ff", "#ffdca0"),
        *,
        stars: "Live | None" = None,
        seed: int | None = None,
        period: "Live" = 3,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed=seed, period=period, speed=speed)
        self.stars = None if stars is None else self.option("stars", stars, 1, 64)

    def draw(self, frame: "Frame", time: float) -> None:
        total = min(len(frame) // 8 + 2, 14) if self.stars is None else self.read("stars")
        for age, turn, spread, hue in self.particles(total):
            nearness = 0.5 / (1.5 - age)  # Twice as near looks twice as far from the middle
            away = (nearness - 0.3) * (2 + 2.5 * spread)
            if frame.height == 1:
                across, down = away if turn < 0.5 else -away, 0.0
            else:
                across, down = away * cos(2 * pi * turn), away * sin(2 * pi * turn)
            x = (frame.width - 1 + across * frame.width) / 2
            y = (frame.height - 1 + down * frame.height) / 2
            frame.dot(x, y, self.shade(hue, light=min(2.5 * age, 10 * (1 - age))))
