"""Rows in which every pixel has a random level of its own."""

from ws28anim.animation.chance import scramble
from ws28anim.animation.timing import TURN
from ws28anim.effects._levels import summer
from ws28anim.effects._motion import knots, phase

if False:
    from ws28anim._support.types import Callable
    from ws28anim.effects._levels import Term
    from ws28anim.frame.canvas import Canvas


def speckle(canvas: "Canvas", seed: int, count: int) -> memoryview:
    """Random bytes. Three short loops are summed, as a number for each pixel would be slow."""
    pool = b"".join([scramble(seed, at).to_bytes(2, "big") for at in range(26)])
    loops, row = (pool[:13], pool[13:30], pool[30:]), canvas.store.take(count)
    part = max(canvas.count, 256)  # More at a time would need a larger work space
    for at in range(0, count, part):
        terms = [((loop * 2)[at % len(loop) :][: len(loop)], 256) for loop in loops]
        summer(canvas.view(row[at : at + part], 1))(0, terms)
    return row


def flicker(canvas: "Canvas", seed: int) -> "Callable[..., list[Term]]":
    """Returns ``terms(turns, rate, weight)``: each pixel glides to a new level ``rate`` times
    in a period."""
    count, row = canvas.count, speckle(canvas, seed, canvas.count + 255)

    def terms(turns: int, rate: int, weight: int) -> "list[Term]":
        start, end, part = knots(seed + rate, turns, rate)
        start, end, ahead = start // 256, end // 256, part * weight // TURN
        return [(row[start : start + count], weight - ahead), (row[end : end + count], ahead)]

    return terms


def clocks(turns: int, starts: memoryview, rates: memoryview) -> "tuple[int, list[Term]]":
    """The base and terms at which each pixel goes round the levels about once a period.

    A rate of 0 makes 5/8 of a turn in that time, and one of 255 makes 11/8.
    """
    return phase(turns, 160), [(starts, 256), (rates, turns // 256 * 3 // 4 % TURN)]
