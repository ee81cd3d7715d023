"""Console lines about things that run, but will surprise whoever wrote them."""

_said: set[str] = set()


def notice(kind: str, message: str, topic: str = "") -> None:
    """Print a line, once for each ``topic``, which is the whole message unless it is given.

    ``ws28anim check`` reports the line as a finding of this ``kind``.
    """
    topic = topic or message
    if topic not in _said:
        line = "ws28anim: " + message
        _said.add(topic)  # Either may run out of memory, so the line is printed last
        print(line)


def notice_low_memory() -> None:
    """Say that the show had to leave something out, if there is memory enough to say it."""
    try:
        notice("error", "memory ran out, so part of the show was skipped. Leave it more room.")
    except MemoryError:
        pass
