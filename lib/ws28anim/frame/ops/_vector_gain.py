"""``_plain_gain`` on ulab or NumPy."""

from ws28anim.frame.ops import np
from ws28anim.frame.ops.arrays import arrays_of, bytes_of, widen

if False:
    from ws28anim._support.types import Sequence
    from ws28anim.frame.canvas import Canvas


def scale(target: "Canvas", source: "Canvas", gain: int, bias: int = 128) -> None:
    if gain >= 256:
        target.data[:] = source.data
        return
    # widen() and narrow() are written out, as this runs for every frame that is sent.
    arrays = source.arrays or arrays_of(source)
    wide, number, operand = arrays.wide, arrays.number, arrays.operand
    arrays.front[:] = arrays.back[:] = arrays.zeros
    wide += source.array
    number[0] = gain
    wide *= operand
    number[0] = bias
    wide += operand
    target.data[:] = target.zeros
    result = bytes_of(target)
    result += arrays.high


def mix(base: "Canvas", top: "Canvas", fraction: int) -> None:
    if not fraction:  # As when a fade begins, in a frame that is long already
        return
    arrays = base.arrays or arrays_of(base)
    wide, operand, below = arrays.wide, arrays.operand, base.array
    arrays.front[:] = arrays.back[:] = arrays.zeros
    wide += bytes_of(top)
    wide -= below
    arrays.number[0] = fraction
    wide *= operand
    arrays.number[0] = base.ink.bias
    wide += operand
    below += arrays.high


def weigh(canvas: "Canvas", weights: "Sequence[float]") -> float:
    # Only a sum along an axis is exact in ulab.
    columns, step = np.sum(widen(canvas).table, axis=0).tolist(), len(weights)
    if step == 1:
        return sum(columns) * weights[0]
    total = 0.0
    for channel in range(step):
        total += sum(columns[channel::step]) * weights[channel]
    return total
