"""Noise, made in the cheapest way that its coordinates allow. ``_lattice`` draws it."""

from ws28anim.animation.chance import Dice, scramble, shared
from ws28anim.formula._algebra import Sum, ease, scale, weighted, wrapped_field
from ws28anim.formula._lattice import CELL, CELLS, renderer, single
from ws28anim.formula._numbers import call, cycle, times
from ws28anim.formula._per_pixel import wrapped
from ws28anim.formula._places import INDEX, is_regular, place
from ws28anim.formula._plan import LIVE, PLAIN, TIME, Node, PerPixel, moves
from ws28anim.formula._rows import PER_LEVEL

if False:
    from ws28anim._support.types import Any, Sequence
    from ws28anim.formula._algebra import Value
    from ws28anim.formula._program import Inputs, Program, Step
    from ws28anim.formula._rows import Row

_GENTLEST = 1 / 16  # With fewer cells than this across it, a canvas is not worth sliding


def noise_of(coordinates: "Sequence[Value]", seed: int, by_pixel: bool) -> "Value":
    """``by_pixel`` gives each pixel a noise of its own."""
    sums = [scale(each, 1 / CELLS) for each in coordinates if isinstance(each, Sum)]
    common = [cycle(times(each, 1 / CELLS)) for each in coordinates if not isinstance(each, Sum)]
    if not sums and not by_pixel:
        return call(_single, seed, *common)
    index = INDEX if by_pixel else None
    if common:
        common.sort(key=moves)
        book = Node(_Book, seed, index, *_rows(sums + common[:-1]), flags=LIVE)
        return weighted(Node(_morphing, book, common[-1], flags=PLAIN))
    sliders = [each for each in sums if moves(each.offset)]
    if len(sliders) == 1 and all(each.is_still() for each in sums):
        slider, others = sliders[0], [each for each in sums if each is not sliders[0]]
        book = Node(_Book, seed, index, *_rows([Sum(0, slider.terms)] + others), flags=LIVE)
        axis = None if by_pixel else _axis(slider, others)
        return weighted(Node(_sliding, book, cycle(slider.offset), slider.terms[0][0], axis))
    field = PerPixel(_direct, seed, index, *_rows(sums))
    field.grain = 255
    return weighted(field)


def _single(seed: int, *turns: float) -> float:
    return single(shared(seed), *turns)


def _rows(coordinates: "Sequence[Value]") -> "list[Node]":
    return [PerPixel(_coordinate, *wrapped_field(each).inputs) for each in coordinates]


def _coordinate(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    return wrapped(program, flags & ~TIME, inputs)  # Always precise, as a cell is only 256 words


def _axis(slider: Sum, others: "list[Sum]") -> "str | None":
    """The name of the one place that a coordinate follows, if the others are at right angles."""
    names: list[Any] = []
    for coordinate in [slider] + others:
        names += [field.start is place and field.inputs[0] for _, field in coordinate.terms]
    square = all(name in ("x", "y", "z") for name in names) and names[0] not in names[1:]
    return names[0] if square and len(slider.terms) == 1 else None


def _direct(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """Noise that is drawn afresh whenever a coordinate changes."""
    row = program.bench(flags).take(fine=False)
    render = renderer(row.bench, len(inputs) - 2)

    def step(seed: int, index: "Row | None", *coordinates: "Row") -> "Row":
        row.load(render(scramble(shared(seed), 0), index, coordinates, 0).high)
        row.times(PER_LEVEL)
        return row

    return step


class _Book:
    """Two pages of noise side by side, each the size of the canvas, kept while they serve."""

    def __init__(self, program: "Program", flags: int, inputs: "Inputs") -> None:
        bench = program.bench(flags)
        self.size = 2 * bench.count
        self._data = program.canvas.store.take(2 * self.size)
        self._pages = self._data[: self.size], self._data[self.size :]
        self._blend: list[Any] = [None] * 4
        self._render = renderer(bench, len(inputs) - 2)

    def __call__(self, seed: int, *rows: "Row") -> "_Book":
        self._seed, self._rows = shared(seed), rows
        self.open_at: Any = None  # For the reader to note what it asked for
        self._shown: list[Any] = [None, None]
        return self

    def blend(self, first: int, second: int, mixed: float) -> "list[Any]":
        """Two windows on the pages, by the bytes that they start at, and the second's fraction."""
        blend, data, size = self._blend, self._data, self.size
        blend[0], blend[1] = data[first : first + size], 1 - mixed
        blend[2], blend[3] = data[second : second + size], mixed
        return blend

    def show(self, *wanted: tuple[int, int]) -> None:
        """Fill one page or both. Each is known by a cell of time, and by how far it has slid."""
        shown = self._shown
        for at in (1, 0) if wanted[1:] == (shown[0],) else range(len(wanted)):
            if wanted[at] == shown[1 - at]:
                self._pages[at][:] = self._pages[1 - at]
            elif wanted[at] != shown[at]:
                key, shift = scramble(self._seed, wanted[at][0] % CELLS), wanted[at][1]
                noise = self._render(key, self._rows[0], self._rows[1:], shift)
                noise.bench.spare.load(noise.high)
                self._pages[at][:] = noise.bench.spare.data
            shown[at] = wanted[at]


def _morphing(book: _Book, turn: float) -> "Any":
    """Noise with a coordinate common to all pixels, such as time: a fade from page to page."""
    cell, after = int(turn * CELLS), ease(turn * CELLS % 1)
    if cell != book.open_at:
        if after:
            book.show((cell, 0), (cell + 1, 0))
            book.open_at = cell
        else:
            book.show((cell, 0))
            book.open_at = None
    return book.blend(0, book.size, after)


def _sliding(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """Noise that slides along a strip or up a grid: a window that glides over the two pages."""
    canvas, whole = program.canvas, program.whole
    along, steps = ("x", canvas.width) if whole.height == 1 else ("y", canvas.height)
    stride = 2 * canvas.count // steps if inputs[-1] == along and is_regular(whole) else 0
    share = canvas.count / whole.count
    # Pages count from the first frame, which then needs only one. Boards in step differ in that.
    origin = 0.0 if Dice.in_step else None

    def step(book: _Book, turn: float, slope: float, axis: object) -> "Any":
        nonlocal origin
        if origin is None:
            origin = turn
        if turn == origin or not stride or abs(slope) < _GENTLEST / CELLS:
            book.show((0, int(turn * CELLS * CELL)))
            book.open_at = None
            return book.blend(0, 0, 0)
        slope *= share
        pages = (turn - origin) / slope
        page = pages // 1
        if page != book.open_at:
            book.show(*[(0, int((origin + (page + at) * slope) * CELLS * CELL)) for at in (0, 1)])
            book.open_at = page
        moved = (pages - page) * steps
        whole = int(moved) if moved < steps else steps - 1
        return book.blend(whole * stride, (whole + 1) * stride, moved - whole)

    return step
