"""The built-in palettes as text, so that their names can be had without ``Palette``."""

# Evenly spaced stops. "|" opens a palette of hard steps. No name is also a colour's.
# As one text, they take less memory than a dict would.
_PALETTES = """
rainbow: ff0000 ffff00 00ff00 00ffff 0000ff ff00ff
fire: 000000 8c0800 e63200 ff7a00 ffc03c fff0b4
lava: 1e0000 820000 dc1400 ff6400 b40a00
ocean: 001446 0040a0 0082c8 14c8c8 b4ffff
forest: 003c14 14781e 64aa14 c8d23c 1e8250
sunset: 3c0a78 a0148c f03250 ff7814 ffc83c
aurora: 00ff78 00c8b4 2864ff a032e6 32dc5a
ice: 0a2896 3278ff 8cd2ff ffffff
neon: ff0096 8c00ff 00c8ff 50ff28 ffe600
pastel: ff96aa ffd28c b4ff96 8cdcff c8a0ff
autumn: 8c1400 dc4600 ff9600 c8aa14 963c0a
party: 6400ff ff00aa ff3c00 ffb400 00b4ff
christmas: | ff0000 00c81e ffb464
halloween: | ff6400 8200c8 50dc00
candy: | ff0014 ffffff
retro: | ff0000 ff9600 00c828 1e46ff ff3ca0
"""


def stops_of(name: str) -> str | None:
    """The rest of a palette's line, or None if none has this name."""
    at = _PALETTES.find("\n" + name + ":")
    start = at + len(name) + 3
    return None if at < 0 or ":" in name else _PALETTES[start : _PALETTES.find("\n", start)]


def palette_names() -> list[str]:
    return [word[:-1] for word in _PALETTES.split() if word.endswith(":")]
