"""Pictures and descriptions of the effects."""

import inspect
import io
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from PIL import Image

from ws28anim import Player, Strip, effects
from ws28anim.layout import Matrix
from ws28anim.palette import Palette
from ws28anim.testing import FakeClock, MockOutput
from ws28anim_host.view.light import Bytes, to_screen

FPS = 30
_SIDE = 16
_SEED = 1
_SECONDS = 8
_LONGEST = 30


@dataclass(frozen=True)
class Entry:
    """One effect. The texts have ``code`` in double backquotes, as docstrings do."""

    name: str
    signature: str
    summary: str
    examples: str
    details: str
    flashing: str
    seconds: float
    timeline: Image.Image
    matrix: Image.Image | None


def names() -> list[str]:
    return sorted(effects.__getattr__("__all__"))


def build(name: str, color: str | Palette | None, **options: object) -> Any:
    """Make an effect that comes out the same each time."""
    kind = getattr(effects, name)
    parameters = inspect.signature(kind).parameters
    if "seed" in parameters:
        options["seed"] = _SEED
    if color and "color" in parameters:
        options["color"] = color
    return kind(**options)


def seconds_to_show(effect: Any, least: float) -> float:
    period: float = effect.period() if callable(effect.period) else effect.period
    return min(max(period, least), _LONGEST)


def entry(
    name: str, count: int, color: str | Palette | None = None, seconds: float | None = None
) -> Entry:
    kind, effect = getattr(effects, name), build(name, color)
    parameters = inspect.signature(kind).parameters
    seconds = seconds or seconds_to_show(effect, _SECONDS)
    summary, _, rest = (inspect.getdoc(kind) or "").partition("::\n\n")
    examples, _, details = rest.partition("\n\n")
    details, flashing, *_ = [*re.split(r"([^.]*\bflashes\b.*)", " ".join(details.split())), ""]
    bare = [each.replace(annotation=inspect.Parameter.empty) for each in parameters.values()]
    return Entry(
        name,
        name + str(inspect.Signature(bare)).replace("'", '"'),
        " ".join(summary.split()) + ".",
        inspect.cleandoc("\n" + examples),
        details.strip(),
        flashing.strip(),
        seconds,
        Image.fromarray(film(effect, count, max(round(seconds * FPS), 1), FPS)),
        _contact_sheet(effect) if effect._planar else None,
    )


def film(animation: Any, count: int, frames: int, fps: float) -> Bytes:
    wire, clock = MockOutput(), FakeClock()
    player = Player(Strip(wire, count, order="RGB", budget_ma=None), animation, clock=clock)
    for _ in range(frames):
        player.update()
        clock.advance(1 / fps)
    duty = np.frombuffer(b"".join(wire.frames), np.uint8) / 255
    return to_screen(duty).reshape(frames, count, 3)


def _contact_sheet(effect: Any) -> Image.Image:
    """Five frames of a matrix side by side, from just after the start."""
    frames = film(effect.on(Matrix(_SIDE, _SIDE, serpentine=False)), _SIDE**2, 8, 2.5)[3:]
    panels = frames.reshape(-1, _SIDE, _SIDE, 3)
    spaced = np.pad(panels, ((0, 0), (0, 0), (0, 1), (0, 0)), constant_values=48)
    return Image.fromarray(np.concatenate(spaced, axis=1)[:, :-1])


def png(picture: Image.Image) -> bytes:
    file = io.BytesIO()
    picture.save(file, "PNG", optimize=True)
    return file.getvalue()
