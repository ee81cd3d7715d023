"""Words that scroll or stand still."""

from ws28anim._support.checks import MAX_SECONDS, bad_choice, whole
from ws28anim.animation.timing import TURN
from ws28anim.effects._base import Remembering
from ws28anim.effects._page import Page
from ws28anim.frame.text import MAX_SIZE, halves, typeface

if False:
    from ws28anim._support.types import Any, Callable, Live, Paint
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors, Source

_LETTER = 6  # Columns in most letters, with the gap
_DIRECTIONS = ("left", "right", "up", "down")


class Text(Remembering):
    """Words that scroll across a matrix, or with ``speed=0`` stand still::

        Text("gold", text="Happy birthday!").on(Matrix(32, 8))
        Text("rainbow", text=lambda: f"{sensor.temperature:.0f}°C", speed=0).on(Matrix(32, 8))

    A letter passes in about a ``period``, and letters take a palette's colours in turn. With
    ``times`` it ends after that many passes. ``direction`` is left, right, up or down, and
    ``align`` is left, center or right. ``size`` multiplies the letters' size, and ``font`` is a
    BDF or PCF file. On a strip, each letter is a dash.
    """

    _planar = True

    def __init__(
        self,
        color: "LiveColors" = "rainbow",
        *,
        text: "str | Callable[[], object]" = "Hello!",
        direction: str = "left",
        align: str = "center",
        size: int | None = None,
        font: object = None,
        times: int | None = None,
        period: "Live" = 0.6,
        speed: "Live" = 1,
    ) -> None:
        if isinstance(color, str):
            _check_not_words(color)
        super().__init__(color, period, speed)
        self.text = text
        if direction not in _DIRECTIONS:
            raise bad_choice("direction", direction, _DIRECTIONS)
        halves(align)
        # Load it now: a bad file is an error, and later the show's buffers leave little room.
        typeface(font, 8, 1)
        size = size if size is None else whole("size", size, 1, MAX_SIZE)
        self._style = (direction, align, size, font)
        self.times = times if times is None else whole("times", times, 1, 1000)
        self._finite = times is not None

    def _recall(self, canvas: "Canvas") -> "Callable[[int, int], Any]":
        resting = self.speed == 0  # It then starts in view, and not just outside
        page = Page(canvas, resting, *self._style)
        if not callable(self.text):
            page.set(str(self.text))  # Now, so that a playlist's first frame of it is quick
        place = part = passes = 0
        over = None

        def step(turns: int, elapsed_ms: int) -> "Any":
            nonlocal place, part, passes, over, resting
            page.set(str(self.text() if callable(self.text) else self.text))
            if resting:
                place, resting = page.resting_place, not turns
            length, pace = page.journey, _LETTER * page.size
            part += turns % TURN * pace
            # Shorter words may have gone by already.
            place = min(place, length - 1) + turns // TURN * pace + part // TURN
            part %= TURN
            if over is not None:
                over = min(over + elapsed_ms, MAX_SECONDS * 1000)
            elif self.times:
                beyond = place - (self.times - passes) * length
                passes += place // length
                if beyond >= 0:
                    fraction = (beyond + part / TURN) / (turns / TURN * pace or 1)
                    over = int(elapsed_ms * min(fraction, 1))
            place %= length
            return page, place if over is None else 0, over

        return step

    def _ended_ms(self) -> int | None:
        return self._now[2]  # type: ignore[no-any-return]

    def _prepare(self, canvas: "Canvas", source: "Source") -> "Paint":
        pixels, picture, drawn = canvas.ink.pixels(source), canvas.blank(), None

        def paint(turns: int) -> None:
            nonlocal drawn
            page, place, _ = self._now
            if (page.words, place) != drawn:
                drawn = (page.words, place)
                picture.clear()
                page.draw(picture, place, pixels)
            canvas.data[:] = picture.data

        return paint


def _check_not_words(color: str) -> None:
    from ws28anim.frame.colors import parse_source

    try:
        parse_source(color)
    except ValueError as error:
        raise ValueError(f"{error} If these are the words to show, write Text(text={color!r})")
