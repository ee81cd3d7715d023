"""The world's time to the ms, from a crystal and from answers that each come an unknown time late.

An answer only bounds the time: it was given after the question went and before it arrived. The
quickest trips each way give the tightest bounds, and the straight line that keeps clearest of
all of them gives both the time and the crystal's rate.
"""

from ws28anim.player._time_of_day import MINUTE_MS
from ws28anim.player.dates import DAY_MINUTES

DAY_MS = DAY_MINUTES * MINUTE_MS
_JUMP_MS = 1000  # A smaller error is made up gradually
_SLEW = 16  # At 1 ms in this many
_MOST_ANSWERS = 24
_OLDEST_MS = DAY_MS  # A crystal's rate follows the weather
_MOST_RATE = 0.00025
_HALVINGS = 12
_INERTIA = 1e11  # In ms squared: how strongly the last rate holds against a few close answers


class WorldTime:
    """``ms`` into a ``day`` of UTC. Until the first answer, it counts from 0 on day 0."""

    def __init__(self) -> None:
        self.day = self.ms = 0
        self.slip_ms = 0  # What the last step gained on the crystal
        self._rate = 0.0  # The usual gain for each ms
        self._owed_ms = 0.0
        # For each answer: its age at the last, and the least and most that this clock was slow by.
        self._answers: list[list[int]] = []
        self._age_ms = self._gained_ms = 0  # Since the last

    def advance(self, elapsed_ms: int) -> None:
        owed, slip = self._owed_ms + elapsed_ms * self._rate, 0
        if not -1 < owed < 1:
            most = (elapsed_ms + _SLEW - 1) // _SLEW
            slip = max(-most, min(int(owed), most))
            self._gained_ms += slip
        self._owed_ms, self.slip_ms = owed - slip, slip
        if self._age_ms < _OLDEST_MS:
            self._age_ms += elapsed_ms
        self.ms += elapsed_ms + slip
        while self.ms >= DAY_MS:
            self.day, self.ms = self.day + 1, self.ms - DAY_MS

    def tell(self, minute: int, ms: int, doubt_ms: int) -> None:
        """It is at least ``ms`` into a minute, and at most ``doubt_ms`` later."""
        day, ms = minute // DAY_MINUTES, minute % DAY_MINUTES * MINUTE_MS + ms
        slow_ms = max(-2, min(day - self.day, 2)) * DAY_MS + ms - self.ms
        if not -_JUMP_MS - doubt_ms < slow_ms < _JUMP_MS:
            days, self.ms = divmod(ms + doubt_ms // 2, DAY_MS)
            self.day, self._answers, slow_ms = day + days, [], -(doubt_ms // 2)
        older = [
            [age + self._age_ms, least - self._gained_ms, most - self._gained_ms]
            for age, least, most in self._answers
            if age + self._age_ms < _OLDEST_MS
        ]
        self._age_ms = self._gained_ms = 0
        self._answers = older + [[0, slow_ms - 1, slow_ms + doubt_ms + 1]]  # Ticks are whole
        while True:
            rate, least, most = self._fit()
            if least <= most or len(self._answers) == 1:
                break
            # No line fits them all: the crystal has warmed or cooled, or a server was wrong.
            self._answers = self._answers[len(self._answers) // 2 :]
        self._rate, self._owed_ms = rate, (least + most) / 2
        if len(self._answers) > _MOST_ANSWERS:
            self._answers.remove(max(self._answers, key=self._looseness))

    def _looseness(self, answer: list[int]) -> float:
        slow_ms = self._owed_ms - self._rate * answer[0]
        return min(slow_ms - answer[1], answer[2] - slow_ms)

    def _fit(self) -> tuple[float, float, float]:
        """The best rate, and the least and most that the clock is then slow by."""
        rate, step, answers = 0.0, _MOST_RATE, self._answers
        for _ in range(_HALVINGS):
            step /= 2
            least, least_age = max([(low + rate * age, age) for age, low, _ in answers])
            most, most_age = min([(high + rate * age, age) for age, _, high in answers])
            widening: float = most_age - least_age
            if least <= most:
                widening -= (rate - self._rate) * _INERTIA
            best = rate, least, most
            rate += step if widening > 0 else -step
        return best

    def sharpened(self, minute: int, ms: int) -> tuple[int, int]:
        """A reading of a clock that is right to within half a minute, made exact."""
        if not self._answers:
            return minute, ms
        exact_ms = self.ms % MINUTE_MS
        return minute + (ms - exact_ms + MINUTE_MS // 2) // MINUTE_MS, exact_ms
