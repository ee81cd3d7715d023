"""Gamma as whole-number polynomials, as ulab cannot look bytes up in a table.

Each curve is within 1 of the table, never falls, and keeps 0 and 255.
"""

from ws28anim.frame.ops import np
from ws28anim.frame.ops.arrays import as_bytes, as_words

if False:
    from ws28anim._support.types import Array, Buffer, Callable
    from ws28anim.frame.canvas import Canvas

# By tenths of gamma, from bench/compat/fit_curves.py. Each term is added to the high byte so
# far, then multiplied by the level, in 16 bits. The last number is added before the last byte.
_CURVES = {
    18: (-49, 34, 16, 64),
    19: (-26, 20, 7, 96),
    20: (255, 2, 96),
    21: (36, 222, 1, 64),
    22: (63, 195, 1, 64),
    23: (-30, -115, 147, 1, 64),
    24: (-35, -80, 117, 1, 64),
    25: (-40, -50, 91, 1, 96),
    26: (-47, -19, 73, -5, 224),
    27: (-40, -8, 56, -6, 240),
    28: (216, 42, 1, 64),
    29: (232, 29, -3, 192),
    30: (252, 9, -3, 224),
}
_PART = 1200  # Bytes at a time. The work space is up to 12 times as large.


def curve_corrector(canvas: "Canvas", gamma: float) -> "Callable[[Buffer], None] | None":
    """As ``gamma.corrector``, or None for a gamma that has no curve."""
    tenths = round(gamma * 10)
    if tenths not in _CURVES or abs(gamma * 10 - tenths) > 0.001:
        return None
    target, terms = canvas.data, _CURVES[tenths][:-1]
    bias = np.array(_CURVES[tenths][-1:], dtype=np.uint16)
    room = min(len(target), _PART)
    # Copying a term in is several times as quick as adding it.
    seeds = [canvas.blank(room, 2) for _ in terms]
    for seed, term in zip(seeds, terms):
        seed.tile(bytes((term & 255, term >> 8 & 255)))
    # Each step reads the last one's high bytes, so they take turns with two buffers.
    buffers = [canvas.store.take(room * 2) for _ in range(2)]
    parts = []
    for start in range(0, len(target), room):
        part = target[start : start + room]
        end = len(part) * 2
        steps = []
        for at, seed in enumerate(seeds):
            work = buffers[at % 2][:end]
            steps.append((work, seed.data[:end], as_words(work), as_bytes(work)[1::2]))
        parts.append((part, canvas.zeros[: len(part)], as_bytes(part), steps))

    def correct(data: "Buffer") -> None:
        target[:] = data
        for part, zeros, levels, steps in parts:
            light: Array = None
            for work, seed, words, high in steps:
                work[:] = seed
                if light is not None:
                    words += light
                words *= levels
                light = high
            words += bias
            part[:] = zeros
            levels += light

    return correct
