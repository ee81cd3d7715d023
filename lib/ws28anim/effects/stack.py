"""Blocks that pile up."""

from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.frame.runs import span

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_FILLED, _HELD = TURN * 27 // 32, TURN // 16  # The rest of the period is for sliding away


class Stack(Periodic):
    """Blocks that fall from the far end and pile up, then slide away, once a ``period``::

        Stack()
        Stack("ice", blocks=20)

    Blocks take a palette's colours in turn.
    """

    def __init__(
        self,
        color: "LiveColors" = "retro",
        *,
        blocks: "Live" = 10,
        period: "Live" = 10,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.blocks = self._option("blocks", blocks, 1, 100, whole=True)

    def _prepare(self, canvas: "Canvas", source: "Source", blocks: int) -> "DrawAt":
        count, channels, pixels = canvas.count, canvas.channels, canvas.ink.pixels(source)
        blocks = min(blocks, count)
        edges = [at * count // blocks for at in range(blocks + 1)]
        pile = canvas.blank()
        for at in range(blocks):
            span(pile, edges[at], edges[at + 1] - edges[at], pixels[at % len(pixels)])
        # Under gravity, the time of a fall goes with the root of its height.
        falls = [int((1 - at / blocks) ** 0.5 * 64) for at in range(blocks)]
        total = sum(falls)
        falls = [fall * _FILLED // total for fall in falls]

        def paint(turns: int) -> None:
            time = turns % TURN
            canvas.clear()
            for at, fall in enumerate(falls):
                if time < fall:
                    start, end = edges[at] * channels, edges[at + 1] * channels
                    canvas.stamp(pile.data[:start], 0)
                    place = count - _fallen(time, fall, count - edges[at])
                    canvas.stamp(pile.data[start:end], place)
                    return
                time -= fall
            gone = _fallen(max(time - _HELD, 0), TURN - _FILLED - _HELD, count)
            canvas.stamp(pile.data, -gone)

        return paint


def _fallen(time: int, whole: int, height: int) -> int:
    """The pixels that something has dropped, of a fall that takes the ``whole`` time."""
    part = time * 1024 // whole
    return min(part * part // 64 * (height + 1) // 16384, height)
