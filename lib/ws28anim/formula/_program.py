"""Playing a plan as a spreadsheet would: a step runs only when one of its inputs has changed."""

from ws28anim._support.checks import MAX_SECONDS, read
from ws28anim.animation.timing import CYCLES, MAX_SPEED, TURN, cycler
from ws28anim.formula._plan import LIVE, PLAIN, SOURCE, TABLE, TIME
from ws28anim.formula._rows import Bench

if False:
    from ws28anim._support.types import Any, Buffer, Callable
    from ws28anim.formula._plan import Plan
    from ws28anim.frame.canvas import Canvas

    Step = Callable[..., Any]
    Inputs = list[Any]

TABLE_SIZE = 256
_PERIODS = 0x1FFFFFFF
_LONG_STEP_MS = 1000


class Program:
    """A plan on a canvas. Its steps read the time, ``periods`` + ``part``, from here."""

    periods, part = 0, 0.0
    new_palette: "Buffer | None" = None
    first = 0  # Where ``canvas``, the part that it works out, begins in the ``whole``

    def __init__(self, canvas: "Canvas", plan: "Plan") -> None:
        self.canvas = self.whole = canvas
        if canvas.seen:
            self.first, self.canvas = _seen_rows(canvas, *canvas.seen)
        self._benches: dict[int, Bench] = {}
        self._results: list[Any] = [None] * len(plan)
        self._stale, self._sources = bytearray(b"\1" * len(plan)), bytearray(len(plan))
        self._steps: list[tuple[int, Step, Inputs, list[Any]]] = []
        readers: list[Any] = [None] * len(plan)  # For each result, the inputs that it goes to
        for at in range(len(plan)):  # enumerate() would leave garbage, and this runs in mid-show
            entry = plan[at]
            flags, inputs = entry[1], list(entry[2:])
            for place in range(len(inputs)):
                if type(inputs[place]) is tuple:
                    origin = inputs[place][0]
                    inputs[place] = self._results[origin]
                    if readers[origin] is not None:
                        readers[origin].append((at, inputs, place))
            step = entry[0] if flags & PLAIN else entry[0](self, flags, inputs)
            if flags & (LIVE | TIME):
                readers[at], self._sources[at] = [], flags & SOURCE
                self._steps.append((at, step, inputs, readers[at]))
            else:
                self._results[at] = step(*inputs)
        self.result = self._results[-1]  # If nothing in the plan changes

    def bench(self, flags: int) -> Bench:
        """The work space for a node's rows."""
        count = TABLE_SIZE if flags & TABLE else self.canvas.count
        if count not in self._benches:
            self._benches[count] = Bench(self.canvas, count)
        return self._benches[count]

    def run(self, periods: int, part: float) -> None:
        self.periods, self.part = periods, part
        stale, results = self._stale, self._results
        for at, step, inputs, readers in self._steps:
            if stale[at]:
                result = step(*inputs)
                # A row is the same object each time, so only a number can be seen not to change.
                if result is not None and (type(result) is not float or result != results[at]):
                    results[at] = result
                    for reader, values, place in readers:
                        values[place], stale[reader] = result, True
        stale[:] = self._sources


def _seen_rows(canvas: "Canvas", first: int, count: int) -> "tuple[int, Canvas]":
    """Of a grid, whole rows."""
    row = canvas.width if canvas.height > 1 else 1
    start, end = first - first % row, first + count + -(first + count) % row
    part = canvas.window(start, end - start)
    if canvas.height > 1:
        part.width, part.height = row, part.count // row
    return start, part


def runner(program: Program, owner: "Any") -> "Callable[[int], None]":
    """Returns a function that runs a program after a step of time. t counts ``owner.period``."""
    advance = cycler(owner)

    def run(elapsed_ms: int) -> None:
        turns = advance(elapsed_ms)
        gained = (turns // TURN - program.periods) % CYCLES
        if elapsed_ms > _LONG_STEP_MS:  # The turns may have wrapped round, perhaps many times
            rate = read(owner.speed, 0, MAX_SPEED) / read(owner.period, 0.001, MAX_SECONDS)
            laps = (elapsed_ms / 1000 * rate - gained) / CYCLES
            gained += int((laps + 0.5) % (_PERIODS // CYCLES)) * CYCLES
        program.run((program.periods + gained) & _PERIODS, turns % TURN / TURN)

    return run
