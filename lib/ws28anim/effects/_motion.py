"""Single numbers that move with time.

They are whole, so that every board draws the same bytes. Time is ``turns``, which gains a ``TURN``
in each period. A phase is how far round something is, and like each result it is 0 to a ``TURN``.
"""

from ws28anim.animation.chance import scramble
from ws28anim.animation.timing import CYCLES, TURN

if False:
    from ws28anim._support.types import Callable


def phase(turns: int, rate: int) -> int:
    """The phase of something that goes round ``rate`` 256ths of a time in each period."""
    # turns * rate // 256 % TURN, in two parts that stay under 2^30.
    return ((turns >> 8 & 0xFFFF) * rate + ((turns & 255) * rate >> 8)) & 0xFFFF


def ease(part: int) -> int:
    """From 0 to 65535 with a gentle start and end."""
    part >>= 2  # 3x² - 2x³, with x in 14 bits so that it stays under 2^30
    return (part * part >> 14) * (49152 - 2 * part) >> 12 if part < 16384 else 0xFFFF


def swing(angle: int) -> int:
    """Up and down again in one turn, within 1% of a cosine."""
    return ease(TURN - abs(angle % TURN * 2 - TURN))


def zigzag(angle: int) -> int:
    """Up to a ``TURN`` and down again in one turn, at a steady pace."""
    return TURN - abs(angle % TURN * 2 - TURN)


def between(low: int, high: int, part: int) -> int:
    """The number that is a part of the way from one to another."""
    return low + (high - low) * part // TURN


def along(part: int, pixels: int) -> int:
    """The place, in 256ths of a pixel, that is a part of the way along so many."""
    return (part + 1 >> 1) * pixels >> 7


def knots(seed: int, turns: int, rate: int) -> "tuple[int, int, int]":
    """Of a random number that changes ``rate`` times in each period: the last, the next, and how
    far it has eased from one to the other."""
    part = turns % TURN * rate
    knot = turns // TURN * rate + part // TURN
    return scramble(seed, knot % CYCLES), scramble(seed, (knot + 1) % CYCLES), ease(part % TURN)


def wander(seed: int, turns: int, rate: int) -> int:
    """A smooth random number that heads somewhere new ``rate`` times in each period."""
    start, end, part = knots(seed, turns, rate)
    return start + (end - start) * (part // 16) // 4096


def lives(seed: int, total: int) -> "Callable[[int], list[list[int]]]":
    """Returns a function from turns to ``total`` things that are born in turn and live a period.

    Each is [age, a random number, another, which life this is].
    """
    things = [[0, 0, 0, -1] for _ in range(total)]

    def live(turns: int) -> list[list[int]]:
        for at in range(total):
            thing, birth = things[at], at * 4096 // total * 16
            thing[0], life = (turns - birth) % TURN, (turns - birth) // TURN
            if thing[3] != life:
                thing[3] = life
                thing[1] = scramble(seed + birth // 16, life % 4096)
                thing[2] = scramble(thing[1], birth)
        return things

    return live
