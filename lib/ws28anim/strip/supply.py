"""A current limit that several strips share."""

from ws28anim._support import ON_BOARD
from ws28anim._support.checks import number
from ws28anim.strip._limiter import FULL, MAX_BUDGET_MA, Limiter, allowed_load

if False:
    from ws28anim._support.types import Pin, Sequence
    from ws28anim.strip import Strip, StripLike

_LONG_AGO_MS = 1_000_000


class Member:
    """A strip on a supply, with the ``wanted``, ``gain`` and ``load`` of its last frame."""

    def __init__(self, strip: "Strip") -> None:
        self.strip, strip._last = strip, self
        self.wanted = self.gain = FULL
        self.load = self.load_on_wire = 0.0
        self.is_in_span = False  # Then the Span has applied its own limit
        self.counted_ms = 0  # Of the time since its last frame, what other players reported
        # Another strip's frame may make it send again while its canvas is half redrawn.
        strip._source = strip._canvas.blank()
        self._send, strip._send = strip._send, self._metered

    def apply_own_limit(self, elapsed_ms: int | None) -> None:
        """Have its limiter find the most that the strip may have, whatever the others draw."""
        limiter = self.strip._limiter
        if self.is_in_span:
            return
        if limiter.allowed is None:
            limiter.wanted = limiter.gain = self.wanted
        else:
            limiter.apply(self.wanted, elapsed_ms)

    def _metered(self, data: bytearray) -> None:
        self._send(data)  # If this fails, the strip still shows what it did
        self.load_on_wire = self.load


class Supply:
    """A budget that strips share. When they ask for too much, all dim by the same fraction::

    supply = Supply(4000)
    left = Strip(data_pin(), 100, supply=supply)
    right = Strip(board.A0, 60, chip="WS2814C", supply=supply, budget_ma=2500)

    A strip with a ``budget_ma`` of its own is first dimmed to fit that.
    """

    def __init__(self, budget_ma: float, *, headroom: float = 0) -> None:
        self._members: list[Member] = []
        # By pin. ICs stay powered after deinit(), so an entry lasts until its pin is used again.
        self._idle: list[tuple[Pin, float]] = []
        self._common = Limiter(self._trial)
        self._headroom = headroom
        self.budget_ma = budget_ma

    @property
    def budget_ma(self) -> float:
        """The current that the strips stay within, together."""
        return self._budget_ma

    @budget_ma.setter
    def budget_ma(self, budget_ma: float) -> None:
        number("budget_ma", budget_ma, 0, MAX_BUDGET_MA)
        self._common.allowed = self._allowed(budget_ma, self._idle)
        self._budget_ma = budget_ma

    @property
    def milliamps(self) -> float:
        """The estimated current of all the strips."""
        lit_ma = sum(member.load_on_wire for member in self._members) / 255
        return lit_ma + sum(entry[1] for entry in self._idle)

    @property
    def watts(self) -> float:
        """The estimated power of all the strips."""
        return sum(member.strip.watts for member in self._members)

    @property
    def limiting(self) -> bool:
        """Whether this budget, and not only a strip's own, is dimming any of the strips."""
        return any(member.gain < member.strip._limiter.gain for member in self._members)

    def _allowed(self, budget_ma: float, idle: "list[tuple[Pin, float]]") -> float | None:
        return allowed_load(budget_ma, sum(entry[1] for entry in idle), self._headroom)

    def _admit(self, strip: "Strip", output: "Pin") -> "list[tuple[Pin, float]]":
        """The idle currents with one more strip, or an error if they are too much."""
        pin = getattr(output, "pin", output)
        idle = [entry for entry in self._idle if entry[0] is not pin] + [(pin, strip._idle_ma)]
        self._allowed(self._budget_ma, idle)
        return idle

    def _join(self, strip: "Strip", output: "Pin") -> None:
        self._idle = self._admit(strip, output)
        self._common.allowed = self._allowed(self._budget_ma, self._idle)
        self._members.append(Member(strip))

    def _leave(self, strip: "Strip") -> None:
        self._members = [member for member in self._members if member.strip is not strip]

    def _trial(self, gain: int) -> float:
        """Dim every strip by one gain, on top of its own, and return their load."""
        load = 0.0
        for member in self._members:
            strip = member.strip
            member.gain = (strip._limiter.gain * gain + FULL // 2) // FULL
            member.load = strip._trial(member.gain)
            load += member.load
        return load

    def _share(
        self,
        strip: "Strip",
        wanted: int,
        elapsed_ms: int | None,
        shown: "Sequence[StripLike]",
        is_in_span: bool = False,
    ) -> "tuple[Strip, ...]":
        """Take a strip's new frame. After the last of those shown together, limit them all."""
        if strip._closed:
            return (strip,)  # Its write says what is wrong
        (newest,) = [member for member in self._members if member.strip is strip]
        newest.wanted, newest.is_in_span = wanted, is_in_span
        if strip is not [other for other in shown if other._supply is self][-1]:
            return ()
        if elapsed_ms is not None:
            elapsed_ms = self._uncounted_ms(newest, elapsed_ms)
        for member in self._members:
            member.apply_own_limit(elapsed_ms)
        self._common.apply(FULL, elapsed_ms)
        changes = []
        for member in self._members:
            rise = member.load - member.load_on_wire
            if rise or any(member.strip is other for other in shown):
                changes.append((rise, member.strip))
        # Strips that dim go first, so the total also holds between two writes.
        changes.sort(key=lambda change: change[0])
        return tuple(change[1] for change in changes)

    def _uncounted_ms(self, newest: Member, elapsed_ms: int) -> int:
        """Several players may report the same stretch of time, which must count only once."""
        elapsed_ms = max(elapsed_ms - newest.counted_ms, 0)
        for member in self._members:
            member.counted_ms = min(member.counted_ms + elapsed_ms, _LONG_AGO_MS)
        newest.counted_ms = 0
        return elapsed_ms


if not ON_BOARD:
    from ws28anim._support.read_only import refuse_changes

    refuse_changes(
        Supply, "headroom", "give it to Supply(...), or change budget_ma", once_it_has="_members"
    )
