"""Pixels to draw on: ``Frame`` for users' effects, and behind it the library's ``Canvas``."""

if False:
    from ws28anim._support.types import Any, Color, Sequence
    from ws28anim.frame._pen import Pen
    from ws28anim.frame.canvas import Canvas
    from ws28anim.frame.sprite import Sprite
    from ws28anim.palette import Colors


class Frame:
    """A row or grid of pixels, as an ``Effect``'s ``draw`` receives it::

        frame.fill("navy")
        frame[3] = "orange"
        frame[2, 0] = "white"  # x, y on a matrix

    A colour is converted for the strip as it is set, so it may read back a little different.
    The drawing methods count from the top left, and drop whatever falls off an edge.
    """

    _pen: "Pen | None" = None

    def __init__(self, canvas: "Canvas") -> None:
        self._canvas = canvas
        self.width, self.height = canvas.width, canvas.height

    @property
    def elapsed(self) -> float | None:
        """The seconds since the last frame, while an ``Effect`` draws."""
        return self._canvas.elapsed

    def __len__(self) -> int:
        return self._canvas.count

    def __getitem__(self, index: "Any") -> "Any":
        from ws28anim.frame._indexing import get_pixels

        return get_pixels(self._canvas, index)

    def __setitem__(self, index: "Any", color: "Any") -> None:
        canvas = self._canvas
        if type(index) is int and 0 <= index < canvas.count:  # The usual case, with no import
            start = index * canvas.channels
            canvas.data[start : start + canvas.channels][:] = canvas.ink.pixel(color)
            return
        from ws28anim.frame._indexing import set_pixels

        set_pixels(canvas, index, color)

    def fill(self, color: "Color") -> None:
        """Set every pixel to one colour."""
        self._canvas.tile(self._canvas.ink.pixel(color))

    def dot(self, x: float, y: float, color: "Color") -> None:
        """Draw one pixel's worth of light, which may lie between pixels and so glides."""
        self._draw().dot(x, y, color)

    def line(self, x0: float, y0: float, x1: float, y1: float, color: "Color") -> None:
        """Draw a straight line from one pixel to another."""
        self._draw().line(x0, y0, x1, y1, color)

    def rect(
        self, x: float, y: float, width: float, height: float, color: "Color", *, fill: bool = False
    ) -> None:
        """Draw a rectangle from its top left corner."""
        self._draw().rect((x, y, width, height), color, fill)

    def circle(
        self, x: float, y: float, radius: float, color: "Color", *, fill: bool = False
    ) -> None:
        """Draw a circle round a pixel."""
        self._draw().circle(x, y, radius, color, fill)

    def gradient(
        self,
        x: float,
        y: float,
        width: float,
        height: float,
        colors: "Colors",
        *,
        vertical: bool = False,
    ) -> None:
        """Fill a rectangle with a palette, from left to right or from top to bottom."""
        self._draw().gradient((x, y, width, height), colors, vertical)

    def levels(self, values: "Sequence[float]", colors: "Colors", *, y: float = 0) -> None:
        """Colour a pixel from a palette for each value, 0 to 255, starting with row ``y``."""
        self._draw().levels(values, colors, y)

    def sprite(self, sprite: "Sprite", x: float, y: float) -> None:
        """Draw a ``Sprite`` from its top left corner."""
        self._draw().sprite(sprite, x, y)

    def text(
        self,
        text: object,
        x: float,
        y: float,
        color: "Color",
        *,
        align: str = "left",
        size: int = 1,
        font: object = None,
    ) -> int:
        """Write words or a number with its top at ``y``, and return its width in pixels."""
        pen = self._draw()  # The colour is read first, as a board's stack has no room for it later
        return pen.text(str(text), x, y, pen.pixel(color), align, size, font)

    def scroll(self, right: float, down: float = 0) -> None:
        """Move the picture, leaving black behind. Fractions of a pixel add up."""
        self._draw().scroll(right, down)

    def blur(self, amount: float = 0.5) -> None:
        """Spread this fraction of each pixel's light to its neighbours."""
        self._draw().blur(amount)

    def fade(self, seconds: float) -> None:
        """Dim the picture at the pace that takes full light to black in this time."""
        self._draw().fade(seconds, self.elapsed)

    def _draw(self) -> "Pen":
        if not self._pen:
            from ._pen import Pen

            self._pen = Pen(self._canvas)
        return self._pen
