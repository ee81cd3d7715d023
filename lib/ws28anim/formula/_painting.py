"""The last steps of every formula: from its value and its light to a canvas of colour."""

import ws28anim.formula._algebra as algebra
import ws28anim.formula._per_pixel as per_pixel
from ws28anim.formula._numbers import cycle
from ws28anim.formula._places import EVERY_LEVEL
from ws28anim.formula._plan import (
    EXACT,
    LIVE,
    PLAIN,
    SOURCE,
    TABLE,
    Node,
    PerPixel,
    in_order,
    moves,
    plan_of,
)
from ws28anim.formula._program import TABLE_SIZE, Program
from ws28anim.formula._rows import Levels
from ws28anim.frame.ops import arrange, blend
from ws28anim.frame.store import Store

if False:
    from ws28anim._support.types import Any, Buffer
    from ws28anim.formula._algebra import Value
    from ws28anim.formula._plan import Plan
    from ws28anim.formula._program import Inputs, Step
    from ws28anim.frame.canvas import Canvas

_FOLDABLE = (
    per_pixel.clamped,
    per_pixel.wrapped,
    per_pixel.magnitude,
    per_pixel.product,
    per_pixel.curve,
)
_WIDEST_FOLD = 2  # A sum with a wider range than this needs more than 256 levels
_EVERY_FRAME = LIVE | SOURCE
_gamma_tables: dict[float, bytes] = {}


def gamma_table(gamma: float) -> bytes:
    """For each level, the light that looks that bright."""
    if gamma not in _gamma_tables:
        _gamma_tables[gamma] = per_pixel.table_of(lambda level: level**gamma)
    return _gamma_tables[gamma]


def as_light(brightness: "Value", gamma: float) -> "Value":
    """The fraction of the light that looks this bright."""
    brightness = algebra.clamp(brightness)
    if gamma == 1 or not isinstance(brightness, algebra.Sum):
        return algebra.power(brightness, gamma)
    return algebra.curve(brightness, gamma_table(gamma))


def colored(value: "Value", wrap: bool) -> Node:
    """A node that sets each pixel to the palette's colour for its value."""
    place, table = _folded(_place_in_palette(algebra.as_sum(value), wrap))
    palette = Node(_palette, flags=_EVERY_FRAME)
    if table:
        palette = Node(_rearranged, palette, table)
    if moves(place) and not algebra.as_sum(value).is_still():
        return Node(_gathered, Node(_levels, place, None), palette, False, flags=_EVERY_FRAME)
    picture = Node(_gathered, Node(_levels, place, None), palette, True)
    return Node(_copied, picture, flags=_EVERY_FRAME)


def whitened(picture: Node, white: "Value") -> Node:
    """A node that mixes a fraction of white into the canvas."""
    if white == 0:
        return picture
    color = dimmed(picture, algebra.subtract(1, white))
    return Node(_whitened, color, _levels_of(white), flags=_EVERY_FRAME)


def dimmed(picture: "Node | None", light: "Value") -> Node:
    """A node that leaves each pixel of the canvas a fraction of its light."""
    if picture and light == 1:
        return picture
    return Node(_dimmed, picture, _levels_of(light), flags=_EVERY_FRAME)


def planned(root: Node, canvas: "Canvas") -> "Plan":
    """A plan in which the tables that never change are made already, so that it starts quickly."""
    for node in in_order(root):
        if node.start is _levels and node.flags == TABLE:
            table = Program(canvas.with_store(Store()), plan_of(node)).result
            node.start, node.inputs, node.flags = bytes, (bytes(table),), PLAIN
    return plan_of(root)


def _place_in_palette(value: algebra.Sum, wrap: bool) -> Node:
    if wrap:
        if value.is_still():  # Move a whole level at a time, so that most frames need no work
            value = algebra.Sum(cycle(value.offset, _to_a_level), value.terms)
        return algebra.wrapped_field(value)
    low, high = algebra.limits(value)
    known = not (isinstance(low, Node) or isinstance(high, Node))
    if known and value.terms and (low < 0 or high > 1) and high - low <= _WIDEST_FOLD:
        low, span, field = algebra.squeeze(value)  # Leave the clamping to the palette
        value = algebra.weighted(field, span, low)
    return algebra.clamped_field(value)


def _to_a_level(turn: float) -> float:
    return int(turn * TABLE_SIZE) / TABLE_SIZE


def _folded(root: Node) -> "tuple[Node, Any]":
    """The earliest field that alone decides ``root``, and a table from it to the root, or None.

    However long the formula between the two, it then costs a frame no more than a look-up.
    """
    order = in_order(root) if moves(root) else []
    sources: dict[int, Node] = {}
    for node in order:
        found = [
            sources[id(each)] if isinstance(each, PerPixel) else node
            for each in node.inputs
            if isinstance(each, PerPixel) or moves(each)
        ]
        foldable = node.start in _FOLDABLE and not node.flags & EXACT
        alone = foldable and all(each is found[0] for each in found)
        sources[id(node)] = found[0] if found and alone else node
    source = sources.get(id(root), root)
    if source is root:
        return root, None
    if root.start is per_pixel.curve and root.inputs[0] is source:
        return source, root.inputs[1]
    copies: dict[int, Node] = {id(source): EVERY_LEVEL}
    for node in order:
        if sources[id(node)] is source and node is not source:
            inputs = [copies.get(id(each), each) for each in node.inputs]
            copies[id(node)] = PerPixel(node.start, *inputs)
    return source, Node(_levels, copies[id(root)], None)


def _levels_of(value: "Value") -> Node:
    field, table = _folded(algebra.clamped_field(value))
    node = Node(_levels, field, table)
    node.flags &= ~TABLE  # Its table has 256 levels, but it has one for each pixel
    return node


def _levels(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    bench = program.bench(flags)
    return Levels(bench, program.canvas.store.take(bench.count)).read


def _palette(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    def step() -> "Buffer | None":
        palette, program.new_palette = program.new_palette, None
        return palette

    return step


def _rearranged(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    canvas = program.canvas.blank(TABLE_SIZE)

    def step(palette: "Buffer", table: "Buffer") -> "Buffer":
        if len(palette) == canvas.channels:
            return palette
        arrange.gatherer(canvas, palette)(table)
        return canvas.data

    return step


def _gathered(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    """Draws on the canvas, or on one of its own if the picture is to be kept."""
    canvas = program.canvas.blank() if inputs[-1] else program.canvas
    known: Any = None
    gather: Any = None

    def step(levels: "Buffer", palette: "Buffer", kept: bool) -> "Buffer":
        nonlocal known, gather
        if len(palette) == canvas.channels:  # One pixel for all values
            canvas.tile(palette)
        else:
            if palette is not known:
                known, gather = palette, arrange.gatherer(canvas, palette)
            gather(levels)
        return canvas.data

    return step


def _copied(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    def step(pixels: "Buffer") -> None:
        program.canvas.data[:] = pixels

    return step


def _dimmed(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    mask: Any = None

    def step(picture: object, levels: memoryview) -> None:
        nonlocal mask
        mask = mask or program.canvas.view(levels, 1)
        blend.multiply(program.canvas, mask)

    return step


def _whitened(program: "Program", flags: int, inputs: "Inputs") -> "Step":
    canvas, mask = program.canvas, None
    white, pixel = canvas.blank(), canvas.ink.convert((255, 255, 255))

    def step(picture: object, levels: memoryview) -> None:
        nonlocal mask
        mask = mask or canvas.view(levels, 1)
        white.tile(pixel)
        blend.multiply(white, mask)
        blend.add(canvas, white)

    return step
