"""Sprites and letters, as strokes: unbroken stretches of a row. What is out of view is dropped."""

from struct import pack_into

if False:
    from ws28anim._support.types import Piece, Sequence, Stroke
    from ws28anim.frame.canvas import Canvas

_layouts: dict[int, str] = {}


def placed(
    canvas: "Canvas", strokes: "Sequence[Stroke]", x: int, y: int, plain: bytes = b""
) -> "list[Piece]":
    """What is in view of a sprite or a letter. A stroke with no pixels takes some of ``plain``."""
    width, height, size, pieces = canvas.width, canvas.height, canvas.channels, []
    for row, left, right, pixels in strokes:
        row += y
        left += x
        right += x
        if left < 0:
            pixels, left = pixels[-left * size :], 0
        if right > width:
            right = width
        if left < right and 0 <= row < height:
            length = (right - left) * size
            if length not in _layouts:
                _layouts[length] = str(length) + "s"
            pieces.append((_layouts[length], (row * width + left) * size, pixels or plain))
    return pieces


def paste(canvas: "Canvas", figures: "Sequence[Sequence[Piece]]") -> None:
    """Draw sprites or letters that have been ``placed``."""
    data, put = canvas.data, pack_into  # Locals are faster
    for pieces in figures:
        for layout, start, pixels in pieces:
            put(layout, data, start, pixels)


def stretches(lit: "Sequence[object]") -> list[tuple[int, int]]:
    """Where each unbroken stretch of true values starts and stops."""
    found, start = [], 0
    for at in range(len(lit) + 1):
        if at == len(lit) or not lit[at]:
            if start < at:
                found.append((start, at))
            start = at + 1
    return found
