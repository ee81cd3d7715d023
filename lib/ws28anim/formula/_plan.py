"""A formula as nodes, and as a plan: the same nodes in order, packed small enough to keep.

Nothing here is recursive, as a board's Python stack is short.
"""

if False:
    from ws28anim._support.types import Any, Callable

    Plan = tuple[tuple[Any, ...], ...]

# What a node depends on. With neither of the first two, it is worked out once, at the start.
LIVE = 1
TIME = 2
TABLE = 4  # It has a value for each of 256 levels, not for each pixel
_INHERITED = LIVE | TIME | TABLE
# What sort of node it is.
SOURCE = 8  # It runs on every frame, and not only when an input has changed
PLAIN = 16  # Its ``start`` is its step
# A number that may be large, as a count of pixels is, or a row that is made with all 16 bits.
EXACT = 32

_links: list[tuple[int]] = []  # All plans share these


class Node:
    """One step of a formula. Its ``inputs`` are other nodes, or constants.

    ``start(program, flags, inputs)`` takes any buffers, and returns the step: a function from the
    inputs' values to the node's. A step may return None to say that nothing has changed.
    """

    flags: int

    def __init__(self, start: "Callable[..., Any]", *inputs: "Any", flags: int = 0) -> None:
        for each in inputs:
            if isinstance(each, Node):
                flags |= each.flags & (_INHERITED if type(each) is PerPixel else _INHERITED | EXACT)
        self.start, self.inputs, self.flags = start, inputs, flags


class PerPixel(Node):
    """A node whose value is a row, which has a number from 0 to 1 for each pixel."""

    grain: "Any" = None  # Where its values are all whole multiples of 1 / grain


def moves(value: object) -> bool:
    """Whether it changes with time."""
    return isinstance(value, Node) and bool(value.flags & TIME)


def in_order(root: Node) -> list[Node]:
    """All the nodes that one needs, each after its inputs."""
    order, seen, path = [], {id(root)}, [(root, iter(root.inputs))]
    while path:
        for each in path[-1][1]:
            if isinstance(each, Node) and id(each) not in seen:
                seen.add(id(each))
                path.append((each, iter(each.inputs)))
                break
        else:
            order.append(path.pop()[0])
    return order


def plan_of(root: Node) -> "Plan":
    """``(start, flags, *inputs)`` for each node. An input ``(n,)`` is the result of entry n."""
    order = in_order(root)
    last_readers = _last_readers(order)
    plan: list[tuple[Any, ...]] = []
    links: dict[int, tuple[int]] = {}
    for node in order:
        if node.flags == LIVE | SOURCE | PLAIN:  # Read a function once, however often it is used
            if id(node.inputs[0]) in links:
                links[id(node)] = links[id(node.inputs[0])]
                continue
            links[id(node.inputs[0])] = _link(len(plan))
        links[id(node)] = _link(len(plan))
        inputs = [links[id(each)] if isinstance(each, Node) else each for each in node.inputs]
        plan.append(tuple([node.start, node.flags] + inputs))
        for each in node.inputs:
            if last_readers.get(id(each)) is node and node is not root:
                last_readers[id(each)] = None
                plan.append((_give_back, PLAIN, links[id(each)]))
    return tuple(plan)


def _link(entry: int) -> tuple[int]:
    while len(_links) <= entry:
        _links.append((len(_links),))
    return _links[entry]


def _last_readers(order: list[Node]) -> "dict[int, Node | None]":
    """After which node each row can be used again. None if it is read as the show plays."""
    last: dict[int, Node | None] = {}
    for node in order:
        for each in node.inputs:
            if isinstance(each, PerPixel) and last.get(id(each), node):
                last[id(each)] = None if node.flags & (LIVE | TIME) else node
    return last


def _give_back(row: "Any") -> None:
    row.bench.unused.append(row)
