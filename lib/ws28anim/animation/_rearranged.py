"""Modifiers that move pixels. On a matrix they act on each row."""

from ws28anim._support.checks import MAX_PIXELS, whole
from ws28anim.animation._moved import Moved
from ws28anim.frame.ops import arrange

if False:
    from ws28anim._support.types import Callable, Plan, Run
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas


def reverse(width: int) -> "Plan":
    return width, [(0, 1, width - 1, -1, width)]


def mirror(width: int) -> "Plan":
    half = (width + 1) // 2
    return half, [(0, 1, 0, 1, half), (width - 1, -1, 0, 1, width - half)]


def repeater(times: int) -> "Callable[[int], Plan]":
    times = whole("times", times, 1, MAX_PIXELS)

    def repeat(width: int) -> "Plan":
        part = -(-width // times)
        if part < times:
            return part, [(at, part, at, 0, -(-(width - at) // part)) for at in range(part)]
        return part, [(at, 1, 0, 1, min(part, width - at)) for at in range(0, width, part)]

    return repeat


def grouper(size: int) -> "Callable[[int], Plan]":
    size = whole("size", size, 1, MAX_PIXELS)

    def group(width: int) -> "Plan":
        groups = -(-width // size)
        if size < groups:
            return groups, [(at, size, 0, 1, -(-(width - at) // size)) for at in range(size)]
        starts = range(0, width, size)
        return groups, [(at, 1, at // size, 0, min(size, width - at)) for at in starts]

    return group


class Rearranged(Moved):
    def __init__(self, animation: "Animation", plan: "Callable[[int], Plan]") -> None:
        super().__init__(animation)
        self._plan = plan

    def _mover(self, canvas: "Canvas") -> "tuple[Canvas, Callable[[], None]]":
        width, row_runs = self._plan(canvas.width)
        source = canvas.blank(width * canvas.height)
        source.width, source.height = width, canvas.height
        runs: list[Run] = [
            (start + row * canvas.width, step, origin + row * width, origin_step, count)
            for row in range(canvas.height)
            for start, step, origin, origin_step, count in row_runs
        ]
        return source, arrange.mover(canvas, source, runs)
