"""Picking single colours out of a palette or its table."""

if False:
    from ws28anim._support.types import Buffer, Channels, Sequence
    from ws28anim.palette import Source


def pixel_at(table: "Buffer", place: float, channels: int) -> "Buffer":
    """The pixel at a place in a table, from 0 to 1. Beyond those it is the first or last."""
    start = int(place * (len(table) // channels)) * channels if place > 0 else 0
    return table[start : start + channels] if start < len(table) else table[-channels:]


def bright_colors(source: "Source") -> "Sequence[Channels]":
    """The colours that a spark may have. It would be lost in a palette's dark ones."""
    colors = [source] if isinstance(source, tuple) else source.colors
    return [color for color in colors if max(color) > 40] or colors
