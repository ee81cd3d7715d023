"""Finding how far to dim a frame so that it fits the current budget.

A gain is the light that is let through, from 0 to ``FULL``. A load is in 255ths of a mA: the sum
of the bytes sent, each times its channel's mA.
"""

from ws28anim._support.checks import bad_value, number

if False:
    from ws28anim._support.types import Callable

FULL = 256
MAX_BUDGET_MA = 100_000_000

_HOLD_MS = 600  # How long the gain stays down: longer than the dark part of most flashes
_LONGEST_GAP_MS = 4000  # Overloads further apart than this are not one flashing effect
_FORGOTTEN_MS = 2 * _LONGEST_GAP_MS  # Counting stops here
_FLASH = 1.125  # A load this many times the budget is a flash, and not the gain creeping up
_RISE_MS = 600  # The gain then rises by its own size in this time
_LEAST_RISE = 32  # Added to that, so that a very low gain rises too
_COARSE_GAIN = 3  # Up to here, one step of gain is too much of the light to pass up
_GUESSES = 4  # Tries by proportion, before the search falls back on halving


def allowed_load(budget_ma: float | None, idle_ma: float, headroom: float) -> float | None:
    """The load left after headroom and idle current have come off a budget."""
    number("headroom", headroom, 0, 0.9)
    if budget_ma is None:
        return None
    spare = number("budget_ma", budget_ma, 0, MAX_BUDGET_MA) * (1 - headroom) - idle_ma
    if spare < 0:
        raise bad_value(
            "budget_ma",
            budget_ma,
            f"the ICs draw about {idle_ma:g} mA when idle, with every LED off. Set budget_ma to "
            + "what your supply and wires can carry, which must be "
            + f"{int(idle_ma / (1 - headroom)) + 1} or more",
        )
    # The nudge lets a frame that exactly meets the budget through, whatever floats make of it.
    return spare * 255 + 1e-7


class Limiter:
    """Keeps the gain under a ceiling, which drops at once, holds, and then rises slowly.

    ``trial(gain)`` makes the bytes to send and returns their load, so rounding cannot hide any
    current. The last trial is always at the ``gain`` that is chosen, and ``load`` is its result.
    """

    def __init__(self, trial: "Callable[[int], float]") -> None:
        self._trial = trial
        self.allowed: float | None = None  # The load, or None for no limit
        self.wanted = self.gain = FULL
        self.load = 0.0
        self._ceiling: float = FULL
        self._hold_ms = _HOLD_MS
        self._quiet_ms = _LONGEST_GAP_MS  # Since a frame was last at the budget

    def apply(self, wanted: int, elapsed_ms: int | None) -> None:
        """Set ``gain`` for a new frame. With no ``elapsed_ms``, earlier frames do not count."""
        allowed = self.allowed
        quiet_ms = self._quiet_ms + (elapsed_ms or 0)
        rising_ms = quiet_ms - self._hold_ms
        was_dimmed = elapsed_ms is not None and allowed is not None and self.gain < self.wanted
        if not was_dimmed:
            self._ceiling = FULL
        elif rising_ms > 0 and elapsed_ms:
            self._ceiling += (self._ceiling + _LEAST_RISE) * min(rising_ms, elapsed_ms) / _RISE_MS
        gain = wanted if wanted < self._ceiling else int(self._ceiling)
        load = self.load = self._trial(gain)
        if allowed is not None and load * (gain + 1) > allowed * gain:  # One more would not fit
            if rising_ms > 0 and load > allowed * _FLASH:  # Outlast the flash's next gap
                self._hold_ms = _HOLD_MS + (quiet_ms if quiet_ms < _LONGEST_GAP_MS else 0)
            quiet_ms = 0
            # A gain that follows the load down is left rough, to spare each frame a third trial.
            exact = gain > (self.gain if was_dimmed else 0)
            if exact or load > allowed:
                self._ceiling = gain = self._search(allowed, gain, load, wanted, exact)
        self._quiet_ms = quiet_ms if quiet_ms < _FORGOTTEN_MS else _FORGOTTEN_MS
        self.wanted, self.gain = wanted, gain

    def _search(self, allowed: float, gain: int, load: float, wanted: int, exact: bool) -> int:
        """From the last trial, the largest gain that fits or, unless ``exact``, a near one."""
        fits, too_high, tries = 0, wanted + 1, 0
        while True:
            if load > allowed:
                too_high = gain
            elif not exact and gain > _COARSE_GAIN and tries < _GUESSES:
                return gain
            else:
                fits = gain
            if too_high - fits < 2:
                break
            tries += 1
            guess = gain * allowed / load if load and tries < _GUESSES else (fits + too_high) // 2
            gain = int(min(max(guess, fits + 1), too_high - 1))
            load = self.load = self._trial(gain)
        if gain != fits:
            self.load = self._trial(fits)
        return fits
