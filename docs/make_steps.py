"""Run this file to make the pictures in own-effects.md from the samples above them."""

import re
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

from PIL import Image

from ws28anim import Player, Strip
from ws28anim.testing import FakeClock, MockPixels

DOCS = Path(__file__).resolve().parent
SAMPLE = re.compile(r"```python\n([^`]*)```\n\n!\[[^]]*\]\((.*)\)")
PANEL, CELL, GAP = 16, 9, 8


def rows_of(source: str, frames: int, seconds: float) -> list[bytes]:
    """What a sample shows every so many seconds, as a screen's RGB, with no current limit."""
    pixels, clock, players = MockPixels(), FakeClock(), list[Player]()

    def strip(pin: object, count: int) -> Strip:
        return Strip(pixels, count, budget_ma=None)

    def player(strip: Strip, animation: object) -> SimpleNamespace:
        players.append(Player(strip, animation, clock=clock, fps=None))  # type: ignore[arg-type]
        return SimpleNamespace(run=lambda: None)

    with (
        patch("ws28anim.pins.data_pin"),
        patch.multiple("ws28anim", Strip=strip, Player=player),
    ):
        exec(source, {})
    rows = []
    for _ in range(frames):
        players[0].update()
        light = (part for color in pixels.colors() for part in color)
        rows.append(bytes(round(255 * (part / 255) ** (1 / 2.2)) for part in light))
        clock.advance(seconds)
    return rows


def strip_picture(source: str) -> Image.Image:
    """A row for each moment, or one tall row if nothing moves."""
    rows = rows_of(source, 80, 0.05)
    image = Image.frombytes("RGB", (len(rows[0]) // 3, len(rows)), b"".join(rows))
    height = 2 * len(rows) if len(set(rows)) > 1 else 24
    return image.resize((image.width * 10, height), Image.Resampling.NEAREST)


def panel_picture(source: str) -> Image.Image:
    """Four moments side by side."""
    side = PANEL * CELL
    image = Image.new("RGB", (4 * side + 3 * GAP, side), "#181818")
    for moment, row in enumerate(rows_of(source, 4, 0.5)):
        for at in range(PANEL * PANEL):
            y, x = divmod(at, PANEL)
            x = PANEL - 1 - x if y % 2 else x  # The rows zigzag
            left, top = moment * (side + GAP) + x * CELL, y * CELL
            color = tuple(row[3 * at : 3 * at + 3])
            image.paste(color, (left, top, left + CELL - 1, top + CELL - 1))
    return image


if __name__ == "__main__":
    for source, name in SAMPLE.findall((DOCS / "own-effects.md").read_text(encoding="utf-8")):
        picture = panel_picture(source) if "Matrix" in source else strip_picture(source)
        picture.save(DOCS / name, optimize=True)
