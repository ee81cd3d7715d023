"""The glow of a screen."""

from ws28anim.formula import FormulaEffect, Look, floor, noise, t, x

if False:
    from ws28anim._support.types import Live
    from ws28anim.formula import Surface
    from ws28anim.palette import LiveColors


class Television(FormulaEffect):
    """The glow of a television on a wall, which makes a room look lived in::

        Television()
        Television("sunset", period=8)

    Each scene lasts about a ``period``, and takes its colours from the palette.
    It flashes: the whole strip changes at once, at each new scene.
    """

    coloring = "flat"
    made_for = "strip"

    def __init__(
        self,
        color: "LiveColors" = ("#ff9650", "#c8dcff", "#3c6eff", "#8cb4ff", "#50c8a0"),
        *,
        seed: int | None = None,
        period: "Live" = 2.5,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed=seed, period=period, speed=speed)

    def formula(self, surface: "Surface") -> Look:
        # The story runs unevenly, so that some scenes are long and some are short.
        story = t + 0.5 + 0.9 * noise(0.7 * t, seed=self.seed)
        scene = floor(story % 256)
        color = 0.8 * noise(scene, seed=self.seed + 1) + 0.4 * noise(2 * x, scene, seed=self.seed)
        mood = noise(scene, seed=self.seed + 2)
        action = noise(3 * x, 3 * t, seed=self.seed + 3)
        return Look(color - 0.1, light=(0.3 + 0.7 * mood) * (0.45 + 0.55 * action), linear=True)
