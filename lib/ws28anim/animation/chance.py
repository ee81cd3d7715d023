"""Repeatable randomness that is the same on every board. All results are 0 to 65535."""

from ws28anim._support.checks import whole


class Dice:
    """What boards that are in step use in place of chance."""

    in_step = False
    count = 0  # Of the seeds that were left to chance
    occasion = 0  # Differs each time that a show, or a playlist's item, is started


def checked_seed(seed: int | None) -> int:
    """One that is left to chance has its count above its 16 bits, for ``shared``."""
    if seed is None:
        from random import getrandbits

        Dice.count = Dice.count % 255 + 1
        return shared(Dice.count << 16 | getrandbits(16))
    seed = whole("seed", seed, 0, 0x3FFFFFFF)
    return scramble(seed >> 16, seed)


def shared(seed: int) -> int:
    """The seed to start with. A show's effects are made before it is told to be in step."""
    return scramble(0, seed >> 16) if Dice.in_step and seed >> 16 else seed


def scramble(key: int, index: int) -> int:
    """The random number at an index (only its low 16 bits count) of the stream ``key``."""
    mixed = ((key & 0xFFFF) * 0x2F1D + (index & 0xFFFF) + 0x6B43) & 0xFFFF
    mixed = ((mixed ^ mixed >> 8) * 0x2DB5 + (key & 0xFFFF)) & 0xFFFF
    mixed = (mixed ^ mixed >> 7) * 0x3A6D & 0xFFFF
    mixed = (mixed ^ mixed >> 9) * 0x1C8B & 0xFFFF
    return mixed ^ mixed >> 8
