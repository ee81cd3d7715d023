"""The ways in which an effect's colour becomes a table of 256 pixels, for a formula's values."""

from ws28anim.frame.colors import pixel_table
from ws28anim.frame.tables import glowing_table, shaded_table

if False:
    from ws28anim._support.types import Buffer
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import Source


def colored_table(canvas: "Canvas", source: "Source", coloring: str, wrap: bool) -> "Buffer":
    if coloring == "shaded":
        return shaded_table(canvas, source, wrap).data
    if coloring == "glowing":
        return glowing_table(canvas, source).data
    if coloring == "stripes":
        return _stripes(canvas.ink.pixels(source))
    return pixel_table(source, canvas.ink, wrap)


def _stripes(colors: list[bytes]) -> bytes:
    """They have soft edges, which can glide between pixels."""
    steps = [colors[min(max(at, 0), 63) * len(colors) // 64] for at in range(-1, 65)]
    pixels = steps[1:-1]
    for at in range(64):
        if steps[at] != steps[at + 2]:
            pixels[at] = bytes([sum(each) // 3 for each in zip(*steps[at : at + 3])])
    return b"".join([each * 4 for each in pixels])
