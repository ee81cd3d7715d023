"""Converting whole frames of plain R,G,B(,W) bytes, as ``Ink`` converts one colour.

Gamma and byte order give ``Ink``'s bytes, but for ulab's curves, which are within 1. White
and balance start from those rounded bytes, so a colour's light is within 1, or 3 on ulab.
"""

from ws28anim.frame.convert.gamma import corrector

if False:
    from ws28anim._support.types import Buffer, Callable
    from ws28anim.frame.canvas import Canvas


def converter(canvas: "Canvas", channels: int, gamma: float) -> "Callable[[Buffer], None]":
    """Returns a function that sets ``canvas`` from as many pixels of 3 or 4 ``channels``."""
    ink, count = canvas.ink, canvas.count
    only_order = len(ink.order) == channels and min(ink.balance) == 1
    if only_order and ink.order == "RGBW"[:channels]:
        return corrector(canvas, gamma)
    linear = canvas.blank(count, channels)
    correct = corrector(linear, gamma)
    if only_order:
        from ws28anim.frame.ops import arrange

        runs = [
            (at, channels, "RGBW".find(letter), channels, count)
            for at, letter in enumerate(ink.order)
        ]
        target, source = canvas.view(canvas.data, 1), canvas.view(linear.data, 1)
        finish = arrange.mover(target, source, runs)
    else:
        from ._mixing import mixer

        finish = mixer(canvas, linear)

    def convert(data: "Buffer") -> None:
        correct(data)
        finish()

    return convert
