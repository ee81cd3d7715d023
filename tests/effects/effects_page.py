"""The reference half of docs/effects.md. Run this file to write it and its pictures afresh."""

import textwrap
from pathlib import Path

from PIL import Image

from ws28anim_host.view import gallery

DOCS = Path(__file__).resolve().parents[2] / "docs"
PAGE = DOCS / "effects.md"
START = "## The effects\n"
COUNT = 100


def entries():
    return [gallery.entry(name, COUNT) for name in gallery.names()]


def pictures(entry):
    """Each picture by its path from docs/. Few colours keep the files small."""
    stem = f"images/effects/{entry.name.lower()}"
    timeline = entry.timeline.resize((COUNT, 120), Image.Resampling.BOX)
    found = {f"{stem}.png": timeline.resize((COUNT * 3, 120), Image.Resampling.NEAREST)}
    if entry.matrix:
        size = entry.matrix.width * 4, entry.matrix.height * 4
        found[f"{stem}-matrix.png"] = entry.matrix.resize(size, Image.Resampling.NEAREST)
    return found


def _section(entry):
    alts = (f"{entry.name} over {entry.seconds:g} seconds", f"{entry.name} on a matrix")
    images = [f"![{alt}]({path})" for alt, path in zip(alts, pictures(entry), strict=False)]
    flashing = f"**{entry.flashing}**" if entry.flashing else "No flashing by design."
    prose = " ".join(f"{entry.summary} {entry.details} {flashing}".replace("``", "`").split())
    parts = [f"### {entry.name}", "\n".join(images), f"`{entry.signature}`"]
    return "\n\n".join([*parts, textwrap.fill(prose, 100, break_on_hyphens=False)])


def reference(entries):
    links = ", ".join(f"[{entry.name}](#{entry.name.lower()})" for entry in entries)
    return "\n\n".join([START + "\n" + textwrap.fill(links, 100), *map(_section, entries)]) + "\n"


if __name__ == "__main__":
    current = entries()
    guide = PAGE.read_text(encoding="utf-8").partition(START)[0]
    PAGE.write_text(guide + reference(current), encoding="utf-8")
    for entry in current:
        for path, picture in pictures(entry).items():
            (DOCS / path).write_bytes(gallery.png(picture.quantize(96)))
