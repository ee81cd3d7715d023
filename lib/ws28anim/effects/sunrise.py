"""A slow dawn."""

from ws28anim.animation.following import following, since
from ws28anim.animation.periodic import Periodic
from ws28anim.effects._levels import LEVEL, LEVELS, TOP, bowl, stepped
from ws28anim.effects._motion import ONE, fixed, times
from ws28anim.effects._painters import painter
from ws28anim.frame.tables import dim_table, glowing_table, light

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.effects._levels import Total
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_LEAD = 0.49  # How far up the palette the middle is from the ends at half time. Under 0.5


class Sunrise(Periodic):
    """A dawn that spreads from the middle over one ``period``, and then stays::

        Sunrise(period=20 * 60)
        Sunrise(setting=True)

    A palette runs from first light to full day. With ``setting=True`` it runs back to black.
    """

    _follows_color = _happens_once = True

    def __init__(
        self,
        color: "LiveColors" = ("#500014", "#c81e00", "#ff6e0a", "#ffb450", "#ffe6be"),
        *,
        setting: bool = False,
        period: "Live" = 30,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self.setting = setting

    def _prepare(self, canvas: "Canvas", _: None) -> "DrawAt":
        edges, lead_scale = bowl(canvas, canvas.count), fixed(4 * _LEAD)
        latest_painter = following(self, canvas, _painter)
        before = risen = 0

        def paint(turns: int) -> None:
            nonlocal before, risen
            before, risen = turns, risen + min(since(before, turns), ONE - risen)
            day = ONE - risen if self.setting else risen
            # The middle leads by most at half time, and not at all at either end.
            lead = stepped(times(lead_scale, times(day, ONE - day)))
            latest_painter()(times(TOP, day + lead // 2) + LEVEL // 2, [(edges, -lead)])

        return paint


def _painter(canvas: "Canvas", source: "Source") -> "Total":
    """One colour rises from black to itself, and does not turn pale."""
    if not isinstance(source, tuple):
        return painter(canvas, glowing_table(canvas, source))
    pixels = canvas.blank(LEVELS)
    pixels.tile(canvas.ink.convert(source))
    dim_table(pixels, light(canvas, range(LEVELS)))
    return painter(canvas, pixels)
