"""Words that scroll or stand still."""

from ws28anim._support.checks import MAX_SECONDS, bad_choice, read, reading, whole
from ws28anim.animation.following import following, since
from ws28anim.animation.periodic import Periodic, check_brightest
from ws28anim.animation.timing import MAX_SPEED, SHORT_MS, TURN, cycler, shortened
from ws28anim.effects._page import Page
from ws28anim.frame.text import MAX_SIZE, halves, typeface

if False:
    from ws28anim._support.types import Callable, Draw, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors

_LETTER = 6  # Columns in most letters, with the gap
_DIRECTIONS = ("left", "right", "up", "down")


class Text(Periodic):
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

    def _start(self, canvas: "Canvas") -> "Draw":
        check_brightest(self, canvas)
        resting = self.speed == 0  # It then starts in view, and not just outside
        page = Page(canvas, resting, *self._style)
        if not callable(self.text):
            page.set(str(self.text))  # Now, so that a playlist's first frame of it is quick
        colors = following(self, canvas, lambda _, source: canvas.ink.pixels(source))
        advance, picture = cycler(self), canvas.blank()
        now = place = part = passes = 0
        over: int | None = None
        drawn = None

        def draw(elapsed_ms: int) -> int | None:
            nonlocal now, place, part, passes, over, resting, drawn
            if elapsed_ms > SHORT_MS:  # In parts of under CYCLES periods, as turns wrap there
                haste = max(30 / read(self.period, 0.001, MAX_SECONDS), 1)
                elapsed_ms = shortened(elapsed_ms, haste * read(self.speed, 0, MAX_SPEED), draw)
            before, now = now, advance(elapsed_ms)
            turns = since(before, now)
            page.set(str(reading(self.text) if callable(self.text) else self.text))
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
            showing = (page.words, place if over is None else 0, colors())
            if showing != drawn:
                drawn = showing
                picture.clear()
                page.draw(picture, showing[1], showing[2])
            canvas.data[:] = picture.data
            return over

        return draw


def _check_not_words(color: str) -> None:
    from ws28anim.frame.colors import parse_source

    try:
        parse_source(color)
    except ValueError as error:
        raise ValueError(f"{error} If these are the words to show, write Text(text={color!r})")
