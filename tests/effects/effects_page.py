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
    alts = (f"{entry.seconds:g} seconds", "Matrix")
    images = [f"![{alt}]({path})" for alt, path in zip(alts, pictures(entry), strict=False)]
    flashing = f"**{entry.flashing}**" if entry.flashing else ""
    prose = " ".join(f"{entry.summary} {entry.details} {flashing}".replace("``", "`").split())
    call = entry.signature.replace(" *,", "").replace(", speed=1", "")  # The page says these once
    parts = [f"### {entry.name}", "\n".join(images), f"`{call}`"]
    return "\n\n".join([*parts, textwrap.fill(prose, 100, break_on_hyphens=False)])


def reference(entries):
    key = "In each first picture the strip runs across, and time runs down."
    return "\n\n".join([START + "\n" + key, *map(_section, entries)]) + "\n"


if __name__ == "__main__":
    current = entries()
    guide = PAGE.read_text(encoding="utf-8").partition(START)[0]
    PAGE.write_text(guide + reference(current), encoding="utf-8")
    for entry in current:
        for path, picture in pictures(entry).items():
            (DOCS / path).write_bytes(gallery.png(picture.quantize(96)))
