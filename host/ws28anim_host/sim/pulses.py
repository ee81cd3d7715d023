"""Reads a train of pulses as a chip does."""

import numpy as np
from numpy.typing import NDArray

Lengths = NDArray[np.int64]

# In every profile a zero is high for about a third of the bit or less, and a one for about half
# or more.
_ONE_ABOVE = 0.39


def bits_of(highs: Lengths, lows: Lengths) -> NDArray[np.bool_]:
    """``lows[i]`` follows ``highs[i]``; the last pulse has none."""
    period = float(np.median((highs[:-1] + lows)[:16]))
    return highs > _ONE_ABOVE * period


def times_of(highs: Lengths, lows: Lengths, tick_ns: float) -> dict[str, float]:
    """Return T0H, T0L, T1H and T1L, as far as the pulses hold both zeros and ones."""
    ones = bits_of(highs, lows)[:-1]
    times = {}
    for bit, chosen in enumerate((~ones, ones)):
        if chosen.any():
            times[f"t{bit}h"] = round(float(np.median(highs[:-1][chosen])) * tick_ns, 1)
            times[f"t{bit}l"] = round(float(np.median(lows[chosen])) * tick_ns, 1)
    return times
