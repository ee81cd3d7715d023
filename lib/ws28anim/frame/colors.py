"""An effect's colour argument, which is one colour or a palette."""

from ws28anim.color.parsing import bad_name, common_color, parse_color, parse_text

if False:
    from ws28anim._support.types import Any, Buffer
    from ws28anim.color.ink import Ink
    from ws28anim.palette import Source

_named: "dict[str, Source]" = {}  # Effects share a built-in palette, and so its tables


def parse_source(colors: "Any") -> "Source":
    """One colour as its channels, or anything with several as a Palette."""
    if hasattr(colors, "positions") and hasattr(colors, "colors"):  # A Palette already
        return colors  # type: ignore[no-any-return]
    if isinstance(colors, str):
        found = _named.get(colors) or common_color(colors)
        if found:
            return found
        # Built-in palettes next: the long list of names is the larger load.
        if colors[:1] != "#":
            from ws28anim.color.palette_table import palette_names, stops_of

            name = colors.strip().lower()
            if name not in _named and stops_of(name):
                from ws28anim.palette import Palette

                _named[name] = Palette.named(name)
            found = _named.get(name) or parse_text(colors)
            if found is None:
                raise bad_name(colors, palette_names())
            return found
    elif isinstance(colors, (tuple, list)) and not _is_channels(colors):
        from ws28anim.palette import Palette

        return Palette(colors)
    return parse_color(colors)


def _is_channels(values: "Any") -> bool:
    for value in values:
        if not isinstance(value, (int, float)):
            return False
    # A list with a large number in it is colours written as 0xRRGGBB, not a mistyped channel.
    return bool(values) and (isinstance(values, tuple) or not max(values) >= 4096)


def pixel_table(source: "Source", ink: "Ink", cyclic: bool = False) -> "Buffer":
    """A palette as 256 pixels, or one colour as its pixel."""
    if isinstance(source, tuple):
        return ink.convert(source)
    from ws28anim.palette import table_of

    return table_of(source, ink, cyclic)
