"""Sparks that flash and die away."""

from struct import pack_into

from ws28anim.animation.chance import scramble
from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import CYCLES, TURN, portion

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_SHADES = 32
_MOST_COLORS = 6


class Sparkle(Periodic):
    """Random pixels flash and fade over a ``period``. ``density`` is the fraction that is lit::

        Layers(Solid("navy"), Sparkle("white"))

    It flashes: single pixels, each spark once a period.
    """

    def __init__(
        self,
        color: "LiveColors" = "white",
        *,
        density: "Live" = 0.05,
        seed: int | None = None,
        period: "Live" = 0.8,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.density = self._option("density", density, 0, 1)
        self._use_seed(seed)

    def _prepare(self, canvas: "Canvas", source: "Source", density: float) -> "DrawAt":
        ink, count, channels, data = canvas.ink, canvas.count, canvas.channels, canvas.data
        total = max(int(count * density + 0.5), 1) if density else 0
        pixels, bias = ink.pixels(source), ink.bias << 8
        colors = min(len(pixels), _MOST_COLORS)
        lights = [ink.fade(65536 - age * 65536 // _SHADES) for age in range(_SHADES)]
        fades = [
            [bytes([(byte * light + bias) >> 16 for byte in pixel]) for light in lights]
            for pixel in [pixels[at * len(pixels) // colors] for at in range(colors)]
        ]
        # For each spark, the two bytes of its pixel's number, and its colour.
        highs, lows, picks = [canvas.store.take(count) for _ in range(3)]
        layout, cycle, due = str(channels) + "s", -1, 0

        def place(turns: int) -> None:
            """Sparks are born in turn, at 4096 even steps through the period."""
            nonlocal cycle, due
            cycles, now = turns // TURN, turns % TURN // 16
            if cycle < 0 or (cycles - cycle) % CYCLES > 1:
                cycle, due = (cycles - 1) % CYCLES, 0
            while cycle != cycles or (due < total and due * 4096 // total <= now):
                if due == total:
                    cycle, due = cycles, 0
                    continue
                chance = scramble(scramble(self._seed, cycle), due)
                pixel = min(portion(chance, TURN, count), count - 1)
                highs[due], lows[due], picks[due] = pixel >> 8, pixel & 255, chance % colors
                due += 1

        def paint(turns: int) -> None:
            place(turns)
            canvas.clear()
            put, now = pack_into, turns // 16  # Locals and shifts are faster
            for at in range(total):
                pixel = fades[picks[at]][now - at * 4096 // total >> 7 & 31]  # By its age
                put(layout, data, (highs[at] << 8 | lows[at]) * channels, pixel)

        return paint
