"""Where the pixels are."""

from ws28anim.formula._numbers import Size
from ws28anim.formula._plan import EXACT, TABLE, Node, PerPixel
from ws28anim.formula._rows import FULL, PER_LEVEL, WORD

if False:
    from ws28anim.formula._program import Inputs, Program, Step
    from ws28anim.formula._rows import Row
    from ws28anim.frame.canvas import Canvas

_ROUNDING = 4  # The most words that scaling a row can lose


def is_regular(canvas: "Canvas") -> bool:
    """Whether the pixels are a plain row or grid."""
    return not canvas.places or canvas.places.is_grid


def _counting(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """Words that count up by a whole number."""
    row = program.bench(flags).take()

    def step(size: int) -> "Row":
        _number(row, 0 if flags & TABLE else program.first)
        row.times(size)
        return row

    return step


def _number(row: "Row", first: int) -> None:
    row.number_pixels()
    if first:
        row.add(first)


def _span(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """The first power of two that is not under the number of pixels, which scales exactly."""
    span = 1
    while span < program.whole.count:
        span *= 2
    return lambda inverted: WORD // span if inverted else span


INDEX = PerPixel(_counting, 1)
EVERY_LEVEL = PerPixel(_counting, PER_LEVEL, flags=TABLE)
SPAN = Size(_span, False, flags=EXACT)
INDEX_OVER_SPAN = PerPixel(_counting, Node(_span, True))
INDEX_OVER_SPAN.grain = SPAN


def place(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """Each pixel's x, y, z, angle, around or radius."""
    row, canvas = program.bench(flags).take(), program.whole

    def add_count(size: float, extra: int) -> None:
        _number(row.bench.other, program.first)
        row.add_row(row.bench.other, size)
        row.add(extra)

    def step(name: str) -> "Row":
        if name == "around" and is_regular(canvas):
            name = "angle"
        if not is_regular(canvas) or (canvas.height > 1 and name in ("angle", "radius")):
            _measure(row, canvas, name, program.first)
            return row
        row.clear()
        if name in ("x", "angle"):
            add_count(WORD / canvas.width, _ROUNDING)  # It wraps round after each line
        elif name == "y" and canvas.height > 1:  # (index / width - x) / height
            add_count(WORD / canvas.width, _ROUNDING)
            across = row.bench.other
            across.data[:] = row.data
            row.clear()
            row.add_row(across, -1 / canvas.height)
            add_count(WORD / canvas.count, 2 * _ROUNDING)
        elif name == "radius" and canvas.count > 1:
            add_count((FULL - 1) / (canvas.count - 1), -(FULL // 2))
            row.drop_sign()
        return row

    return step


def _measure(row: "Row", canvas: "Canvas", name: str, first: int) -> None:
    if canvas.places:
        words = memoryview(canvas.places.words(name))
    else:
        from ws28anim.layout.places import grid_points, measure

        words = canvas.store.take(2 * canvas.count) if canvas.seen else row.data
        measure(words, name, lambda: grid_points(canvas.width, canvas.height))
    row.data[:] = words[2 * first : 2 * first + len(row.data)]
