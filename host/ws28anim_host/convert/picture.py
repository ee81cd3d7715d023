"""A GIF, PNG, WebP, BMP or JPEG, still or moving, as frames of one size and one pace."""

import struct
import warnings
from collections.abc import Iterator
from itertools import accumulate, pairwise, product
from pathlib import Path

from PIL import ExifTags, Image, ImageOps, ImageSequence, PngImagePlugin

from ws28anim._support.notice import notice
from ws28anim_host.convert.clips import Frames, check_size

MAX_PIXELS = 80_000_000
MAX_FRAMES = 10_000
MAX_PIXELS_IN_ALL = 2_000_000_000
DEFAULT_FPS = 10

_FEWEST_IN_A_SHEET = 3  # A picture twice the panel's height is more likely just a picture
_LONGEST_STEP_MS = 255
_TOLERANCE_MS = 10  # Less than a frame of the player's
_SHORTER = "shorten it, or use a smaller --panel"
_TOO_LARGE = (
    f"past the limit of {MAX_PIXELS:,} pixels in a frame, {MAX_PIXELS_IN_ALL:,} in all, or "
    f"{MAX_FRAMES:,} frames: make it smaller or shorter in a picture editor"
)

# Photoshop leaves a history of edits in a PNG that may pass Pillow's 1 MB for one text.
PngImagePlugin.MAX_TEXT_CHUNK = PngImagePlugin.MAX_TEXT_MEMORY

Size = tuple[int, int]


def read_picture(
    path: Path, size: Size, crop: bool, cut: str | None = None, fps: float | None = None
) -> Frames:
    """``cut`` makes frames of a still: it is "sheet", "rows" or "none". ``fps`` sets the pace."""
    pictures, times_ms = [], []
    channels = size[0] * size[1] * 3
    try:
        for whole, ms in _decoded(path):
            if ms and cut in ("sheet", "rows"):
                raise ValueError("it has frames of its own: leave out --frames")
            for frame in [whole] if ms else _cut_up(whole, size, cut or _guess(whole, size, crop)):
                pictures.append(_fitted(frame, size, crop).tobytes())
                times_ms.append(1000 / fps if fps else ms or 1000 / DEFAULT_FPS)
                check_size(len(pictures) * channels, _SHORTER)
    except MemoryError:
        fix = "make it smaller in a picture editor"
        raise ValueError(f"too large for this computer's memory: {fix}") from None
    step_ms, repeats = _even_steps(times_ms)
    check_size(sum(repeats) * channels, _SHORTER)
    data = b"".join(picture * times for picture, times in zip(pictures, repeats, strict=True))
    return Frames(data, channels, step_ms, size, f"{size[0]} x {size[1]}")


def _guess(still: Image.Image, size: Size, crop: bool) -> str:
    """A column or a row of pictures, each exactly the size of the panel, is a sheet."""
    across, down = still.width / size[0], still.height / size[1]
    count = max(across, down)
    if crop or min(across, down) != 1 or count % 1 or not _FEWEST_IN_A_SHEET <= count <= MAX_FRAMES:
        return "none"
    notice("clip", f"this looks like {count:.0f} frames in a line. For a still, add --frames none")
    return "sheet"


def _cut_up(still: Image.Image, size: Size, cut: str) -> Iterator[Image.Image]:
    width, height = size
    if cut == "none":
        yield still
        return
    if cut == "rows" and height > 1:
        raise ValueError(f"--frames rows is for a strip: give --panel {width * height}x1")
    if cut == "sheet" and (still.width % width or still.height % height):
        problem = f"{still.width} x {still.height} is not a whole number of {width} x {height}"
        raise ValueError(f"{problem} frames: give the size of one frame as --panel")
    step = still.width if cut == "rows" else width
    if still.width // step * (still.height // height) > MAX_FRAMES:
        raise ValueError(_TOO_LARGE)
    for y, x in product(range(0, still.height, height), range(0, still.width, step)):
        yield still.crop((x, y, x + step, y + height)).resize(size, Image.Resampling.BOX)


def _decoded(path: Path) -> Iterator[tuple[Image.Image, float]]:
    """Each frame, upright and on black, with its time in ms. A still's time is 0."""
    try:
        # Pillow warns of odd EXIF data, and of sizes that are refused here anyway.
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(path, formats=("GIF", "PNG", "WEBP", "BMP", "JPEG")) as image,
        ):
            # A phone's JPEG may hold more pictures, such as a depth map, which are not frames.
            count = 1 if image.format == "MPO" else getattr(image, "n_frames", 1)
            for at, frame in enumerate(ImageSequence.Iterator(image) if count > 1 else [image]):
                area = frame.width * frame.height  # A GIF may grow as it goes
                if area > MAX_PIXELS or area * count > MAX_PIXELS_IN_ALL or count > MAX_FRAMES:
                    raise Image.DecompressionBombError
                if count > 1 and not at and image.info.get("default_image"):
                    continue  # What a PNG shows in programs that cannot animate it
                frame.load()  # Only then does a WebP give its time
                ms = frame.info.get("duration", 0)
                ms = ms if ms > 10 else 100  # As web browsers do
                yield _on_black(frame), ms if count > 1 else 0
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
    """A large picture is copied only where it must be."""
    orientation = frame.getexif().get(ExifTags.Base.Orientation, 1)
    if orientation != 1:
        # Pillow rewrites the EXIF data as it turns a photo, and one odd entry would stop it.
        frame = frame.copy()
        frame.info = {key: frame.info[key] for key in ("transparency",) if key in frame.info}
        frame.getexif()[ExifTags.Base.Orientation] = orientation
        ImageOps.exif_transpose(frame, in_place=True)
    if frame.mode.startswith("I"):  # 16-bit grey, which convert() would clip
        frame = frame.point(lambda level: level / 257 + 0.5)
    if not frame.has_transparency_data:
        return frame if frame.mode == "RGB" else frame.convert("RGB")
    frame = frame if frame.mode == "RGBA" else frame.convert("RGBA")
    black = Image.new("RGB", frame.size)
    black.paste(frame, mask=frame)
    return black


def _fitted(frame: Image.Image, size: Size, crop: bool) -> Image.Image:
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


def _even_steps(times_ms: list[float]) -> tuple[int, list[int]]:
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
