"""Fits the bits of a chip's datasheet to a clock."""

if False:
    from ws28anim._support.types import Window
    from ws28anim.chips import Chip

# Lets a time exactly on a limit pass, despite a board's short floats.
_ROUNDING_NS = 0.01


def fit(chip: "Chip", tick_ns: float, margin_ns: int = 0) -> "tuple[int, int, int] | None":
    """The shortest bit with `margin_ns` to spare at every limit, or None if there is none.

    Returns ticks: (the whole bit, a zero's high time, a one's high time). The bit is never
    faster than the chip's rated speed, though some windows would allow that.
    """
    margin = margin_ns - _ROUNDING_NS
    shortest = max(1e6 / chip.khz - _ROUNDING_NS, chip.period_ns + margin)
    longest = min(chip.t0h[1] + chip.t0l[1], chip.t1h[1] + chip.t1l[1])
    for ticks in range(int(shortest / tick_ns) + 1, int(longest / tick_ns) + 2):
        zero = _high_ticks(chip.t0h, chip.t0l, ticks, tick_ns, margin)
        one = _high_ticks(chip.t1h, chip.t1l, ticks, tick_ns, margin)
        if 0 < zero < one < ticks:
            return ticks, zero, one
    return None


def _high_ticks(high: "Window", low: "Window", ticks: int, tick_ns: float, margin: float) -> int:
    """The high time that is furthest from the limits of both windows, or 0."""
    period = ticks * tick_ns
    least = max(high[0], period - low[1]) + margin
    most = min(high[1], period - low[0]) - margin
    middle = int((least + most) / 2 / tick_ns + 0.5)
    return middle if least <= middle * tick_ns <= most else 0


def reset_ns(chip: "Chip") -> float:
    """The chip's reset, with some to spare for a clock that runs fast."""
    return chip.reset_us * 1020.0 + 2000


def describe(chip: "Chip") -> str:
    return (
        f"{chip.name} (khz={chip.khz}, t0h={chip.t0h}, t0l={chip.t0l}, t1h={chip.t1h}, "
        + f"t1l={chip.t1l}, period_ns={chip.period_ns})"
    )
