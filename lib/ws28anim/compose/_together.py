"""When animations that play side by side, or one over another, come to an end."""

if False:
    from ws28anim._support.types import Any, Sequence
    from ws28anim.animation import Animation


def longest(animations: "Sequence[Animation]") -> int | None:
    """How long animations that play together last, if that is known."""
    durations: list[Any] = [animation._duration_ms() for animation in animations]
    return None if None in durations else max(durations)


def last_to_end(overs: "list[Any]") -> int | None:
    """The ms since all had ended, or None.

    An animation shows while its own figure is None or this one: one that ends early goes
    dark, and the last stays for a transition to lead away from.
    """
    return None if None in overs else min(overs)
