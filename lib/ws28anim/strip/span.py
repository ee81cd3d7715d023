"""Several strips as one."""

from ws28anim._support.checks import MAX_PIXELS, bad_value, shown, too_large, whole
from ws28anim.frame.canvas import Canvas
from ws28anim.frame.ops import Workspace
from ws28anim.frame.store import Store
from ws28anim.strip import Strip, StripLike, write_all
from ws28anim.strip._limiter import FULL, Limiter

if False:
    from ws28anim._support.types import Callable, Sequence
    from ws28anim.color.ink import Ink


class Span(StripLike):
    """Strips on several pins, end to end. It goes wherever a ``Strip`` does::

        Player(Span(left, right, reverse=[left]), Comet()).run()

    Each strip keeps its own ``order`` and ``brightness``. When one meets its current limit,
    all dim alike.

    :param reverse: The strips whose data wire is at their far end.
    :param of: The length of the whole picture, if other boards show the rest of it.
    :param first: Which of its pixels is this board's first, counted from 0.
    """

    def __init__(
        self, *strips: Strip, reverse: "Sequence[Strip]" = (), first: int = 0, of: int | None = None
    ) -> None:
        _check(strips, reverse)
        count = total = sum([len(strip) for strip in strips])
        if of is not None:
            total = whole("of", of, count, MAX_PIXELS)
            first = whole("first", first, 0, total - count)
        elif first:
            raise bad_value("first", first, "also say how long the whole is, like of=900")
        self._strips, self.brightness = strips, 1
        self._has_one_supply = all(strip._supply is strips[0]._supply for strip in strips)
        self._limiter, self._fullest = Limiter(self._trial), strips[0]
        self._limiter.allowed = 1
        ink = strips[0]._canvas.ink
        channels, start = len(ink.order), first
        self._copies = []
        try:
            data = memoryview(bytearray(total * channels))
            canvas = Canvas(ink, Workspace(), Store(), data, channels)
            for strip in strips:
                part = canvas.window(start, len(strip))
                self._copies.append(_copier(strip._canvas, part, strip in reverse))
                start += len(strip)
        except MemoryError:
            raise too_large()
        StripLike.__init__(self, canvas)
        canvas.frame = self
        if total > count:
            canvas.seen = first, count

    @property
    def budget_ma(self) -> float | None:
        """Each strip has its own."""
        raise AttributeError("a Span has no budget_ma: use its strips', or their Supply's")

    @budget_ma.setter
    def budget_ma(self, budget_ma: float | None) -> None:
        raise bad_value("a Span's budget_ma", budget_ma, "set its strips', or their Supply's")

    @property
    def milliamps(self) -> float:
        """The estimated current of all its strips."""
        return sum([strip.milliamps for strip in self._strips])

    @property
    def watts(self) -> float:
        """The estimated power of all its strips."""
        return sum([strip.watts for strip in self._strips])

    @property
    def limit(self) -> float:
        """The least ``limit`` of its strips."""
        return min([strip.limit for strip in self._strips])

    @property
    def limiting(self) -> bool:
        """Whether a budget dimmed any of its strips."""
        return self.limit < 1

    def deinit(self) -> None:
        """Switch all the LEDs off and free the pins."""
        failure = None
        for strip in self._strips:
            try:
                strip.deinit()
            except Exception as error:  # One broken output must not leave the rest lit
                failure = error
        if failure:
            raise failure

    def _limit(self, elapsed_ms: int | None, shown: "Sequence[StripLike]") -> "tuple[Strip, ...]":
        level = self._level()
        for strip, copy in zip(self._strips, self._copies):
            copy()
            strip._limiter.wanted = strip._prepare(level * strip._level())
        self._limiter.apply(FULL, elapsed_ms)
        ready: tuple[Strip, ...] = ()
        for strip in self._strips:
            own, supply = strip._limiter, strip._supply
            if strip._on_default_budget and strip is self._fullest and own.gain < own.wanted:
                strip._notice_default_budget()
            if supply:
                ready += supply._share(strip, own.wanted, elapsed_ms, self._strips, is_in_span=True)
            else:
                ready += (strip,)
        if len(shown) > 1 and any(strip._supply for strip in ready):
            # The next strip's turn at the supply would upset the order that these must go in.
            write_all(ready)
            return ()
        return ready

    def _trial(self, gain: int) -> float:
        """Dim every strip by one gain, and return the fullest budget's share that they then use."""
        most = 0.0
        loads: dict[Limiter, float] = {}
        for strip in self._strips:
            own, supply = strip._limiter, strip._supply
            own.gain = (own.wanted * gain + FULL // 2) // FULL
            if supply and self._has_one_supply and own.allowed is None:
                continue  # That dims them all alike by itself
            own.load = strip._trial(own.gain)
            for limiter in (own, supply._common) if supply and not self._has_one_supply else (own,):
                load = loads[limiter] = loads.get(limiter, 0) + own.load
                if limiter.allowed and load / limiter.allowed > most:
                    most, self._fullest = load / limiter.allowed, strip
        return most


def _check(strips: "Sequence[Strip]", reverse: "Sequence[Strip]") -> None:
    if not strips:
        raise ValueError("a Span needs strips: write Span(left, right)")
    for at, strip in enumerate(strips):
        if not isinstance(strip, Strip):
            raise TypeError(f"{shown(strip)} is not a Strip: write Span(left, right)")
        if strip in strips[:at]:
            raise ValueError(f"strip {at + 1} is in the Span twice: remove one")
        if _color_model(strip._canvas.ink) != _color_model(strips[0]._canvas.ink):
            raise ValueError(
                f"strip {at + 1} of the Span differs from the first: give them the same channels"
                + " (RGB or RGBW), gamma, balance and white, or use player.add()"
            )
    if not isinstance(reverse, (tuple, list)) or not all(strip in strips for strip in reverse):
        raise bad_value("reverse", reverse, "list some of the Span's strips, like [left]")


def _color_model(ink: "Ink") -> object:
    return sorted(ink.order), ink.gamma, ink.balance[:4], ink.white, ink.diode


def _copier(target: Canvas, source: Canvas, backwards: bool) -> "Callable[[], None]":
    order, channels, count = target.ink.order, target.channels, target.count
    if order == source.ink.order and not backwards:
        return lambda: target.stamp(source.data, 0)
    from ws28anim.frame.ops import arrange

    first, step = ((count - 1) * channels, -channels) if backwards else (0, channels)
    runs = [
        (at, channels, first + source.ink.order.find(order[at]), step, count)
        for at in range(channels)
    ]
    return arrange.mover(target.view(target.data, 1), source.view(source.data, 1), runs)
