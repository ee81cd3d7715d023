"""Scaling, mixing and summing frames in plain Python.

Loops go by index, as ``enumerate`` allocates for every byte on a board.
"""

if False:
    from ws28anim._support.types import Sequence
    from ws28anim.frame.canvas import Canvas


def scale(target: "Canvas", source: "Canvas", gain: int, bias: int = 128) -> None:
    """target = source x gain / 256, with gain from 0 to 256. They may be the same frame."""
    data = target.data
    data[:] = source.data
    if gain < 256:
        for at in range(len(data)):
            byte = data[at]
            if byte:
                data[at] = (byte * gain + bias) >> 8


def mix(base: "Canvas", top: "Canvas", fraction: int) -> None:
    """Move ``fraction`` 256ths of the way to top."""
    data, pixels, bias = base.data, top.data, base.ink.bias
    for at in range(len(data)):
        data[at] += ((pixels[at] - data[at]) * fraction + bias) >> 8


def weigh(canvas: "Canvas", weights: "Sequence[float]") -> float:
    """The sum of the bytes, each times its channel's weight. One weight serves all channels."""
    data, step = canvas.data, len(weights)
    if step == 1:
        return sum(data) * weights[0]
    total = 0.0
    for channel in range(step):
        total += sum(data[at] for at in range(channel, len(data), step)) * weights[channel]
    return total
