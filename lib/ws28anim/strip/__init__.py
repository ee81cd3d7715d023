"""A strip of LEDs: the only way to an output, and so the home of the current limit."""

from ws28anim._support import ON_BOARD
from ws28anim._support.checks import bad_value, live, number, read, too_large, whole
from ws28anim._support.notice import notice
from ws28anim.chips import find_chip
from ws28anim.color.ink import HALF
from ws28anim.frame import Frame
from ws28anim.frame.canvas import Canvas
from ws28anim.frame.ops import Workspace, gain
from ws28anim.frame.store import Store
from ws28anim.strip._limiter import FULL, Limiter, allowed_load
from ws28anim.strip._power_pin import switch_on
from ws28anim.strip.options import byte_weights, make_ink, make_output, pixel_count, wire_order

if False:
    from typing import Self

    from ws28anim._support.types import Any, Callable, Live, Milliamps, Pin, Sequence
    from ws28anim.chips import Chip
    from ws28anim.color.ink import Ink
    from ws28anim.strip.supply import Member, Supply

_DEFAULT_BUDGET_MA = 500
_DITHER_BIASES = (32, 160, 96, 224)  # Ways to round, in 256ths, which average a half


class StripLike(Frame):
    """What a ``Player`` plays on: a ``Strip``, or a ``Span`` of them."""

    _supply: "Supply | None" = None
    _dimmer: "Callable[[float], float] | None" = None  # A Light's: from brightness to what is sent

    if False:  # Each kind has its own

        @property
        def milliamps(self) -> float:
            """The estimated current of the last frame."""

        @property
        def watts(self) -> float:
            """The estimated power of the last frame."""

        @property
        def limiting(self) -> bool:
            """Whether a budget dimmed the last frame."""

        def deinit(self) -> None:
            """Switch the LEDs off and free the pins."""

        def _limit(
            self, elapsed_ms: int | None, shown: "Sequence[StripLike]"
        ) -> "tuple[Strip, ...]":
            """Make the final bytes, and return the strips that must now be written, in order."""

    @property
    def brightness(self) -> "Live":
        """The fraction of the light to send, from 0 to 1, or a function that gives it."""
        return self._brightness

    @brightness.setter
    def brightness(self, brightness: "Live") -> None:
        self._brightness = live("brightness", brightness, 0, 1)

    def show(self) -> None:
        """Send the pixels, dimmed as far as this frame needs to fit the budget."""
        write_all(self._limit(None, (self,)))

    def __enter__(self) -> "Self":
        return self

    def __exit__(self, *error: object) -> None:
        self.deinit()

    def _level(self) -> float:
        level = read(self._brightness, 0, 1, 0)  # Dark until a sensor gives its first value
        return self._dimmer(level) if self._dimmer else level


