"""Gamma for every byte of a frame."""

from ws28anim._support import ON_BOARD
from ws28anim.frame.ops import np

if False:
    from ws28anim._support.types import Buffer, Callable
    from ws28anim.frame.canvas import Canvas

_last = (0.0, b"")  # A board takes a frame or two to work a table out


def corrector(canvas: "Canvas", gamma: float) -> "Callable[[Buffer], None]":
    """Returns a function that sets ``canvas``'s bytes to the linear light of as many others."""
    global _last
    if gamma == 1:
        return translator(canvas, None)
    if ON_BOARD and np:
        from ._curves import curve_corrector

        correct = curve_corrector(canvas, gamma)
        if correct:
            return correct
    if _last[0] != gamma:
        _last = gamma, bytes(int((level / 255) ** gamma * 255 + 0.5) for level in range(256))
    return translator(canvas, _last[1])


def translator(canvas: "Canvas", table: bytes | None) -> "Callable[[Buffer], None]":
    """Returns a function that sets ``canvas``'s bytes to others, looked up in any ``table``."""
    target = canvas.data

    def translate(data: "Buffer") -> None:
        target[:] = data if ON_BOARD else bytes(data).translate(table)
        if ON_BOARD and table:
            for at, byte in enumerate(data):
                if byte:
                    target[at] = table[byte]

    return translate
