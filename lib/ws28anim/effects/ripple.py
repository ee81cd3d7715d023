"""Drops on still water."""

from ws28anim.animation.lives import lives
from ws28anim.animation.periodic import Periodic
from ws28anim.effects._levels import graph, level, stepped
from ws28anim.effects._motion import ONE, fixed, times
from ws28anim.effects._painters import painter, picked
from ws28anim.effects._tapes import through
from ws28anim.frame.ops import np
from ws28anim.frame.tables import shaded_table

if False:
    from ws28anim._support.types import DrawAt, Iterator, Live
    from ws28anim.effects._levels import Term
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_CALM = 0.25  # How far up the palette still water is
_RIPPLE = (0.45, 0.095, 0.68, 0, 1, _CALM)  # Its crests and troughs, from the back to the front
_MOST_DROPS = 8
_STEPS = 4  # A ripple is drawn at this many places within a pixel, so that it glides


class Ripple(Periodic):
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
        super().__init__(color, period, speed)
        self._use_seed(seed)
        self.drops = self._option("drops", drops, 1, _MOST_DROPS, whole=True)

    def _prepare(self, canvas: "Canvas", source: "Source", drops: int) -> "DrawAt":
        count, calm = canvas.count, fixed(_CALM)
        size = min(max(count // 20, 2), 7)  # Pixels from a crest to a trough
        reach, length = min(max(count // 2, size * 8), size * 14), size * len(_RIPPLE)
        fine = through([level(height) for height in _RIPPLE], size * _STEPS)
        outward = [
            bytes([fine[at] for at in range(_STEPS - 1 - step, len(fine), _STEPS)])
            for step in range(_STEPS)
        ]
        inward = [bytes(reversed(each)) for each in outward]
        rain = lives(self._seed, drops, lambda place, _: times(count, place))
        still = canvas.blank(channels=1)
        still.tile(bytes((level(_CALM),)))
        # An array sum has done with each row before it asks for the next.
        rows = [canvas.blank(channels=1) for _ in range(1 if np else _MOST_DROPS)]
        # The drops share the range of the sum, so the table makes each full height again.
        each = 2 / (drops + 1)
        heights = graph((_CALM - _CALM * each, 0), (_CALM + (1 - _CALM) * each, 1))
        shade, fresh = painter(canvas, picked(shaded_table(canvas, source), heights)), fixed(each)

        def ripples(fallen: list[list[int]], weights: list[int]) -> "Iterator[Term]":
            for at, (age, middle) in enumerate(fallen):
                row = rows[at % len(rows)]
                front, step = divmod(times(reach * _STEPS, age), _STEPS)
                row.data[:] = still.data
                # Each side shows as much of it as has left the middle.
                hidden = length - front
                row.stamp(outward[step][max(hidden, 0) :], middle + max(-hidden, 0))
                row.stamp(inward[step][:front], middle + 1 - front)
                yield row.data, weights[at]

        def paint(turns: int) -> None:
            fallen = rain(turns)
            weights = [stepped(times(fresh, ONE - age)) for age, _ in fallen]
            shade(times(calm, ONE - sum(weights)), ripples(fallen, weights))

        return paint
