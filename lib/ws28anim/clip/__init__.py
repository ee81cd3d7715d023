"""Pictures and recordings, played from the drive a frame at a time."""

from ws28anim._support.checks import bad_value
from ws28anim._support.notice import notice
from ws28anim.animation import Animation
from ws28anim.animation.timing import LONGEST_MS
from ws28anim.clip.reading import playable_header, reader
from ws28anim.frame.convert import converter

if False:
    from ws28anim._support.types import Any, Draw
    from ws28anim.frame.canvas import Canvas


class Clip(Animation):
    """Plays a file from ``ws28anim convert``, or an uncompressed .fseq from xLights::

        Clip("heart.fseq").on(Matrix(16, 16))

    :param loop: Whether it plays for ever, or once and then ends.
    :param channels: 4 if the xLights model has RGBW pixels.
    """

    _planar = True

    def __init__(self, path: "Any", *, loop: bool = True, channels: int = 3) -> None:
        if loop not in (True, False):
            raise bad_value("loop", loop, "use True or False. A Playlist has times= to count")
        if channels not in (3, 4):
            raise bad_value("channels", channels, "use 3 for RGB or 4 for RGBW")
        self._path = str(path)
        self._header = playable_header(self._path)
        self._channels = 3 if self._header.size else int(channels)
        self._finite = not loop
        self._length_ms = self._header.frames * self._header.step_ms

    def _duration_ms(self) -> int | None:
        return self._length_ms if self._finite else None

    def _start(self, canvas: "Canvas") -> "Draw":
        header, length_ms = self._header, self._length_ms
        width, height, corner = self._place(canvas)
        picture = canvas.blank(width * height)
        stored = canvas.blank(width * height, self._channels).data
        read = reader(self._path, header, stored, not self._finite)
        convert = converter(picture, self._channels, canvas.ink.gamma)
        row_size = width * picture.channels
        now_ms, shown = 0, -1

        def draw(elapsed_ms: int) -> int | None:
            nonlocal now_ms, shown
            now_ms += elapsed_ms
            now_ms = min(now_ms, LONGEST_MS) if self._finite else now_ms % length_ms
            frame = min(now_ms // header.step_ms, header.frames - 1)
            if frame != shown:
                shown = frame
                if read(frame):
                    convert(stored)
            if picture.count == canvas.count:
                canvas.data[:] = picture.data
            else:
                canvas.clear()
                for row in range(height):
                    pixels = picture.data[row * row_size : (row + 1) * row_size]
                    canvas.stamp(pixels, corner + row * canvas.width)
            return now_ms - length_ms if now_ms >= length_ms else None

        return draw

    def _place(self, canvas: "Canvas") -> tuple[int, int, int]:
        """The width and height to draw, and the pixel at their top left."""
        if not self._header.size:
            count = -(-self._header.channels // self._channels)
            if count > canvas.count + 1:  # xLights pads a frame to a multiple of 4 channels
                problem = f"{self._path} has {count} pixels, and only the first {canvas.count} play"
                notice("ignored", problem + ": choose them with ws28anim convert --range")
            return min(count, canvas.count), 1, 0
        width, height = self._header.size
        if width > canvas.width or height > canvas.height:
            fix = f"convert it with --panel {canvas.width}x{canvas.height}"
            if canvas.height == 1 < height:
                fix = f"add .on(Matrix({width}, {height})), or {fix}"
            raise ValueError(
                f"{self._path} is {width} x {height}, too large for these "
                + f"{canvas.width} x {canvas.height} pixels: {fix}"
            )
        left, top = (canvas.width - width) // 2, (canvas.height - height) // 2
        return width, height, top * canvas.width + left
