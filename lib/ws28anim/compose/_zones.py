"""Animations side by side."""

from ws28anim._support.checks import MAX_PIXELS, bad_value, whole
from ws28anim.animation import Animation, fitted
from ws28anim.compose._together import last_to_end, longest

if False:
    from ws28anim._support.types import Any, Draw
    from ws28anim.frame.canvas import Canvas


class Zones(Animation):
    """Parts of one strip, each ``(pixels, animation)``, from the first pixel on::

        Zones((60, Fire()), (10, None), (30, Chase("red")))

    None leaves a part dark. Animations given with no length share the rest equally.
    The lengths must add up to the strip's.
    """

    _own_depth = 3

    def __init__(self, *zones: "Animation | tuple[int, Animation | None] | None") -> None:
        self._zones: list[tuple[int, Animation | None]] = []
        zone: Any
        for zone in zones:
            length = 0
            if isinstance(zone, tuple):
                if len(zone) != 2 or isinstance(zone[0], Animation):
                    raise bad_value("a zone", zone, "write it as (pixels, animation)")
                length, zone = whole("a zone's length", zone[0], 1, MAX_PIXELS), zone[1]
            self._zones.append((length, None if zone is None else self._hold(zone)))
        self._spatial = False  # It shares out rows
        self._animations = [animation for _, animation in self._zones if animation]
        if not self._animations:
            raise ValueError("Zones() is empty: give it animations, like Zones(Rainbow(), Comet())")

    def _duration_ms(self) -> int | None:
        return longest(self._animations)

    def _windows(self, canvas: "Canvas") -> "list[Canvas]":
        lengths = [length for length, _ in self._zones]
        sharers, rest = lengths.count(0), canvas.count - sum(lengths)
        if rest < sharers or (rest and not sharers):
            fix = f"add ({rest}, None) to leave the rest dark" if rest > sharers else "shorten them"
            raise ValueError(
                f"zones of {sum(lengths) + sharers} pixels do not fit {canvas.count}: {fix}"
            )
        windows, first = [], 0
        for length in lengths:
            if not length:
                length = -(-rest // sharers)
                rest, sharers = rest - length, sharers - 1
            window = canvas.window(first, length)
            if not (first % canvas.width or length % canvas.width):  # Whole rows of a matrix
                window.width, window.height = canvas.width, length // canvas.width
            windows.append(window)
            first += length
        return windows

    def _start(self, canvas: "Canvas") -> "Draw":
        parts, draws, dark = [], [], []
        for window, (_, animation) in zip(self._windows(canvas), self._zones):
            if animation:
                parts.append(window)
                draws.append(fitted(animation, window)._start(window))
            else:
                dark.append(window)
        running = [None] * len(draws)

        def draw(elapsed_ms: int) -> int | None:
            for window in dark:
                window.clear()
            overs = []
            for inner in draws:  # Not a comprehension, which would take a level of the stack
                overs.append(inner(elapsed_ms))
            if overs == running:
                return None
            ended = last_to_end(overs)
            for over, window in zip(overs, parts):
                if over is not None and over != ended:
                    window.clear()
            return ended

        return draw
