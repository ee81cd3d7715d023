"""Pictures and descriptions of the effects."""

import inspect
import io
import re
from array import array
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from PIL import Image

from ws28anim import Player, Strip, effects, sound
from ws28anim.layout import Matrix
from ws28anim.palette import Palette
from ws28anim.sound import Sound
from ws28anim.sound._input import Input, block_size
from ws28anim.testing import FakeClock, MockOutput
from ws28anim_host.view.light import Bytes, to_screen

FPS = 30
_SIDE = 16
_SEED = 1
_SECONDS = 8
_LONGEST = 30


class _Music(Input):
    """A bass drum twice a second, under a rising tune and a cymbal, for effects to follow."""

    def __init__(self) -> None:
        self._heard, self._due = 0, 0.0
        self._noise = np.random.default_rng(_SEED)

    def _read(self, elapsed_ms: float) -> Iterator[Any]:
        count = block_size(self._rate)
        self._due += elapsed_ms * self._rate / 1000
        while self._heard + count <= self._due:
            seconds = (self._heard + np.arange(count)) / self._rate
            self._heard += count
            drum = np.sin(2 * np.pi * 70 * seconds) * np.exp(-12 * (seconds % 0.5))
            tune = np.sin(2 * np.pi * 220 * 2 ** (seconds // 0.25 % 8 / 2) * seconds)
            cymbal = self._noise.uniform(-1, 1, count) * np.exp(-30 * ((seconds + 0.25) % 0.5))
            samples = 20_000 * drum + 4000 * tune * np.exp(-6 * (seconds % 0.25)) + 5000 * cymbal
            yield array("h", samples.astype(int).tolist()), 1000 * count / self._rate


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
    is_planar: bool
    _count: int
    _build: Callable[[], tuple[Any, Sound | None]]

    @cached_property
    def timeline(self) -> Image.Image:
        frames = max(round(self.seconds * FPS), 1)
        return Image.fromarray(film(*self._build(), self._count, frames, FPS))

    @cached_property
    def matrix(self) -> Image.Image | None:
        return _contact_sheet(*self._build()) if self.is_planar else None


def names() -> list[str]:
    """Of the effects that need no sound."""
    return sorted(effects.__getattr__("__all__"))


def parameters_of(name: str) -> dict[str, inspect.Parameter]:
    return dict(inspect.signature(_kind(name)).parameters)


def _kind(name: str) -> Any:
    return getattr(effects, name, None) or getattr(sound, name)


def build(name: str, color: str | Palette | None, **options: object) -> tuple[Any, Sound | None]:
    """Make an effect that comes out the same each time, and any sound that it follows."""
    parameters, music = parameters_of(name), None
    if "seed" in parameters:
        options["seed"] = _SEED
    if "sound" in parameters:
        options["sound"] = music = Sound(_Music())
    if color and "color" in parameters:
        options["color"] = color
    return _kind(name)(**options), music


def entry(
    name: str,
    count: int,
    color: str | Palette | None = None,
    seconds: float | None = None,
    **options: object,
) -> Entry:
    """Unless it is given ``seconds``, it shows at least one period of the usual effect."""
    effect = build(name, color)[0]
    period: float = effect.period() if callable(effect.period) else effect.period
    summary, _, rest = (inspect.getdoc(_kind(name)) or "").partition("::\n\n")
    examples, _, details = rest.partition("\n\n")
    details, flashing, *_ = [*re.split(r"([^.]*\bflashes\b.*)", " ".join(details.split())), ""]
    bare = [each.replace(annotation=each.empty) for each in parameters_of(name).values()]
    return Entry(
        name,
        name + str(inspect.Signature(bare)).replace("'", '"'),
        " ".join(summary.split()) + ".",
        inspect.cleandoc("\n" + examples),
        details.strip(),
        flashing.strip(),
        seconds or min(max(period, _SECONDS), _LONGEST),
        effect._planar,
        count,
        lambda: build(name, color, **options),
    )


def film(animation: Any, music: Sound | None, count: int, frames: int, fps: float) -> Bytes:
    wire, clock = MockOutput(), FakeClock()
    player = Player(Strip(wire, count, order="RGB", budget_ma=None), animation, clock=clock)
    if music:
        player.listen(music)
    for _ in range(frames):
        player.update()
        clock.advance(1 / fps)
    duty = np.frombuffer(b"".join(wire.frames), np.uint8) / 255
    return to_screen(duty).reshape(frames, count, 3)


def _contact_sheet(effect: Any, music: Sound | None) -> Image.Image:
    """Five frames of a matrix side by side, from just after the start."""
    frames = film(effect.on(Matrix(_SIDE, _SIDE, serpentine=False)), music, _SIDE**2, 8, 2.5)[3:]
    panels = frames.reshape(-1, _SIDE, _SIDE, 3)
    spaced = np.pad(panels, ((0, 0), (0, 0), (0, 1), (0, 0)), constant_values=48)
    return Image.fromarray(np.concatenate(spaced, axis=1)[:, :-1])


def png(picture: Image.Image) -> bytes:
    file = io.BytesIO()
    picture.save(file, "PNG", optimize=True)
    return file.getvalue()
