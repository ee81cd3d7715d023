"""From rows of levels to a whole frame of colour."""

from ws28anim.effects._levels import ramp, summer
from ws28anim.frame.colors import pixel_table
from ws28anim.frame.ops import arrange, blend
from ws28anim.frame.runs import repeat
from ws28anim.frame.tables import look_up

if False:
    from ws28anim._support.types import Buffer, Callable, Iterable
    from ws28anim.effects._levels import Term, Total
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import Source


def painter(canvas: "Canvas", pixels: "Canvas") -> "Total":
    """Like ``summer``, but the sum picks each pixel from a table of 256."""
    levels = canvas.blank(channels=1)
    total, gather = summer(levels), arrange.gatherer(canvas, pixels.data)

    def paint(base: int, terms: "Iterable[Term]") -> None:
        total(base, terms)
        gather(levels.data)

    return paint


def dimmer(canvas: "Canvas", fractions: bytes | None = None) -> "Total":
    """Like ``summer``, but the sum is the light that each pixel keeps, or picks it from a table."""
    mask = canvas.blank(channels=1)
    total = summer(mask)

    def dim(base: int, terms: "Iterable[Term]") -> None:
        total(base, terms)
        if fractions:
            look_up(fractions, mask.data)
        blend.multiply(canvas, mask)

    return dim


def picked(pixels: "Canvas", levels: bytes) -> "Canvas":
    """Rearrange a table, so that it has the pixel that each of 256 levels picks from it."""
    arrange.gatherer(pixels, pixels.data)(levels)
    return pixels


def scatterer(canvas: "Canvas", chances: "Buffer") -> "Callable[[Source], None]":
    """Returns a function that gives each pixel the palette's colour that its random byte picks."""
    table = canvas.blank(256)

    def scatter(source: "Source") -> None:
        if isinstance(source, tuple):
            canvas.tile(canvas.ink.convert(source))
        else:
            table.tile(b"".join(canvas.ink.pixels(source)))
            arrange.gatherer(canvas, table.data)(chances)

    return scatter


def gradient(canvas: "Canvas", source: "Source") -> "Canvas":
    """A picture of one colour, or of a palette from end to end."""
    picture, levels = canvas.blank(), canvas.store.take(canvas.count)
    pixels = pixel_table(source, canvas.ink)
    if isinstance(source, tuple):
        picture.tile(pixels)
    else:
        arrange.gatherer(picture, pixels)(ramp(levels, 0, 1))
    return picture


def scroller(canvas: "Canvas", source: "Source") -> "Callable[[int], None]":
    """Returns a function that fills the frame with a palette, moved along it by a phase."""
    pixels = canvas.blank(256)
    pixels.tile(pixel_table(source, canvas.ink, True))
    # A short frame shows every 2nd, 4th or 8th entry, and glides by changing which.
    stride = 1
    while stride < 8 and canvas.count * stride < 180:
        stride *= 2
    if stride > 1:
        picked(pixels, b"".join([bytes(range(at, 256, stride)) for at in range(stride)]))
    size = len(pixels.data) // stride

    def scroll(phase: int) -> None:
        entry = -phase // 256 % 256
        loop = pixels.data[entry % stride * size :][:size]
        repeat(canvas.data, loop, entry // stride * canvas.channels)

    return scroll
