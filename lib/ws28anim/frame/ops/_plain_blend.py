"""Combining frames in plain Python. Each changes ``base`` and leaves the other frame alone."""

if False:
    from ws28anim.frame.canvas import Canvas


def add(base: "Canvas", top: "Canvas") -> None:
    """Add, stopping at 255."""
    data, pixels = base.data, top.data
    for at in range(len(data)):
        byte = pixels[at]
        if byte:
            data[at] = min(data[at] + byte, 255)


def subtract(base: "Canvas", top: "Canvas") -> None:
    """Subtract, stopping at 0."""
    data, pixels = base.data, top.data
    for at in range(len(data)):
        data[at] = max(data[at] - pixels[at], 0)


def lighten(base: "Canvas", top: "Canvas") -> None:
    """Keep the larger of each byte."""
    data, pixels = base.data, top.data
    for at in range(len(data)):
        byte = pixels[at]
        if byte > data[at]:
            data[at] = byte


def multiply(base: "Canvas", top: "Canvas") -> None:
    """Scale by top, where 255 changes nothing. A one-channel top scales whole pixels."""
    data, factors, spread = base.data, top.data, base.channels // top.channels
    for at in range(len(data)):
        byte = data[at]
        if byte:
            data[at] = (byte * factors[at // spread] + 255) >> 8


def over(base: "Canvas", top: "Canvas") -> None:
    """Take each pixel of top that is not black."""
    data, pixels, channels = base.data, top.data, base.channels
    for at in range(len(data)):
        byte = pixels[at]
        if byte:
            start = at - at % channels
            for place in range(start, start + channels):
                data[place] = pixels[place]


def peak(levels: "Canvas", canvas: "Canvas") -> None:
    """Set a one-channel frame to the largest byte of each pixel."""
    data, pixels, channels = levels.data, canvas.data, canvas.channels
    for at in range(len(data)):
        data[at] = max(pixels[at * channels : (at + 1) * channels])
