"""A palette for a scene that takes no colour: along the strip, as bright as the scene is there."""

from ws28anim.frame.colors import pixel_table
from ws28anim.frame.ops import blend

if False:
    from ws28anim._support.types import Callable
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import Source


def tinter(canvas: "Canvas") -> "Callable[[Source], None]":
    colors, levels, spread = canvas.blank(), canvas.blank(channels=1), None

    def tint(source: "Source") -> None:
        nonlocal spread
        if source is not spread:
            table, size, count = pixel_table(source, canvas.ink), canvas.channels, canvas.count
            for at in range(count):
                start = (2 * at + 1) * (len(table) // size) // (2 * count) * size
                colors.stamp(table[start : start + size], at)
            spread = source
        blend.peak(levels, canvas)
        canvas.data[:] = colors.data
        blend.multiply(canvas, levels)

    return tint
