"""How much a source file gives a board to hold, and each of its lines to do."""

import ast
import linecache
import warnings
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

_NOT_ON_A_BOARD = {"False", "TYPE_CHECKING", "not ON_BOARD"}
_NOT_COMPILED = {"annotation", "returns", "ctx", "op", "ops"}
_INNER = (ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_KINDS = {ast.Call: "calls", ast.Slice: "calls", ast.Import: "imports", ast.ImportFrom: "imports"}


@dataclass
class SourceSize:
    """A step is a node of the syntax tree. Unlike bytecode, those are alike in every Python."""

    steps: int = 0
    lines: dict[tuple[int, bool], Counter[str]] = field(
        default_factory=lambda: defaultdict(Counter)
    )
    """By line, and by whether that means only the lambda or comprehension that is on it."""
    operands: dict[int, list[list[list[str]]]] = field(default_factory=lambda: defaultdict(list))
    """For each line and each operation on it, the dotted names that it works on."""


@cache
def source_size(path: str) -> SourceSize:
    size = SourceSize()
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse("".join(linecache.getlines(path)))
    except (SyntaxError, ValueError, RecursionError):  # it was saved again since it was loaded
        return size
    # What a loop runs over is worked out once, though its line is run on every pass.
    once: set[ast.AST] = set()
    unpacked: set[ast.AST] = set()  # As in `a, b = b, a`, which makes no tuple
    waiting: list[tuple[ast.AST, bool]] = [(tree, False)]
    while waiting:
        node, is_inner = waiting.pop()
        waiting += ((part, is_inner or isinstance(node, _INNER)) for part in _compiled_parts(node))
        if isinstance(node, ast.For | ast.comprehension):
            once.update(ast.walk(node.iter))
        line = getattr(node, "lineno", 0)
        size.steps += 1
        if node in once:
            continue
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Tuple):
            unpacked.add(node.value)
        is_new = _is_new_sequence(node) and node not in unpacked
        size.lines[line, is_inner]["sequences" if is_new else _KINDS.get(type(node), "steps")] += 1
        if names := [name for each in _operands(node) if (name := _dotted(each))]:
            size.operands[line].append(names)
    return size


def _is_new_sequence(node: ast.AST) -> bool:
    """Finding room for one in a board's heap takes far longer than arithmetic does."""
    return (
        isinstance(node, ast.Tuple | ast.List)
        and isinstance(node.ctx, ast.Load)
        and not all(isinstance(each, ast.Constant) for each in node.elts)
    )


def _compiled_parts(node: ast.AST) -> Iterator[ast.AST]:
    if isinstance(node, ast.If) and ast.unparse(node.test) in _NOT_ON_A_BOARD:
        yield from node.orelse
    elif not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):  # a docstring
        for name, value in ast.iter_fields(node):
            if name not in _NOT_COMPILED:
                parts = value if isinstance(value, list) else [value]
                yield from (part for part in parts if isinstance(part, ast.AST))


def _operands(node: ast.AST) -> list[ast.expr]:
    match node:
        case ast.AugAssign():
            return [node.target, node.value]
        case ast.BinOp():
            return [node.left, node.right]
        case ast.Call(func=ast.Attribute()):  # such as np.sin(places)
            return node.args
    return []


def _dotted(node: ast.expr) -> list[str]:
    if isinstance(node, ast.Attribute) and (start := _dotted(node.value)):
        return [*start, node.attr]
    return [node.id] if isinstance(node, ast.Name) else []
