"""Conway's Game of Life."""

from ws28anim.animation.chance import scramble
from ws28anim.animation.following import following
from ws28anim.animation.periodic import Periodic
from ws28anim.animation.timing import TURN
from ws28anim.frame.ops import arrange, blend
from ws28anim.frame.tables import glowing_table

if False:
    from ws28anim._support.types import DrawAt, Live
    from ws28anim.frame.canvas import Canvas
    from ws28anim.palette import LiveColors

_GAME = 64  # Generations, which is also the most that a stall can leave to catch up on
# By a cell's last two generations: empty, born, dead, and alive in both.
_LEVELS = (0, 255, 44, 150)


class Life(Periodic):
    """Conway's Game of Life: cells are born, live and die by how many neighbours they have::

        Life().on(Matrix(16, 16))
        Life("fire", period=1)

    A generation lasts a ``period``. A new game starts when one settles, and every 64 generations.
    A palette runs from the dead to the newborn. A strip has rules of its own, for cells in a row.
    """

    _planar = _follows_color = True

    def __init__(
        self,
        color: "LiveColors" = ("#3200c8", "#0078ff", "#00dc8c", "#e6ff96"),
        *,
        seed: int | None = None,
        period: "Live" = 0.4,
        speed: "Live" = 1,
    ) -> None:
        super().__init__(color, period, speed)
        self._use_seed(seed)

    def _prepare(self, canvas: "Canvas", _: None) -> "DrawAt":
        world, size, table = _World(canvas, self._seed), canvas.channels, canvas.blank(256)
        glow, gather = following(self, canvas, glowing_table), arrange.gatherer(canvas, table.data)

        def paint(turns: int) -> None:
            world.go_to(turns // TURN)
            colors = glow().data
            for history in range(8):  # Each cell fades from how it looked a generation ago
                old, new = _LEVELS[history >> 1], _LEVELS[history & 3]
                level = old + (new - old) * (turns % TURN) // TURN
                table.stamp(colors[level * size : (level + 1) * size], history)
            gather(world.history.data)

        return paint


class _World:
    """Cells whose edges join. ``history`` has a bit for each of a cell's last three generations."""

    _rules: "tuple[tuple[int, ...], ...]"

    def __init__(self, canvas: "Canvas", seed: int) -> None:
        count, width = canvas.count, canvas.width
        if canvas.height > 1:
            steps = [1, width - 1, width, width + 1]
            self._rules = ((3,), (2, 3))  # The neighbours that an empty cell needs, and a live one
        else:
            steps, self._rules = [1, 2], ((2, 3), (2, 4))
        self.history, self._crowds = canvas.blank(count, 1), canvas.blank(count, 1)
        # With the cells twice over, a window on them is every cell's neighbour on one side.
        self._cells = canvas.blank(2 * count, 1)
        steps += [-step for step in steps]
        self._sides = [self._cells.window(step % count, count) for step in steps]
        self._seed, self._generation, self._settled = seed, -1, True

    def go_to(self, generation: int) -> None:
        first = generation - generation % _GAME
        if not first <= self._generation <= generation:
            self.history.clear()
            self._generation, self._settled = first - 1, True
        while self._generation < generation:
            self._generation += 1
            if self._generation >= first + _GAME - 2:
                self._breed(((), ()))  # All die, so that the next game starts from black
            elif self._settled:
                self._sow()
            else:
                self._breed(self._rules)

    def _sow(self) -> None:
        cells, history, count = self._cells.data, self.history.data, self.history.count
        key = scramble(self._seed, self._generation)
        for at in range(count):
            cells[at] = 1 if at == key % count or scramble(key, at) < TURN // 3 else 0
            history[at] = history[at] << 1 & 7 | cells[at]
        self._settled = False

    def _breed(self, rules: "tuple[tuple[int, ...], ...]") -> None:
        cells, history, count = self._cells.data, self.history.data, self.history.count
        cells[count:] = cells[:count]
        self._crowds.clear()
        for side in self._sides:
            blend.add(self._crowds, side)
        settled = True
        for at, crowd in enumerate(self._crowds.data):
            cells[at] = alive = 1 if crowd in rules[cells[at]] else 0
            history[at] = past = history[at] << 1 & 7 | alive
            if past >> 2 != alive:  # A settled world is as it was two generations ago
                settled = False
        self._settled = settled
