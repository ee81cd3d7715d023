"""Rows in which every pixel has a random level of its own."""

from ws28anim.animation.chance import scramble
from ws28anim.effects._levels import LEVEL, LEVELS, gliding, summer
from ws28anim.effects._motion import ONE, knots, spin

if False:
    from ws28anim._support.types import Callable
    from ws28anim.effects._levels import Term
    from ws28anim.frame.canvas import Canvas


def speckle(canvas: "Canvas", seed: int, count: int) -> memoryview:
    """Random levels. Three short loops are summed, as a number for each pixel would be slow."""
    pool = b"".join([scramble(seed, at).to_bytes(2, "big") for at in range(26)])
    loops, row = (pool[:13], pool[13:30], pool[30:]), canvas.store.take(count)
    part = max(canvas.count, 256)  # More at a time would need a larger work space
    for at in range(0, count, part):
        terms = [((loop * 2)[at % len(loop) :][: len(loop)], ONE) for loop in loops]
        summer(canvas.view(row[at : at + part], 1))(0, terms)
    return row


def grains(canvas: "Canvas", seed: int) -> "Callable[[int], memoryview]":
    """Returns a function from a random fixed number to a random level for each pixel."""
    count, row = canvas.count, speckle(canvas, seed, canvas.count + LEVELS - 1)
    return lambda chance: row[chance // LEVEL : chance // LEVEL + count]


def flicker(canvas: "Canvas", seed: int) -> "Callable[[int, int, int], list[Term]]":
    """Returns ``terms(turns, rate, weight)``: each pixel glides to a new level ``rate`` times
    in a period."""
    grain = grains(canvas, seed)

    def terms(turns: int, rate: int, weight: int) -> "list[Term]":
        last, coming, part = knots(seed + rate, turns, rate)
        return gliding(grain(last), grain(coming), weight, part)

    return terms


def clocks(
    starts: memoryview, rates: memoryview, slowest: float, fastest: float
) -> "Callable[[int], tuple[int, list[Term]]]":
    """Returns a function from turns to a base and terms, at which each pixel goes round the
    levels. By its rate, that is from ``slowest`` to ``fastest`` times in each period."""
    base, sixteenths = spin(slowest), round((fastest - slowest) * 16)

    def now(turns: int) -> "tuple[int, list[Term]]":
        gained = (turns >> 8) * sixteenths >> 4 & 0xFFFF  # In levels, by the fastest
        return base(turns), [(starts, ONE), (rates, gained * LEVEL)]

    return now
