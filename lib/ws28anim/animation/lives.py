"""Crowds of things that come and go, worked out from the time alone."""

from ws28anim.animation.chance import scramble
from ws28anim.animation.timing import TURN

if False:
    from ws28anim._support.types import Any, Callable


def lives(
    seed: int, total: int, born: "Callable[[int, int], object]"
) -> "Callable[[int], list[list[Any]]]":
    """Returns a function from turns to ``total`` things that are born in turn and live a period.

    Each is its age, and what ``born`` made of two random numbers. All three are under a ``TURN``.
    """
    things: list[list[Any]] = [[0, None] for _ in range(total)]
    living = [-1] * total  # Which life each is in

    def live(turns: int) -> "list[list[Any]]":
        for at in range(total):
            thing, birth = things[at], at * 4096 // total * 16
            thing[0], life = (turns - birth) % TURN, (turns - birth) // TURN % 4096
            if living[at] != life:
                living[at], chance = life, scramble(seed + birth // 16, life)
                thing[1] = born(chance, scramble(chance, birth))
        return things

    return live
