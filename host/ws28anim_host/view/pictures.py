"""Renders a show as an animated GIF, or as a PNG of position against time."""

import io
from collections.abc import Iterator
from itertools import groupby

import numpy as np
from PIL import GifImagePlugin, Image, ImageChops, ImageFilter

from ws28anim_host.sim.events import SECOND, Event, Frame
from ws28anim_host.view.light import UNLIT, Bytes, visible
from ws28anim_host.view.shape import shape_of, stacked, wrap_width
from ws28anim_host.view.stage import Stage

_MARGIN = 1.0  # in distances between LEDs
_RADIUS = 0.4
_WIDEST_PITCH = 24
_DIVIDER = 64
_GLOW_PITCH = 6
_NEARLY_BLACK = 6
_WITHOUT_UNLIT = [max(0, level - UNLIT) for level in range(256)] * 3
_LONGEST_GIF_FRAME = 65_535


class Film:
    """The colour of every IC, sampled at a steady rate."""

    def __init__(self, stage: Stage, fps: float) -> None:
        self.stage = stage
        self.fps = fps
        self._samples: list[dict[str, Bytes]] = []

    def before(self, event: Event) -> None:
        """Call with each event before the stage takes it."""
        if isinstance(event, Frame):
            self.fill_to(event.time)

    def fill_to(self, time: int) -> None:
        # Each sample ends its interval, so that the first is not from before the first frame.
        missing = int(time * self.fps / SECOND + 1e-6) - len(self._samples)
        if missing > 0:
            self._samples += [self._sample()] * missing

    def finish(self, time: int) -> None:
        self.fill_to(time)
        self._samples = self._samples or [self._sample()]

    def __len__(self) -> int:
        return len(self._samples)

    def colors(self) -> Iterator[list[Bytes]]:
        """Yield each sample's chains. One that had not begun, or was shorter, is black."""
        for sample in self._samples:
            chains = [np.zeros((len(lit), 3), np.uint8) for lit in self.stage]
            for whole, name in zip(chains, self.stage.chains, strict=True):
                if name in sample:
                    whole[: len(sample[name])] = sample[name]
            yield chains

    def _sample(self) -> dict[str, Bytes]:
        return {name: lit.colors() for name, lit in self.stage.chains.items()}


def timeline_png(film: Film, width: int) -> bytes:
    """Position along the wire runs across and time runs down. Chains stand side by side."""
    divider = np.full((1, 3), _DIVIDER, np.uint8)
    rows = [
        np.concatenate([part for chain in chains for part in (divider, chain)][1:])
        for chains in film.colors()
    ]
    image = Image.fromarray(np.stack(rows))
    size = image.width * max(1, width // image.width), image.height
    file = io.BytesIO()
    image.resize(size, Image.Resampling.NEAREST).save(file, "PNG")
    return file.getvalue()


def glowing_frames(film: Film, width: int) -> Iterator[Image.Image]:
    """Yield a picture of the LEDs, in their shape, for each sample."""
    shapes = [shape_of(lit.chain, len(lit), wrap_width(len(lit)), 2) for lit in film.stage]
    points, (across, down) = stacked(shapes)
    pitch = min(_WIDEST_PITCH, width / (max(across, down * 4 / 3) + 2 * _MARGIN))
    pitch = int(pitch) if pitch >= 3 else max(pitch, 1)  # whole, so that every LED looks alike
    size = round((down + 2 * _MARGIN) * pitch), round((across + 2 * _MARGIN) * pitch)
    owner, cover = _discs((points + _MARGIN + 0.5) * pitch, max(_RADIUS * pitch, 0.75), size)
    shrink = max(1, int(pitch // _GLOW_PITCH))  # a blur needs no detail, and costs by the pixel
    mask = Image.fromarray(cover)
    black = Image.new("RGB", mask.size)
    shown, picture = None, black
    for chains in film.colors():
        colors = np.zeros((len(points), 4), np.uint8)  # padded, so that a colour moves as one word
        drawn = [each[shape.ics] for each, shape in zip(chains, shapes, strict=True)]
        colors[:, :3] = visible(np.concatenate(drawn))
        if shown is None or (colors != shown).any():
            flat = Image.frombytes(
                "RGB", mask.size, colors.view(np.uint32).take(owner), "raw", "RGBX"
            )
            discs = Image.composite(flat, black, mask)
            glow = discs.reduce(shrink).point(_WITHOUT_UNLIT)
            glow = glow.filter(ImageFilter.GaussianBlur(pitch * 0.45 / shrink))
            glow = glow.resize(mask.size, Image.Resampling.BILINEAR)
            picture = _paletted(ImageChops.lighter(discs, glow))
        shown = colors
        yield picture


def animated_gif(frames: Iterator[Image.Image], fps: float) -> bytes:
    """Encode each picture as it comes: ``Image.save`` would hold them all in memory."""
    parts: list[bytes] = []
    count = written = 0
    for _, same in groupby(frames, id):
        picture, *others = same
        count += 1 + len(others)
        parts = parts or GifImagePlugin.getheader(picture.copy(), info={"loop": 0})[0]
        # A GIF counts hundredths of a second. Rounding the ends, not the lengths, keeps the speed.
        while (length := min(round(count * 100 / fps) - written, _LONGEST_GIF_FRAME)) > 0:
            parts += GifImagePlugin.getdata(picture, duration=length * 10, include_color_table=True)
            written += length
    return b"".join(parts) + b";"


def _paletted(picture: Image.Image) -> Image.Image:
    """Quantizing averages the background with the faintest glow, which would make it flicker."""
    picture = picture.quantize(256, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
    palette = np.array(picture.getpalette(), np.uint8).reshape(-1, 3)
    palette[palette.max(axis=1) < _NEARLY_BLACK] = 0
    picture.putpalette(palette.tobytes())
    return picture


def _discs(centers: np.ndarray, radius: float, size: tuple[int, int]) -> tuple[np.ndarray, ...]:
    """For each picture element, which LED it shows and how fully, from 0 to 255."""
    owner, cover = np.zeros(size, np.intp), np.zeros(size)
    for index, (x, y) in enumerate(centers):
        top, left = max(0, int(y - radius - 1)), max(0, int(x - radius - 1))
        area = np.s_[
            top : min(size[0], int(y + radius + 2)), left : min(size[1], int(x + radius + 2))
        ]
        rows, columns = np.ogrid[area]
        share = np.clip(radius + 0.5 - np.hypot(columns + 0.5 - x, rows + 0.5 - y), 0, 1)
        owner[area][share > cover[area]] = index
        cover[area] = np.maximum(cover[area], share)
    return owner, (cover * 255).astype(np.uint8)
