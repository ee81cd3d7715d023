"""Spots of colour on the beat."""

from ws28anim.animation.palette_effect import PaletteEffect
from ws28anim.sound import checked_sound

if False:
    from ws28anim.frame import Frame
    from ws28anim.palette import LiveColors
    from ws28anim.sound import Sound

    Spot = tuple[int, int, int, int, float]
    Spots = dict[int, list[Spot]]

_SPOTS = 6
_COVER = 0.25  # The most of the pixels that the spots cover together


class Splash(PaletteEffect):
    """Each beat throws spots of a palette's colours in new places, and they fade::

        Splash(sound, "autumn")

    The same ``seed`` gives the same places.
    """

    def __init__(
        self, sound: "Sound", color: "LiveColors" = "party", *, seed: int | None = None
    ) -> None:
        self.sound = checked_sound(sound)
        super().__init__(color, seed=seed)

    def start(self, frame: "Frame") -> "Spots":
        """The spots of the latest beat, by its number."""
        return {}

    def draw(self, frame: "Frame", time: float, spots: "Spots") -> None:  # type: ignore[override]
        beat, light = self.sound.beat_count, self.sound.beat()
        if beat not in spots:
            spots.clear()
            spots[beat] = self.scatter(frame, beat)
        for x, y, width, height, hue in spots[beat]:
            frame.rect(x, y, width, height, self.shade(hue, light), fill=True)

    def scatter(self, frame: "Frame", beat: int) -> "list[Spot]":
        covered = int(len(frame) * _COVER) or 1
        total, spots = min(_SPOTS, covered), []
        height = min(int((covered // total) ** 0.5), frame.height)
        width = min(covered // total // height, frame.width)
        for spot in range(total):
            across, down, hue = [self.random(beat, 3 * spot + at) for at in range(3)]
            x, y = int(across * (frame.width - width + 1)), int(down * (frame.height - height + 1))
            spots.append((x, y, width, height, hue))
        return spots
