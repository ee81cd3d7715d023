"""A GIF, PNG, BMP or JPEG, still or moving, as frames of one size and one pace."""

import struct
import warnings
from collections.abc import Iterator
from itertools import accumulate, pairwise
from pathlib import Path

from PIL import ExifTags, Image, ImageOps, ImageSequence

from ws28anim._support.notice import notice
from ws28anim_host.convert.clips import Frames, check_size

MAX_PIXELS = 80_000_000
MAX_FRAMES = 10_000
MAX_PIXELS_IN_ALL = 2_000_000_000

_LONGEST_STEP_MS = 255
_TOLERANCE_MS = 10  # Less than a frame of the player's
_SHORTER = "shorten it, or use a smaller --panel"
_TOO_LARGE = (
    f"past the limit of {MAX_PIXELS:,} pixels in a frame, {MAX_PIXELS_IN_ALL:,} in all, or "
    f"{MAX_FRAMES:,} frames: make it smaller or shorter in a picture editor"
)


def read_picture(path: Path, size: tuple[int, int], crop: bool) -> Frames:
    pictures, times_ms = [], []
    channels = size[0] * size[1] * 3
    for frame, ms in _decoded(path):
        pictures.append(_fitted(frame, size, crop).tobytes())
        times_ms.append(ms)
        check_size(len(pictures) * channels, _SHORTER)
    step_ms, repeats = _even_steps(times_ms)
    check_size(sum(repeats) * channels, _SHORTER)
    data = b"".join(picture * times for picture, times in zip(pictures, repeats, strict=True))
    return Frames(data, channels, step_ms, size, f"{size[0]} x {size[1]}")


def _decoded(path: Path) -> Iterator[tuple[Image.Image, int]]:
    """Each frame, upright and on black, with its time in ms."""
    try:
        # Pillow warns of odd EXIF data, and of sizes that are refused here anyway.
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(path, formats=("GIF", "PNG", "BMP", "JPEG")) as image,
        ):
            # A phone's JPEG may hold more pictures, such as a depth map, which are not frames.
            moves = image.format in ("GIF", "PNG") and getattr(image, "n_frames", 1) > 1
            pixels = 0
            for at, frame in enumerate(ImageSequence.Iterator(image) if moves else [image]):
                area = frame.width * frame.height
                pixels += area
                if area > MAX_PIXELS or pixels > MAX_PIXELS_IN_ALL or at >= MAX_FRAMES:
                    raise Image.DecompressionBombError
                if moves and not at and image.info.get("default_image"):
                    continue  # What a PNG shows in programs that cannot animate it
                ms = round(frame.info.get("duration", 0))
                yield _on_black(frame), ms if ms > 10 else 100  # As web browsers do
            if image.format == "GIF" and not _has_gif_ending(path):
                notice("clip", f"{path} may be cut short: if frames are missing, download it again")
    except Image.DecompressionBombError:
        raise ValueError(_TOO_LARGE) from None
    except (OSError, ValueError, SyntaxError, EOFError, IndexError, struct.error):
        raise ValueError("the picture is cut short or damaged: save or download it again") from None


def _has_gif_ending(path: Path) -> bool:
    """Pillow reads a GIF that stops between two frames as a shorter one."""
    with path.open("rb") as file:
        file.seek(max(path.stat().st_size - 512, 0))
        return file.read().rstrip(b"\0\r\n").endswith(b";")


def _on_black(frame: Image.Image) -> Image.Image:
    # Pillow rewrites the EXIF data as it turns a photo, and one odd entry would stop it.
    orientation = frame.getexif().get(ExifTags.Base.Orientation)
    frame = frame.copy()
    frame.info = {key: frame.info[key] for key in ("transparency",) if key in frame.info}
    frame.getexif()[ExifTags.Base.Orientation] = orientation
    frame = ImageOps.exif_transpose(frame)
    if frame.mode.startswith("I"):  # 16-bit grey, which convert() would clip
        frame = frame.point(lambda level: level / 257 + 0.5)
    frame = frame.convert("RGBA")
    black = Image.new("RGB", frame.size)
    black.paste(frame, mask=frame)
    return black


def _fitted(frame: Image.Image, size: tuple[int, int], crop: bool) -> Image.Image:
    """Each LED gets the average of the part of the picture that it covers."""
    if crop:
        return ImageOps.fit(frame, size, Image.Resampling.BOX)
    scale = min(size[0] / frame.width, size[1] / frame.height)
    if scale > 1:  # By a whole number, so that pixel art keeps its shape
        scale = int(scale)
    width, height = (max(round(side * scale), 1) for side in frame.size)
    panel = Image.new("RGB", size)
    corner = (size[0] - width) // 2, (size[1] - height) // 2
    panel.paste(frame.resize((width, height), Image.Resampling.BOX), corner)
    return panel


def _even_steps(times_ms: list[int]) -> tuple[int, list[int]]:
    """FSEQ has one time for all frames. Choose it, and how often to repeat each picture.

    The best makes the shortest file that shows every picture, each close to its right time.
    """
    changes = [0, *accumulate(times_ms)]
    choices = []
    for step_ms in range(_TOLERANCE_MS, _LONGEST_STEP_MS + 1):
        steps = [round(ms / step_ms) for ms in changes]
        error_ms = max(abs(step * step_ms - ms) for step, ms in zip(steps, changes, strict=True))
        repeats = [end - start for start, end in pairwise(steps)]
        if error_ms <= _TOLERANCE_MS and all(repeats):
            choices.append((steps[-1], error_ms, step_ms, repeats))
    return min(choices)[2:]
