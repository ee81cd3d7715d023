"""Saying which of a Strip's options do nothing, given its chip, its output and the others."""

from ws28anim._support.notice import notice

if False:
    from ws28anim._support.types import Milliamps, Sequence
    from ws28anim.strip import Strip

_NO_WHITE = "these pixels have no white diode. If yours have, name an RGBW chip"


def _ignored(option: str, why: str) -> None:
    notice("ignored", f"{option} is ignored: {why}.")


def report_order(order: str | None, order_in_use: str) -> None:
    if order and order_in_use == "L":
        _ignored(f"order={order!r}", "lamps= counts an IC's outputs in the order they are sent")
    elif order and order.upper() != order_in_use:
        _ignored(f"order={order!r}", "whatever is behind this output has its own, so set it there")


def report_white(
    channels: int, white: str, white_kelvin: float | None, balance: "Sequence[float]"
) -> None:
    if channels < 4 and white == "add":
        _ignored("white='add'", _NO_WHITE)
    if channels < 4 and white_kelvin:
        _ignored("white_kelvin=, except in (R, G, B, W) colours,", _NO_WHITE)
    elif white == "off" and white_kelvin:
        _ignored("white_kelvin=", "with white='off' no colour is moved to the white diode")
    if channels == 3 and len(balance) > 3 and balance[3] < 1:
        _ignored("the fourth number of balance=", _NO_WHITE)


def report_rest(
    strip: "Strip", balance: "Sequence[float]", channel_ma: "Milliamps | None", per_ic: int | None
) -> None:
    """``per_ic`` is a ``leds_per_ic`` that came with no ``leds``."""
    if strip._canvas.ink.order == "L":
        if min(balance) < 1:
            _ignored("balance=", "with lamps= a pixel has one channel. Use brightness=")
        if isinstance(channel_ma, (tuple, list)) and min(channel_ma) != max(channel_ma):
            _ignored("all but the largest channel_ma=", "with lamps= every lamp counts the same")
    if per_ic and per_ic > 1:
        _ignored("leds_per_ic=", "it only divides leds=, and a count is already in ICs")
    if strip._headroom and strip._budget_ma is None:
        _ignored("headroom=", "it is a fraction of budget_ma, which is None")
