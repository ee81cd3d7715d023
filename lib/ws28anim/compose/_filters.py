"""The blend modes that filter the light below them."""

from ws28anim.frame.ops import arrange, blend

if False:
    from ws28anim._support.types import Callable
    from ws28anim.frame.canvas import Canvas


def filterer(top: "Canvas", mode: str) -> "Callable[[Canvas, Canvas], None]":
    if mode == "multiply":
        return _rgbw_multiplier(top) if top.channels == 4 else blend.multiply
    levels = top.blank(channels=1)

    def mask(base: "Canvas", top: "Canvas") -> None:
        blend.peak(levels, top)
        blend.multiply(base, levels)

    return mask


def _rgbw_multiplier(top: "Canvas") -> "Callable[[Canvas, Canvas], None]":
    """Multiply as light does. Byte by byte, red times a white that is all in W would be black."""
    ink, count = top.ink, top.count
    white_at = ink.order.find("W")
    diode = bytes([int(255 * (ink.diode + (0,))["RGBW".find(letter)]) for letter in ink.order])
    rgb_only = bytes([0 if letter == "W" else 255 for letter in ink.order])
    levels, work, gray, passed = top.blank(channels=1), top.blank(), top.blank(), top.blank()
    flat_work = work.view(work.data, 1)
    take_white = arrange.mover(levels, flat_work, [(0, 1, white_at, 4, count)])

    def white_as_rgb(canvas: "Canvas") -> None:
        work.data[:] = canvas.data
        take_white()
        work.tile(diode)
        blend.multiply(work, levels)

    def multiply(base: "Canvas", top: "Canvas") -> None:
        # What the filter passes of R, G and B.
        white_as_rgb(top)
        passed.tile(rgb_only)
        blend.multiply(passed, top)
        blend.add(passed, work)
        # The least of the three is what it passes of white.
        work.tile(rgb_only)
        blend.subtract(work, passed)
        blend.peak(levels, work)
        work.tile(b"\xff")
        blend.multiply(work, levels)
        gray.tile(b"\xff")
        blend.subtract(gray, work)
        # White light from below also gets through as colour, where the filter passes more.
        white_as_rgb(base)
        blend.lighten(passed, gray)
        blend.multiply(base, passed)
        blend.subtract(passed, gray)
        blend.multiply(work, passed)
        blend.add(base, work)

    return multiply