class Strip(StripLike):
    """A chain of pixels on one pin or output. An IC (integrated circuit) runs each pixel::

        strip = Strip(data_pin(), 100, chip="WS2814C", volts=12, budget_ma=3000)
        strip[0] = "orange"
        strip.show()

    :param pin: The data pin, or an output such as ``PioOutput(pin)``.
    :param count: The pixels, which are the ICs in the chain.
    :param leds: In place of ``count``, the length in LEDs, as a strip is sold.
    :param lamps: In place of ``count``, the lamps, if each channel of each IC has its own.
    :param chip: A chip's name, or a ``Chip``.
    :param order: The bytes' order on the wire, such as ``"GRB"``. By default the chip's.
    :param brightness: 0 to 1, a fraction of the light. May be a function.
    :param gamma: The correction that makes colours look as on a screen. 1 switches it off.
    :param white: How RGB colours use a white diode: ``"extract"``, ``"add"`` or ``"off"``.
    :param white_kelvin: The white diode's colour temperature. By default it counts as neutral.
    :param balance: A fraction from 0 to 1 for each of R, G, B (and W), to correct a tint.
    :param volts: 5, 12 or 24.
    :param leds_per_ic: Turns ``leds`` into ICs. By default 1 at 5 V, 3 at 12 V and 6 at 24 V.
    :param budget_ma: What the supply and wires can carry: 500 unless given; None for no limit.
    :param headroom: A fraction of the budget to leave unused, as the current is an estimate.
    :param channel_ma: A measured mA for each channel, in place of the datasheet's.
    :param idle_ma: A measured mA for each dark IC, in place of the chip's figure.
    :param supply: A ``Supply`` shared with other strips. With ``budget_ma`` too, both hold.
    :param power: A ``PowerSwitch``, or its pin, which cuts the supply while all is dark.
    :param skip: ICs before the first pixel that stay dark, such as a level-shifting pixel.
    :param inverted: For ICs that drive transistors, where byte 0 is full on.
    :param dither: Smooths dim fades by alternating between neighbouring bytes.
    """

    _made_with = "Strip"  # For messages

    def __init__(
        self,
        pin: "Pin",
        count: int | None = None,
        *,
        chip: "Chip | str" = "WS2811",
        order: str | None = None,
        brightness: "Live" = 1,
        gamma: float = 2.2,
        white: str = "extract",
        white_kelvin: float | None = None,
        balance: "Sequence[float]" = (1, 1, 1),
        volts: float | None = None,
        budget_ma: "float | None | Any" = ...,
        headroom: float = 0,
        channel_ma: "Milliamps | None" = None,
        idle_ma: float | None = None,
        supply: "Supply | None" = None,
        power: "Pin | None" = None,
        skip: int = 0,
        leds: int | None = None,
        lamps: int | None = None,
        inverted: bool = False,
        dither: bool = False,
        leds_per_ic: int | None = None,
    ) -> None:
        self.brightness, self.dither = brightness, dither
        if volts and volts in (12, 24) and idle_ma is None and isinstance(chip, str):
            from ws28anim.chips.idle import IDLE_MA

            idle_ma = IDLE_MA.get((find_chip(chip).name, int(volts)))
        self.chip = chip = find_chip(chip)
        self.order = wire_order(chip, order)
        self.volts = chip.volts if volts is None else volts
        self.skip = whole("skip", skip, 0, 1000)
        self.white_kelvin = white_kelvin
        if inverted not in (False, True):
            raise bad_value("inverted", inverted, "use True or False")
        self.inverted = inverted

        channels = len(self.order)
        pixel_order = "L" if lamps else self.order
        if not lamps and (hasattr(pin, "show") or getattr(pin, "plain_order", False)):
            pixel_order = "RGBW"[:channels]  # What is behind this output has its own order
        count = pixel_count(count, leds, lamps, self.volts, leds_per_ic)
        try:
            self._make_buffers(make_ink(pixel_order, gamma, balance, white, white_kelvin), count)
        except MemoryError:
            raise too_large()

        self._rated = channel_ma is not None
        currents = chip.channel_ma if channel_ma is None else channel_ma
        self._weights = byte_weights(currents, channels, pixel_order)
        idle_ma = chip.idle_ma if idle_ma is None else number("idle_ma", idle_ma, 0, 1000)
        self._idle_ma = idle_ma * (len(self._buffer) // channels)
        self._set_limits(pin, budget_ma, headroom, supply)
        self._open(pin, power)

        unusual = lamps or order or headroom or leds_per_ic or white_kelvin
        if unusual or white == "add" or len(balance) > 3:
            from ._ignored import report_order, report_rest, report_white

            report_white(len(pixel_order), white, white_kelvin, balance)
            report_order(order, "L" if lamps else getattr(pin, "byteorder", pixel_order))
            report_rest(self, balance, channel_ma, None if leds else leds_per_ic)

    def _make_buffers(self, ink: "Ink", count: int) -> None:
        """The canvas is drawn on. The buffer is sent: any skipped ICs, then the dimmed canvas."""
        channels, size = len(self.order), count * len(ink.order)
        canvas = Canvas(ink, Workspace(), Store(), memoryview(bytearray(size)), len(ink.order))
        super().__init__(canvas)
        canvas.frame = self
        start = self.skip * channels
        self._buffer = bytearray(start + size + -size % channels)
        self._dimmed = canvas.view(memoryview(self._buffer)[start : start + size])
        self._source = canvas  # What is dimmed. A Supply puts its own copy here

    def _set_limits(
        self, pin: "Pin", budget_ma: "Any", headroom: float, supply: "Supply | None"
    ) -> None:
        if supply is not None and not hasattr(supply, "_admit"):
            raise bad_value("supply", supply, "give a Supply(budget_ma), or use budget_ma=")
        self._supply, self._headroom = supply, headroom
        self._limiter = Limiter(self._trial)
        # Has the last frame's ``wanted``, ``gain`` and ``load``. A Supply puts its own record here.
        self._last: Limiter | Member = self._limiter
        self._budget_ma: float | None
        self._bias, self._dither_step = HALF, 0
        default = None if supply else _DEFAULT_BUDGET_MA
        self.budget_ma = default if budget_ma is ... else budget_ma
        self._on_default_budget = budget_ma is ... and not supply
        if supply:
            if headroom and self._budget_ma is None:
                raise bad_value("headroom", headroom, "this strip shares a Supply: set it there")
            supply._admit(self, pin)

    def _open(self, pin: "Pin", power: "Any") -> None:
        """Claim the hardware. It comes last, so that a bad argument leaves the pin free."""
        output = make_output(pin)
        output.open(self.chip, len(self._buffer))
        self.output = output
        self._send: Callable[[bytearray], None] = output.write
        self._writable: bool | None = None  # Unknown until the first write
        self._closed = False
        if self.inverted:
            from ._invert import inverting

            self._send = inverting(self._canvas, len(self._buffer), output.write)
        self._switch: Any = None
        if power is not None:
            from .power_switch import PowerSwitch

            self._switch = power if isinstance(power, PowerSwitch) else PowerSwitch(power)
            self._switch._join(self)
        self._power_pin = switch_on(output.pin) if hasattr(output, "pin") else None
        if self._supply:
            self._supply._join(self, pin)

    @property
    def budget_ma(self) -> float | None:
        """The current that the strip stays within: its own limit, or its ``Supply``'s, or None."""
        if self._supply and self._budget_ma is None:
            return self._supply.budget_ma
        return self._budget_ma

    @budget_ma.setter
    def budget_ma(self, budget_ma: float | None) -> None:
        if self.inverted and not self._rated and (budget_ma is not None or self._supply):
            raise ValueError(
                "with inverted=True your resistors set the current: give it as channel_ma="
            )
        self._limiter.allowed = allowed_load(budget_ma, self._idle_ma, self._headroom)
        self._budget_ma, self._on_default_budget = budget_ma, False

    @property
    def milliamps(self) -> float:
        """The estimated current of the last frame, idle current included."""
        return self._idle_ma + self._last.load / 255

    @property
    def watts(self) -> float:
        """The estimated power of the last frame."""
        return self.milliamps * self.volts / 1000

    @property
    def limit(self) -> float:
        """The fraction of the light that the budget let through: 1 when it is not acting."""
        return self._last.gain / self._last.wanted if self.limiting else 1

    @property
    def limiting(self) -> bool:
        """Whether the budget dimmed the last frame."""
        return self._last.gain < self._last.wanted

    def deinit(self) -> None:
        """Switch the LEDs off and free the pin."""
        if self._closed:
            return
        try:
            self._dimmed.clear()
            self._last.load = 0
            # A Pi's driver crashes the process if it is called again after a failed start.
            if (not self._switch or self._switch.on) and self._writable is not False:
                self._write()
        finally:
            self._closed = True
            self.output.close()
            if self._switch:
                self._switch._leave(self)
            if self._power_pin:
                self._power_pin.deinit()
            if self._supply:
                self._supply._leave(self)

    def _trial(self, level: int) -> float:
        """Dim the pixels into the buffer by a gain, and return their load."""
        gain.scale(self._dimmed, self._source, level, self._bias)
        return gain.weigh(self._dimmed, self._weights)

    def _prepare(self, level: float) -> int:
        """Take the canvas as the next frame, and return the gain that a brightness asks for."""
        if self.dither or self._dither_step:
            self._next_biases()
        if self._supply:
            self._source.data[:] = self._canvas.data
        return int(level * FULL + 0.5)

    def _limit(self, elapsed_ms: int | None, shown: "Sequence[StripLike]") -> "tuple[Strip, ...]":
        wanted = self._prepare(self._level())
        if self._supply:
            return self._supply._share(self, wanted, elapsed_ms, shown)
        self._limiter.apply(wanted, elapsed_ms)
        if self._on_default_budget and self._limiter.gain < wanted:
            self._notice_default_budget()
        return (self,)

    def _next_biases(self) -> None:
        """Vary how fades, then brightness, round. The two drift apart so their errors cancel."""
        step = self._dither_step = self._dither_step % 16 + 1 if self.dither else 0
        self._canvas.ink.bias = _DITHER_BIASES[step % 4] if step else HALF
        self._bias = _DITHER_BIASES[(step + step // 4) % 4] if step else HALF

    def _notice_default_budget(self) -> None:
        self._on_default_budget = False
        notice(
            "default_budget",
            "dimming to stay under the default 500 mA. If your supply and wires can carry more, "
            + f"raise it with {self._made_with}(..., budget_ma=2000).",
        )

    def _write(self) -> None:
        if self._closed:
            raise ValueError("this Strip was closed by deinit(): make a new one")
        if self._writable:
            self._send(self._buffer)
            return
        self._writable = False
        self._send(self._buffer)
        self._writable = True
        if getattr(self.output, "blank_at_exit", False):
            __import__("atexit").register(self.deinit)


def limit_all(strips: "Sequence[StripLike]", elapsed_ms: int) -> "tuple[Strip, ...]":
    """Fit strips that are shown together to their budgets. Returns what to give ``write_all``."""
    ready: tuple[Strip, ...] = ()
    for strip in strips:
        ready += strip._limit(elapsed_ms, strips)
    return ready


def write_all(ready: "Sequence[Strip]") -> None:
    """Send the bytes that ``limit_all`` made."""
    for strip in ready:
        if not strip._switch or strip._closed or strip._switch._admits(strip):
            strip._write()


if not ON_BOARD:
    from ws28anim._support.read_only import refuse_changes

    refuse_changes(
        Strip,
        "chip order gamma white white_kelvin balance headroom channel_ma idle_ma supply skip"
        " power inverted output",
        "give it to Strip(...). Only brightness, budget_ma and dither can change later",
        once_it_has="_send",
    )
