"""Reading and setting a frame's pixels by index, slice or ``x, y``."""

from ws28anim._support.checks import shown
from ws28anim._support.notice import notice
from ws28anim.color.ink import Inked

if False:
    from ws28anim._support.types import Any, Channels
    from ws28anim.frame.canvas import Canvas


def _offset(canvas: "Canvas", index: "Any") -> int:
    if isinstance(index, tuple):
        x, y = index
        if not (0 <= x < canvas.width and 0 <= y < canvas.height):
            raise IndexError(f"there is no pixel {index} in {canvas.width} x {canvas.height}")
        index = y * canvas.width + x
    if not isinstance(index, int):
        raise TypeError(f"pixel {shown(index)} is not a whole number: use int()")
    if not -canvas.count <= index < canvas.count:
        raise IndexError(f"there is no pixel {index}: use 0 to {canvas.count - 1}")
    return index % canvas.count * canvas.channels


def set_pixels(canvas: "Canvas", index: "Any", color: "Any") -> None:
    ink = canvas.ink
    if isinstance(index, slice):
        places: Any = range(canvas.count)[index]
        if _is_one_color(color, len(places)):
            pixels = [ink.pixel(color)] * len(places)
        else:
            pixels = [ink.pixel(each) for each in color]
        if len(pixels) != len(places):
            raise ValueError(
                f"{len(pixels)} colours for {len(places)} pixels: give one, or one each"
            )
    else:
        places, pixels = (index,), [ink.pixel(color)]
    for place, pixel in zip(places, pixels):
        start = _offset(canvas, place)
        canvas.data[start : start + len(pixel)][:] = pixel


def _is_one_color(color: "Any", count: int) -> bool:
    if not isinstance(color, (tuple, list)):
        return (
            isinstance(color, (str, int, float, Inked)) or color is None or hasattr(color, "pack")
        )
    if len(color) not in (3, 4) or not all(isinstance(part, (int, float)) for part in color):
        return False
    # Three numbers for three pixels could be either. A tuple is a colour, a list is colours.
    if isinstance(color, tuple) or len(color) != count:
        return True
    if 0 < max(color) <= 255:
        notice(
            "color",
            f"the list {color} sets {count} pixels to a colour each, read as 0xRRGGBB. "
            + f"For one colour, use round brackets: {tuple(color)}.",
            "list for a slice",
        )
    return False


def get_pixels(canvas: "Canvas", index: "Any") -> "Channels | list[Channels]":
    if isinstance(index, slice):
        return [_color_at(canvas, place) for place in range(canvas.count)[index]]
    return _color_at(canvas, index)


def _color_at(canvas: "Canvas", index: "Any") -> "Channels":
    """The colour that would set this pixel's bytes again."""
    ink, start = canvas.ink, _offset(canvas, index)
    channels = []
    for at, letter in enumerate("RGBW"[: max(canvas.channels, 3)]):
        light = canvas.data[start + max(ink.order.find(letter), 0)] / 255 / (ink.balance[at] or 1)
        channels.append(int(min(light, 1) ** (1 / ink.gamma) * 255 + 0.5))
    return tuple(channels)
