"""Numbers that move with time.

An effect gives its quantities as fractions, and ``fixed`` makes each a whole number once, at the
start, so that every board draws the same bytes. In a fixed number ``ONE`` stands for 1. They add
and subtract as usual, and the functions here do the rest. So do ``turns``, the periods so far.
"""

from ws28anim.animation.chance import scramble
from ws28anim.animation.timing import CYCLES, TURN

if False:
    from ws28anim._support.types import Callable

    Motion = Callable[[int], int]  # From turns to a fixed number

ONE = TURN


def fixed(number: float) -> int:
    return round(number * 4096) * 16  # Any finer, and a board's floats would round differently


def times(amount: int, part: int) -> int:
    """An amount, fixed or not, times a fixed number. The result must stay under 4 ``ONE``."""
    return amount * (part >> 4) >> 12


def share(part: int, whole: int) -> int:
    """One fixed number divided by another."""
    return (part << 12) // whole << 4


def between(low: int, high: int, part: int) -> int:
    """The number that is a part of the way from one to another."""
    return low + ((high - low) * (part >> 4) >> 12)


def along(part: int, pixels: int) -> int:
    """The place that is a part of the way along so many pixels. A pixel is ``PIXEL`` places."""
    return (part + 1 >> 1) * pixels >> 7


def ease(part: int) -> int:
    """From 0 to nearly 1 with a gentle start and end."""
    part >>= 2  # 3x² - 2x³, with x in 14 bits so that it stays under 2^30
    return (part * part >> 14) * (49152 - 2 * part) >> 12 if part < 16384 else 0xFFFF


def zigzag(turns: int) -> int:
    """Up to 1 and down again in each turn, at a steady pace."""
    return ONE - abs(turns % ONE * 2 - ONE)


def pendulum(turns: int) -> int:
    """Up to 1 and down again in each turn, within 1% of a cosine."""
    return ease(ONE - abs(turns % ONE * 2 - ONE))


def spin(rate: float) -> "Motion":
    """Goes round from 0 to 1, ``rate`` times in each period."""
    step = round(rate * 256)
    # turns * step // 256 % ONE, in two parts that stay under 2^30.
    return lambda turns: ((turns >> 8 & 0xFFFF) * step + ((turns & 255) * step >> 8)) & 0xFFFF


def swing(start: float, end: float, rate: float = 1, lead: float = 0) -> "Motion":
    """Goes to and fro ``rate`` times in each period. It begins ``lead`` of a swing on."""
    first, last, ahead, turned = fixed(start), fixed(end), fixed(lead), spin(rate)
    return lambda turns: between(first, last, pendulum(turned(turns) + ahead))


def wander(seed: int, start: float, end: float, rate: int) -> "Motion":
    """Heads smoothly for somewhere new between two numbers, ``rate`` times in each period."""
    first, last = fixed(start), fixed(end)
    return lambda turns: between(first, last, between(*knots(seed, turns, rate)))


def knots(seed: int, turns: int, rate: int) -> "tuple[int, int, int]":
    """Of a random number that changes ``rate`` times in each period: the last, the next, and how
    far it has eased from one to the other."""
    part = turns % ONE * rate
    knot = turns // ONE * rate + part // ONE
    return scramble(seed, knot % CYCLES), scramble(seed, (knot + 1) % CYCLES), ease(part % ONE)
