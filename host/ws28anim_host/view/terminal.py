"""Draws the LEDs and a current meter in the terminal."""

import math
import time
from collections.abc import Iterator
from contextlib import ExitStack
from functools import lru_cache

import numpy as np
from rich.color import Color
from rich.console import Console, ConsoleOptions
from rich.live import Live
from rich.segment import Segment
from rich.style import Style
from rich.text import Text

from ws28anim_host.sim.events import SECOND, Ended, Printed, Settings, Tick
from ws28anim_host.sim.session import Session
from ws28anim_host.view.keys import Keyboard, legend
from ws28anim_host.view.light import Bytes, visible
from ws28anim_host.view.recording import Recording
from ws28anim_host.view.shape import Shape, shape_of
from ws28anim_host.view.stage import LitChain, supply_name, title
from ws28anim_host.view.summary import notes

_REDRAW_SECONDS = 1 / 40
_METER_CELLS = 20


def play(settings: Settings, recording: Recording, console: Console) -> None:
    """Draw the show in real time until it ends."""
    screen, keyboard = Screen(recording), Keyboard()
    live = Live(screen, console=console, auto_refresh=False)
    pending, drawn_at, noted = "", 0.0, set[str]()

    def read_line() -> str | None:
        nonlocal live, pending
        live.stop()
        keyboard.release()
        prompt, pending = pending, ""
        try:
            return input(prompt)
        except EOFError:
            return None
        finally:
            # The old one would move up over its last picture, and so erase the question.
            live = stack.enter_context(Live(screen, console=console, auto_refresh=False))

    with Session(settings, read_line) as session, ExitStack() as stack:
        stack.enter_context(live)
        stack.callback(keyboard.release)
        for event in session:
            recording.take(event)
            if isinstance(event, Printed):
                *lines, pending = (pending + event.text).split("\n")
                for line in lines:
                    console.print(Text(line))
            elif isinstance(event, Tick) and time.monotonic() - drawn_at >= _REDRAW_SECONDS:
                for change in keyboard.changes(recording):
                    session.change(change)
                for note in notes(recording):
                    if note not in noted:
                        noted.add(note)
                        console.print(Text(f"Note: {note}", "yellow"))
                live.refresh()
                drawn_at = time.monotonic()  # after it, so that a slow terminal only drops frames
            elif isinstance(event, Ended) and pending:
                console.print(Text(pending))


class Screen:
    """The stage, as something that rich can draw."""

    def __init__(self, recording: Recording) -> None:
        self._recording = recording
        self._shapes: dict[str, tuple[object, Shape, bool]] = {}

    def __rich_console__(
        self, console: Console, options: ConsoleOptions
    ) -> Iterator[Segment | Text]:
        stage = self._recording.stage
        keys = legend(self._recording)
        spare = options.size.height - 2 - len(keys) - len(stage.chains) - len(stage.supplies())
        room = options.max_width, max(1, spare // max(1, len(stage.chains)))
        for lit in stage:
            yield Text(title(lit.chain), "bold", no_wrap=True)
            shape, roomy = self._shape(lit, room)
            colors = visible(lit.colors()[shape.ics])
            if roomy:
                yield from _dots(shape, colors, "o " if options.ascii_only else "● ")
            else:
                yield from _half_blocks(shape, colors, room, " " if options.ascii_only else "▀")
        for group in stage.supplies():
            yield _meter(group, "#-" if options.ascii_only else "█░")
        for line in keys:
            yield Text(line, no_wrap=True)
        yield Text(f"{self._recording.time / SECOND:.1f} s, simulated. Ctrl-C stops.", "dim")

    def _shape(self, lit: LitChain, room: tuple[int, int]) -> tuple[Shape, bool]:
        """Return the chain's shape, and whether there is room for two columns an LED."""
        key = self._recording.stage.version, room
        if self._shapes.get(lit.chain.name, (None,))[0] != key:
            shape = shape_of(lit.chain, len(lit), max(1, room[0] // 2))
            roomy = shape.size[0] * 2 <= room[0] and shape.size[1] <= room[1]
            # Rows too long for the screen shrink to fit, so give them the screen's proportions.
            across = max(room[0], math.ceil((len(lit) * room[0] / (2 * room[1])) ** 0.5))
            shape = shape if roomy else shape_of(lit.chain, len(lit), across)
            self._shapes[lit.chain.name] = key, shape, roomy
        return self._shapes[lit.chain.name][1:]


def _dots(shape: Shape, colors: Bytes, dot: str) -> Iterator[Segment]:
    cells = np.rint(shape.points * (2, 1)).astype(int)
    width, height = cells.max(axis=0, initial=0) + (2, 1)
    blank = Segment(" ", _style((0, 0, 0), (0, 0, 0)))
    rows = [[blank] * width for _ in range(height)]
    for (x, y), color in zip(cells.tolist(), colors.tolist(), strict=True):
        rows[y][x] = Segment(dot[0], _style(tuple(color), (0, 0, 0)))
    for row in rows:
        yield from row
        yield Segment.line()


def _half_blocks(
    shape: Shape, colors: Bytes, room: tuple[int, int], block: str
) -> Iterator[Segment]:
    """Two LEDs a character. If that is still too many, each cell shows its brightest."""
    scale = min(1, room[0] / shape.size[0], room[1] * 2 / shape.size[1])
    x, y = (shape.points * scale + 0.5 * scale).astype(int).T
    grid = np.zeros((y.max(initial=0) // 2 * 2 + 2, x.max(initial=0) + 1, 3), np.uint8)
    dimmest_first = np.argsort(colors.sum(axis=1))
    grid[y[dimmest_first], x[dimmest_first]] = colors[dimmest_first]
    for upper, lower in zip(grid[::2].tolist(), grid[1::2].tolist(), strict=True):
        for top, bottom in zip(upper, lower, strict=True):
            yield Segment(block, _style(tuple(top), tuple(bottom)))
        yield Segment.line()


@lru_cache(maxsize=16_384)
def _style(front: tuple[int, ...], back: tuple[int, ...]) -> Style:
    return Style(color=Color.from_rgb(*front), bgcolor=Color.from_rgb(*back))


def _meter(group: list[LitChain], cells: str) -> Text:
    milliamps, budget = sum(lit.milliamps for lit in group), group[0].chain.budget_ma
    watts = sum(lit.milliamps * lit.chain.volts for lit in group) / 1000
    limit = min(lit.limit for lit in group)
    worst = sum(lit.worst_ma for lit in group)
    share = milliamps / (budget or worst or 1)
    filled = min(round(share * _METER_CELLS), _METER_CELLS)
    color = "red" if share > 1.001 else "yellow" if limit < 1 else "green"
    return Text.assemble(
        (cells[0] * filled, color),
        (cells[1] * (_METER_CELLS - filled), "dim"),
        f" {milliamps:5.0f} mA",
        ", no budget" if budget is None else f" of {budget:.0f}",
        f", {watts:.1f} W on {supply_name(group)}",
        (f", dimmed to {limit:.0%}" if limit < 1 else "", "yellow"),
        no_wrap=True,
    )
