"""White and balance for whole frames of linear light, in 256ths.

One formula serves both back ends: it takes a pixel's numbers, or a frame's arrays.
"""

from ws28anim._support import ON_BOARD
from ws28anim.frame.ops import np

if False:
    from ws28anim._support.types import Any, Callable
    from ws28anim.color.ink import Ink
    from ws28anim.frame.canvas import Canvas

_PART = 500  # Pixels that a board mixes at a time, so that each new array is under 1 kB


def _scaled(light: "Any", fraction: int) -> "Any":
    return light if fraction == 256 else (light * fraction + 128) // 256


def _formula(ink: "Ink", channels: int, least: "Any", most: "Any") -> "Callable[..., Any]":
    """Returns a function from R, G, B and W to the strip's channels, in that order."""
    of_red, of_green, of_blue = diode = [int(fraction * 256 + 0.5) for fraction in ink.diode]
    tinted = min(diode) < 256
    balance = [int(fraction * 256 + 0.5) for fraction in ink.balance]
    balanced, lamps = min(balance) < 256, ink.order == "L"
    folds = channels == 4 and len(ink.order) < 4
    finds_white = channels == 3 and len(ink.order) == 4 and ink.white != "off"
    extracts = finds_white and ink.white == "extract"

    def formula(red: "Any", green: "Any", blue: "Any", white: "Any" = 0) -> "Any":
        if folds:
            red = least(red + _scaled(white, of_red), 255)
            green = least(green + _scaled(white, of_green), 255)
            blue = least(blue + _scaled(white, of_blue), 255)
        elif finds_white and tinted:
            white = 255
            for light, fraction in zip((red, green, blue), diode):
                if fraction:
                    white = least(light * 256 // fraction, white)
            if extracts:
                red = red - _scaled(white, of_red)
                green = green - _scaled(white, of_green)
                blue = blue - _scaled(white, of_blue)
        elif finds_white:
            white = least(least(red, green), blue)
            if extracts:
                red, green, blue = red - white, green - white, blue - white
        if lamps:
            return (most(most(red, green), blue),)
        if balanced:
            return [_scaled(*pair) for pair in zip((red, green, blue, white), balance)]
        return red, green, blue, white

    return formula


def mixer(canvas: "Canvas", linear: "Canvas") -> "Callable[[], None]":
    """Returns a function that sets ``canvas`` from as many pixels of linear R, G, B (and W)."""
    places = [max("RGBW".find(letter), 0) for letter in canvas.ink.order]
    return (_vector_mixer if np else _plain_mixer)(canvas, linear, places)


def _plain_mixer(canvas: "Canvas", linear: "Canvas", places: list[int]) -> "Callable[[], None]":
    target, source, channels = canvas.data, linear.data, linear.channels
    formula = _formula(canvas.ink, channels, min, max)

    def mix() -> None:
        at = 0
        for start in range(0, len(source), channels):
            pixel = formula(*source[start : start + channels])
            for place in places:
                target[at] = pixel[place]
                at += 1

    return mix


def _vector_mixer(canvas: "Canvas", linear: "Canvas", places: list[int]) -> "Callable[[], None]":
    from ws28anim.frame.ops.arrays import arrays_of, as_bytes, as_words, narrow, widen

    formula = _formula(canvas.ink, linear.channels, np.minimum, np.maximum)
    # NumPy will not add 16-bit planes to bytes, so they are gathered as words first.
    gathered = canvas.store.take(len(canvas.data) * 2)
    front, back = gathered[: len(canvas.data)], gathered[len(canvas.data) :]
    words, low = as_words(gathered), as_bytes(gathered)[::2]
    size = _PART if ON_BOARD else canvas.count
    sources, parts = arrays_of(linear).planes, []
    for start in range(0, canvas.count, size):
        planes = [sources[at][start : start + size] for at in range(linear.channels)]
        targets = [words[at :: len(places)][start : start + size] for at in range(len(places))]
        parts.append((planes, targets))

    def mix() -> None:
        widen(linear)
        front[:] = back[:] = canvas.zeros
        for planes, targets in parts:
            mixed = formula(*planes)
            for target, place in zip(targets, places):
                target += mixed[place]
        narrow(canvas, low)

    return mix
