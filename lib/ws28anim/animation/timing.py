"""Turning elapsed ms into motion, exactly and with no integer past 2^30."""

from ws28anim._support.checks import MAX_SECONDS, number, read

if False:
    from ws28anim._support.types import Callable, Live
    from ws28anim.animation.periodic import Periodic

TURN = 0x10000  # One period, or all of the way
CYCLES = 0x4000  # The count of periods wraps here, so that turns stay under 2^30
MAX_SPEED = 1000
LONGEST_MS = 0x1FFFFFFF  # Counts of ms stop here, so that adding a step stays under 2^30
_LONGEST_PACED_MS = 500_000_000
SHORT_MS = _LONGEST_PACED_MS // MAX_SPEED  # A step that a pacer can take at any speed


def milliseconds(name: str, seconds: float, shortest: float = 0.001) -> int:
    """Check an argument in seconds, and return it in ms."""
    return round(number(name, seconds, shortest, MAX_SECONDS) * 1000)


def portion(part: int, total: int, size: int) -> int:
    """``part * size // total`` for part <= total <= 2^29 and size < 2^22, to within 1."""
    while total >= 0x3FFFFFFF // size:
        part >>= 1
        total >>= 1
    return part * size // total


def pacer() -> "Callable[[int, Live], int]":
    """Returns a function that scales steps of time by a speed, carrying the remainder."""
    carry = 0

    def pace(ms: int, speed: "Live") -> int:
        nonlocal carry
        rate = int(read(speed, 0, MAX_SPEED) * 1000 + 0.5)
        seconds = min(ms // 1000, _LONGEST_PACED_MS // (rate or 1))
        carry = carry % 1000 + ms % 1000 * rate
        return seconds * rate + carry // 1000

    return pace


def shortened(ms: int, speed: float, take: "Callable[[int], object]") -> int:
    """Take the first parts of a step that is too long for a ``pacer``, and return the rest.

    That is worth its time only to a board that must arrive where others are.
    """
    from .chance import Dice

    part = int(_LONGEST_PACED_MS / max(speed, 1) * 0.9)
    while ms > part and Dice.in_step:
        take(part)
        ms -= part
    return ms


def cycler(owner: "Periodic") -> "Callable[[int], int]":
    """Returns a function from steps of time to ``turns``: cycles of ``owner.period``.

    Turns gain a ``TURN`` in each cycle, and wrap after ``CYCLES`` of them. The phase is what is
    kept, so a new speed or period makes no jump.
    """
    pace = pacer()
    cycles = phase = carry = period = 0
    seconds = None

    def advance(ms: int) -> int:
        nonlocal cycles, phase, carry, period, seconds
        if owner.speed != 1:
            if ms > SHORT_MS:
                ms = shortened(ms, read(owner.speed, 0, MAX_SPEED), advance)
            ms = pace(ms, owner.speed)
        if owner.period is not seconds:
            seconds = read(owner.period, 0.001, MAX_SECONDS)
            period = int(seconds * 1000 + 0.5)
        cycles += ms // period
        ms %= period
        if ms < 8192:
            ms <<= 16
        else:  # Long division, as the shift would overflow
            for bit in range(15, -1, -1):
                ms *= 2
                phase += ms // period << bit
                ms %= period
        carry = carry % period + ms
        phase += carry // period
        cycles = (cycles + phase // TURN) % CYCLES
        phase %= TURN
        return cycles * TURN + phase

    return advance


def counter(length: int) -> "Callable[[int], int]":
    """Returns a function from turns to whole periods, modulo a length that need not divide
    the wrap of turns."""
    from .chance import Dice

    index = cycles = 0

    def count(turns: int) -> int:
        nonlocal index, cycles
        if Dice.in_step:  # A board that joins late cannot know how often they have wrapped
            return turns // TURN % length
        index = (index + (turns // TURN - cycles) % CYCLES) % length
        cycles = turns // TURN
        return index

    return count
