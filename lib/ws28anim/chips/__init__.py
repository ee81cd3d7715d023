"""What the library knows about an LED driver chip."""

from ws28anim._support.checks import bad_value, number, whole
from ws28anim.chips._table import CHIPS

if False:
    from ws28anim._support.types import Any, Milliamps, Window


class Chip:
    """A driver chip. Give one to ``Strip(chip=...)`` for a part that has no profile::

        chip = Chip("UCS1903", order="RGB", channel_ma=18, reset_us=300)

    ``channel_ma`` is one figure, or one each for R, G, B and W. ``t0h``, ``t0l``, ``t1h``
    and ``t1l`` are ``(shortest, longest)`` in ns, and ``period_ns`` is the shortest bit.
    Only outputs that shape their own waveform read them.
    """

    def __init__(
        self,
        name: str,
        order: str = "RGB",
        channel_ma: "Milliamps" = 20,
        reset_us: int = 280,
        t0h: "Window" = (220, 380),
        t0l: "Window" = (580, 1000),
        t1h: "Window" = (580, 1000),
        t1l: "Window" = (580, 1000),
        period_ns: int = 0,
        khz: int = 800,
        idle_ma: float = 1,
        volts: int = 5,
    ) -> None:
        self.name = name
        self.order = checked_order(order)
        channel_currents(channel_ma, len(order))
        self.channel_ma = channel_ma
        self.reset_us = whole("reset_us", reset_us, 1, 100_000)
        self.t0h, self.t0l = _checked_window("t0h", t0h), _checked_window("t0l", t0l)
        self.t1h, self.t1l = _checked_window("t1h", t1h), _checked_window("t1l", t1l)
        self.period_ns = number("period_ns", period_ns, 0, 100_000)
        self.khz = number("khz", khz, 100, 2000)
        self.idle_ma = number("idle_ma", idle_ma, 0, 1000)
        self.volts = volts


def _checked_window(name: str, window: "Window") -> "Window":
    if not isinstance(window, (tuple, list)) or len(window) != 2:
        raise bad_value(name, window, "give (shortest, longest) in ns, such as (220, 380)")
    number(name, window[1], number(name, window[0], 0, 100_000), 100_000)
    return window


def find_chip(chip: "Chip | str") -> Chip:
    """The chip that a user named or gave."""
    if isinstance(chip, Chip):
        return chip
    for row in CHIPS:
        if name_key(row[0]) == name_key(str(chip)):
            return Chip(*row)
    from .other_names import usual_name

    return find_chip(usual_name(chip, name_key(str(chip)), [row[0] for row in CHIPS]))


def name_key(name: str) -> str:
    """A chip's name without its case and punctuation."""
    return name.upper().replace("-", "").replace("_", "").replace(" ", "")


def checked_order(order: str) -> str:
    """Check an order of colours, and return it in capitals."""
    letters = order.upper() if isinstance(order, str) else ""
    if "".join(sorted(letters)) not in ("BGR", "BGRW"):
        from .other_names import usual_order

        fix = f"give each of R, G, B (and W) once, such as {usual_order(order)!r}"
        raise bad_value("order", order, fix)
    return letters


def channel_currents(channel_ma: "Milliamps", channels: int) -> list[float]:
    """The mA of R, G, B and W, from one figure or one each."""
    figures: Any = channel_ma if isinstance(channel_ma, (tuple, list)) else [channel_ma] * channels
    if len(figures) != channels:
        letters = ", ".join("RGBW"[:channels])
        raise bad_value("channel_ma", channel_ma, "give one figure, or one each for " + letters)
    return [number("channel_ma", figure, 0.01, 100_000) for figure in figures]
