"""Moving pixels about in plain Python. Each function does its set-up once and returns the step."""

if False:
    from ws28anim._support.types import Buffer, Callable, Run, Sequence, Strays
    from ws28anim.frame.canvas import Canvas


def gatherer(target: "Canvas", table: "Buffer") -> "Callable[[Buffer], None]":
    """Returns a function that sets each pixel to ``table``'s entry for its level (0 to 255).

    The table may be changed between calls.
    """
    data, channels = target.data, target.channels

    def gather(levels: "Buffer") -> None:
        entries = memoryview(bytes(table) if table is data else table)  # It may rearrange itself
        for at in range(len(levels)):
            start = levels[at] * channels
            data[at * channels : (at + 1) * channels][:] = entries[start : start + channels]

    return gather


def mover(
    target: "Canvas", source: "Canvas", runs: "Sequence[Run]", strays: "Strays" = ((), ())
) -> "Callable[[], None]":
    """Returns a function that clears target and copies pixels in from another canvas.

    A run's step may be negative, and a source step of 0 repeats one pixel. No pixel of the
    target may be set twice.
    """
    data, pixels, channels = target.data, source.data, target.channels
    places, origins = strays

    def move() -> None:
        target.clear()
        for channel in range(channels):
            for start, step, origin, origin_step, count in runs:
                at, read_at = start * channels + channel, origin * channels + channel
                for _ in range(count):
                    data[at] = pixels[read_at]
                    at += step * channels
                    read_at += origin_step * channels
            for at in range(len(places)):
                data[places[at] * channels + channel] = pixels[origins[at] * channels + channel]

    return move
