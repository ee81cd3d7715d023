"""A playlist's random order."""

from ws28anim.animation.chance import checked_seed, scramble, shared

if False:
    from ws28anim._support.types import Callable


def shuffler(count: int, seed: int | None, passes: int) -> "Callable[[int], int]":
    """Returns the item for a cursor. Each pass plays every item, and none twice running."""
    key = checked_seed(seed)
    current = -1
    indexes: list[int] = []

    def order(number: int) -> list[int]:
        # Two items can only alternate.
        stream = scramble(key, number % passes if count > 2 else 0)
        dealt: list[int] = []
        for index in range(count):
            dealt.insert(scramble(stream, index) % (index + 1), index)
        return dealt

    def index_at(cursor: int) -> int:
        nonlocal key, current, indexes
        number = cursor // count % passes
        if number != current or key != shared(key):
            key = shared(key)
            current, indexes = number, order(number)
            if count > 2 and indexes[0] == order(number - 1)[-1]:
                indexes[0], indexes[1] = indexes[1], indexes[0]
        return indexes[cursor % count]

    return index_at
