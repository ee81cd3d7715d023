"""Ripples on the beat."""

from ws28anim.animation.palette_effect import PaletteEffect
from ws28anim.sound import checked_sound

if False:
    from ws28anim._support.types import Live
    from ws28anim.frame import Frame
    from ws28anim.palette import LiveColors
    from ws28anim.sound import Sound

    Ages = list[tuple[float, int]]

_MOST = 6  # At a time
_COLORS = 5


class Rings(PaletteEffect):
    """Each beat sends a ripple out from the middle, which fades away in a ``period``::

        Rings(sound, "ocean", period=2)

    The ripples take a palette's colours in turn.
    """

    def __init__(
        self, sound: "Sound", color: "LiveColors" = "neon", *, period: "Live" = 1.2
    ) -> None:
        self.sound = checked_sound(sound)
        super().__init__(color, period=period)

    def start(self, frame: "Frame") -> "Ages":
        """Each ring's age, in periods, and its beat. The newest is last, and stays when dark."""
        return [(1, self.sound.beat_count)]

    def draw(self, frame: "Frame", time: float, rings: "Ages") -> None:  # type: ignore[override]
        passed = (frame.elapsed or 0) / self.read("period")
        rings[:] = [(min(age + passed, 1), beat) for age, beat in rings]
        if self.sound.beat() and self.sound.beat_count != rings[-1][1]:
            rings.append((0, self.sound.beat_count))
        while len(rings) > _MOST or (len(rings) > 1 and rings[0][0] == 1):
            rings.pop(0)
        x, y, size = frame.width // 2, frame.height // 2, frame.width // 20 + 1
        reach = max(frame.width, frame.height) * (0.6 if frame.height > 1 else 0.5)
        for age, beat in rings:
            far = int(age * reach)
            color = self.shade(beat % _COLORS / (_COLORS - 1), light=(1 - age) ** 0.6)
            if frame.height > 1:
                frame.circle(x, y, far, color)
            else:
                frame.rect(x + far, 0, size, 1, color, fill=True)
                frame.rect(x - far - size, 0, size, 1, color, fill=True)
