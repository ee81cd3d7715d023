"""Run this file to make the pictures in docs/drawing.md and docs/text.md from their samples."""

import re
import sys
import time
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

from PIL import Image, ImageDraw

from ws28anim import Player
from ws28anim.testing import FakeClock, MockPixels

DOCS = Path(__file__).resolve().parents[2] / "docs"
SAMPLE = re.compile(r"```python\n([^`]*)```\n\n!\[[^]]*\]\((.*)\)")
WIDTH, CELL = 32, 10
SECONDS = {"scroll": 1.62}


def picture(source, seconds):
    pixels, clock, players = MockPixels(), FakeClock(), []
    with (
        patch.dict(sys.modules, board=SimpleNamespace(D5=pixels)),
        patch("ws28anim.pins.data_pin", lambda: pixels),
        patch.object(Player, "run", lambda player: players.append(player)),
        patch.object(time, "localtime", lambda: (2026, 1, 1, 12, 34)),
    ):
        source = re.sub(r"budget_ma=\d+", "budget_ma=None", source)
        exec(source.replace(").run()", ", clock=fake, fps=None).run()"), {"fake": clock})
        for _ in range(round(seconds * 100)):
            players[0].update()
            clock.advance(0.01)
    colors = pixels.colors()
    image = Image.new("RGB", (WIDTH * CELL, len(colors) // WIDTH * CELL), "#181818")
    for at, color in enumerate(colors):
        y, x = divmod(at, WIDTH)
        x = WIDTH - 1 - x if y % 2 else x  # The rows zigzag
        seen = tuple(round(255 * (part / 255) ** (1 / 2.2)) for part in color)
        corners = [x * CELL + 1, y * CELL + 1, (x + 1) * CELL - 2, (y + 1) * CELL - 2]
        ImageDraw.Draw(image).rectangle(corners, seen)
    return image


if __name__ == "__main__":
    for page in ("drawing.md", "text.md"):
        for source, name in SAMPLE.findall((DOCS / page).read_text(encoding="utf-8")):
            path = DOCS / name
            path.parent.mkdir(exist_ok=True)
            picture(source, SECONDS.get(path.stem, 2.25)).quantize(128).save(path, optimize=True)
