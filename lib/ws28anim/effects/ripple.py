"""Drops on still water."""

from ws28anim.animation.timing import TURN
from ws28anim.effects._base import Seeded
from ws28anim.effects._fields import painter, picked
from ws28anim.effects._levels import ramp
from ws28anim.effects._motion import between, lives
from ws28anim.effects._shades import table
from ws28anim.effects._tapes import through
from ws28anim.frame.ops import np

if False:
    from ws28anim._support.types import Iterator, Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_CALM, _MOST_DROPS = 64, 8


class Ripple(Seeded):
    """Drops that fall on still water and send out ripples, which last a ``period``::

        Ripple()
        Ripple("teal", drops=1)

    ``drops`` is how many ripple at once. A palette runs from trough to crest.
    """

    def __init__(
        self,
        color: "LiveColors" = "ocean",
        *,
        drops: "Live" = 3,
        seed: int | None = None,
        period: "Live" = 4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, seed, period, speed)
        self.drops = self._option("drops", drops, 1, _MOST_DROPS)

    def _prepare(self, canvas: "Canvas", source: "Source", drops: int) -> "Paint":
        count = canvas.count
        size = min(max(count // 20, 2), 7)
        reach, length = min(max(count // 2, size * 8), size * 14), size * 6
        # Three crests, drawn at four offsets within a pixel so that they glide.
        fine = through((_CALM + 50, _CALM - 40, _CALM + 110, 0, 255, _CALM), size * 4)
        outward = [bytes([fine[at * 4 + 3 - step] for at in range(length)]) for step in range(4)]
        inward = [bytes(reversed(each)) for each in outward]
        calm, rain = canvas.blank(channels=1), lives(self._seed, drops)
        calm.tile(bytes((_CALM,)))
        # An array sum has done with each row before it asks for the next.
        rows = [canvas.store.take(count) for _ in range(1 if np else _MOST_DROPS)]
        # The drops share the range of the sum, so the table makes each full height again.
        fraction = 512 // (drops + 1)
        levels = ramp(256, _CALM - _CALM * 256 // fraction, _CALM + (255 - _CALM) * 256 // fraction)
        shade = painter(canvas, picked(table(canvas, source), levels))

        def terms(fallen: list[list[int]]) -> "Iterator[tuple[memoryview, int]]":
            for at, (age, place, _, _) in enumerate(fallen):
                row, middle = rows[at % len(rows)], place * count // TURN
                front, step = divmod(age * reach * 4 // TURN, 4)
                # Each packet shows as far as it has left the middle and is still on the strip.
                first, last = middle + front - length, middle + 1 - front
                row[:] = calm.data
                start, end = max(first, middle), min(first + length, count)
                if start < end:
                    row[start:end] = outward[step][start - first : end - first]
                start, end = max(last, 0), min(last + length, middle + 1)
                if start < end:
                    row[start:end] = inward[step][start - last : end - last]
                yield row, between(fraction, 0, age)

        def paint(turns: int) -> None:
            fallen = rain(turns)
            total = sum([between(fraction, 0, drop[0]) for drop in fallen])
            shade(_CALM * (256 - total), terms(fallen))

        return paint
