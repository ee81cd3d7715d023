"""Inverted drive: with a transistor on each channel, byte 0 is full on."""

from ws28anim.frame.ops import blend

if False:
    from ws28anim._support.types import Callable
    from ws28anim.frame.canvas import Canvas


def inverting(
    canvas: "Canvas", size: int, write: "Callable[[bytearray], None]"
) -> "Callable[[bytearray], None]":
    """Wrap an output's ``write`` so that it sends 255 minus each byte."""
    buffer = bytearray(size)
    upright, inverse = canvas.blank(size, 1), canvas.view(memoryview(buffer), 1)

    def send(data: bytearray) -> None:
        upright.data[:] = data
        inverse.tile(b"\xff")
        blend.subtract(inverse, upright)
        write(buffer)

    return send
